package org.d3d4j.d3dx;

import org.d3d4j.Struct;
import org.d3d4j.spi.TextureImage;

/** What an image file holds. */
public final class D3DXIMAGE_INFO extends Struct {
    public int Width;
    public int Height;
    public int Depth;
    public int MipLevels;
    public int Format;
    public int ResourceType;
    public int ImageFileFormat;

    /** Starts with every field at zero. */
    public D3DXIMAGE_INFO() {}

    D3DXIMAGE_INFO set(TextureImage image) {
        TextureImage.Layout layout = image.layout();
        Width = layout.width();
        Height = layout.height();
        Depth = layout.depth();
        MipLevels = layout.levels();
        Format = layout.format();
        ResourceType = layout.type();
        ImageFileFormat = image.fileFormat();
        return this;
    }
}
