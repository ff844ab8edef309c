package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.d3d9.*;
import org.d3d4j.spi.TextureImage;

/** The Direct3D 9 calls that the texture functions make. */
record Textures9(IDirect3DDevice9 device) implements TextureDevice<IDirect3DBaseTexture9> {
    @Override
    public Limits limits() {
        D3DCAPS9 caps = device.GetDeviceCaps();
        return new Limits(caps.TextureCaps, caps.MaxTextureWidth, caps.MaxTextureHeight, caps.MaxVolumeExtent);
    }

    @Override
    public boolean supports(int type, int usage, int format) {
        D3DDEVICE_CREATION_PARAMETERS creation = device.GetCreationParameters();
        int display = device.GetDisplayMode(0).Format;
        try (IDirect3D9 d3d = device.GetDirect3D()) {
            return d3d.CheckDeviceFormat(creation.AdapterOrdinal, creation.DeviceType, display, usage, type, format)
                    >= 0;
        }
    }

    @Override
    public IDirect3DBaseTexture9 create(TextureShape s) {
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
    public TextureLevels levelsOf(IDirect3DBaseTexture9 texture) {
        return levels(texture);
    }

    @Override
    public int update(IDirect3DBaseTexture9 source, IDirect3DBaseTexture9 destination) {
        return device.UpdateTexture(source, destination);
    }

    static TextureLevels levels(IDirect3DBaseTexture9 texture) {
        int count = texture.GetLevelCount();
        if (texture instanceof IDirect3DVolumeTexture9 volume) {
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
        } else if (texture instanceof IDirect3DCubeTexture9 cube) {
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
        IDirect3DTexture9 flat = (IDirect3DTexture9) texture;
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

    static TextureImage read(IDirect3DSurface9 surface) {
        D3DSURFACE_DESC desc = surface.GetDesc();
        if (desc.Pool != D3DPOOL_DEFAULT || (desc.Usage & D3DUSAGE_RENDERTARGET) == 0) {
            return lockAndCopy(surface, desc);
        }
        try (IDirect3DDevice9 device = surface.GetDevice();
                IDirect3DSurface9 copy =
                        device.CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM)) {
            if (desc.MultiSampleType == D3DMULTISAMPLE_NONE) {
                Failures.check(device.GetRenderTargetData(surface, copy), "GetRenderTargetData");
            } else {
                try (IDirect3DSurface9 resolved = device.CreateRenderTarget(
                        desc.Width, desc.Height, desc.Format, D3DMULTISAMPLE_NONE, 0, false)) {
                    Failures.check(device.StretchRect(surface, null, resolved, null, D3DTEXF_NONE), "StretchRect");
                    Failures.check(device.GetRenderTargetData(resolved, copy), "GetRenderTargetData");
                }
            }
            return lockAndCopy(copy, desc);
        }
    }

    private static TextureImage lockAndCopy(IDirect3DSurface9 surface, D3DSURFACE_DESC desc) {
        D3DLOCKED_BOX lock = TextureLevels.asBox(surface.LockRect(null, D3DLOCK_READONLY));
        try {
            return ImageFiles.codecs().copyOf(desc.Format, desc.Width, desc.Height, 1, lock);
        } finally {
            surface.UnlockRect();
        }
    }
}
