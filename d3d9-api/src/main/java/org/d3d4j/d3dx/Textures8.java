package org.d3d4j.d3dx;

import static org.d3d4j.d3d8.D3D8Constants.*;

import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.d3d8.*;
import org.d3d4j.spi.TextureImage;

/** The Direct3D 8 calls that the texture functions make. */
record Textures8(IDirect3DDevice8 device) implements TextureDevice<IDirect3DBaseTexture8> {
    @Override
    public Limits limits() {
        D3DCAPS8 caps = device.GetDeviceCaps();
        return new Limits(caps.TextureCaps, caps.MaxTextureWidth, caps.MaxTextureHeight, caps.MaxVolumeExtent);
    }

    @Override
    public boolean supports(int type, int usage, int format) {
        D3DDEVICE_CREATION_PARAMETERS creation = device.GetCreationParameters();
        int display = device.GetDisplayMode().Format;
        try (IDirect3D8 d3d = device.GetDirect3D()) {
            return d3d.CheckDeviceFormat(creation.AdapterOrdinal, creation.DeviceType, display, usage, type, format)
                    >= 0;
        }
    }

    @Override
    public IDirect3DBaseTexture8 create(TextureShape s) {
        return switch (s.type()) {
            case D3DRTYPE_CUBETEXTURE ->
                device.CreateCubeTexture(s.width(), s.levels(), s.usage(), s.format(), s.pool());
            case D3DRTYPE_VOLUMETEXTURE ->
                device.CreateVolumeTexture(
                        s.width(), s.height(), s.depth(), s.levels(), s.usage(), s.format(), s.pool());
            default -> device.CreateTexture(s.width(), s.height(), s.levels(), s.usage(), s.format(), s.pool());
        };
    }

    @Override
    public TextureLevels levelsOf(IDirect3DBaseTexture8 texture) {
        return levels(texture);
    }

    @Override
    public int update(IDirect3DBaseTexture8 source, IDirect3DBaseTexture8 destination) {
        return device.UpdateTexture(source, destination);
    }

    static TextureLevels levels(IDirect3DBaseTexture8 texture) {
        int count = texture.GetLevelCount();
        if (texture instanceof IDirect3DVolumeTexture8 volume) {
            D3DVOLUME_DESC top = volume.GetLevelDesc(0);
            return new TextureLevels(
                    top.Format,
                    top.Width,
                    top.Height,
                    top.Depth,
                    1,
                    count,
                    (face, level, flags) -> volume.LockBox(level, null, flags),
                    (face, level) -> volume.UnlockBox(level));
        } else if (texture instanceof IDirect3DCubeTexture8 cube) {
            D3DSURFACE_DESC top = cube.GetLevelDesc(0);
            return new TextureLevels(
                    top.Format,
                    top.Width,
                    top.Height,
                    1,
                    6,
                    count,
                    (face, level, flags) -> TextureLevels.asBox(cube.LockRect(face, level, null, flags)),
                    cube::UnlockRect);
        }
        IDirect3DTexture8 flat = (IDirect3DTexture8) texture;
        D3DSURFACE_DESC top = flat.GetLevelDesc(0);
        return new TextureLevels(
                top.Format,
                top.Width,
                top.Height,
                1,
                1,
                count,
                (face, level, flags) -> TextureLevels.asBox(flat.LockRect(level, null, flags)),
                (face, level) -> flat.UnlockRect(level));
    }

    static TextureImage read(IDirect3DSurface8 surface) {
        D3DSURFACE_DESC desc = surface.GetDesc();
        if (desc.Pool != D3DPOOL_DEFAULT) {
            return lockAndCopy(surface, desc);
        }
        try (IDirect3DDevice8 device = surface.GetDevice();
                IDirect3DSurface8 copy = device.CreateImageSurface(desc.Width, desc.Height, desc.Format)) {
            Failures.check(device.CopyRects(surface, null, 0, copy, null), "CopyRects");
            return lockAndCopy(copy, desc);
        }
    }

    private static TextureImage lockAndCopy(IDirect3DSurface8 surface, D3DSURFACE_DESC desc) {
        D3DLOCKED_BOX lock = TextureLevels.asBox(surface.LockRect(null, D3DLOCK_READONLY));
        try {
            return ImageFiles.codecs().copyOf(desc.Format, desc.Width, desc.Height, 1, lock);
        } finally {
            surface.UnlockRect();
        }
    }
}
