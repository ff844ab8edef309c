package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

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
import org.d3d4j.d3d8.D3DCAPS8;
import org.d3d4j.d3d8.D3DCLIPSTATUS8;
import org.d3d4j.d3d8.D3DLIGHT8;
import org.d3d4j.d3d8.D3DMATERIAL8;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.D3DRECTPATCH_INFO;
import org.d3d4j.d3d8.D3DTRIPATCH_INFO;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d8.IDirect3DCubeTexture8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DIndexBuffer8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DSwapChain8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.d3d8.IDirect3DVolumeTexture8;
import org.d3d4j.d3d9.D3DCLIPSTATUS9;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVolume9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** The facade of a device: each method goes to the core, or to the part that knows how Direct3D 8 differs. */
public final class Device8 extends View8<Device9> implements IDirect3DDevice8 {
    /** {@code GetInfo}'s lower numbers belong to the debug runtime; from this one on, they are the driver's. */
    private static final int FIRST_DRIVER_INFO = 4;

    private final Direct3D8 parent;
    private final DeviceContext context;
    private final States8 states;
    private final Shaders8 shaders;
    private final StateBlocks8 stateBlocks;
    private final Targets8 targets;
    private final D3DLIGHT9 light = new D3DLIGHT9();
    private final D3DMATERIAL9 material = new D3DMATERIAL9();
    private final D3DCLIPSTATUS9 clipStatus = new D3DCLIPSTATUS9();

    Device8(Direct3D8 parent, Device9 core) {
        super(core, parent.diagnostics);
        this.parent = parent;
        context = core.context();
        states = new States8(core);
        shaders = new Shaders8(core);
        stateBlocks = new StateBlocks8(core);
        targets = new Targets8(core);
        states.setDefaults();
    }

    /** The device underneath, for tools that read its state. */
    public Device9 core() {
        return core;
    }

    /** The core object behind any Direct3D 8 object; any other object is its own. */
    public static IUnknown coreOf(IUnknown object) {
        return object instanceof View8<?> view ? view.core : object;
    }

    @Override
    public int TestCooperativeLevel() {
        return core.TestCooperativeLevel();
    }

    @Override
    public int GetAvailableTextureMem() {
        return core.GetAvailableTextureMem();
    }

    @Override
    public int ResourceManagerDiscardBytes(int Bytes) {
        return core.EvictManagedResources();
    }

    @Override
    public IDirect3D8 GetDirect3D() {
        core.GetDirect3D();
        return parent;
    }

    @Override
    public D3DCAPS8 GetDeviceCaps() {
        return Caps8.of(core.GetDeviceCaps());
    }

    @Override
    public D3DDISPLAYMODE GetDisplayMode() {
        return core.GetDisplayMode(0);
    }

    @Override
    public D3DDEVICE_CREATION_PARAMETERS GetCreationParameters() {
        return core.GetCreationParameters();
    }

    @Override
    public int SetCursorProperties(int XHotSpot, int YHotSpot, @Nullable IDirect3DSurface8 pCursorBitmap) {
        return core.SetCursorProperties(XHotSpot, YHotSpot, core(pCursorBitmap));
    }

    @Override
    public void SetCursorPosition(int X, int Y, int Flags) {
        core.SetCursorPosition(X, Y, Flags);
    }

    @Override
    public boolean ShowCursor(boolean bShow) {
        return core.ShowCursor(bShow);
    }

    @Override
    public IDirect3DSwapChain8 CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS pPresentationParameters) {
        var parameters = Structs8.parameters(pPresentationParameters);
        IUnknown chain = view(core.CreateAdditionalSwapChain(parameters));
        pPresentationParameters.BackBufferCount = parameters.BackBufferCount;
        return (IDirect3DSwapChain8) chain;
    }

    @Override
    public int Reset(D3DPRESENT_PARAMETERS pPresentationParameters) {
        var parameters = Structs8.parameters(pPresentationParameters);
        synchronized (context) {
            try {
                return core.Reset(parameters);
            } finally {
                pPresentationParameters.BackBufferCount = parameters.BackBufferCount;
                states.setDefaults();
            }
        }
    }

    @Override
    public int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion) {
        return core.Present(pSourceRect, pDestRect, hDestWindowOverride, pDirtyRegion);
    }

    @Override
    public IDirect3DSurface8 GetBackBuffer(int BackBuffer, int Type) {
        return surface(core.GetBackBuffer(0, BackBuffer, Type));
    }

    @Override
    public D3DRASTER_STATUS GetRasterStatus() {
        return core.GetRasterStatus(0);
    }

    @Override
    public void SetGammaRamp(int Flags, D3DGAMMARAMP pRamp) {
        core.SetGammaRamp(0, Flags, pRamp);
    }

    @Override
    public D3DGAMMARAMP GetGammaRamp() {
        return core.GetGammaRamp(0);
    }

    @Override
    public IDirect3DTexture8 CreateTexture(int Width, int Height, int Levels, int Usage, int Format, int Pool) {
        return (IDirect3DTexture8) view(core.CreateTexture(Width, Height, Levels, Usage, Format, Pool));
    }

    @Override
    public IDirect3DVolumeTexture8 CreateVolumeTexture(
            int Width, int Height, int Depth, int Levels, int Usage, int Format, int Pool) {
        return (IDirect3DVolumeTexture8)
                view(core.CreateVolumeTexture(Width, Height, Depth, Levels, Usage, Format, Pool));
    }

    @Override
    public IDirect3DCubeTexture8 CreateCubeTexture(int EdgeLength, int Levels, int Usage, int Format, int Pool) {
        return (IDirect3DCubeTexture8) view(core.CreateCubeTexture(EdgeLength, Levels, Usage, Format, Pool));
    }

    @Override
    public IDirect3DVertexBuffer8 CreateVertexBuffer(int Length, int Usage, int FVF, int Pool) {
        return (IDirect3DVertexBuffer8) view(core.CreateVertexBuffer(Length, Usage, FVF, Pool));
    }

    @Override
    public IDirect3DIndexBuffer8 CreateIndexBuffer(int Length, int Usage, int Format, int Pool) {
        return (IDirect3DIndexBuffer8) view(core.CreateIndexBuffer(Length, Usage, Format, Pool));
    }

    @Override
    public IDirect3DSurface8 CreateRenderTarget(int Width, int Height, int Format, int MultiSample, boolean Lockable) {
        return surface(core.CreateRenderTarget(Width, Height, Format, MultiSample, 0, Lockable));
    }

    @Override
    public IDirect3DSurface8 CreateDepthStencilSurface(int Width, int Height, int Format, int MultiSample) {
        return surface(core.CreateDepthStencilSurface(Width, Height, Format, MultiSample, 0, false));
    }

    @Override
    public IDirect3DSurface8 CreateImageSurface(int Width, int Height, int Format) {
        return surface(core.CreateOffscreenPlainSurface(Width, Height, Format, D3DPOOL_SYSTEMMEM));
    }

    @Override
    public int CopyRects(
            @Nullable IDirect3DSurface8 pSourceSurface,
            RECT @Nullable [] pSourceRectsArray,
            int cRects,
            @Nullable IDirect3DSurface8 pDestinationSurface,
            POINT @Nullable [] pDestPointsArray) {
        IDirect3DSurface9 destination = core(pDestinationSurface);
        synchronized (context) {
            return core.transfersTo(destination)
                    .copyRects(core(pSourceSurface), pSourceRectsArray, cRects, destination, pDestPointsArray);
        }
    }

    @Override
    public int UpdateTexture(
            @Nullable IDirect3DBaseTexture8 pSourceTexture, @Nullable IDirect3DBaseTexture8 pDestinationTexture) {
        return core.UpdateTexture(core(pSourceTexture), core(pDestinationTexture));
    }

    @Override
    public int GetFrontBuffer(@Nullable IDirect3DSurface8 pDestSurface) {
        return core.GetFrontBufferData(0, core(pDestSurface));
    }

    @Override
    public int SetRenderTarget(@Nullable IDirect3DSurface8 pRenderTarget, @Nullable IDirect3DSurface8 pNewZStencil) {
        return targets.setRenderTarget(pRenderTarget, pNewZStencil);
    }

    @Override
    public IDirect3DSurface8 GetRenderTarget() {
        return surface(core.GetRenderTarget(0));
    }

    @Override
    public IDirect3DSurface8 GetDepthStencilSurface() {
        return surface(core.GetDepthStencilSurface());
    }

    @Override
    public int BeginScene() {
        return core.BeginScene();
    }

    @Override
    public int EndScene() {
        return core.EndScene();
    }

    @Override
    public int Clear(int Count, D3DRECT @Nullable [] pRects, int Flags, int Color, float Z, int Stencil) {
        return core.Clear(Count, pRects, Flags, Color, Z, Stencil);
    }

    @Override
    public int SetTransform(int State, D3DMATRIX pMatrix) {
        return core.SetTransform(State, pMatrix);
    }

    @Override
    public D3DMATRIX GetTransform(int State) {
        return core.GetTransform(State);
    }

    @Override
    public int MultiplyTransform(int State, D3DMATRIX pMatrix) {
        return core.MultiplyTransform(State, pMatrix);
    }

    @Override
    public int SetViewport(D3DVIEWPORT8 pViewport) {
        return targets.setViewport(pViewport);
    }

    @Override
    public D3DVIEWPORT8 GetViewport() {
        return Structs8.viewport(core.GetViewport());
    }

    @Override
    public int SetMaterial(D3DMATERIAL8 pMaterial) {
        synchronized (context) {
            return core.SetMaterial(Structs8.material(pMaterial, material));
        }
    }

    @Override
    public D3DMATERIAL8 GetMaterial() {
        return Structs8.material(core.GetMaterial());
    }

    @Override
    public int SetLight(int Index, D3DLIGHT8 pLight) {
        synchronized (context) {
            return core.SetLight(Index, Structs8.light(pLight, light));
        }
    }

    @Override
    public D3DLIGHT8 GetLight(int Index) {
        return Structs8.light(core.GetLight(Index));
    }

    @Override
    public int LightEnable(int Index, boolean Enable) {
        return core.LightEnable(Index, Enable);
    }

    @Override
    public boolean GetLightEnable(int Index) {
        return core.GetLightEnable(Index);
    }

    @Override
    public int SetClipPlane(int Index, float[] pPlane) {
        return core.SetClipPlane(Index, pPlane);
    }

    @Override
    public float[] GetClipPlane(int Index) {
        return core.GetClipPlane(Index);
    }

    @Override
    public int SetRenderState(int State, int Value) {
        return states.setRenderState(State, Value);
    }

    @Override
    public int GetRenderState(int State) {
        return states.getRenderState(State);
    }

    @Override
    public int BeginStateBlock() {
        return core.BeginStateBlock();
    }

    @Override
    public int EndStateBlock() {
        return stateBlocks.add(core.EndStateBlock());
    }

    @Override
    public int ApplyStateBlock(int Token) {
        return stateBlocks.apply(Token);
    }

    @Override
    public int CaptureStateBlock(int Token) {
        return stateBlocks.capture(Token);
    }

    @Override
    public int DeleteStateBlock(int Token) {
        return stateBlocks.delete(Token);
    }

    @Override
    public int CreateStateBlock(int Type) {
        return stateBlocks.add(core.CreateStateBlock(Type));
    }

    @Override
    public int SetClipStatus(D3DCLIPSTATUS8 pClipStatus) {
        synchronized (context) {
            return core.SetClipStatus(Structs8.clipStatus(pClipStatus, clipStatus));
        }
    }

    @Override
    public D3DCLIPSTATUS8 GetClipStatus() {
        return Structs8.clipStatus(core.GetClipStatus());
    }

    @Override
    public @Nullable IDirect3DBaseTexture8 GetTexture(int Stage) {
        IDirect3DBaseTexture9 texture = core.GetTexture(Stage);
        return texture == null ? null : (IDirect3DBaseTexture8) view(texture);
    }

    @Override
    public int SetTexture(int Stage, @Nullable IDirect3DBaseTexture8 pTexture) {
        return isForeign(pTexture) ? foreign("SetTexture") : core.SetTexture(Stage, core(pTexture));
    }

    @Override
    public int GetTextureStageState(int Stage, int Type) {
        return states.getStageState(Stage, Type);
    }

    @Override
    public int SetTextureStageState(int Stage, int Type, int Value) {
        return states.setStageState(Stage, Type, Value);
    }

    @Override
    public int ValidateDevice() {
        return core.ValidateDevice();
    }

    @Override
    public int GetInfo(int DevInfoID, @Nullable ByteBuffer pDevInfoStruct, int DevInfoStructSize) {
        core.checkAlive();
        return DevInfoID >= 0 && DevInfoID < FIRST_DRIVER_INFO
                ? diagnostics.fail(E_FAIL, "GetInfo: only the debug runtime has this information")
                : S_FALSE;
    }

    @Override
    public int SetPaletteEntries(int PaletteNumber, PALETTEENTRY[] pEntries) {
        return core.SetPaletteEntries(PaletteNumber, pEntries);
    }

    @Override
    public PALETTEENTRY[] GetPaletteEntries(int PaletteNumber) {
        return core.GetPaletteEntries(PaletteNumber);
    }

    @Override
    public int SetCurrentTexturePalette(int PaletteNumber) {
        return core.SetCurrentTexturePalette(PaletteNumber);
    }

    @Override
    public int GetCurrentTexturePalette() {
        return core.GetCurrentTexturePalette();
    }

    @Override
    public int DrawPrimitive(int PrimitiveType, int StartVertex, int PrimitiveCount) {
        return core.DrawPrimitive(PrimitiveType, StartVertex, PrimitiveCount);
    }

    @Override
    public int DrawIndexedPrimitive(int PrimitiveType, int minIndex, int NumVertices, int startIndex, int primCount) {
        synchronized (context) {
            DeviceState state = core.state();
            if (state.indices == null) {
                return skipDraw("DrawIndexedPrimitive: SetIndices has set no buffer");
            }
            return core.DrawIndexedPrimitive(
                    PrimitiveType, state.baseVertex, minIndex, NumVertices, startIndex, primCount);
        }
    }

    @Override
    public int DrawPrimitiveUP(
            int PrimitiveType, int PrimitiveCount, ByteBuffer pVertexStreamZeroData, int VertexStreamZeroStride) {
        return VertexStreamZeroStride == 0
                ? skipDraw("DrawPrimitiveUP: the stride is 0")
                : core.DrawPrimitiveUP(PrimitiveType, PrimitiveCount, pVertexStreamZeroData, VertexStreamZeroStride);
    }

    @Override
    public int DrawIndexedPrimitiveUP(
            int PrimitiveType,
            int MinVertexIndex,
            int NumVertices,
            int PrimitiveCount,
            ByteBuffer pIndexData,
            int IndexDataFormat,
            ByteBuffer pVertexStreamZeroData,
            int VertexStreamZeroStride) {
        if (VertexStreamZeroStride == 0) {
            return skipDraw("DrawIndexedPrimitiveUP: the stride is 0");
        }
        return core.DrawIndexedPrimitiveUP(
                PrimitiveType,
                MinVertexIndex,
                NumVertices,
                PrimitiveCount,
                pIndexData,
                IndexDataFormat,
                pVertexStreamZeroData,
                VertexStreamZeroStride);
    }

    @Override
    public int ProcessVertices(
            int SrcStartIndex,
            int DestIndex,
            int VertexCount,
            @Nullable IDirect3DVertexBuffer8 pDestBuffer,
            int Flags) {
        return core.ProcessVertices(SrcStartIndex, DestIndex, VertexCount, core(pDestBuffer), null, Flags);
    }

    @Override
    public int CreateVertexShader(int[] pDeclaration, int @Nullable [] pFunction, int Usage) {
        return shaders.createVertexShader(pDeclaration, pFunction);
    }

    @Override
    public int SetVertexShader(int Handle) {
        return shaders.setVertexShader(Handle);
    }

    @Override
    public int GetVertexShader() {
        return shaders.getVertexShader();
    }

    @Override
    public int DeleteVertexShader(int Handle) {
        return shaders.deleteVertexShader(Handle);
    }

    @Override
    public int SetVertexShaderConstant(int Register, float[] pConstantData, int ConstantCount) {
        return shaders.setVertexConstants(Register, pConstantData, ConstantCount);
    }

    @Override
    public float[] GetVertexShaderConstant(int Register, int ConstantCount) {
        return shaders.getVertexConstants(Register, ConstantCount);
    }

    @Override
    public int[] GetVertexShaderDeclaration(int Handle) {
        return shaders.vertexDeclaration(Handle);
    }

    @Override
    public int[] GetVertexShaderFunction(int Handle) {
        return shaders.vertexFunction(Handle);
    }

    @Override
    public int SetStreamSource(int StreamNumber, @Nullable IDirect3DVertexBuffer8 pStreamData, int Stride) {
        return isForeign(pStreamData)
                ? foreign("SetStreamSource")
                : core.SetStreamSource(StreamNumber, core(pStreamData), 0, Stride);
    }

    @Override
    public StreamSource GetStreamSource(int StreamNumber) {
        IDirect3DDevice9.StreamSource source = core.GetStreamSource(StreamNumber);
        IDirect3DVertexBuffer9 buffer = source.pStreamData();
        return new StreamSource(buffer == null ? null : (IDirect3DVertexBuffer8) view(buffer), source.Stride());
    }

    @Override
    public int SetIndices(@Nullable IDirect3DIndexBuffer8 pIndexData, int BaseVertexIndex) {
        return isForeign(pIndexData)
                ? foreign("SetIndices")
                : core.setIndices(pIndexData instanceof IndexBuffer8 view ? view.core : null, BaseVertexIndex);
    }

    @Override
    public Indices GetIndices() {
        synchronized (context) {
            IDirect3DIndexBuffer9 buffer = core.GetIndices();
            return new Indices(buffer == null ? null : (IDirect3DIndexBuffer8) view(buffer), core.state().baseVertex);
        }
    }

    @Override
    public int CreatePixelShader(int[] pFunction) {
        return shaders.createPixelShader(pFunction);
    }

    @Override
    public int SetPixelShader(int Handle) {
        return shaders.setPixelShader(Handle);
    }

    @Override
    public int GetPixelShader() {
        return shaders.getPixelShader();
    }

    @Override
    public int DeletePixelShader(int Handle) {
        return shaders.deletePixelShader(Handle);
    }

    @Override
    public int SetPixelShaderConstant(int Register, float[] pConstantData, int ConstantCount) {
        return core.SetPixelShaderConstantF(Register, pConstantData, ConstantCount);
    }

    @Override
    public float[] GetPixelShaderConstant(int Register, int ConstantCount) {
        return core.GetPixelShaderConstantF(Register, ConstantCount);
    }

    @Override
    public int[] GetPixelShaderFunction(int Handle) {
        return shaders.pixelFunction(Handle);
    }

    @Override
    public int DrawRectPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DRECTPATCH_INFO pRectPatchInfo) {
        // The core refuses every patch, whatever it looks like.
        return core.DrawRectPatch(Handle, pNumSegs, null);
    }

    @Override
    public int DrawTriPatch(int Handle, float @Nullable [] pNumSegs, @Nullable D3DTRIPATCH_INFO pTriPatchInfo) {
        return core.DrawTriPatch(Handle, pNumSegs, null);
    }

    @Override
    public int DeletePatch(int Handle) {
        return core.DeletePatch(Handle);
    }

    IDirect3DSurface8 surface(IDirect3DSurface9 surface) {
        return (IDirect3DSurface8) view(surface);
    }

    /** Exchanges a reference to what the core calls a container for one to what Direct3D 8 does: never a swap chain. */
    IUnknown container(IUnknown container) {
        if (container instanceof IDirect3DBaseTexture9) {
            return view(container);
        }
        AddRef();
        container.Release();
        return this;
    }

    /** The one face of a core object, so that a getter returns what the program set. */
    IUnknown view(IUnknown object) {
        DeviceChild child = (DeviceChild) object;
        synchronized (context) {
            if (child.view == null) {
                child.view = newView(object);
            }
            return child.view;
        }
    }

    private IUnknown newView(IUnknown object) {
        if (object instanceof IDirect3DSurface9 surface) {
            return new Surface8(this, surface);
        } else if (object instanceof IDirect3DTexture9 texture) {
            return new Texture8(this, texture);
        } else if (object instanceof IDirect3DCubeTexture9 texture) {
            return new CubeTexture8(this, texture);
        } else if (object instanceof IDirect3DVolumeTexture9 texture) {
            return new VolumeTexture8(this, texture);
        } else if (object instanceof IDirect3DVolume9 volume) {
            return new Volume8(this, volume);
        } else if (object instanceof IDirect3DVertexBuffer9 buffer) {
            return new VertexBuffer8(this, buffer);
        } else if (object instanceof IDirect3DIndexBuffer9 buffer) {
            return new IndexBuffer8(this, buffer);
        }
        return new SwapChain8(this, (IDirect3DSwapChain9) object);
    }

    /** The core of an argument. That of another implementation is null, which every caller but the setters refuses. */
    private static @Nullable IDirect3DSurface9 core(@Nullable IDirect3DSurface8 surface) {
        return surface instanceof Surface8 view ? view.core : null;
    }

    private static @Nullable IDirect3DBaseTexture9 core(@Nullable IDirect3DBaseTexture8 texture) {
        return texture instanceof BaseTexture8<?> view ? view.core : null;
    }

    private static @Nullable IDirect3DVertexBuffer9 core(@Nullable IDirect3DVertexBuffer8 buffer) {
        return buffer instanceof VertexBuffer8 view ? view.core : null;
    }

    /** For a draw that Direct3D 9 refuses, and Direct3D 8 does not. */
    private int skipDraw(String reason) {
        core.checkAlive();
        diagnostics.warn(reason + ", so nothing is drawn");
        return D3D_OK;
    }

    private static boolean isForeign(@Nullable IUnknown argument) {
        return argument != null && !(argument instanceof View8);
    }

    private int foreign(String method) {
        return diagnostics.fail(D3DERR_INVALIDCALL, method + ": the object was not created by this device");
    }
}
