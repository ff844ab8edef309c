package org.d3d4j.replay.trace;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Some thousands of decoded calls in flat arrays, which are used again and again.
 *
 * <p>A value is a node: a tag and 64 bits. A container's descendants follow it, and its bits are the number of its
 * children above the number of its nodes. The bits of a string or blob are its offset in {@link #bytes} above its
 * length. Node 0 stands for whatever was not recorded. A call is a run of {@link #slots}: a header, then a node for each
 * argument.
 */
final class Batch {
    static final int FUNCTION = 0;
    static final int NUMBER = 1;
    static final int THREAD = 2;
    static final int FLAGS = 3;
    static final int RESULT = 4;
    static final int BACKTRACE = 5;
    static final int ARGUMENTS = 6;

    static final int FAKE = 1;
    static final int INCOMPLETE = 2;

    /** A batch is handed over once it holds this many nodes, slots or bytes. */
    static final int FULL_NODES = 24 << 10;

    static final int FULL_SLOTS = 56 << 10;
    static final int FULL_BYTES = 512 << 10;

    private static final int SLACK = 2048;

    int[] tags = new int[FULL_NODES + SLACK];
    long[] bits = new long[FULL_NODES + SLACK];
    int nodeCount = 1;
    int[] slots = new int[FULL_SLOTS + SLACK];
    int slotCount;
    byte[] bytes = new byte[SLACK];
    int byteCount;

    /** Where each call starts in {@link #slots}, in the order in which the calls returned. */
    int[] calls = new int[FULL_SLOTS / ARGUMENTS + SLACK];

    int callCount;
    Signatures.Tables tables = Signatures.Tables.EMPTY;

    /** How much of the file had been read when the batch was complete. */
    long fileOffset;

    private final ByteBuffer[] views = {ByteBuffer.wrap(bytes), ByteBuffer.wrap(bytes)};

    /** Empties the batch, and gives up the room that an unusually large call took. */
    void clear() {
        nodeCount = 1;
        slotCount = 0;
        byteCount = 0;
        callCount = 0;
        if (bytes.length > 4 * FULL_BYTES) {
            bytes = new byte[SLACK];
            views[0] = ByteBuffer.wrap(bytes);
            views[1] = ByteBuffer.wrap(bytes);
        }
        if (tags.length > 4 * FULL_NODES) {
            tags = new int[FULL_NODES + SLACK];
            bits = new long[FULL_NODES + SLACK];
        }
    }

    long footprint() {
        return bytes.length + 12L * tags.length;
    }

    int kind(int node) {
        return tags[node] & Tag.MASK;
    }

    /** The node after this one and its descendants. */
    int end(int node) {
        return kind(node) < Tag.ARRAY ? node + 1 : node + (int) bits[node];
    }

    /** The first node at or below this one that is no container; {@code NULL} arrays lead to node 0. */
    int leaf(int node) {
        int at = node;
        while (kind(at) >= Tag.ARRAY) {
            if (bits[at] >>> 32 == 0) {
                return 0;
            }
            at = kind(at) == Tag.REPR ? end(at + 1) : at + 1;
        }
        return at;
    }

    /** A float gives its bits, since Direct3D passes float states as integers. */
    long integer(int node) {
        return (tags[node] & Tag.MASK) <= Tag.POINTER ? bits[node] : integerInside(node);
    }

    private long integerInside(int node) {
        int kind = kind(node);
        return kind >= Tag.ARRAY ? integer(leaf(node)) : kind == Tag.DOUBLE ? (long) real(node) : 0;
    }

    double real(int node) {
        return switch (kind(node)) {
            case Tag.FLOAT -> Float.intBitsToFloat((int) bits[node]);
            case Tag.DOUBLE -> Double.longBitsToDouble(bits[node]);
            case Tag.ARRAY, Tag.STRUCT, Tag.REPR -> real(leaf(node));
            default -> (double) integer(node);
        };
    }

    float single(int node) {
        return tags[node] == Tag.FLOAT ? Float.intBitsToFloat((int) bits[node]) : (float) real(node);
    }

    /** One of two reused windows on a node's bytes; empty if the node has none. */
    ByteBuffer view(int which, int node) {
        ByteBuffer view = views[which];
        if (view.capacity() != bytes.length) {
            view = ByteBuffer.wrap(bytes);
            views[which] = view;
        }
        long range = Tag.hasBytes(kind(node)) ? bits[node] : 0;
        int offset = (int) (range >>> 32);
        return view.limit(offset + (int) range).position(offset);
    }

    void growNodes(int needed) {
        int capacity = Math.max(needed, tags.length + tags.length / 2);
        tags = Arrays.copyOf(tags, capacity);
        bits = Arrays.copyOf(bits, capacity);
    }

    /** Makes room for bytes that are at hand, out of {@code expected} that were announced. */
    void reserveBytes(int count, int expected) {
        if (count > bytes.length - byteCount) {
            long enough = Math.max((long) byteCount + expected, Math.min(2L * bytes.length, 4 * FULL_BYTES));
            long doubled = Math.max((long) byteCount + count, 2L * bytes.length);
            if (byteCount > 4 * FULL_BYTES && count == expected && count < FULL_BYTES) {
                enough = byteCount + (long) Math.max(count, byteCount / 8);
            }
            long capacity = Math.min(enough, doubled);
            if (capacity > Integer.MAX_VALUE - 8) {
                throw new OutOfMemoryError("more than 2 GiB of blobs");
            }
            bytes = Arrays.copyOf(bytes, (int) capacity);
        }
    }

    /** Adds a call with nothing recorded for it yet, and returns its first slot. */
    int openCall(int parameterCount) {
        int call = slotCount;
        int end = call + ARGUMENTS + parameterCount;
        if (end > slots.length) {
            slots = Arrays.copyOf(slots, end + end / 2);
        }
        int[] all = slots;
        for (int slot = call + FLAGS; slot < end; slot++) {
            all[slot] = 0;
        }
        slotCount = end;
        return call;
    }

    void closeCall(int call) {
        if (callCount == calls.length) {
            calls = Arrays.copyOf(calls, callCount * 2);
        }
        calls[callCount++] = call;
    }

    /** Adds a copy of another batch's call, still open, and returns its first slot. */
    int copyCall(Batch from, int source, int parameterCount) {
        int call = openCall(parameterCount);
        System.arraycopy(from.slots, source, slots, call, RESULT);
        for (int slot = RESULT; slot < ARGUMENTS + parameterCount; slot++) {
            int node = from.slots[source + slot];
            slots[call + slot] = node == 0 ? 0 : copyValue(from, node);
        }
        return call;
    }

    private int copyValue(Batch from, int source) {
        int first = nodeCount;
        int end = from.end(source);
        if (first + end - source > tags.length) {
            growNodes(first + end - source);
        }
        for (int node = source; node < end; node++) {
            long value = from.bits[node];
            if (Tag.hasBytes(from.kind(node))) {
                int length = (int) value;
                reserveBytes(length, length);
                System.arraycopy(from.bytes, (int) (value >>> 32), bytes, byteCount, length);
                value = (long) byteCount << 32 | length;
                byteCount += length;
            }
            tags[nodeCount] = from.tags[node];
            bits[nodeCount++] = value;
        }
        return first;
    }
}
