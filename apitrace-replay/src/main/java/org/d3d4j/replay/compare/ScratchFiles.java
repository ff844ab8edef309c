package org.d3d4j.replay.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Temporary files in a private folder, which is removed with them. */
public final class ScratchFiles implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("d3d4j-compare");
    private int files;

    public ScratchFiles() throws IOException {}

    /** A name that is not taken yet. */
    public Path name() {
        return folder.resolve(Integer.toString(files++));
    }

    Path write(byte[] contents) throws IOException {
        return Files.write(name(), contents);
    }

    @Override
    public void close() throws IOException {
        for (int i = 0; i < files; i++) {
            Files.deleteIfExists(folder.resolve(Integer.toString(i)));
        }
        Files.delete(folder);
    }
}
