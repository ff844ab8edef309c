package org.d3d4j.spi;

import java.io.IOException;
import org.d3d4j.D3DLOCKED_BOX;

/** The service behind the D3DX texture functions: image files and pixel conversion. */
public interface ImageCodecs {
    /** Decodes a file, or throws with what is wrong with it. */
    TextureImage decode(byte[] file) throws IOException;

    /** An image of one level, copied from locked memory. */
    TextureImage copyOf(int format, int width, int height, int depth, D3DLOCKED_BOX lock);
}
