package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.D3DSURFACE_DESC;
import org.d3d4j.d3d8.IDirect3DCubeTexture8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DSwapChain8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.replay.bindings.Api;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.SkippedCall;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.jspecify.annotations.Nullable;

/** Direct3D 8 for the player. */
public final class Api8 implements Api {
    private final Session session;
    private final AdapterBindings8 adapter;
    private final StateBindings8 state;
    private final HandleBindings8 handles;
    private final DeviceBindings8 device;
    private final ResourceBindings8 resources;

    public Api8(Session session) {
        this.session = session;
        adapter = new AdapterBindings8(session);
        state = new StateBindings8(session);
        handles = new HandleBindings8(session);
        device = new DeviceBindings8(session);
        resources = new ResourceBindings8(session);
    }

    @Override
    public @Nullable Handler bind(Function function) {
        String owner = function.owner();
        String method = function.method();
        if (owner.isEmpty() || owner.equals("IDirect3D8")) {
            return adapter.bind(method);
        }
        if (!function.isOnDevice()) {
            return resources.bind(owner, method);
        }
        Handler handler = state.bind(method);
        handler = handler != null ? handler : handles.bind(method);
        return handler != null ? handler : device.bind(method);
    }

    @Override
    public SurfaceImage target(IUnknown source) {
        if (source instanceof IDirect3DSwapChain8 chain) {
            return readBack(chain.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO));
        }
        if (source instanceof IDirect3DDevice8 owner) {
            return readBack(owner.GetRenderTarget());
        }
        throw new SkippedCall("the object is neither a device nor a swap chain");
    }

    @Override
    public SurfaceImage surfaceToLock(Call call) {
        IUnknown self = session.objects().self(call, IUnknown.class);
        if (self instanceof IDirect3DTexture8 texture) {
            return lock(texture.GetSurfaceLevel(call.intAt(1)));
        }
        if (self instanceof IDirect3DCubeTexture8 cube) {
            return lock(cube.GetCubeMapSurface(call.intAt(1), call.intAt(2)));
        }
        return lock(session.objects().self(call, IDirect3DSurface8.class).QueryInterface(IDirect3DSurface8.class));
    }

    /** The pixels of a render target of any format. Takes over a reference to it. */
    public static SurfaceImage readBack(IDirect3DSurface8 target) {
        try (target;
                IDirect3DDevice8 owner = target.GetDevice()) {
            D3DSURFACE_DESC desc = target.GetDesc();
            try (IDirect3DSurface8 copy = owner.CreateImageSurface(desc.Width, desc.Height, desc.Format)) {
                int result = owner.CopyRects(target, null, 0, copy, null);
                if (FAILED(result)) {
                    throw new D3DException(result, "the render target cannot be read");
                }
                return lock(copy.QueryInterface(IDirect3DSurface8.class));
            }
        }
    }

    /** Takes over a reference to the surface. */
    private static SurfaceImage lock(IDirect3DSurface8 surface) {
        try (surface) {
            D3DLOCKED_RECT locked = surface.LockRect(null, D3DLOCK_READONLY);
            surface.AddRef();
            return new SurfaceImage(Structs8.level(surface.GetDesc()), locked, () -> {
                surface.UnlockRect();
                surface.Release();
            });
        }
    }
}
