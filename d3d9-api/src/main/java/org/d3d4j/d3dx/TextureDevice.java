package org.d3d4j.d3dx;

import org.d3d4j.IUnknown;

/** What loading a texture asks of a device of either version. {@code T} is that version's base texture. */
interface TextureDevice<T extends IUnknown> {
    record Limits(int textureCaps, int maxWidth, int maxHeight, int maxVolumeExtent) {}

    Limits limits();

    boolean supports(int type, int usage, int format);

    T create(TextureShape shape);

    TextureLevels levelsOf(T texture);

    int update(T source, T destination);
}
