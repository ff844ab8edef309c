package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DRASTER_STATUS;
import org.d3d4j.D3DRECT;
import org.d3d4j.HANDLE;
import org.d3d4j.HWND;
import org.d3d4j.PALETTEENTRY;
import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.d3d9.D3DCLIPSTATUS9;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.D3DRECTPATCH_INFO;
import org.d3d4j.d3d9.D3DTRIPATCH_INFO;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.core.Unavailable;
import org.d3d4j.translator.draw.Renderer;
import org.d3d4j.translator.resource.Resources;
import org.d3d4j.translator.resource.Transfers;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** The facade of a device: each method hands its call to the part that owns that kind of call. */
public class Device9 extends Root implements IDirect3DDevice9 {
    final DeviceCore core;
    final SwapChains swapChains;

    private final Direct3D9 parent;
    private final PixelStates pixelStates;
    private final VertexStates vertexStates;
    private final VertexInputs inputs;
    private final Shaders shaders;
    private final Targets targets;
    private final Drawing drawing;
    private final Cursor cursor;
    private final Lifecycle lifecycle;

    /** What the entry object gives a new device. */
    record Origin(
            Direct3D9 parent,
            Backend backend,
            Hardware hardware,
            Dialect dialect,
            D3DDEVICE_CREATION_PARAMETERS creation) {}

    Device9(Origin origin) {
        super(origin.parent.diagnostics);
        parent = origin.parent;
        core = new DeviceCore(
                new DeviceContext(this, origin.backend, diagnostics, origin.dialect), origin.hardware, origin.creation);
        swapChains = new SwapChains(core, parent);
        pixelStates = new PixelStates(core);
        vertexStates = new VertexStates(core);
        inputs = new VertexInputs(core);
        shaders = new Shaders(core);
        targets = new Targets(core);
        drawing = new Drawing(core, swapChains);
        cursor = new Cursor(core);
        lifecycle = new Lifecycle(core, swapChains, targets, vertexStates);
    }

    /** The device's lock, backend and diagnostics. */
    public final DeviceContext context() {
        return core.context;
    }

    public final Hardware hardware() {
        return core.hardware;
    }

    /** For reading, with the device's lock held. */
    public final DeviceState state() {
        return core.state();
    }

    public final Renderer renderer() {
        return drawing.renderer();
    }

    public final Resources resources() {
        checkAlive();
        return core.resources;
    }

    /** The copying methods, for a call that writes this surface. The device's lock is held until that call ends. */
    public final Transfers transfersTo(@Nullable IDirect3DSurface9 destination) {
        checkAlive();
        swapChains.beforeWriting(destination, false);
        return core.transfers;
    }

    @Override
    public final int TestCooperativeLevel() {
        return lifecycle.testCooperativeLevel();
    }

    @Override
    public final int GetAvailableTextureMem() {
        return resources().availableTextureMemory();
    }

    @Override
    public final int EvictManagedResources() {
        resources().evictManagedResources();
        return D3D_OK;
    }

    @Override
    public final IDirect3D9 GetDirect3D() {
        checkAlive();
        return DeviceCore.shared(parent);
    }

    @Override
    public final D3DCAPS9 GetDeviceCaps() {
        D3DCAPS9 caps = new D3DCAPS9().set(currentHardware().caps());
        caps.DeviceType = core.creation.DeviceType;
        return caps;
    }

    @Override
    public final D3DDISPLAYMODE GetDisplayMode(int iSwapChain) {
        return swapChains.get("GetDisplayMode", iSwapChain).GetDisplayMode();
    }

    @Override
    public final D3DDEVICE_CREATION_PARAMETERS GetCreationParameters() {
        checkAlive();
        return new D3DDEVICE_CREATION_PARAMETERS().set(core.creation);
    }

    @Override
    public final int SetCursorProperties(int XHotSpot, int YHotSpot, @Nullable IDirect3DSurface9 pCursorBitmap) {
        return cursor.setProperties(pCursorBitmap, GetDisplayMode(0));
    }

    @Override
    public final void SetCursorPosition(int X, int Y, int Flags) {
        checkAlive();
    }

    @Override
    public final boolean ShowCursor(boolean bShow) {
        return cursor.show(bShow);
    }

    @Override
    public final IDirect3DSwapChain9 CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS pPresentationParameters) {
        return swapChains.createAdditional(pPresentationParameters);
    }

    @Override
    public final IDirect3DSwapChain9 GetSwapChain(int iSwapChain) {
        return DeviceCore.shared(swapChains.get("GetSwapChain", iSwapChain));
    }

    @Override
    public final int GetNumberOfSwapChains() {
        checkAlive();
        return 1;
    }

    @Override
    public final int Reset(D3DPRESENT_PARAMETERS pPresentationParameters) {
        return lifecycle.reset(pPresentationParameters);
    }

    @Override
    public final int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion) {
        return swapChains.implicit().Present(pSourceRect, pDestRect, hDestWindowOverride, pDirtyRegion, 0);
    }

    @Override
    public final IDirect3DSurface9 GetBackBuffer(int iSwapChain, int iBackBuffer, int Type) {
        return swapChains.get("GetBackBuffer", iSwapChain).GetBackBuffer(iBackBuffer, Type);
    }

    @Override
    public final D3DRASTER_STATUS GetRasterStatus(int iSwapChain) {
        return swapChains.get("GetRasterStatus", iSwapChain).GetRasterStatus();
    }

    @Override
    public final int SetDialogBoxMode(boolean bEnableDialogs) {
        checkAlive();
        return D3D_OK;
    }

    @Override
    public final void SetGammaRamp(int iSwapChain, int Flags, D3DGAMMARAMP pRamp) {
        swapChains.setGamma(iSwapChain, pRamp);
    }

    @Override
    public final D3DGAMMARAMP GetGammaRamp(int iSwapChain) {
        return swapChains.getGamma(iSwapChain);
    }

    @Override
    public final IDirect3DTexture9 CreateTexture(
            int Width, int Height, int Levels, int Usage, int Format, int Pool, @Nullable HANDLE pSharedHandle) {
        return resources().createTexture(Width, Height, Levels, Usage, Format, Pool, pSharedHandle);
    }

    @Override
    public final IDirect3DVolumeTexture9 CreateVolumeTexture(
            int Width,
            int Height,
            int Depth,
            int Levels,
            int Usage,
            int Format,
            int Pool,
            @Nullable HANDLE pSharedHandle) {
        return resources().createVolumeTexture(Width, Height, Depth, Levels, Usage, Format, Pool, pSharedHandle);
    }

    @Override
    public final IDirect3DCubeTexture9 CreateCubeTexture(
            int EdgeLength, int Levels, int Usage, int Format, int Pool, @Nullable HANDLE pSharedHandle) {
        return resources().createCubeTexture(EdgeLength, Levels, Usage, Format, Pool, pSharedHandle);
    }

    @Override
    public final IDirect3DVertexBuffer9 CreateVertexBuffer(
            int Length, int Usage, int FVF, int Pool, @Nullable HANDLE pSharedHandle) {
        return resources().createVertexBuffer(Length, Usage, FVF, Pool, pSharedHandle);
    }

    @Override
    public final IDirect3DIndexBuffer9 CreateIndexBuffer(
            int Length, int Usage, int Format, int Pool, @Nullable HANDLE pSharedHandle) {
        return resources().createIndexBuffer(Length, Usage, Format, Pool, pSharedHandle);
    }

    @Override
    public final IDirect3DSurface9 CreateRenderTarget(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Lockable,
            @Nullable HANDLE pSharedHandle) {
        return resources()
                .createRenderTarget(Width, Height, Format, MultiSample, MultisampleQuality, Lockable, pSharedHandle, 0);
    }

    @Override
    public final IDirect3DSurface9 CreateDepthStencilSurface(
            int Width,
            int Height,
            int Format,
            int MultiSample,
            int MultisampleQuality,
            boolean Discard,
            @Nullable HANDLE pSharedHandle) {
        return resources()
                .createDepthStencilSurface(Width, Height, Format, MultiSample, MultisampleQuality, pSharedHandle, 0);
    }

    @Override
    public final int UpdateSurface(
            @Nullable IDirect3DSurface9 pSourceSurface,
            @Nullable RECT pSourceRect,
            @Nullable IDirect3DSurface9 pDestinationSurface,
            @Nullable POINT pDestPoint) {
        synchronized (core.context) {
            return transfersTo(pDestinationSurface)
                    .updateSurface(pSourceSurface, pSourceRect, pDestinationSurface, pDestPoint);
        }
    }

    @Override
    public final int UpdateTexture(
            @Nullable IDirect3DBaseTexture9 pSourceTexture, @Nullable IDirect3DBaseTexture9 pDestinationTexture) {
        checkAlive();
        return core.transfers.updateTexture(pSourceTexture, pDestinationTexture);
    }

    @Override
    public final int GetRenderTargetData(
            @Nullable IDirect3DSurface9 pRenderTarget, @Nullable IDirect3DSurface9 pDestSurface) {
        checkAlive();
        return core.transfers.getRenderTargetData(pRenderTarget, pDestSurface);
    }

    @Override
    public final int GetFrontBufferData(int iSwapChain, @Nullable IDirect3DSurface9 pDestSurface) {
        return swapChains.getFrontBufferData(iSwapChain, pDestSurface);
    }

    @Override
    public final int StretchRect(
            @Nullable IDirect3DSurface9 pSourceSurface,
            @Nullable RECT pSourceRect,
            @Nullable IDirect3DSurface9 pDestSurface,
            @Nullable RECT pDestRect,
            int Filter) {
        synchronized (core.context) {
            return transfersTo(pDestSurface)
                    .stretchRect(pSourceSurface, pSourceRect, pDestSurface, pDestRect, Filter, core.inScene);
        }
    }

    @Override
    public final int ColorFill(@Nullable IDirect3DSurface9 pSurface, @Nullable RECT pRect, int color) {
        synchronized (core.context) {
            return transfersTo(pSurface).colorFill(pSurface, pRect, color);
        }
    }

    @Override
    public final IDirect3DSurface9 CreateOffscreenPlainSurface(
            int Width, int Height, int Format, int Pool, @Nullable HANDLE pSharedHandle) {
        return resources().createOffscreenPlainSurface(Width, Height, Format, Pool, pSharedHandle, 0);
    }

    @Override
    public final int SetRenderTarget(int RenderTargetIndex, @Nullable IDirect3DSurface9 pRenderTarget) {
        return targets.setRenderTarget(RenderTargetIndex, pRenderTarget);
    }

    @Override
    public final IDirect3DSurface9 GetRenderTarget(int RenderTargetIndex) {
        return targets.getRenderTarget(RenderTargetIndex);
    }

    @Override
    public final int SetDepthStencilSurface(@Nullable IDirect3DSurface9 pNewZStencil) {
        return targets.setDepthStencil(pNewZStencil);
    }

    @Override
    public final IDirect3DSurface9 GetDepthStencilSurface() {
        return targets.getDepthStencil();
    }

    @Override
    public final int BeginScene() {
        return drawing.setScene(true);
    }

    @Override
    public final int EndScene() {
        return drawing.setScene(false);
    }

    @Override
    public final int Clear(int Count, D3DRECT @Nullable [] pRects, int Flags, int Color, float Z, int Stencil) {
        return drawing.clear(Count, pRects, Flags, Color, Z, Stencil);
    }

    @Override
    public final int SetTransform(int State, D3DMATRIX pMatrix) {
        return vertexStates.setTransform(State, pMatrix);
    }

    @Override
    public final D3DMATRIX GetTransform(int State) {
        return vertexStates.getTransform(State);
    }

    @Override
    public final int MultiplyTransform(int State, D3DMATRIX pMatrix) {
        return vertexStates.multiplyTransform(State, pMatrix);
    }

    @Override
    public final int SetViewport(D3DVIEWPORT9 pViewport) {
        return targets.setViewport(pViewport);
    }

    @Override
    public final D3DVIEWPORT9 GetViewport() {
        return targets.getViewport();
    }

    @Override
    public final int SetMaterial(D3DMATERIAL9 pMaterial) {
        return vertexStates.setMaterial(pMaterial);
    }

    @Override
    public final D3DMATERIAL9 GetMaterial() {
        return vertexStates.getMaterial();
    }

    @Override
    public final int SetLight(int Index, D3DLIGHT9 pLight) {
        return vertexStates.setLight(Index, pLight);
    }

    @Override
    public final D3DLIGHT9 GetLight(int Index) {
        return vertexStates.getLight(Index);
    }

    @Override
    public final int LightEnable(int Index, boolean Enable) {
        return vertexStates.enableLight(Index, Enable);
    }

    @Override
    public final boolean GetLightEnable(int Index) {
        return vertexStates.isLightEnabled(Index);
    }

    @Override
    public final int SetClipPlane(int Index, float[] pPlane) {
        return vertexStates.setClipPlane(Index, pPlane);
    }

    @Override
    public final float[] GetClipPlane(int Index) {
        return vertexStates.getClipPlane(Index);
    }

    @Override
    public final int SetRenderState(int State, int Value) {
        return pixelStates.setRenderState(State, Value);
    }

    @Override
    public final int GetRenderState(int State) {
        return pixelStates.getRenderState(State);
    }

    @Override
    public final IDirect3DStateBlock9 CreateStateBlock(int Type) {
        return StateBlock.create(core, Type);
    }

    @Override
    public final int BeginStateBlock() {
        return StateBlock.begin(core);
    }

    @Override
    public final IDirect3DStateBlock9 EndStateBlock() {
        return StateBlock.end(core);
    }

    @Override
    public final int SetClipStatus(D3DCLIPSTATUS9 pClipStatus) {
        return vertexStates.setClipStatus(pClipStatus);
    }

    @Override
    public final D3DCLIPSTATUS9 GetClipStatus() {
        return vertexStates.getClipStatus();
    }

    @Override
    public final @Nullable IDirect3DBaseTexture9 GetTexture(int Stage) {
        return pixelStates.getTexture(Stage);
    }

    @Override
    public final int SetTexture(int Stage, @Nullable IDirect3DBaseTexture9 pTexture) {
        return pixelStates.setTexture(Stage, pTexture);
    }

    @Override
    public final int GetTextureStageState(int Stage, int Type) {
        return pixelStates.getStageState(Stage, Type);
    }

    @Override
    public final int SetTextureStageState(int Stage, int Type, int Value) {
        return pixelStates.setStageState(Stage, Type, Value);
    }

    @Override
    public final int GetSamplerState(int Sampler, int Type) {
        return pixelStates.getSamplerState(Sampler, Type);
    }

    @Override
    public final int SetSamplerState(int Sampler, int Type, int Value) {
        return pixelStates.setSamplerState(Sampler, Type, Value);
    }

    @Override
    public final int ValidateDevice() {
        return StateValidator.validate(core, currentHardware());
    }

    @Override
    public final int SetPaletteEntries(int PaletteNumber, PALETTEENTRY[] pEntries) {
        return pixelStates.setPaletteEntries(PaletteNumber, pEntries);
    }

    @Override
    public final PALETTEENTRY[] GetPaletteEntries(int PaletteNumber) {
        return pixelStates.getPaletteEntries(PaletteNumber);
    }

    @Override
    public final int SetCurrentTexturePalette(int PaletteNumber) {
        return pixelStates.setCurrentPalette(PaletteNumber);
    }

    @Override
    public final int GetCurrentTexturePalette() {
        return pixelStates.getCurrentPalette();
    }

    @Override
    public final int SetScissorRect(RECT pRect) {
        return targets.setScissor(pRect);
    }

    @Override
    public final RECT GetScissorRect() {
        return targets.getScissor();
    }

    @Override
    public final int SetSoftwareVertexProcessing(boolean bSoftware) {
        return vertexStates.setSoftwareProcessing(bSoftware);
    }

    @Override
    public final boolean GetSoftwareVertexProcessing() {
        return vertexStates.isSoftwareProcessing();
    }

    @Override
    public final int SetNPatchMode(float nSegments) {
        return vertexStates.setPatchSegments(nSegments);
    }

    @Override
    public final float GetNPatchMode() {
        return vertexStates.getPatchSegments();
    }

    @Override
    public final int DrawPrimitive(int PrimitiveType, int StartVertex, int PrimitiveCount) {
        return drawing.draw(PrimitiveType, StartVertex, PrimitiveCount);
    }

    @Override
    public final int DrawIndexedPrimitive(
            int PrimitiveType,
            int BaseVertexIndex,
            int MinVertexIndex,
            int NumVertices,
            int startIndex,
            int primCount) {
        return drawing.drawIndexed(PrimitiveType, BaseVertexIndex, startIndex, primCount);
    }

    @Override
    public final int DrawPrimitiveUP(
            int PrimitiveType, int PrimitiveCount, ByteBuffer pVertexStreamZeroData, int VertexStreamZeroStride) {
        return drawing.drawUser(PrimitiveType, PrimitiveCount, pVertexStreamZeroData, VertexStreamZeroStride);
    }

    @Override
    public final int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            ByteBuffer pIndexData,
            int IndexDataFormat,
            ByteBuffer pVertexStreamZeroData,
            int VertexStreamZeroStride) {
        return drawing.drawIndexedUser(
                PrimitiveType,
                PrimitiveCount,
                pIndexData,
                IndexDataFormat,
                pVertexStreamZeroData,
                VertexStreamZeroStride);
    }

    @Override
    public final int ProcessVertices(
            int SrcStartIndex,
            int DestIndex,
            int VertexCount,
            @Nullable IDirect3DVertexBuffer9 pDestBuffer,
            @Nullable IDirect3DVertexDeclaration9 pVertexDecl,
            int Flags) {
        return drawing.processVertices(SrcStartIndex, DestIndex, VertexCount, pDestBuffer, pVertexDecl, Flags);
    }

    @Override
    public final IDirect3DVertexDeclaration9 CreateVertexDeclaration(D3DVERTEXELEMENT9[] pVertexElements) {
        return inputs.createDeclaration(pVertexElements);
    }

    @Override
    public final int SetVertexDeclaration(@Nullable IDirect3DVertexDeclaration9 pDecl) {
        return inputs.setDeclaration(pDecl);
    }

    @Override
    public final @Nullable IDirect3DVertexDeclaration9 GetVertexDeclaration() {
        return inputs.getDeclaration();
    }

    @Override
    public final int SetFVF(int FVF) {
        return inputs.setFvf(FVF);
    }

    @Override
    public final int GetFVF() {
        return inputs.getFvf();
    }

    @Override
    public final IDirect3DVertexShader9 CreateVertexShader(int[] pFunction) {
        return shaders.createVertexShader(pFunction);
    }

    @Override
    public final int SetVertexShader(@Nullable IDirect3DVertexShader9 pShader) {
        return shaders.setShader(false, pShader);
    }

    @Override
    public final @Nullable IDirect3DVertexShader9 GetVertexShader() {
        return (IDirect3DVertexShader9) shaders.getShader(false);
    }

    @Override
    public final int SetVertexShaderConstantF(int StartRegister, float[] pConstantData, int Vector4fCount) {
        return shaders.setFloats(false, StartRegister, pConstantData, Vector4fCount);
    }

    @Override
    public final float[] GetVertexShaderConstantF(int StartRegister, int Vector4fCount) {
        return shaders.getFloats(false, StartRegister, Vector4fCount);
    }

    @Override
    public final int SetVertexShaderConstantI(int StartRegister, int[] pConstantData, int Vector4iCount) {
        return shaders.setInts(false, StartRegister, pConstantData, Vector4iCount);
    }

    @Override
    public final int[] GetVertexShaderConstantI(int StartRegister, int Vector4iCount) {
        return shaders.getInts(false, StartRegister, Vector4iCount);
    }

    @Override
    public final int SetVertexShaderConstantB(int StartRegister, boolean[] pConstantData, int BoolCount) {
        return shaders.setBooleans(false, StartRegister, pConstantData, BoolCount);
    }

    @Override
    public final boolean[] GetVertexShaderConstantB(int StartRegister, int BoolCount) {
        return shaders.getBooleans(false, StartRegister, BoolCount);
    }

    @Override
    public final int SetStreamSource(
            int StreamNumber, @Nullable IDirect3DVertexBuffer9 pStreamData, int OffsetInBytes, int Stride) {
        return inputs.setStream(StreamNumber, pStreamData, OffsetInBytes, Stride);
    }

    @Override
    public final StreamSource GetStreamSource(int StreamNumber) {
        return inputs.getStream(StreamNumber);
    }

    @Override
    public final int SetStreamSourceFreq(int StreamNumber, int Setting) {
        return inputs.setFrequency(StreamNumber, Setting);
    }

    @Override
    public final int GetStreamSourceFreq(int StreamNumber) {
        return inputs.getFrequency(StreamNumber);
    }

    @Override
    public final int SetIndices(@Nullable IDirect3DIndexBuffer9 pIndexData) {
        return setIndices(pIndexData, 0);
    }

    /** Direct3D 8's {@code SetIndices}. */
    public final int setIndices(@Nullable IDirect3DIndexBuffer9 buffer, int baseVertex) {
        return inputs.setIndices(buffer, baseVertex);
    }

    @Override
    public final @Nullable IDirect3DIndexBuffer9 GetIndices() {
        return inputs.getIndices();
    }

    @Override
    public final IDirect3DPixelShader9 CreatePixelShader(int[] pFunction) {
        return shaders.createPixelShader(pFunction);
    }

    @Override
    public final int SetPixelShader(@Nullable IDirect3DPixelShader9 pShader) {
        return shaders.setShader(true, pShader);
    }

    @Override
    public final @Nullable IDirect3DPixelShader9 GetPixelShader() {
        return (IDirect3DPixelShader9) shaders.getShader(true);
    }

    @Override
    public final int SetPixelShaderConstantF(int StartRegister, float[] pConstantData, int Vector4fCount) {
        return shaders.setFloats(true, StartRegister, pConstantData, Vector4fCount);
    }

    @Override
    public final float[] GetPixelShaderConstantF(int StartRegister, int Vector4fCount) {
        return shaders.getFloats(true, StartRegister, Vector4fCount);
    }

    @Override
    public final int SetPixelShaderConstantI(int StartRegister, int[] pConstantData, int Vector4iCount) {
        return shaders.setInts(true, StartRegister, pConstantData, Vector4iCount);
    }

    @Override
    public final int[] GetPixelShaderConstantI(int StartRegister, int Vector4iCount) {
        return shaders.getInts(true, StartRegister, Vector4iCount);
    }

    @Override
    public final int SetPixelShaderConstantB(int StartRegister, boolean[] pConstantData, int BoolCount) {
        return shaders.setBooleans(true, StartRegister, pConstantData, BoolCount);
    }

    @Override
    public final boolean[] GetPixelShaderConstantB(int StartRegister, int BoolCount) {
        return shaders.getBooleans(true, StartRegister, BoolCount);
    }

    @Override
    public final int DrawRectPatch(
            int Handle, float @Nullable [] pNumSegs, @Nullable D3DRECTPATCH_INFO pRectPatchInfo) {
        return refuse(Unavailable.PATCHES, "DrawRectPatch");
    }

    @Override
    public final int DrawTriPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DTRIPATCH_INFO pTriPatchInfo) {
        return refuse(Unavailable.PATCHES, "DrawTriPatch");
    }

    @Override
    public final int DeletePatch(int Handle) {
        return refuse(Unavailable.PATCHES, "DeletePatch");
    }

    @Override
    public final IDirect3DQuery9 CreateQuery(int Type) {
        return Query.create(core, Type);
    }

    final void start(D3DPRESENT_PARAMETERS parameters) {
        lifecycle.start(parameters);
    }

    final int refuse(Unavailable feature, String method) {
        checkAlive();
        return feature.fail(diagnostics, method);
    }

    private Hardware currentHardware() {
        return vertexStates.isSoftwareProcessing() ? core.vertexHardware : core.hardware;
    }

    @Override
    final void destroy() {
        try {
            lifecycle.end(inputs);
        } finally {
            parent.Release();
        }
    }
}
