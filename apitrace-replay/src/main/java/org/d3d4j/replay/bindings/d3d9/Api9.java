package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.d3d9.D3D9.D3DBACKBUFFER_TYPE_MONO;
import static org.d3d4j.d3d9.D3D9.D3DLOCK_READONLY;
import static org.d3d4j.d3d9.D3D9.D3DMULTISAMPLE_NONE;
import static org.d3d4j.d3d9.D3D9.D3DPOOL_SYSTEMMEM;
import static org.d3d4j.d3d9.D3D9.D3DTEXF_NONE;

import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.replay.bindings.Api;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.SkippedCall;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.jspecify.annotations.Nullable;

/** Direct3D 9 and 9Ex for the player. */
public final class Api9 implements Api {
    private final Session session;
    private final AdapterBindings9 adapter;
    private final StateBindings9 state;
    private final DeviceBindings9 device;
    private final ResourceBindings9 resources;

    public Api9(Session session) {
        this.session = session;
        adapter = new AdapterBindings9(session);
        state = new StateBindings9(session);
        device = new DeviceBindings9(session);
        resources = new ResourceBindings9(session);
    }

    @Override
    public @Nullable Handler bind(Function function) {
        String owner = function.owner();
        if (owner.isEmpty() || owner.startsWith("IDirect3D9")) {
            return adapter.bind(function.method());
        }
        if (function.isOnDevice()) {
            Handler handler = state.bind(function.method());
            return handler != null ? handler : device.bind(function.method());
        }
        return resources.bind(owner, function.method());
    }

    @Override
    public SurfaceImage target(IUnknown source) {
        if (source instanceof IDirect3DSwapChain9 chain) {
            try (IDirect3DSurface9 buffer = chain.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO)) {
                return readBack(buffer);
            }
        }
        if (source instanceof IDirect3DDevice9 owner) {
            try (IDirect3DSurface9 target = owner.GetRenderTarget(0)) {
                return readBack(target);
            }
        }
        throw new SkippedCall("the object is neither a device nor a swap chain");
    }

    @Override
    public SurfaceImage surfaceToLock(Call call) {
        IUnknown self = session.objects().self(call, IUnknown.class);
        if (self instanceof IDirect3DTexture9 texture) {
            return lock(texture.GetSurfaceLevel(call.intAt(1)));
        }
        if (self instanceof IDirect3DCubeTexture9 cube) {
            return lock(cube.GetCubeMapSurface(call.intAt(1), call.intAt(2)));
        }
        return lock(session.objects().self(call, IDirect3DSurface9.class).QueryInterface(IDirect3DSurface9.class));
    }

    /** The pixels of a render target of any format, resolved if it is multisampled. */
    public static SurfaceImage readBack(IDirect3DSurface9 target) {
        D3DSURFACE_DESC desc = target.GetDesc();
        try (IDirect3DDevice9 owner = target.GetDevice()) {
            if (desc.MultiSampleType != D3DMULTISAMPLE_NONE) {
                try (IDirect3DSurface9 resolved =
                        owner.CreateRenderTarget(desc.Width, desc.Height, desc.Format, D3DMULTISAMPLE_NONE, 0, false)) {
                    require(owner.StretchRect(target, null, resolved, null, D3DTEXF_NONE));
                    return readBack(resolved);
                }
            }
            try (IDirect3DSurface9 copy =
                    owner.CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM)) {
                require(owner.GetRenderTargetData(target, copy));
                return lock(copy.QueryInterface(IDirect3DSurface9.class));
            }
        }
    }

    /** Locks a whole surface for reading, and takes over a reference to it. */
    private static SurfaceImage lock(IDirect3DSurface9 surface) {
        try (surface) {
            var locked = surface.LockRect(null, D3DLOCK_READONLY);
            surface.AddRef();
            return new SurfaceImage(Structs9.level(surface.GetDesc()), locked, () -> {
                surface.UnlockRect();
                surface.Release();
            });
        }
    }

    private static void require(int result) {
        if (result < 0) {
            throw new D3DException(result, "the render target cannot be read");
        }
    }
}
