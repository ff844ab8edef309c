package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DXConstants.*;

import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.RECT;
import org.d3d4j.gl.image.ImageType;
import org.d3d4j.gl.image.ImageWriter;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.spi.TextureImage;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.jspecify.annotations.Nullable;

/** A chain of levels for each face. */
final class MipChains implements TextureImage {
    private final int type;
    private final int fileFormat;
    private final Level[][] faces;
    private final Level top;

    MipChains(int type, int fileFormat, Level[][] faces) {
        this.type = type;
        this.fileFormat = fileFormat;
        this.faces = faces;
        top = faces[0][0];
    }

    @Override
    public Layout layout() {
        return new Layout(type, top.format().code(), top.width(), top.height(), top.depth(), faces[0].length);
    }

    @Override
    public int fileFormat() {
        return fileFormat;
    }

    @Override
    public boolean hasAlpha() {
        return top.format().alphaBits() > 0;
    }

    @Override
    public boolean isFloat() {
        return top.format().isFloat();
    }

    @Override
    public TextureImage convert(Layout target, int filter, int mipFilter, int colorKey) {
        Format format = TextureCodecs.colorFormat(target.format());
        Scaler fromFile = new Scaler(filter == D3DX_DEFAULT ? D3DX_FILTER_TRIANGLE : filter);
        Scaler fromAbove = new Scaler(mipFilter == D3DX_DEFAULT ? D3DX_FILTER_BOX : mipFilter);
        Level[][] converted = new Level[target.type() == D3DRTYPE_CUBETEXTURE ? 6 : 1][target.levels()];
        for (int face = 0; face < converted.length; face++) {
            // Each new level comes from the one above before that is converted, so that losses do not add up.
            Level level = top;
            for (int i = 0; i < target.levels(); i++) {
                boolean inFile = i < faces[face].length;
                if (inFile) {
                    level = colorKey == 0 ? faces[face][i] : faces[face][i].keyed(colorKey);
                }
                level = (inFile ? fromFile : fromAbove)
                        .scale(
                                level,
                                Layout.side(target.width(), i),
                                Layout.side(target.height(), i),
                                Layout.side(target.depth(), i));
                converted[face][i] = level.as(format);
            }
        }
        return new MipChains(target.type(), fileFormat, converted);
    }

    @Override
    public void copyTo(int face, int level, D3DLOCKED_BOX lock) {
        faces[face][level].copyTo(lock);
    }

    @Override
    public byte[] encode(int encoding, @Nullable RECT part) {
        Level level = part == null ? top : crop(part);
        ImageType kind;
        switch (encoding) {
            case D3DXIFF_DDS -> {
                return Dds.write(level);
            }
            case D3DXIFF_PNG -> kind = ImageType.PNG;
            case D3DXIFF_JPG -> kind = ImageType.JPEG;
            case D3DXIFF_BMP -> kind = ImageType.BMP;
            case D3DXIFF_TGA -> kind = ImageType.TGA;
            default ->
                throw new D3DException(
                        D3DERR_INVALIDCALL, "file format " + encoding + " is not D3DXIFF_BMP, JPG, TGA, PNG or DDS");
        }
        Picture picture = new Picture(level.width(), level.height());
        level.as(Formats.get(D3DFMT_A8R8G8B8)).bytes().asIntBuffer().get(picture.pixels());
        return ImageWriter.encode(picture, kind, hasAlpha());
    }

    private Level crop(RECT part) {
        if (part.left < 0
                || part.top < 0
                || part.left >= part.right
                || part.top >= part.bottom
                || part.right > top.width()
                || part.bottom > top.height()) {
            throw new D3DException(
                    D3DERR_INVALIDCALL,
                    part + " is empty or outside the surface of " + top.width() + "x" + top.height());
        }
        Format format = top.format().blockWidth() == 1 ? top.format() : top.workingFormat();
        return top.copy(format, Region.of(part.left, part.top, part.right - part.left, part.bottom - part.top));
    }
}
