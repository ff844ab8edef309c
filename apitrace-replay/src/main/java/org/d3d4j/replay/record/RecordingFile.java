package org.d3d4j.replay.record;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that is closed while nothing is being recorded, and reopened at its end by the next write. It is not a channel,
 * which an interrupt of the drawing thread would close.
 */
final class RecordingFile extends OutputStream {
    private final Path path;
    private @Nullable OutputStream stream;
    private long size;

    RecordingFile(Path path) throws IOException {
        this.path = path;
        stream = new FileOutputStream(path.toFile());
    }

    Path path() {
        return path;
    }

    /** Whether it was closed and has since been removed or replaced. */
    boolean isGone() {
        return stream == null && path.toFile().length() != size;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (stream == null) {
            stream = new FileOutputStream(path.toFile(), true);
        }
        stream.write(bytes, offset, length);
        size += length;
    }

    @Override
    public void close() throws IOException {
        OutputStream open = stream;
        stream = null;
        if (open != null) {
            open.close();
        }
    }
}
