package org.d3d4j.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.d3d4j.replay.compare.Difference;
import org.d3d4j.replay.compare.Tolerance;
import org.opentest4j.AssertionFailedError;

/**
 * The golden images, as one test sees them.
 *
 * @param evidence where that test leaves its files
 */
record Goldens(Path folder, boolean update, Path evidence) {
    void check(String name, Picture actual, Tolerance tolerance) throws IOException {
        Path file = folder.resolve(name + ".png").normalize();
        if (name.isBlank() || !file.startsWith(folder)) {
            throw new IllegalArgumentException("\"" + name + "\" does not name a file inside " + folder);
        }
        Difference difference = Files.exists(file) ? new Difference(actual, Images.read(file), tolerance) : null;
        if (difference != null && difference.isAcceptable()) {
            return;
        }
        if (update) {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Png.write(actual, false, file);
            return;
        }
        String stem = TestRun.fileName(name);
        String problem;
        if (difference == null) {
            Png.write(actual, false, evidence.resolve(stem + "-actual.png"));
            problem = " does not exist";
        } else {
            difference.write(evidence, stem);
            problem = ": " + difference.describe();
        }
        throw new AssertionFailedError(
                file + problem + ". Look at " + evidence + "; -Dd3d4j.update=true accepts the new picture");
    }
}
