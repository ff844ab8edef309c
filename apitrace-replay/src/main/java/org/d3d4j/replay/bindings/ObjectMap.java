package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.D3D_OK;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/**
 * The objects that stand in for recorded addresses. It holds no references. An entry outlives the last {@code Release},
 * since programs go on using bound and implicit objects, and gives way when the address is handed out again.
 */
public final class ObjectMap {
    private final Checker checker;
    private final Notes notes;
    private final List<IUnknown> devices = new ArrayList<>();
    private final AddressTable table = new AddressTable(new IsAlive());
    private long deviceAddress;
    private @Nullable IUnknown device;

    private static final class IsAlive implements Predicate<IUnknown> {
        @Override
        public boolean test(IUnknown object) {
            return isAlive(object);
        }
    }

    public ObjectMap(Checker checker, Notes notes) {
        this.checker = checker;
        this.notes = notes;
    }

    /** The object at a recorded address. */
    public @Nullable IUnknown find(long address) {
        return table.get(address);
    }

    /** The object that a method was called on. Throws {@link SkippedCall} if there is none of that type. */
    public <T> T self(Call call, Class<T> type) {
        T object = as(type, table.get(call.longAt(0)));
        if (object == null) {
            throw new SkippedCall("the object was never created");
        }
        return object;
    }

    /** As {@link #self} for a method of a device, which becomes the current one. */
    public <T extends IUnknown> T device(Call call, Class<T> type) {
        T found = self(call, type);
        device = found;
        deviceAddress = call.longAt(0);
        return found;
    }

    /** Whether {@link #device} would return this object again, which spares the busiest methods a look-up and a cast. */
    public boolean isOn(Call call, IUnknown knownDevice) {
        return knownDevice == device && call.longAt(0) == deviceAddress;
    }

    /** The device of the last call to one, or else the last one created that is still alive. */
    public @Nullable IUnknown currentDevice() {
        if (device != null && isAlive(device)) {
            return device;
        }
        dropDeadDevices();
        return devices.isEmpty() ? null : devices.get(devices.size() - 1);
    }

    /** An object argument. One that was never created is noted, and passed as null. */
    public <T> @Nullable T get(Call call, int argument, Class<T> type) {
        long address = call.longAt(argument);
        if (address == 0) {
            return null;
        }
        IUnknown object = table.get(address);
        T typed = as(type, object);
        if (typed == null) {
            notes.add(call, "an object that was never created is passed as NULL");
        }
        return typed;
    }

    /**
     * Takes the object that an out-argument received, with its reference, and returns {@code D3D_OK}. If the program
     * received none, the reference is given back.
     */
    public int put(Call call, int argument, @Nullable IUnknown object) {
        long address = Checker.failedAtCapture(call) ? 0 : call.longAt(argument);
        if (checker.isEnabled()
                && (address == 0) != (object == null)
                && !call.isNull(argument)
                && !Checker.failedAtCapture(call)) {
            String name = call.function().parameters().get(argument);
            checker.differ(
                    call, name + (address == 0 ? " = NULL" : " = an object"), object == null ? "NULL" : "an object");
        }
        if (object != null) {
            put(address, object);
        }
        return D3D_OK;
    }

    /** As {@link #put(Call, int, IUnknown)} for a new device, which becomes the current one. */
    public int putDevice(Call call, int argument, IUnknown created) {
        dropDeadDevices();
        devices.add(created);
        put(call, argument, created);
        device = created;
        deviceAddress = call.longAt(argument);
        return D3D_OK;
    }

    /** Maps an address; with address 0, releases the object. */
    public void put(long address, IUnknown object) {
        if (address == 0) {
            object.Release();
            return;
        }
        table.put(address, object);
        if (address == deviceAddress) {
            deviceAddress = 0;
        }
    }

    /** Whether a failure is the API's refusal of an object after its last release, or that of its device. */
    public static boolean isUseAfterRelease(RuntimeException failure) {
        return failure instanceof IllegalStateException
                && String.valueOf(failure.getMessage()).endsWith("after its last Release");
    }

    /** Releases what the program left, the devices last. That waits for all drawing. */
    public void releaseAll() {
        for (IUnknown object : table.values()) {
            if (!devices.contains(object) && !isEntryObject(object)) {
                releaseFully(object);
            }
        }
        for (IUnknown each : devices) {
            releaseFully(each);
        }
        for (IUnknown object : table.values()) {
            releaseFully(object);
        }
        devices.clear();
    }

    /** One test of the type, since those of interfaces are slow. */
    private static <T> @Nullable T as(Class<T> type, @Nullable IUnknown object) {
        try {
            return type.cast(object);
        } catch (ClassCastException otherType) {
            return null;
        }
    }

    private static boolean isEntryObject(IUnknown object) {
        return object instanceof IDirect3D9 || object instanceof IDirect3D8;
    }

    private void dropDeadDevices() {
        for (int i = devices.size() - 1; i >= 0; i--) {
            if (!isAlive(devices.get(i))) {
                devices.remove(i);
            }
        }
    }

    private static void releaseFully(IUnknown object) {
        int before = Integer.MAX_VALUE;
        while (before > 0) {
            int count = release(object, false);
            before = count < before ? count : 0;
        }
    }

    private static boolean isAlive(IUnknown object) {
        return release(object, true) >= 0;
    }

    /** Returns the new count, or -1 if the object is gone. */
    private static int release(IUnknown object, boolean addFirst) {
        try {
            if (addFirst) {
                object.AddRef();
            }
            return object.Release();
        } catch (IllegalStateException e) {
            if (isUseAfterRelease(e)) {
                return -1;
            }
            throw e;
        }
    }
}
