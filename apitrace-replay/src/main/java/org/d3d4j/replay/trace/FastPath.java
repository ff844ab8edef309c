package org.d3d4j.replay.trace;

import static org.d3d4j.replay.trace.Wire.*;

/**
 * Decodes the calls that make up nearly all of a trace, faster than {@link Decoder}: those that leave at
 * once, lie inside one chunk, fit the batch and use known signatures. It keeps its position in local variables and checks
 * the chunk's end once a value. At anything else it gives up, having changed nothing, and the decoder reads that call.
 */
final class FastPath {
    /** More than the bytes between two checks of the chunk's end. */
    private static final int MARGIN = 48;

    /** Positions are never negative. */
    private static final int GIVE_UP = -1;

    private static final int MAX_DEPTH = 6;

    private final TraceInput input;
    private final Signatures signatures;

    private byte[] in = {};
    private int end;
    private Batch batch;
    private int[] tags = {};
    private long[] bits = {};
    private int nodeCount;
    private int byteCount;

    /** What {@link #number} read. */
    private long number;

    FastPath(TraceInput input, Signatures signatures, Batch batch) {
        this.input = input;
        this.signatures = signatures;
        this.batch = batch;
    }

    /** Decodes up to {@code most} calls, numbered from {@code first}, and returns how many. */
    int read(Batch target, int first, int most) {
        in = input.buffer;
        end = input.limit - MARGIN;
        batch = target;
        tags = target.tags;
        bits = target.bits;
        nodeCount = target.nodeCount;
        byteCount = target.byteCount;
        int count = 0;
        while (count < most && readCall(first + count)) {
            count++;
        }
        return count;
    }

    private boolean readCall(int callNumber) {
        byte[] bytes = in;
        int at = input.position;
        if (at >= end || bytes[at] != ENTER) {
            return false;
        }
        int thread = bytes[at + 1];
        at += 2;
        if (thread < 0) {
            at = number(at - 1);
            thread = (int) number;
        }
        int id = bytes[at++];
        if (id < 0) {
            id = (id & 0x7f) | bytes[at++] << 7;
        }
        int parameterCount = signatures.parameterCount(id);
        Batch target = batch;
        int call = target.slotCount;
        int[] slots = target.slots;
        int slotEnd = call + Batch.ARGUMENTS + parameterCount;
        if (parameterCount < 0 || slotEnd > slots.length) {
            return false;
        }
        for (int slot = call + Batch.FLAGS; slot < slotEnd; slot++) {
            slots[slot] = 0;
        }
        at = readDetails(at, call, parameterCount);
        if (at == GIVE_UP || bytes[at] != LEAVE) {
            return false;
        }
        at = number(at + 1);
        if ((int) number != callNumber) {
            return false;
        }
        at = readDetails(at, call, parameterCount);
        if (at == GIVE_UP) {
            return false;
        }
        slots[call + Batch.FUNCTION] = id;
        slots[call + Batch.NUMBER] = callNumber;
        slots[call + Batch.THREAD] = thread;
        input.position = at;
        target.slotCount = slotEnd;
        target.nodeCount = nodeCount;
        target.byteCount = byteCount;
        target.closeCall(call);
        return true;
    }

    /** Like the other readers, it takes a position and returns the next one. */
    private int readDetails(int start, int call, int parameterCount) {
        byte[] bytes = in;
        int[] slots = batch.slots;
        int[] nodeTags = tags;
        long[] nodeBits = bits;
        int node = nodeCount;
        int at = start;
        while (at < end && node < nodeTags.length) {
            int detail = bytes[at++];
            if (detail == ARGUMENT && bytes[at] >= 0 && bytes[at] < parameterCount) {
                slots[call + Batch.ARGUMENTS + bytes[at++]] = node;
            } else if (detail == RESULT) {
                slots[call + Batch.RESULT] = node;
            } else {
                nodeCount = node;
                return detail == END ? at : GIVE_UP;
            }
            // Numbers, addresses and constants, which are most arguments, are read in place.
            int type = bytes[at];
            int tag = type == POSITIVE ? Tag.UINT : Tag.POINTER;
            if (type == ENUM) {
                int id = bytes[at + 1];
                int inner = at + 2;
                if (id < 0) {
                    id = (id & 0x7f) | bytes[inner++] << 7;
                }
                if (bytes[inner] == POSITIVE && signatures.hasEnum(id)) {
                    tag = Tag.ENUM | id << Tag.BITS;
                    type = POSITIVE;
                    at = inner;
                }
            }
            if (type == POSITIVE || type == POINTER) {
                int next = bytes[at + 1];
                at += 2;
                long value = next & 0x7f;
                for (int shift = 7; next < 0; shift += 7) {
                    if (shift > Long.SIZE) {
                        return GIVE_UP;
                    }
                    next = bytes[at++];
                    value |= (long) (next & 0x7f) << shift;
                }
                nodeTags[node] = tag;
                nodeBits[node++] = value;
            } else {
                nodeCount = node;
                at = readValues(at, 1, 0);
                if (at == GIVE_UP) {
                    return GIVE_UP;
                }
                node = nodeCount;
            }
        }
        return GIVE_UP;
    }

    private int readValues(int start, int count, int depth) {
        byte[] bytes = in;
        int at = start;
        for (int i = 0; i < count; i++) {
            int node = nodeCount++;
            if (at < 0 || at >= end || node >= tags.length) {
                return GIVE_UP;
            }
            if (bytes[at] == FLOAT) {
                tags[node] = Tag.FLOAT;
                bits[node] = (bytes[at + 1] & 0xff)
                        | (bytes[at + 2] & 0xff) << 8
                        | (bytes[at + 3] & 0xff) << 16
                        | bytes[at + 4] << 24;
                at += 5;
            } else {
                at = readOther(at, node, depth);
            }
        }
        return at;
    }

    private int readOther(int start, int node, int depth) {
        int type = in[start];
        if (type == NULL) {
            return store(node, Tag.NULL, 0, start + 1);
        }
        int at = number(start + 1);
        long first = number;
        int id = first >>> 20 == 0 ? (int) first : -1;
        if (type == POSITIVE || type == POINTER) {
            return store(node, type == POSITIVE ? Tag.UINT : Tag.POINTER, first, at);
        } else if (type == ARRAY || type == STRUCT) {
            int count = type == ARRAY ? id : signatures.size(Tag.STRUCT, id);
            at = count < 0 || depth == MAX_DEPTH ? GIVE_UP : readValues(at, count, depth + 1);
            return store(
                    node,
                    type == ARRAY ? Tag.ARRAY : Tag.STRUCT | id << Tag.BITS,
                    (long) count << 32 | (nodeCount - node),
                    at);
        } else if (type == BLOB && id >= 0 && id < end - at && id <= batch.bytes.length - byteCount) {
            System.arraycopy(in, at, batch.bytes, byteCount, id);
            byteCount += id;
            return store(node, Tag.BLOB, (long) (byteCount - id) << 32 | id, at + id);
        } else if (type == BITMASK && signatures.size(Tag.BITMASK, id) >= 0) {
            at = number(at);
            return store(node, Tag.BITMASK | id << Tag.BITS, number, at);
        } else if (type == ENUM && signatures.hasEnum(id) && (in[at] == POSITIVE || in[at] == NEGATIVE)) {
            int next = number(at + 1);
            return store(node, Tag.ENUM | id << Tag.BITS, in[at] == NEGATIVE ? -number : number, next);
        }
        return GIVE_UP;
    }

    private int store(int node, int tag, long value, int next) {
        tags[node] = tag;
        bits[node] = value;
        return next;
    }

    /** A number that is too long moves the end to where everything gives up. */
    private int number(int start) {
        byte[] bytes = in;
        int at = start;
        int next = bytes[at++];
        long value = next & 0x7f;
        for (int shift = 7; next < 0; shift += 7) {
            if (shift > Long.SIZE) {
                end = 0;
                break;
            }
            next = bytes[at++];
            value |= (long) (next & 0x7f) << shift;
        }
        number = value;
        return at;
    }
}
