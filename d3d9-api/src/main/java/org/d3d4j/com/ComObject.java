package org.d3d4j.com;

import static org.d3d4j.abi.NativeType.POINTER_SIZE;
import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;
import static org.d3d4j.d3d9.D3D9.E_OUTOFMEMORY;

import com.sun.jna.CallbackReference;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeInterface;
import org.d3d4j.abi.NativeMethod;
import org.jspecify.annotations.Nullable;

/**
 * The native face of one object: a cell that points to its vtable.
 *
 * <p>The Java object is kept alive while native code has references to it, and stays callable for as long as anything
 * else keeps it, as a released back buffer does on Windows. Cells are never freed or reused, at eight bytes an object,
 * so a call through a stale pointer fails and does not crash.
 */
final class ComObject extends WeakReference<IUnknown> {
    private static final int SLAB_SIZE = 4096;

    private static final Map<IUnknown, ComObject> BY_OBJECT = new WeakHashMap<>();
    private static final Map<Long, ComObject> BY_ADDRESS = new ConcurrentHashMap<>();
    private static final ReferenceQueue<IUnknown> COLLECTED = new ReferenceQueue<>();
    private static final Map<Class<?>, Pointer> VTABLES = new HashMap<>();
    /** JNA frees a callback's entry point when nothing refers to the callback. */
    private static final Map<Method, Slot> SLOTS = new HashMap<>();

    private static long nextCell;
    private static long slabEnd;

    private final long address;
    /** One entry for each reference that native code has. */
    private final List<IUnknown> held = new ArrayList<>();
    /** Memory that native code has an address of, which the collector must leave alone. */
    private final List<ByteBuffer> locked = new ArrayList<>();

    private int lockCount;

    private ComObject(IUnknown object, long address) {
        super(object, COLLECTED);
        this.address = address;
    }

    static synchronized ComObject of(IUnknown object) {
        for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
            BY_ADDRESS.remove(((ComObject) gone).address);
        }
        ComObject view = BY_OBJECT.get(object);
        if (view == null) {
            Pointer vtable = vtable(NativeApi.of(9).interfaceOf(object, true));
            view = new ComObject(object, newCell());
            new Pointer(view.address).setPointer(0, vtable);
            BY_OBJECT.put(object, view);
            BY_ADDRESS.put(view.address, view);
        }
        return view;
    }

    static @Nullable ComObject find(long address) {
        return BY_ADDRESS.get(address);
    }

    static ComObject at(long address) {
        ComObject view = find(address);
        if (view == null) {
            throw new IllegalArgumentException("0x" + Long.toHexString(address) + " is not a live Direct3D object");
        }
        return view;
    }

    long address() {
        return address;
    }

    IUnknown object() {
        IUnknown object = get();
        if (object == null) {
            throw new IllegalStateException("The object is used after its last Release");
        }
        return object;
    }

    synchronized void hold(IUnknown object) {
        held.add(object);
    }

    synchronized void letGo() {
        if (!held.isEmpty()) {
            held.remove(held.size() - 1);
        }
    }

    synchronized void lock(ByteBuffer memory) {
        locked.add(memory);
        lockCount++;
    }

    synchronized void unlock() {
        lockCount = Math.max(lockCount - 1, 0);
        if (lockCount == 0) {
            locked.clear();
        }
    }

    private static Pointer vtable(NativeInterface type) {
        if (type.javaType() == IUnknown.class) {
            throw new IllegalArgumentException("Only Direct3D 9 objects have a COM pointer");
        }
        if (Native.POINTER_SIZE != POINTER_SIZE) {
            throw new D3DException(D3DERR_NOTAVAILABLE, "COM pointers need a 64-bit JVM");
        }
        return VTABLES.computeIfAbsent(type.javaType(), key -> {
            Pointer vtable = new Pointer(allocate((long) type.vtable().size() * POINTER_SIZE));
            long offset = 0;
            for (NativeMethod method : type.vtable()) {
                Slot slot = SLOTS.computeIfAbsent(method.java(), java -> new Slot(method));
                vtable.setPointer(offset, CallbackReference.getFunctionPointer(slot));
                offset += POINTER_SIZE;
            }
            return vtable;
        });
    }

    private static long newCell() {
        if (nextCell == slabEnd) {
            nextCell = allocate(SLAB_SIZE);
            slabEnd = nextCell + SLAB_SIZE;
        }
        nextCell += POINTER_SIZE;
        return nextCell - POINTER_SIZE;
    }

    private static long allocate(long size) {
        long memory = Native.malloc(size);
        if (memory == 0) {
            throw new D3DException(E_OUTOFMEMORY, "There is no native memory for a COM pointer");
        }
        return memory;
    }
}
