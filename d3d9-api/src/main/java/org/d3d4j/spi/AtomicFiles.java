package org.d3d4j.spi;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes whole files so that a failure or a crash leaves the old contents in place. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Replaces the file in one step. A link is followed, and a pipe or device is written in place. */
    public static void write(Path file, byte[] contents) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            Files.write(file, contents);
            return;
        }
        Path target = exists ? file.toRealPath() : file;
        Path partial = target.resolveSibling(
                ".d3d4j-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.write(partial, contents, StandardOpenOption.CREATE_NEW);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException e) {
            throw new IOException(file + ": its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException(file + ": permission denied", e);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
