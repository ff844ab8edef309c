package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.E_FAIL;
import static org.d3d4j.d3dx.D3DXConstants.D3DXERR_INVALIDDATA;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.d3d4j.D3DException;
import org.d3d4j.spi.AtomicFiles;
import org.d3d4j.spi.ImageCodecs;
import org.d3d4j.spi.Providers;
import org.d3d4j.spi.TextureImage;

/** Image files in and out, with their failures as {@link D3DException}. */
final class ImageFiles {
    private static final long MAX_BYTES = 1L << 30;

    private ImageFiles() {}

    static ImageCodecs codecs() {
        return Providers.load(ImageCodecs.class, "Reading and writing images", "gl-backend");
    }

    static TextureImage read(String name) {
        try {
            Path file = path(name);
            if (!Files.isRegularFile(file)) {
                throw new IOException("no such file");
            } else if (Files.size(file) > MAX_BYTES) {
                throw new IOException("the file is larger than 1 GiB");
            }
            return codecs().decode(Files.readAllBytes(file));
        } catch (IOException | InvalidPathException e) {
            throw new D3DException(D3DXERR_INVALIDDATA, name + ": " + cause(e), e);
        }
    }

    static TextureImage read(ByteBuffer data) {
        byte[] bytes = new byte[data.remaining()];
        data.get(data.position(), bytes);
        try {
            return codecs().decode(bytes);
        } catch (IOException e) {
            throw new D3DException(D3DXERR_INVALIDDATA, cause(e), e);
        }
    }

    static void write(String name, byte[] contents) {
        try {
            AtomicFiles.write(path(name), contents);
        } catch (IOException | InvalidPathException e) {
            throw new D3DException(E_FAIL, cause(e), e);
        }
    }

    /** Names in ported programs and their data files have backslashes. */
    private static Path path(String name) {
        Path literal = Path.of(name);
        return Files.exists(literal) ? literal : Path.of(name.replace('\\', '/'));
    }

    private static String cause(Exception e) {
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
