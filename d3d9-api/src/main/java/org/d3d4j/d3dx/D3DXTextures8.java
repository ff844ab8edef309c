package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d8.IDirect3DCubeTexture8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVolumeTexture8;
import org.jspecify.annotations.Nullable;

/** The functions of {@link D3DXTextures} for Direct3D 8. Import them statically from {@link D3DX}. */
public abstract sealed class D3DXTextures8 extends D3DXTextures permits D3DX {
    D3DXTextures8() {}

    /** A managed texture from a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DTexture8 D3DXCreateTextureFromFile(IDirect3DDevice8 pDevice, String pSrcFile) {
        return (IDirect3DTexture8)
                TextureRequest.defaults(D3DRTYPE_TEXTURE).load(new Textures8(pDevice), ImageFiles.read(pSrcFile), null);
    }

    /** A texture from a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DTexture8 D3DXCreateTextureFromFileEx(
            IDirect3DDevice8 pDevice,
            String pSrcFile,
            int Width,
            int Height,
            int MipLevels,
            int Usage,
            int Format,
            int Pool,
            int Filter,
            int MipFilter,
            int ColorKey,
            @Nullable D3DXIMAGE_INFO pSrcInfo) {
        TextureShape shape = new TextureShape(D3DRTYPE_TEXTURE, Width, Height, 1, MipLevels, Usage, Format, Pool);
        return (IDirect3DTexture8) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcFile), pSrcInfo);
    }

    /** A managed texture from the bytes of a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DTexture8 D3DXCreateTextureFromFileInMemory(IDirect3DDevice8 pDevice, ByteBuffer pSrcData) {
        return (IDirect3DTexture8)
                TextureRequest.defaults(D3DRTYPE_TEXTURE).load(new Textures8(pDevice), ImageFiles.read(pSrcData), null);
    }

    /** A texture from the bytes of a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DTexture8 D3DXCreateTextureFromFileInMemoryEx(
            IDirect3DDevice8 pDevice,
            ByteBuffer pSrcData,
            int Width,
            int Height,
            int MipLevels,
            int Usage,
            int Format,
            int Pool,
            int Filter,
            int MipFilter,
            int ColorKey,
            @Nullable D3DXIMAGE_INFO pSrcInfo) {
        TextureShape shape = new TextureShape(D3DRTYPE_TEXTURE, Width, Height, 1, MipLevels, Usage, Format, Pool);
        return (IDirect3DTexture8) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcData), pSrcInfo);
    }

    /** A managed cube texture from a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DCubeTexture8 D3DXCreateCubeTextureFromFile(IDirect3DDevice8 pDevice, String pSrcFile) {
        return (IDirect3DCubeTexture8) TextureRequest.defaults(D3DRTYPE_CUBETEXTURE)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcFile), null);
    }

    /** A cube texture from a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DCubeTexture8 D3DXCreateCubeTextureFromFileEx(
            IDirect3DDevice8 pDevice,
            String pSrcFile,
            int Size,
            int MipLevels,
            int Usage,
            int Format,
            int Pool,
            int Filter,
            int MipFilter,
            int ColorKey,
            @Nullable D3DXIMAGE_INFO pSrcInfo) {
        TextureShape shape = new TextureShape(D3DRTYPE_CUBETEXTURE, Size, Size, 1, MipLevels, Usage, Format, Pool);
        return (IDirect3DCubeTexture8) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcFile), pSrcInfo);
    }

    /** A managed cube texture from the bytes of a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DCubeTexture8 D3DXCreateCubeTextureFromFileInMemory(
            IDirect3DDevice8 pDevice, ByteBuffer pSrcData) {
        return (IDirect3DCubeTexture8) TextureRequest.defaults(D3DRTYPE_CUBETEXTURE)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcData), null);
    }

    /** A cube texture from the bytes of a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DCubeTexture8 D3DXCreateCubeTextureFromFileInMemoryEx(
            IDirect3DDevice8 pDevice,
            ByteBuffer pSrcData,
            int Size,
            int MipLevels,
            int Usage,
            int Format,
            int Pool,
            int Filter,
            int MipFilter,
            int ColorKey,
            @Nullable D3DXIMAGE_INFO pSrcInfo) {
        TextureShape shape = new TextureShape(D3DRTYPE_CUBETEXTURE, Size, Size, 1, MipLevels, Usage, Format, Pool);
        return (IDirect3DCubeTexture8) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcData), pSrcInfo);
    }

    /** A managed volume texture from a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DVolumeTexture8 D3DXCreateVolumeTextureFromFile(IDirect3DDevice8 pDevice, String pSrcFile) {
        return (IDirect3DVolumeTexture8) TextureRequest.defaults(D3DRTYPE_VOLUMETEXTURE)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcFile), null);
    }

    /** A volume texture from a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DVolumeTexture8 D3DXCreateVolumeTextureFromFileEx(
            IDirect3DDevice8 pDevice,
            String pSrcFile,
            int Width,
            int Height,
            int Depth,
            int MipLevels,
            int Usage,
            int Format,
            int Pool,
            int Filter,
            int MipFilter,
            int ColorKey,
            @Nullable D3DXIMAGE_INFO pSrcInfo) {
        TextureShape shape =
                new TextureShape(D3DRTYPE_VOLUMETEXTURE, Width, Height, Depth, MipLevels, Usage, Format, Pool);
        return (IDirect3DVolumeTexture8) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcFile), pSrcInfo);
    }

    /** A managed volume texture from the bytes of a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DVolumeTexture8 D3DXCreateVolumeTextureFromFileInMemory(
            IDirect3DDevice8 pDevice, ByteBuffer pSrcData) {
        return (IDirect3DVolumeTexture8) TextureRequest.defaults(D3DRTYPE_VOLUMETEXTURE)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcData), null);
    }

    /** A volume texture from the bytes of a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DVolumeTexture8 D3DXCreateVolumeTextureFromFileInMemoryEx(
            IDirect3DDevice8 pDevice,
            ByteBuffer pSrcData,
            int Width,
            int Height,
            int Depth,
            int MipLevels,
            int Usage,
            int Format,
            int Pool,
            int Filter,
            int MipFilter,
            int ColorKey,
            @Nullable D3DXIMAGE_INFO pSrcInfo) {
        TextureShape shape =
                new TextureShape(D3DRTYPE_VOLUMETEXTURE, Width, Height, Depth, MipLevels, Usage, Format, Pool);
        return (IDirect3DVolumeTexture8) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures8(pDevice), ImageFiles.read(pSrcData), pSrcInfo);
    }

    /** Fills the mip levels below {@code SrcLevel} from that level. The texture must be lockable. Returns an HRESULT. */
    public static int D3DXFilterTexture(IDirect3DBaseTexture8 pBaseTexture, int SrcLevel, int MipFilter) {
        return Failures.hresult(
                "D3DXFilterTexture", () -> Textures8.levels(pBaseTexture).generateMips(SrcLevel, MipFilter));
    }

    /** Saves a surface or a part of it, a render target too, in a {@code D3DXIFF_} format. Returns an HRESULT. */
    public static int D3DXSaveSurfaceToFile(
            String pDestFile, int DestFormat, IDirect3DSurface8 pSrcSurface, @Nullable RECT pSrcRect) {
        return Failures.hresult(
                "D3DXSaveSurfaceToFile",
                () -> ImageFiles.write(pDestFile, Textures8.read(pSrcSurface).encode(DestFormat, pSrcRect)));
    }

    /** The bytes that {@code D3DXSaveSurfaceToFile} would write. */
    public static ByteBuffer D3DXSaveSurfaceToFileInMemory(
            int DestFormat, IDirect3DSurface8 pSrcSurface, @Nullable RECT pSrcRect) {
        return ByteBuffer.wrap(Textures8.read(pSrcSurface).encode(DestFormat, pSrcRect));
    }
}
