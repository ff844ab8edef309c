package org.d3d4j.replay.record;

import static org.d3d4j.d3d9.D3D9.D3DLOCK_READONLY;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.d3d4j.IUnknown;
import org.d3d4j.replay.record.Values.Address;
import org.jspecify.annotations.Nullable;

/** The locks that are open: it gives their memory an address, and writes what is in it before it is unlocked. */
final class Mappings {
    private static final long FIRST_ADDRESS = 0x4000_0000;
    private static final int ALIGNMENT = 0x1000;

    /** A level can be locked through its texture and unlocked through its surface, so both have one name. */
    private final Map<IUnknown, Subresource> levels = new WeakHashMap<>();

    private final Map<Subresource, Open> open = new HashMap<>();
    private long nextAddress = FIRST_ADDRESS;

    private record Subresource(Address object, int face, int level) {}

    /** The locks of a buffer nest, and all their memory stays valid until the last of them ends. */
    private static final class Open {
        final List<Mapping> mappings = new ArrayList<>();
        int count;
    }

    private static final class Mapping {
        final long address;
        final ByteBuffer memory;

        /** The bytes that a replay has there already. */
        @Nullable
        ByteBuffer known;

        Mapping(long address, ByteBuffer memory) {
            this.address = address;
            this.memory = memory;
        }

        void remember() {
            known = ByteBuffer.allocate(memory.remaining()).put(0, memory, 0, memory.remaining());
        }
    }

    void isLevelOf(IUnknown level, RecordedCall getter) {
        levels.put(level, subresource(getter));
    }

    Address lock(RecordedCall call, Object locked) {
        if (open.isEmpty()) {
            nextAddress = FIRST_ADDRESS;
        }
        ByteBuffer memory = LockExtent.of(call, locked);
        long address = nextAddress;
        nextAddress += ((long) memory.remaining() / ALIGNMENT + 1) * ALIGNMENT;
        Open locks = open.computeIfAbsent(subresource(call), key -> new Open());
        locks.count++;
        Mapping mapping = new Mapping(address, memory);
        locks.mappings.add(mapping);
        // Programs do write through read-only locks. The tracer takes all of a buffer's; of an image's, we take
        // changes.
        if (!(locked instanceof ByteBuffer) && (call.number("Flags") & D3DLOCK_READONLY) != 0) {
            mapping.remember();
        }
        return new Address(address);
    }

    void unlock(RecordedCall call) {
        Subresource subresource = subresource(call);
        Open locks = open.get(subresource);
        if (locks == null) {
            return;
        }
        if (--locks.count == 0) {
            open.remove(subresource);
        }
        for (Mapping mapping : locks.mappings) {
            ByteBuffer memory = mapping.memory;
            if (memory.hasRemaining() && !memory.equals(mapping.known)) {
                call.target().recording().write((out, thread) -> out.memcpy(thread, mapping.address, memory));
                if (locks.count > 0) {
                    mapping.remember();
                }
            }
        }
    }

    void clear() {
        open.clear();
    }

    private Subresource subresource(RecordedCall call) {
        Subresource level = levels.get(call.target().real());
        return level != null
                ? level
                : new Subresource(call.target().address(), call.number("FaceType"), call.number("Level"));
    }
}
