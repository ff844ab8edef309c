package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;
import static org.d3d4j.d3d9.D3D9.D3DERR_MOREDATA;
import static org.d3d4j.d3d9.D3D9.D3DSPD_IUNKNOWN;
import static org.d3d4j.d3d9.D3D9.D3D_OK;
import static org.d3d4j.d3d9.D3D9.E_NOINTERFACE;

import java.nio.ByteBuffer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.d3d4j.D3DException;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3DResource8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DVolume8;
import org.d3d4j.d3d9.IDirect3DResource9;
import org.d3d4j.d3d9.IDirect3DVolume9;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Guids;

/** The private data of any object. apitrace records only the address of the data, so zeros stand in for it. */
final class PrivateDataBindings {
    private static final int MAX_BYTES = 1 << 20;

    private final Session session;

    /** Until an entry holds an object of ours, reading one has no effect. */
    private boolean holdsObjects;

    private interface BytesSetter {
        int set(GUID id, ByteBuffer data, int size, int flags);
    }

    private interface ObjectSetter {
        int set(GUID id, IUnknown data, int flags);
    }

    /** Five interfaces have these methods and no common type. */
    private record Store(
            BytesSetter setBytes,
            ObjectSetter setObject,
            Function<GUID, ByteBuffer> getBytes,
            BiFunction<GUID, Class<IUnknown>, IUnknown> getObject,
            ToIntFunction<GUID> free) {}

    /**
     * An object of the program's own, or one that it knew by the tracer's wrapper. What the runtime did to the count of a
     * wrapper is in the trace as calls of their own.
     */
    private static final class Stranger implements IUnknown {
        @Override
        public <T extends IUnknown> T QueryInterface(Class<T> riid) {
            if (!riid.isInstance(this)) {
                throw new D3DException(E_NOINTERFACE, "QueryInterface: the object is not in the trace");
            }
            return riid.cast(this);
        }

        @Override
        public int AddRef() {
            return 1;
        }

        @Override
        public int Release() {
            return 1;
        }
    }

    PrivateDataBindings(Session session) {
        this.session = session;
    }

    int set(Call call) {
        Store store = store(call);
        int size = call.intAt(3);
        int flags = call.intAt(4);
        if ((flags & D3DSPD_IUNKNOWN) != 0) {
            // The size must be that of a pointer, and a trace does not say which that was.
            if ((size != 4 && size != 8) || (Checker.failedAtCapture(call) && call.longAt(2) >>> 32 == 0)) {
                return D3DERR_INVALIDCALL;
            }
            IUnknown object = session.objects().find(call.longAt(2));
            holdsObjects |= object != null;
            return store.setObject.set(id(call), object == null ? new Stranger() : object, flags);
        }
        if (size < 0 || size > MAX_BYTES) {
            throw new SkippedCall("the private data is over the limit of 1 MiB");
        }
        return store.setBytes.set(id(call), call.isBlob(2) ? call.blobAt(2) : ByteBuffer.allocate(size), size, flags);
    }

    int get(Call call) {
        if (!holdsObjects && !session.checker().isEnabled()) {
            return D3D_OK;
        }
        Store store = store(call);
        try {
            IUnknown object = store.getObject.apply(id(call), IUnknown.class);
            if (call.isNull(2) || Checker.failedAtCapture(call)) {
                object.Release();
            }
        } catch (D3DException notAnObject) {
            session.checker().out(call, 3, store.getBytes.apply(id(call)).remaining());
        }
        // The size of the program's buffer is not recorded when it was too small.
        return (int) call.result() == D3DERR_MOREDATA && call.isNull(2) ? D3DERR_MOREDATA : D3D_OK;
    }

    int free(Call call) {
        return store(call).free.applyAsInt(id(call));
    }

    private static GUID id(Call call) {
        return Guids.read(call.valueAt(1));
    }

    private Store store(Call call) {
        IUnknown self = session.objects().self(call, IUnknown.class);
        if (self instanceof IDirect3DResource9 o) {
            return new Store(
                    o::SetPrivateData, o::SetPrivateData, o::GetPrivateData, o::GetPrivateData, o::FreePrivateData);
        } else if (self instanceof IDirect3DVolume9 o) {
            return new Store(
                    o::SetPrivateData, o::SetPrivateData, o::GetPrivateData, o::GetPrivateData, o::FreePrivateData);
        } else if (self instanceof IDirect3DResource8 o) {
            return new Store(
                    o::SetPrivateData, o::SetPrivateData, o::GetPrivateData, o::GetPrivateData, o::FreePrivateData);
        } else if (self instanceof IDirect3DSurface8 o) {
            return new Store(
                    o::SetPrivateData, o::SetPrivateData, o::GetPrivateData, o::GetPrivateData, o::FreePrivateData);
        }
        IDirect3DVolume8 o = session.objects().self(call, IDirect3DVolume8.class);
        return new Store(
                o::SetPrivateData, o::SetPrivateData, o::GetPrivateData, o::GetPrivateData, o::FreePrivateData);
    }
}
