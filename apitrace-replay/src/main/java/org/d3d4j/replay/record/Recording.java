package org.d3d4j.replay.record;

import static org.d3d4j.d3d9.D3D9.D3D_OK;
import static org.d3d4j.replay.record.Values.ABSENT;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.replay.record.Values.Address;

/** One trace being written, and the objects in it. */
final class Recording {
    private static final long FIRST_OBJECT = 0x1000;
    private static final long FIRST_WINDOW = 0x100;
    private static final int FIRST_SWEEP = 64;

    /** Held for the whole of a call, so that the file has the calls in the order in which they took effect. */
    final ReentrantLock calls = new ReentrantLock();

    final Mappings mappings = new Mappings();

    /** Its monitor guards it, apart from {@link #calls}, so that a call that hangs cannot hold up the last flush. */
    private final TraceWriter writer;

    private final RecordingFile file;
    private final IdentityHashMap<IUnknown, RecordedObject> objects = new IdentityHashMap<>();
    private final List<RecordedObject> roots = new ArrayList<>();
    private final Map<HWND, Address> windows = new WeakHashMap<>();
    private final Map<Thread, Integer> threads = new WeakHashMap<>();
    private long nextObject = FIRST_OBJECT;
    private long nextWindow = FIRST_WINDOW;
    private int nextThread;
    private int sweepAt = FIRST_SWEEP;
    private boolean failed;

    /** Something to write. */
    interface Output {
        void to(TraceWriter writer, int thread) throws IOException;
    }

    Recording(RecordingFile file) throws IOException {
        this.file = file;
        String command = System.getProperty("sun.java.command", "java").strip();
        writer = new TraceWriter(file, Map.of("process.name", command.split(" ", 2)[0]));
    }

    /** Writes the call that created an entry object, and returns the object's recorded twin. */
    IUnknown start(Entry entry, IUnknown root) {
        calls.lock();
        try {
            RecordedObject recorded = wrap(entry, root);
            roots.add(recorded);
            Object ok = new ValueEncoder(this, entry).encode(entry.api().type("HRESULT"), D3D_OK);
            write((out, thread) -> {
                long call = out.enter(thread, entry.signature(), List.of(entry.sdkVersion()));
                if (entry == Entry.D3D9EX) {
                    out.leave(call, List.of(ABSENT, Values.ref(recorded.address())), ok);
                } else {
                    out.leave(call, List.of(), recorded.address());
                }
                out.flush();
            });
            return recorded.proxy();
        } finally {
            calls.unlock();
        }
    }

    /** The one twin of an object. */
    RecordedObject wrap(Entry entry, IUnknown real) {
        RecordedObject recorded = objects.get(real);
        if (recorded == null) {
            sweep();
            recorded = new RecordedObject(this, entry, real, new Address(nextObject));
            nextObject += 0x10;
            objects.put(real, recorded);
        }
        return recorded;
    }

    Address address(HWND window) {
        return windows.computeIfAbsent(window, key -> new Address(nextWindow++));
    }

    /** Notes that an object's count fell to zero. The file is closed once no entry object is left. */
    void released(RecordedObject object) {
        if (object.isDestroyed()) {
            objects.remove(object.real());
        }
        if (roots.removeIf(RecordedObject::isDestroyed) && roots.isEmpty()) {
            objects.clear();
            mappings.clear();
            write((out, thread) -> out.close());
        }
    }

    /** A full disk ends the recording, not the program. */
    void write(Output output) {
        synchronized (writer) {
            try {
                if (!failed) {
                    output.to(writer, threads.computeIfAbsent(Thread.currentThread(), key -> nextThread++));
                }
            } catch (IOException e) {
                failed = true;
                System.getLogger("org.d3d4j")
                        .log(Level.ERROR, "The recording to " + file.path() + " stops here: " + e.getMessage());
                closeAfterFailure();
            }
        }
    }

    void flush() {
        write((out, thread) -> out.flush());
    }

    /** Whether there is nothing to continue, so that the next use of the path starts a new trace. */
    boolean isAbandoned() {
        synchronized (writer) {
            return file.isGone();
        }
    }

    private void closeAfterFailure() {
        try {
            file.close();
        } catch (IOException e) {
            System.getLogger("org.d3d4j").log(Level.DEBUG, "Closing " + file.path() + " failed too", e);
        }
    }

    /** Forgets the objects that died unseen: the levels of a texture, or what only the device's state held. */
    private void sweep() {
        if (objects.size() >= sweepAt) {
            objects.values().removeIf(RecordedObject::isDestroyed);
            sweepAt = Math.max(FIRST_SWEEP, 2 * objects.size());
        }
    }
}
