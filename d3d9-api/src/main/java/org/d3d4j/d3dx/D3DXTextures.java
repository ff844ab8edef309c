package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.jspecify.annotations.Nullable;

/**
 * The texture functions. Import them statically from {@link D3DX}.
 *
 * <p>They read DDS, PNG, JPEG, BMP and TGA; cubes and volumes come from DDS. A load that fails throws {@link
 * org.d3d4j.D3DException} with the cause, as {@code D3DXERR_INVALIDDATA} if the file is missing or broken. Memory is read
 * from the buffer's position to its limit. The native palette and byte-count arguments are left out.
 */
public abstract sealed class D3DXTextures extends D3DXColors permits D3DXTextures8 {
    D3DXTextures() {}

    /** Describes the image in a file. */
    public static D3DXIMAGE_INFO D3DXGetImageInfoFromFile(String pSrcFile) {
        return new D3DXIMAGE_INFO().set(ImageFiles.read(pSrcFile));
    }

    /** Describes the image in the bytes of a file. */
    public static D3DXIMAGE_INFO D3DXGetImageInfoFromFileInMemory(ByteBuffer pSrcData) {
        return new D3DXIMAGE_INFO().set(ImageFiles.read(pSrcData));
    }

    /** A managed texture from a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DTexture9 D3DXCreateTextureFromFile(IDirect3DDevice9 pDevice, String pSrcFile) {
        return (IDirect3DTexture9)
                TextureRequest.defaults(D3DRTYPE_TEXTURE).load(new Textures9(pDevice), ImageFiles.read(pSrcFile), null);
    }

    /** A texture from a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DTexture9 D3DXCreateTextureFromFileEx(
            IDirect3DDevice9 pDevice,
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
        return (IDirect3DTexture9) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcFile), pSrcInfo);
    }

    /** A managed texture from the bytes of a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DTexture9 D3DXCreateTextureFromFileInMemory(IDirect3DDevice9 pDevice, ByteBuffer pSrcData) {
        return (IDirect3DTexture9)
                TextureRequest.defaults(D3DRTYPE_TEXTURE).load(new Textures9(pDevice), ImageFiles.read(pSrcData), null);
    }

    /** A texture from the bytes of a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DTexture9 D3DXCreateTextureFromFileInMemoryEx(
            IDirect3DDevice9 pDevice,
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
        return (IDirect3DTexture9) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcData), pSrcInfo);
    }

    /** A managed cube texture from a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DCubeTexture9 D3DXCreateCubeTextureFromFile(IDirect3DDevice9 pDevice, String pSrcFile) {
        return (IDirect3DCubeTexture9) TextureRequest.defaults(D3DRTYPE_CUBETEXTURE)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcFile), null);
    }

    /** A cube texture from a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DCubeTexture9 D3DXCreateCubeTextureFromFileEx(
            IDirect3DDevice9 pDevice,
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
        return (IDirect3DCubeTexture9) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcFile), pSrcInfo);
    }

    /** A managed cube texture from the bytes of a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DCubeTexture9 D3DXCreateCubeTextureFromFileInMemory(
            IDirect3DDevice9 pDevice, ByteBuffer pSrcData) {
        return (IDirect3DCubeTexture9) TextureRequest.defaults(D3DRTYPE_CUBETEXTURE)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcData), null);
    }

    /** A cube texture from the bytes of a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DCubeTexture9 D3DXCreateCubeTextureFromFileInMemoryEx(
            IDirect3DDevice9 pDevice,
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
        return (IDirect3DCubeTexture9) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcData), pSrcInfo);
    }

    /** A managed volume texture from a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DVolumeTexture9 D3DXCreateVolumeTextureFromFile(IDirect3DDevice9 pDevice, String pSrcFile) {
        return (IDirect3DVolumeTexture9) TextureRequest.defaults(D3DRTYPE_VOLUMETEXTURE)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcFile), null);
    }

    /** A volume texture from a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DVolumeTexture9 D3DXCreateVolumeTextureFromFileEx(
            IDirect3DDevice9 pDevice,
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
        return (IDirect3DVolumeTexture9) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcFile), pSrcInfo);
    }

    /** A managed volume texture from the bytes of a file, with every mip level and sides rounded up to powers of two. */
    public static IDirect3DVolumeTexture9 D3DXCreateVolumeTextureFromFileInMemory(
            IDirect3DDevice9 pDevice, ByteBuffer pSrcData) {
        return (IDirect3DVolumeTexture9) TextureRequest.defaults(D3DRTYPE_VOLUMETEXTURE)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcData), null);
    }

    /** A volume texture from the bytes of a file, scaled and converted. Texels equal to a {@code ColorKey} that is not 0 become transparent black. */
    public static IDirect3DVolumeTexture9 D3DXCreateVolumeTextureFromFileInMemoryEx(
            IDirect3DDevice9 pDevice,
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
        return (IDirect3DVolumeTexture9) new TextureRequest(shape, Filter, MipFilter, ColorKey)
                .load(new Textures9(pDevice), ImageFiles.read(pSrcData), pSrcInfo);
    }

    /** Fills the mip levels below {@code SrcLevel} from that level. The texture must be lockable. Returns an HRESULT. */
    public static int D3DXFilterTexture(IDirect3DBaseTexture9 pBaseTexture, int SrcLevel, int MipFilter) {
        return Failures.hresult(
                "D3DXFilterTexture", () -> Textures9.levels(pBaseTexture).generateMips(SrcLevel, MipFilter));
    }

    /** Saves a surface or a part of it, a render target too, in a {@code D3DXIFF_} format. Returns an HRESULT. */
    public static int D3DXSaveSurfaceToFile(
            String pDestFile, int DestFormat, IDirect3DSurface9 pSrcSurface, @Nullable RECT pSrcRect) {
        return Failures.hresult(
                "D3DXSaveSurfaceToFile",
                () -> ImageFiles.write(pDestFile, Textures9.read(pSrcSurface).encode(DestFormat, pSrcRect)));
    }

    /** The bytes that {@code D3DXSaveSurfaceToFile} would write. */
    public static ByteBuffer D3DXSaveSurfaceToFileInMemory(
            int DestFormat, IDirect3DSurface9 pSrcSurface, @Nullable RECT pSrcRect) {
        return ByteBuffer.wrap(Textures9.read(pSrcSurface).encode(DestFormat, pSrcRect));
    }
}
