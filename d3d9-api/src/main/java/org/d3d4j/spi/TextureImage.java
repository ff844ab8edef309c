package org.d3d4j.spi;

import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.RECT;
import org.jspecify.annotations.Nullable;

/** The faces and mip levels of a texture in memory. Immutable. */
public interface TextureImage {
    /** A {@code D3DRESOURCETYPE}, a {@code D3DFORMAT}, the size of the top level, and the number of levels. */
    record Layout(int type, int format, int width, int height, int depth, int levels) {
        /** The levels of a whole mip chain. */
        public static int fullChain(int width, int height, int depth) {
            return 32 - Integer.numberOfLeadingZeros(width | height | depth);
        }

        /** A side of the top level, at another level. */
        public static int side(int top, int level) {
            return Math.max(1, top >> level);
        }
    }

    Layout layout();

    /** The {@code D3DXIFF_} kind of file that it came from. */
    int fileFormat();

    /** Whether its format has an alpha channel. */
    boolean hasAlpha();

    /** Whether its format has floating-point channels. */
    boolean isFloat();

    /** Scales and converts it with {@code D3DX_FILTER_} filters, and makes the levels that it lacks. */
    TextureImage convert(Layout target, int filter, int mipFilter, int colorKey);

    /** Copies one level into locked memory of the same format and size. */
    void copyTo(int face, int level, D3DLOCKED_BOX lock);

    /** The top level, or a part of it, as a {@code D3DXIFF_} file. */
    byte[] encode(int fileFormat, @Nullable RECT part);
}
