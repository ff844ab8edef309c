package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DXConstants.*;

import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.spi.Names;
import org.d3d4j.spi.TextureImage;
import org.d3d4j.spi.TextureImage.Layout;
import org.jspecify.annotations.Nullable;

/** The arguments of a {@code D3DXCreate...FromFileEx} call, fitted to an image and a device. */
record TextureRequest(TextureShape wanted, int filter, int mipFilter, int colorKey) {
    static TextureRequest defaults(int type) {
        TextureShape shape = new TextureShape(type, 0, 0, 0, D3DX_DEFAULT, 0, D3DFMT_UNKNOWN, D3DPOOL_MANAGED);
        return new TextureRequest(shape, D3DX_DEFAULT, D3DX_DEFAULT, 0);
    }

    <T extends IUnknown> T load(TextureDevice<T> device, TextureImage image, @Nullable D3DXIMAGE_INFO info) {
        if (wanted.type() == D3DRTYPE_CUBETEXTURE && image.layout().type() != D3DRTYPE_CUBETEXTURE) {
            throw new D3DException(D3DXERR_INVALIDDATA, "a cube texture needs a DDS file with six faces");
        }
        TextureShape shape = fit(device, image);
        T texture = device.create(shape);
        try {
            fill(device, texture, shape, image);
        } catch (RuntimeException | OutOfMemoryError e) {
            texture.Release();
            throw e;
        }
        if (info != null) {
            info.set(image);
        }
        return texture;
    }

    private <T extends IUnknown> void fill(TextureDevice<T> device, T texture, TextureShape shape, TextureImage image) {
        TextureLevels levels = device.levelsOf(texture);
        Layout layout =
                new Layout(shape.type(), shape.format(), shape.width(), shape.height(), shape.depth(), levels.count());
        TextureImage texels = image.convert(layout, filter, mipFilter, colorKey);
        if (shape.pool() != D3DPOOL_DEFAULT || (shape.usage() & D3DUSAGE_DYNAMIC) != 0) {
            levels.fill(texels);
            return;
        }
        try (T staging = device.create(new TextureShape(
                shape.type(),
                shape.width(),
                shape.height(),
                shape.depth(),
                levels.count(),
                0,
                shape.format(),
                D3DPOOL_SYSTEMMEM))) {
            device.levelsOf(staging).fill(texels);
            Failures.check(device.update(staging, texture), "UpdateTexture");
        }
    }

    private TextureShape fit(TextureDevice<?> device, TextureImage image) {
        Layout file = image.layout();
        TextureDevice.Limits limits = device.limits();
        boolean volume = wanted.type() == D3DRTYPE_VOLUMETEXTURE;
        boolean cube = wanted.type() == D3DRTYPE_CUBETEXTURE;
        int format = format(device, image);
        int caps = limits.textureCaps();
        int pow2Cap =
                volume ? D3DPTEXTURECAPS_VOLUMEMAP_POW2 : cube ? D3DPTEXTURECAPS_CUBEMAP_POW2 : D3DPTEXTURECAPS_POW2;
        boolean exempt = !volume && !cube && wanted.levels() == 1 && (caps & D3DPTEXTURECAPS_NONPOW2CONDITIONAL) != 0;
        boolean pow2 = (caps & pow2Cap) != 0 && !exempt;
        int block = (format & 0xffffff) == (D3DFMT_DXT1 & 0xffffff) ? 4 : 1;

        int width =
                side(wanted.width(), file.width(), pow2, block, volume ? limits.maxVolumeExtent() : limits.maxWidth());
        int height = side(
                wanted.height(), file.height(), pow2, block, volume ? limits.maxVolumeExtent() : limits.maxHeight());
        int depth = volume ? side(wanted.depth(), file.depth(), pow2, 1, limits.maxVolumeExtent()) : 1;
        int full = Layout.fullChain(width, height, depth);
        int levels = wanted.levels() == D3DX_FROM_FILE ? file.levels() : wanted.levels();
        if ((wanted.usage() & D3DUSAGE_AUTOGENMIPMAP) != 0) {
            levels = 0;
        } else if (levels <= 0 || levels > full) {
            levels = full;
        }
        return new TextureShape(wanted.type(), width, height, depth, levels, wanted.usage(), format, wanted.pool());
    }

    private static int side(int asked, int inFile, boolean pow2, int block, int max) {
        int size = Math.min(asked > 0 ? asked : inFile, max);
        if (pow2 || asked == 0 || asked == D3DX_DEFAULT) {
            size = Math.min(Integer.highestOneBit(2 * size - 1), max);
        }
        size = (size + block - 1) / block * block;
        if (asked == D3DX_FROM_FILE && size != inFile) {
            throw new D3DException(D3DERR_NOTAVAILABLE, "the device has no such texture with a side of " + inFile);
        }
        return size;
    }

    private int format(TextureDevice<?> device, TextureImage image) {
        int inFile = image.layout().format();
        int[] choices;
        if (wanted.format() == D3DFMT_FROM_FILE) {
            choices = new int[] {inFile};
        } else {
            int first = wanted.format();
            if (first == D3DFMT_UNKNOWN || first == D3DX_DEFAULT) {
                boolean needsAlpha = colorKey != 0 && !image.hasAlpha();
                first = needsAlpha ? D3DFMT_A8R8G8B8 : inFile == D3DFMT_R8G8B8 ? D3DFMT_X8R8G8B8 : inFile;
            }
            int widest = image.isFloat() ? D3DFMT_A32B32G32R32F : D3DFMT_A8R8G8B8;
            choices = new int[] {first, widest, D3DFMT_A8R8G8B8, D3DFMT_A4R4G4B4};
        }
        int usage = wanted.usage() & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DYNAMIC);
        for (int choice : choices) {
            if (wanted.pool() == D3DPOOL_SCRATCH || device.supports(wanted.type(), usage, choice)) {
                return choice;
            }
        }
        throw new D3DException(D3DERR_NOTAVAILABLE, "the device has no such texture in " + Names.format(choices[0]));
    }
}
