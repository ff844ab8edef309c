package org.d3d4j.d3d9;

import java.nio.ByteBuffer;
import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DRASTER_STATUS;
import org.d3d4j.D3DRECT;
import org.d3d4j.HANDLE;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.d3d4j.spi.Buffers;
import org.jspecify.annotations.Nullable;

/** The device: it holds state, creates resources and draws. Any thread may call it. */
public interface IDirect3DDevice9 extends IUnknown {
    int TestCooperativeLevel();

    int GetAvailableTextureMem();

    int EvictManagedResources();

    IDirect3D9 GetDirect3D();

    D3DCAPS9 GetDeviceCaps();

    D3DDISPLAYMODE GetDisplayMode(int iSwapChain);

    D3DDEVICE_CREATION_PARAMETERS GetCreationParameters();

    int SetCursorProperties(int XHotSpot, int YHotSpot, @Nullable IDirect3DSurface9 pCursorBitmap);

    void SetCursorPosition(int X, int Y, int Flags);

    boolean ShowCursor(boolean bShow);

    IDirect3DSwapChain9 CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS pPresentationParameters);

    IDirect3DSwapChain9 GetSwapChain(int iSwapChain);

    int GetNumberOfSwapChains();

    int Reset(D3DPRESENT_PARAMETERS pPresentationParameters);

    int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion);

    IDirect3DSurface9 GetBackBuffer(int iSwapChain, int iBackBuffer, int Type);

    D3DRASTER_STATUS GetRasterStatus(int iSwapChain);

    int SetDialogBoxMode(boolean bEnableDialogs);

    void SetGammaRamp(int iSwapChain, int Flags, D3DGAMMARAMP pRamp);

    D3DGAMMARAMP GetGammaRamp(int iSwapChain);

    IDirect3DTexture9 CreateTexture(
            int Width, int Height, int Levels, int Usage, int Format, int Pool, @Nullable HANDLE pSharedHandle);

    default IDirect3DTexture9 CreateTexture(int Width, int Height, int Levels, int Usage, int Format, int Pool) {
        return CreateTexture(Width, Height, Levels, Usage, Format, Pool, null);
    }

    IDirect3DVolumeTexture9 CreateVolumeTexture(
            int Width,
            int Height,
            int Depth,
            int Levels,
            int Usage,
            int Format,
            int Pool,
            @Nullable HANDLE pSharedHandle);

    default IDirect3DVolumeTexture9 CreateVolumeTexture(
            int Width, int Height, int Depth, int Levels, int Usage, int Format, int Pool) {
        return CreateVolumeTexture(Width, Height, Depth, Levels, Usage, Format, Pool, null);
    }

    IDirect3DCubeTexture9 CreateCubeTexture(
            int EdgeLength, int Levels, int Usage, int Format, int Pool, @Nullable HANDLE pSharedHandle);

    default IDirect3DCubeTexture9 CreateCubeTexture(int EdgeLength, int Levels, int Usage, int Format, int Pool) {
        return CreateCubeTexture(EdgeLength, Levels, Usage, Format, Pool, null);
    }

    IDirect3DVertexBuffer9 CreateVertexBuffer(int Length, int Usage, int FVF, int Pool, @Nullable HANDLE pSharedHandle);

    default IDirect3DVertexBuffer9 CreateVertexBuffer(int Length, int Usage, int FVF, int Pool) {
        return CreateVertexBuffer(Length, Usage, FVF, Pool, null);
    }

    IDirect3DIndexBuffer9 CreateIndexBuffer(
            int Length, int Usage, int Format, int Pool, @Nullable HANDLE pSharedHandle);

    default IDirect3DIndexBuffer9 CreateIndexBuffer(int Length, int Usage, int Format, int Pool) {
        return CreateIndexBuffer(Length, Usage, Format, Pool, null);
    }

    IDirect3DSurface9 CreateRenderTarget(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Lockable,
            @Nullable HANDLE pSharedHandle);

    default IDirect3DSurface9 CreateRenderTarget(
            int Width, int Height, int Format, int MultiSample, int MultisampleQuality, boolean Lockable) {
        return CreateRenderTarget(Width, Height, Format, MultiSample, MultisampleQuality, Lockable, null);
    }

    IDirect3DSurface9 CreateDepthStencilSurface(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Discard,
            @Nullable HANDLE pSharedHandle);

    default IDirect3DSurface9 CreateDepthStencilSurface(
            int Width, int Height, int Format, int MultiSample, int MultisampleQuality, boolean Discard) {
        return CreateDepthStencilSurface(Width, Height, Format, MultiSample, MultisampleQuality, Discard, null);
    }

    int UpdateSurface(
            @Nullable IDirect3DSurface9 pSourceSurface,
            @Nullable RECT pSourceRect,
            @Nullable IDirect3DSurface9 pDestinationSurface,
            @Nullable POINT pDestPoint);

    int UpdateTexture(
            @Nullable IDirect3DBaseTexture9 pSourceTexture, @Nullable IDirect3DBaseTexture9 pDestinationTexture);

    int GetRenderTargetData(@Nullable IDirect3DSurface9 pRenderTarget, @Nullable IDirect3DSurface9 pDestSurface);

    int GetFrontBufferData(int iSwapChain, @Nullable IDirect3DSurface9 pDestSurface);

    int StretchRect(
            @Nullable IDirect3DSurface9 pSourceSurface,
            @Nullable RECT pSourceRect,
            @Nullable IDirect3DSurface9 pDestSurface,
            @Nullable RECT pDestRect,
            int Filter);

    int ColorFill(@Nullable IDirect3DSurface9 pSurface, @Nullable RECT pRect, int color);

    IDirect3DSurface9 CreateOffscreenPlainSurface(
            int Width, int Height, int Format, int Pool, @Nullable HANDLE pSharedHandle);

    default IDirect3DSurface9 CreateOffscreenPlainSurface(int Width, int Height, int Format, int Pool) {
        return CreateOffscreenPlainSurface(Width, Height, Format, Pool, null);
    }

    int SetRenderTarget(int RenderTargetIndex, @Nullable IDirect3DSurface9 pRenderTarget);

    /** Throws {@code D3DERR_NOTFOUND} when none is set. */
    IDirect3DSurface9 GetRenderTarget(int RenderTargetIndex);

    int SetDepthStencilSurface(@Nullable IDirect3DSurface9 pNewZStencil);

    /** Throws {@code D3DERR_NOTFOUND} when none is set. */
    IDirect3DSurface9 GetDepthStencilSurface();

    int BeginScene();

    int EndScene();

    int Clear(int Count, D3DRECT @Nullable [] pRects, int Flags, int Color, float Z, int Stencil);

    int SetTransform(int State, D3DMATRIX pMatrix);

    D3DMATRIX GetTransform(int State);

    int MultiplyTransform(int State, D3DMATRIX pMatrix);

    int SetViewport(D3DVIEWPORT9 pViewport);

    D3DVIEWPORT9 GetViewport();

    int SetMaterial(D3DMATERIAL9 pMaterial);

    D3DMATERIAL9 GetMaterial();

    int SetLight(int Index, D3DLIGHT9 pLight);

    D3DLIGHT9 GetLight(int Index);

    int LightEnable(int Index, boolean Enable);

    boolean GetLightEnable(int Index);

    int SetClipPlane(int Index, float[] pPlane);

    float[] GetClipPlane(int Index);

    /** Takes {@code TRUE} or {@code FALSE} for a switch, and {@code FtoDW(value)} for a float. */
    int SetRenderState(int State, int Value);

    int GetRenderState(int State);

    IDirect3DStateBlock9 CreateStateBlock(int Type);

    int BeginStateBlock();

    IDirect3DStateBlock9 EndStateBlock();

    int SetClipStatus(D3DCLIPSTATUS9 pClipStatus);

    D3DCLIPSTATUS9 GetClipStatus();

    @Nullable
    IDirect3DBaseTexture9 GetTexture(int Stage);

    int SetTexture(int Stage, @Nullable IDirect3DBaseTexture9 pTexture);

    int GetTextureStageState(int Stage, int Type);

    int SetTextureStageState(int Stage, int Type, int Value);

    int GetSamplerState(int Sampler, int Type);

    int SetSamplerState(int Sampler, int Type, int Value);

    /** Returns the number of passes, or throws the {@code D3DERR_} that says what is wrong with the state. */
    int ValidateDevice();

    int SetPaletteEntries(int PaletteNumber, PALETTEENTRY[] pEntries);

    PALETTEENTRY[] GetPaletteEntries(int PaletteNumber);

    int SetCurrentTexturePalette(int PaletteNumber);

    int GetCurrentTexturePalette();

    int SetScissorRect(RECT pRect);

    RECT GetScissorRect();

    int SetSoftwareVertexProcessing(boolean bSoftware);

    boolean GetSoftwareVertexProcessing();

    int SetNPatchMode(float nSegments);

    float GetNPatchMode();

    int DrawPrimitive(int PrimitiveType, int StartVertex, int PrimitiveCount);

    int DrawIndexedPrimitive(
            int PrimitiveType, int BaseVertexIndex, int MinVertexIndex, int NumVertices, int startIndex, int primCount);

    /** Reads the vertices from the buffer's position, as bytes, and does not move it. */
    int DrawPrimitiveUP(
            int PrimitiveType, int PrimitiveCount, ByteBuffer pVertexStreamZeroData, int VertexStreamZeroStride);

    default int DrawPrimitiveUP(
            int PrimitiveType, int PrimitiveCount, float[] pVertexStreamZeroData, int VertexStreamZeroStride) {
        return DrawPrimitiveUP(
                PrimitiveType,
                PrimitiveCount,
                Buffers.vertices(pVertexStreamZeroData, Buffers.vertexBytes(PrimitiveCount, VertexStreamZeroStride)),
                VertexStreamZeroStride);
    }

    default int DrawPrimitiveUP(
            int PrimitiveType, int PrimitiveCount, int[] pVertexStreamZeroData, int VertexStreamZeroStride) {
        return DrawPrimitiveUP(
                PrimitiveType,
                PrimitiveCount,
                Buffers.vertices(pVertexStreamZeroData, Buffers.vertexBytes(PrimitiveCount, VertexStreamZeroStride)),
                VertexStreamZeroStride);
    }

    int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            ByteBuffer pIndexData,
            int IndexDataFormat,
            ByteBuffer pVertexStreamZeroData,
            int VertexStreamZeroStride);

    default int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            short[] pIndexData,
            int IndexDataFormat,
            ByteBuffer pVertexStreamZeroData,
            int VertexStreamZeroStride) {
        return DrawIndexedPrimitiveUP(
                PrimitiveType,
                MinVertexIndex,
                NumVertices,
                PrimitiveCount,
                Buffers.indices(pIndexData),
                IndexDataFormat,
                pVertexStreamZeroData,
                VertexStreamZeroStride);
    }

    default int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            short[] pIndexData,
            int IndexDataFormat,
            float[] pVertexStreamZeroData,
            int VertexStreamZeroStride) {
        return DrawIndexedPrimitiveUP(
                PrimitiveType,
                MinVertexIndex,
                NumVertices,
                PrimitiveCount,
                Buffers.indices(pIndexData),
                IndexDataFormat,
                Buffers.vertices(pVertexStreamZeroData, Long.MAX_VALUE),
                VertexStreamZeroStride);
    }

    default int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            int[] pIndexData,
            int IndexDataFormat,
            ByteBuffer pVertexStreamZeroData,
            int VertexStreamZeroStride) {
        return DrawIndexedPrimitiveUP(
                PrimitiveType,
                MinVertexIndex,
                NumVertices,
                PrimitiveCount,
                Buffers.indices(pIndexData),
                IndexDataFormat,
                pVertexStreamZeroData,
                VertexStreamZeroStride);
    }

    default int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            int[] pIndexData,
            int IndexDataFormat,
            float[] pVertexStreamZeroData,
            int VertexStreamZeroStride) {
        return DrawIndexedPrimitiveUP(
                PrimitiveType,
                MinVertexIndex,
                NumVertices,
                PrimitiveCount,
                Buffers.indices(pIndexData),
                IndexDataFormat,
                Buffers.vertices(pVertexStreamZeroData, Long.MAX_VALUE),
                VertexStreamZeroStride);
    }

    int ProcessVertices(
            int SrcStartIndex,
            int DestIndex,
            int VertexCount,
            @Nullable IDirect3DVertexBuffer9 pDestBuffer,
            @Nullable IDirect3DVertexDeclaration9 pVertexDecl,
            int Flags);

    /** Reads up to {@code D3DDECL_END()} or the end of the array. */
    IDirect3DVertexDeclaration9 CreateVertexDeclaration(D3DVERTEXELEMENT9[] pVertexElements);

    int SetVertexDeclaration(@Nullable IDirect3DVertexDeclaration9 pDecl);

    @Nullable
    IDirect3DVertexDeclaration9 GetVertexDeclaration();

    int SetFVF(int FVF);

    int GetFVF();

    IDirect3DVertexShader9 CreateVertexShader(int[] pFunction);

    default IDirect3DVertexShader9 CreateVertexShader(ByteBuffer pFunction) {
        return CreateVertexShader(Buffers.tokens(pFunction));
    }

    int SetVertexShader(@Nullable IDirect3DVertexShader9 pShader);

    @Nullable
    IDirect3DVertexShader9 GetVertexShader();

    int SetVertexShaderConstantF(int StartRegister, float[] pConstantData, int Vector4fCount);

    default int SetVertexShaderConstantF(int StartRegister, D3DMATRIX pConstantData, int Vector4fCount) {
        return SetVertexShaderConstantF(StartRegister, pConstantData.get(new float[16], 0), Vector4fCount);
    }

    float[] GetVertexShaderConstantF(int StartRegister, int Vector4fCount);

    int SetVertexShaderConstantI(int StartRegister, int[] pConstantData, int Vector4iCount);

    int[] GetVertexShaderConstantI(int StartRegister, int Vector4iCount);

    int SetVertexShaderConstantB(int StartRegister, boolean[] pConstantData, int BoolCount);

    boolean[] GetVertexShaderConstantB(int StartRegister, int BoolCount);

    int SetStreamSource(int StreamNumber, @Nullable IDirect3DVertexBuffer9 pStreamData, int OffsetInBytes, int Stride);

    StreamSource GetStreamSource(int StreamNumber);

    int SetStreamSourceFreq(int StreamNumber, int Setting);

    int GetStreamSourceFreq(int StreamNumber);

    int SetIndices(@Nullable IDirect3DIndexBuffer9 pIndexData);

    @Nullable
    IDirect3DIndexBuffer9 GetIndices();

    IDirect3DPixelShader9 CreatePixelShader(int[] pFunction);

    default IDirect3DPixelShader9 CreatePixelShader(ByteBuffer pFunction) {
        return CreatePixelShader(Buffers.tokens(pFunction));
    }

    int SetPixelShader(@Nullable IDirect3DPixelShader9 pShader);

    @Nullable
    IDirect3DPixelShader9 GetPixelShader();

    int SetPixelShaderConstantF(int StartRegister, float[] pConstantData, int Vector4fCount);

    default int SetPixelShaderConstantF(int StartRegister, D3DMATRIX pConstantData, int Vector4fCount) {
        return SetPixelShaderConstantF(StartRegister, pConstantData.get(new float[16], 0), Vector4fCount);
    }

    float[] GetPixelShaderConstantF(int StartRegister, int Vector4fCount);

    int SetPixelShaderConstantI(int StartRegister, int[] pConstantData, int Vector4iCount);

    int[] GetPixelShaderConstantI(int StartRegister, int Vector4iCount);

    int SetPixelShaderConstantB(int StartRegister, boolean[] pConstantData, int BoolCount);

    boolean[] GetPixelShaderConstantB(int StartRegister, int BoolCount);

    int DrawRectPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DRECTPATCH_INFO pRectPatchInfo);

    int DrawTriPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DTRIPATCH_INFO pTriPatchInfo);

    int DeletePatch(int Handle);

    /** Throws {@code D3DERR_NOTAVAILABLE} for a type that the device lacks. */
    IDirect3DQuery9 CreateQuery(int Type);

    /** The out-parameters of {@code GetStreamSource}. The caller releases the buffer. */
    record StreamSource(@Nullable IDirect3DVertexBuffer9 pStreamData, int OffsetInBytes, int Stride) {}
}
