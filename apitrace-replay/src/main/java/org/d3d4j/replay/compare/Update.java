package org.d3d4j.replay.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.d3d4j.replay.compare.Frames.Frame;
import org.d3d4j.replay.compare.Pairing.Pair;
import org.d3d4j.spi.AtomicFiles;

/** Makes a folder agree with the actual pictures. It is not touched before all of them are there. */
final class Update {
    private Update() {}

    /** Leaves alone the pictures that are within the tolerance. Returns how many files were written or removed. */
    static int apply(Frames actual, Folder expected, Pairing pairing, Tolerance tolerance) throws IOException {
        // A name must keep its place in the order, so a change in the count renames them all.
        boolean anew =
                pairing.byOrder() && actual.list().size() != expected.list().size();
        List<Frame> stale = anew ? expected.list() : pairing.missing();
        Map<String, Path> written = new LinkedHashMap<>();
        try (ScratchFiles scratch = new ScratchFiles()) {
            for (Pair pair : anew ? List.<Pair>of() : pairing.pairs()) {
                Picture picture = actual.picture(pair.actual());
                if (!new Difference(picture, expected.picture(pair.expected()), tolerance).isAcceptable()) {
                    written.put(pair.expected().file(), scratch.write(Png.encode(picture, tolerance.comparesAlpha())));
                }
            }
            for (Frame frame : anew ? actual.list() : pairing.surplus()) {
                written.put(frame.file(), scratch.write(Png.encode(actual.picture(frame), tolerance.comparesAlpha())));
            }
            Files.createDirectories(expected.path());
            for (Map.Entry<String, Path> file : written.entrySet()) {
                AtomicFiles.write(expected.path().resolve(file.getKey()), Files.readAllBytes(file.getValue()));
            }
        }
        int changes = written.size();
        for (Frame frame : stale) {
            if (!written.containsKey(frame.file())) {
                Files.delete(expected.path().resolve(frame.file()));
                changes++;
            }
        }
        return changes;
    }
}
