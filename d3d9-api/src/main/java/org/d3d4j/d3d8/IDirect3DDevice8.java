package org.d3d4j.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DRASTER_STATUS;
import org.d3d4j.D3DRECT;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.d3d4j.spi.Buffers;
import org.jspecify.annotations.Nullable;

/** The device: it holds state, creates resources and draws. Any thread may call it. */
public interface IDirect3DDevice8 extends IUnknown {
    int TestCooperativeLevel();

    int GetAvailableTextureMem();

    int ResourceManagerDiscardBytes(int Bytes);

    IDirect3D8 GetDirect3D();

    D3DCAPS8 GetDeviceCaps();

    D3DDISPLAYMODE GetDisplayMode();

    D3DDEVICE_CREATION_PARAMETERS GetCreationParameters();

    int SetCursorProperties(int XHotSpot, int YHotSpot, @Nullable IDirect3DSurface8 pCursorBitmap);

    void SetCursorPosition(int X, int Y, int Flags);

    boolean ShowCursor(boolean bShow);

    IDirect3DSwapChain8 CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS pPresentationParameters);

    int Reset(D3DPRESENT_PARAMETERS pPresentationParameters);

    int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion);

    IDirect3DSurface8 GetBackBuffer(int BackBuffer, int Type);

    D3DRASTER_STATUS GetRasterStatus();

    void SetGammaRamp(int Flags, D3DGAMMARAMP pRamp);

    D3DGAMMARAMP GetGammaRamp();

    IDirect3DTexture8 CreateTexture(int Width, int Height, int Levels, int Usage, int Format, int Pool);

    IDirect3DVolumeTexture8 CreateVolumeTexture(
            int Width, int Height, int Depth, int Levels, int Usage, int Format, int Pool);

    IDirect3DCubeTexture8 CreateCubeTexture(int EdgeLength, int Levels, int Usage, int Format, int Pool);

    IDirect3DVertexBuffer8 CreateVertexBuffer(int Length, int Usage, int FVF, int Pool);

    IDirect3DIndexBuffer8 CreateIndexBuffer(int Length, int Usage, int Format, int Pool);

    IDirect3DSurface8 CreateRenderTarget(int Width, int Height, int Format, int MultiSample, boolean Lockable);

    IDirect3DSurface8 CreateDepthStencilSurface(int Width, int Height, int Format, int MultiSample);

    IDirect3DSurface8 CreateImageSurface(int Width, int Height, int Format);

    int CopyRects(
            @Nullable IDirect3DSurface8 pSourceSurface,
            RECT @Nullable [] pSourceRectsArray,
            int cRects,
            @Nullable IDirect3DSurface8 pDestinationSurface,
            POINT @Nullable [] pDestPointsArray);

    int UpdateTexture(
            @Nullable IDirect3DBaseTexture8 pSourceTexture, @Nullable IDirect3DBaseTexture8 pDestinationTexture);

    int GetFrontBuffer(@Nullable IDirect3DSurface8 pDestSurface);

    /** A null render target keeps the current one; a null depth buffer unbinds it. */
    int SetRenderTarget(@Nullable IDirect3DSurface8 pRenderTarget, @Nullable IDirect3DSurface8 pNewZStencil);

    IDirect3DSurface8 GetRenderTarget();

    /** Throws {@code D3DERR_NOTFOUND} when none is set. */
    IDirect3DSurface8 GetDepthStencilSurface();

    int BeginScene();

    int EndScene();

    int Clear(int Count, D3DRECT @Nullable [] pRects, int Flags, int Color, float Z, int Stencil);

    int SetTransform(int State, D3DMATRIX pMatrix);

    D3DMATRIX GetTransform(int State);

    int MultiplyTransform(int State, D3DMATRIX pMatrix);

    int SetViewport(D3DVIEWPORT8 pViewport);

    D3DVIEWPORT8 GetViewport();

    int SetMaterial(D3DMATERIAL8 pMaterial);

    D3DMATERIAL8 GetMaterial();

    int SetLight(int Index, D3DLIGHT8 pLight);

    D3DLIGHT8 GetLight(int Index);

    int LightEnable(int Index, boolean Enable);

    boolean GetLightEnable(int Index);

    int SetClipPlane(int Index, float[] pPlane);

    float[] GetClipPlane(int Index);

    /** Takes {@code TRUE} or {@code FALSE} for a switch, and {@code FtoDW(value)} for a float. */
    int SetRenderState(int State, int Value);

    int GetRenderState(int State);

    int BeginStateBlock();

    /** Returns the token of the recorded block. */
    int EndStateBlock();

    int ApplyStateBlock(int Token);

    int CaptureStateBlock(int Token);

    int DeleteStateBlock(int Token);

    /** Returns the token of the new block. */
    int CreateStateBlock(int Type);

    int SetClipStatus(D3DCLIPSTATUS8 pClipStatus);

    D3DCLIPSTATUS8 GetClipStatus();

    @Nullable
    IDirect3DBaseTexture8 GetTexture(int Stage);

    int SetTexture(int Stage, @Nullable IDirect3DBaseTexture8 pTexture);

    int GetTextureStageState(int Stage, int Type);

    int SetTextureStageState(int Stage, int Type, int Value);

    /** Returns the number of passes, or throws the {@code D3DERR_} that says what is wrong with the state. */
    int ValidateDevice();

    int GetInfo(int DevInfoID, @Nullable ByteBuffer pDevInfoStruct, int DevInfoStructSize);

    int SetPaletteEntries(int PaletteNumber, PALETTEENTRY[] pEntries);

    PALETTEENTRY[] GetPaletteEntries(int PaletteNumber);

    int SetCurrentTexturePalette(int PaletteNumber);

    int GetCurrentTexturePalette();

    int DrawPrimitive(int PrimitiveType, int StartVertex, int PrimitiveCount);

    int DrawIndexedPrimitive(int PrimitiveType, int minIndex, int NumVertices, int startIndex, int primCount);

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
            int SrcStartIndex, int DestIndex, int VertexCount, @Nullable IDirect3DVertexBuffer8 pDestBuffer, int Flags);

    /** Returns the handle. With no function, the declaration feeds the fixed-function pipeline. */
    int CreateVertexShader(int[] pDeclaration, int @Nullable [] pFunction, int Usage);

    /** Takes a shader handle or an FVF code. */
    int SetVertexShader(int Handle);

    int GetVertexShader();

    int DeleteVertexShader(int Handle);

    int SetVertexShaderConstant(int Register, float[] pConstantData, int ConstantCount);

    default int SetVertexShaderConstant(int Register, D3DMATRIX pConstantData, int ConstantCount) {
        return SetVertexShaderConstant(Register, pConstantData.get(new float[16], 0), ConstantCount);
    }

    float[] GetVertexShaderConstant(int Register, int ConstantCount);

    int[] GetVertexShaderDeclaration(int Handle);

    int[] GetVertexShaderFunction(int Handle);

    int SetStreamSource(int StreamNumber, @Nullable IDirect3DVertexBuffer8 pStreamData, int Stride);

    StreamSource GetStreamSource(int StreamNumber);

    int SetIndices(@Nullable IDirect3DIndexBuffer8 pIndexData, int BaseVertexIndex);

    Indices GetIndices();

    /** Returns the handle. */
    int CreatePixelShader(int[] pFunction);

    int SetPixelShader(int Handle);

    int GetPixelShader();

    int DeletePixelShader(int Handle);

    int SetPixelShaderConstant(int Register, float[] pConstantData, int ConstantCount);

    default int SetPixelShaderConstant(int Register, D3DMATRIX pConstantData, int ConstantCount) {
        return SetPixelShaderConstant(Register, pConstantData.get(new float[16], 0), ConstantCount);
    }

    float[] GetPixelShaderConstant(int Register, int ConstantCount);

    int[] GetPixelShaderFunction(int Handle);

    int DrawRectPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DRECTPATCH_INFO pRectPatchInfo);

    int DrawTriPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DTRIPATCH_INFO pTriPatchInfo);

    int DeletePatch(int Handle);

    /** The out-parameters of {@code GetStreamSource}. The caller releases the buffer. */
    record StreamSource(@Nullable IDirect3DVertexBuffer8 pStreamData, int Stride) {}

    /** The out-parameters of {@code GetIndices}. The caller releases the buffer. */
    record Indices(@Nullable IDirect3DIndexBuffer8 pIndexData, int BaseVertexIndex) {}
}
