package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.translator.core.Diagnostics;
import org.jspecify.annotations.Nullable;

/** What a program has attached to one object: under each GUID, bytes or a reference to another object. */
final class PrivateData {
    private final Map<GUID, Object> entries = new HashMap<>();
    private final Diagnostics diagnostics;

    PrivateData(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    int setBytes(GUID key, ByteBuffer data, int size, int flags) {
        if ((flags & D3DSPD_IUNKNOWN) != 0) {
            return diagnostics.fail(D3DERR_INVALIDCALL, "SetPrivateData: D3DSPD_IUNKNOWN takes an object, not bytes");
        }
        if (size < 0 || size > data.remaining()) {
            return diagnostics.fail(D3DERR_INVALIDCALL, "SetPrivateData: the buffer is shorter than SizeOfData");
        }
        byte[] copy = new byte[size];
        data.get(data.position(), copy);
        release(entries.put(key, copy));
        return D3D_OK;
    }

    int setObject(GUID key, IUnknown object) {
        object.AddRef();
        release(entries.put(key, object));
        return D3D_OK;
    }

    ByteBuffer bytes(GUID key) {
        if (find(key) instanceof byte[] bytes) {
            return ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
        }
        throw diagnostics.error(D3DERR_INVALIDCALL, "GetPrivateData: the entry holds an object, not bytes");
    }

    <T extends IUnknown> T object(GUID key, Class<T> type) {
        Object entry = find(key);
        if (!type.isInstance(entry)) {
            throw diagnostics.error(D3DERR_INVALIDCALL, "GetPrivateData: the entry holds no " + type.getSimpleName());
        }
        type.cast(entry).AddRef();
        return type.cast(entry);
    }

    int free(GUID key) {
        Object entry = entries.remove(key);
        release(entry);
        return entry != null ? D3D_OK : diagnostics.fail(D3DERR_NOTFOUND, "FreePrivateData: no entry for " + key);
    }

    void clear() {
        List<Object> values = new ArrayList<>(entries.values());
        entries.clear();
        for (Object value : values) {
            release(value);
        }
    }

    private Object find(GUID key) {
        Object entry = entries.get(key);
        if (entry == null) {
            throw diagnostics.error(D3DERR_NOTFOUND, "GetPrivateData: no entry for " + key);
        }
        return entry;
    }

    private static void release(@Nullable Object entry) {
        if (entry instanceof IUnknown object) {
            object.Release();
        }
    }
}
