package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.D3DLOCK_READONLY;
import static org.d3d4j.d3dx.D3DXConstants.D3DX_DEFAULT;
import static org.d3d4j.d3dx.D3DXConstants.D3DX_FILTER_NONE;
import static org.d3d4j.spi.TextureImage.Layout.side;

import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.spi.TextureImage;
import org.d3d4j.spi.TextureImage.Layout;

/** The lockable faces and levels of a texture of any type and either version. */
record TextureLevels(int format, int width, int height, int depth, int faces, int count, Lock lock, Unlock unlock) {
    interface Lock {
        D3DLOCKED_BOX of(int face, int level, int flags);
    }

    interface Unlock {
        void of(int face, int level);
    }

    static D3DLOCKED_BOX asBox(D3DLOCKED_RECT lock) {
        return new D3DLOCKED_BOX(lock.Pitch, 0, lock.pBits);
    }

    void fill(TextureImage image) {
        for (int face = 0; face < faces; face++) {
            for (int level = 0; level < count; level++) {
                store(image, face, level, face, level);
            }
        }
    }

    void generateMips(int sourceLevel, int filter) {
        int top = sourceLevel == D3DX_DEFAULT ? 0 : sourceLevel;
        if (top < 0 || top >= count) {
            throw Failures.invalid("the texture has no level " + top);
        }
        for (int face = 0; face < faces; face++) {
            TextureImage source = load(face, top);
            Layout size = source.layout();
            Layout chain = new Layout(size.type(), format, size.width(), size.height(), size.depth(), count - top);
            TextureImage mips = source.convert(chain, D3DX_FILTER_NONE, filter, 0);
            for (int level = top + 1; level < count; level++) {
                store(mips, 0, level - top, face, level);
            }
        }
    }

    private TextureImage load(int face, int level) {
        D3DLOCKED_BOX memory = lock.of(face, level, D3DLOCK_READONLY);
        try {
            return ImageFiles.codecs()
                    .copyOf(format, side(width, level), side(height, level), side(depth, level), memory);
        } finally {
            unlock.of(face, level);
        }
    }

    private void store(TextureImage image, int imageFace, int imageLevel, int face, int level) {
        D3DLOCKED_BOX memory = lock.of(face, level, 0);
        try {
            image.copyTo(imageFace, imageLevel, memory);
        } finally {
            unlock.of(face, level);
        }
    }
}
