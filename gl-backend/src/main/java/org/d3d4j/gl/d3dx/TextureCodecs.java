package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DXConstants.*;

import java.io.IOException;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.spi.ImageCodecs;
import org.d3d4j.spi.Names;
import org.d3d4j.spi.TextureImage;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;

/** The provider of {@link ImageCodecs}. */
public final class TextureCodecs implements ImageCodecs {
    /** For {@link java.util.ServiceLoader}. */
    public TextureCodecs() {}

    @Override
    public TextureImage decode(byte[] file) throws IOException {
        if (Dds.matches(file)) {
            return Dds.read(file);
        }
        Images.Header header = Images.header(file);
        Picture picture = Images.decode(file);
        Level level = Level.allocate(Formats.get(D3DFMT_A8R8G8B8), picture.width(), picture.height(), 1);
        level.bytes().asIntBuffer().put(picture.pixels());
        int format =
                switch (header.channels()) {
                    case 1 -> D3DFMT_L8;
                    case 2 -> D3DFMT_A8L8;
                    case 3 -> D3DFMT_X8R8G8B8;
                    default -> D3DFMT_A8R8G8B8;
                };
        int fileFormat =
                switch (header.type()) {
                    case PNG -> D3DXIFF_PNG;
                    case JPEG -> D3DXIFF_JPG;
                    case BMP -> D3DXIFF_BMP;
                    case TGA -> D3DXIFF_TGA;
                };
        return new MipChains(D3DRTYPE_TEXTURE, fileFormat, new Level[][] {{level.as(Formats.get(format))}});
    }

    @Override
    public TextureImage copyOf(int format, int width, int height, int depth, D3DLOCKED_BOX lock) {
        Level level = Level.allocate(colorFormat(format), width, height, depth);
        level.copyFrom(lock);
        return new MipChains(
                depth > 1 ? D3DRTYPE_VOLUMETEXTURE : D3DRTYPE_TEXTURE, D3DXIFF_DDS, new Level[][] {{level}});
    }

    /** Whether texels of this format stand for colours by themselves, and lie in one plane. */
    static boolean isColor(Format format) {
        return !format.isDepth()
                && !format.isPaletted()
                && !format.isNull()
                && format.packing() != Format.Packing.PLANES;
    }

    static Format colorFormat(int code) {
        Format format = Formats.of(code);
        if (format == null || !isColor(format)) {
            throw new D3DException(E_NOTIMPL, "images cannot be converted to or from " + Names.format(code));
        }
        return format;
    }
}
