package org.d3d4j.replay.trace;

import static org.d3d4j.replay.trace.Wire.*;

import java.io.EOFException;
import java.io.IOException;
import java.util.Map;

/** Turns the events of a trace into batches of calls. */
final class Decoder {
    /** How many calls the fast path reads between two looks at whether the batch is full. */
    private static final int FAST_RUN = 32;

    private final TraceInput input;
    private final int version;
    private final Signatures signatures;
    private final FastPath fastPath;

    /** The calls that have entered and not left, as slots of {@link #batch}, oldest first. */
    private final int[] open = new int[Limits.OPEN_CALLS];

    private int openCount;
    private int nextNumber;
    private Batch batch;
    private boolean cutShort;

    /** Reads the header, and adds its properties to the map. */
    Decoder(TraceInput input, Batch first, Map<String, String> properties) throws IOException {
        this.input = input;
        batch = first;
        long stated = input.readUnsigned();
        if (stated < 0 || stated > Limits.VERSION) {
            throw input.refuse("the trace format is version " + Long.toUnsignedString(stated)
                    + ", newer than the versions 0 to " + Limits.VERSION + " that d3d4j reads, or this is no trace");
        }
        version = (int) stated;
        signatures = new Signatures(input, version);
        fastPath = new FastPath(input, signatures, first);
        if (version >= 6) {
            input.readUnsigned(); // the semantic version, which matters only to OpenGL
            for (String name = signatures.readName(); !name.isEmpty(); name = signatures.readName()) {
                properties.put(name, signatures.readName());
            }
        }
    }

    int version() {
        return version;
    }

    boolean isCutShort() {
        return cutShort;
    }

    /** Decodes until the batch is full, and returns whether the trace goes on. After a failure the batch is valid too. */
    boolean fill() throws IOException {
        // Open calls are copied from batch to batch; the more they hold, the more rarely.
        long fullNodes = Math.max(Batch.FULL_NODES, Math.min(2L * batch.nodeCount, Limits.VALUES / 2));
        long fullSlots = Math.max(Batch.FULL_SLOTS, 2L * batch.slotCount);
        long fullBytes = Math.max(Batch.FULL_BYTES, 2L * batch.byteCount);
        try {
            while (!input.atEnd()) {
                int quick = version >= 4 ? fastPath.read(batch, nextNumber, FAST_RUN) : 0;
                nextNumber += quick;
                if ((quick > 0 || readEvent() == LEAVE)
                        && (batch.nodeCount >= fullNodes
                                || batch.slotCount >= fullSlots
                                || batch.byteCount >= fullBytes)) {
                    return true;
                }
            }
        } catch (EOFException e) {
            cutShort = true;
        } finally {
            batch.tables = signatures.tables();
        }
        for (int i = 0; i < openCount; i++) {
            batch.slots[open[i] + Batch.FLAGS] |= Batch.INCOMPLETE;
            batch.closeCall(open[i]);
            cutShort = true;
        }
        return false;
    }

    /** Goes on in an empty batch. The last one must not have been cleared yet. */
    void continueIn(Batch next) {
        for (int i = 0; i < openCount; i++) {
            open[i] = next.copyCall(batch, open[i], parameterCount(open[i]));
        }
        batch = next;
    }

    private int readEvent() throws IOException {
        int event = input.readByte();
        if (event == ENTER) {
            enter();
        } else if (event == LEAVE) {
            leave();
        } else {
            throw input.corrupt("unknown event " + event);
        }
        return event;
    }

    private void enter() throws IOException {
        int thread = version >= 4 ? (int) input.readUnsigned() : 0;
        int function = signatures.readFunction();
        int parameterCount = signatures.function(function).parameterCount;
        int call = batch.openCall(parameterCount);
        int[] slots = batch.slots;
        slots[call + Batch.FUNCTION] = function;
        slots[call + Batch.NUMBER] = nextNumber++;
        slots[call + Batch.THREAD] = thread;
        readDetails(call, parameterCount);
        if (openCount == open.length) {
            throw input.overLimit("the number of calls that have not returned", openCount + 1L, open.length);
        }
        open[openCount++] = call;
    }

    private void leave() throws IOException {
        int number = (int) input.readUnsigned();
        int index = openCount - 1;
        while (index >= 0 && batch.slots[open[index] + Batch.NUMBER] != number) {
            index--;
        }
        if (index < 0) {
            // Trimming can strand the second half of a call.
            readDetails(batch.openCall(0), 0);
            return;
        }
        int call = open[index];
        readDetails(call, parameterCount(call));
        if (index < --openCount) {
            System.arraycopy(open, index + 1, open, index, openCount - index);
        }
        batch.closeCall(call);
    }

    private int parameterCount(int call) {
        return signatures.function(batch.slots[call + Batch.FUNCTION]).parameterCount;
    }

    private void readDetails(int call, int parameterCount) throws IOException {
        for (int detail = input.readByte(); detail != END; detail = input.readByte()) {
            if (detail > RESULT) {
                readRareDetail(call, detail);
                continue;
            }
            int slot = detail == ARGUMENT
                    ? Batch.ARGUMENTS + input.readCount(Limits.ARGUMENTS, "an argument's position")
                    : Batch.RESULT;
            int node = readValue(0);
            if (slot < Batch.ARGUMENTS + parameterCount) {
                batch.slots[call + slot] = node;
            }
        }
    }

    private void readRareDetail(int call, int detail) throws IOException {
        switch (detail) {
            case THREAD -> batch.slots[call + Batch.THREAD] = (int) input.readUnsigned();
            case FLAGS -> batch.slots[call + Batch.FLAGS] |= (int) input.readUnsigned() & Batch.FAKE;
            case BACKTRACE -> {
                int count = input.readCount(Limits.ARRAY_LENGTH, "the length of a backtrace");
                int node = add(Tag.ARRAY, (long) count << 32 | (count + 1));
                for (int i = 0; i < count; i++) {
                    add(Tag.FRAME | signatures.read(Tag.FRAME) << Tag.BITS, 0);
                }
                batch.slots[call + Batch.BACKTRACE] = node;
            }
            default -> throw input.corrupt("unknown call detail " + detail);
        }
    }

    private int readValue(int depth) throws IOException {
        int type = input.readByte();
        return switch (type) {
            case POSITIVE -> add(Tag.UINT, input.readUnsigned());
            case POINTER -> add(Tag.POINTER, input.readUnsigned());
            case FLOAT -> add(Tag.FLOAT, input.readFixed32());
            case ENUM -> readEnum();
            default -> readOtherValue(type, depth);
        };
    }

    private int readEnum() throws IOException {
        int id = signatures.read(Tag.ENUM);
        long value = version < 3 ? signatures.get(Tag.ENUM, id).values().get(0) : input.readSigned();
        return add(Tag.ENUM | id << Tag.BITS, value);
    }

    private int readOtherValue(int type, int depth) throws IOException {
        return switch (type) {
            case NULL -> add(Tag.NULL, 0);
            case FALSE, TRUE -> add(Tag.BOOL, type - FALSE);
            case NEGATIVE -> add(Tag.SINT, -input.readUnsigned());
            case DOUBLE ->
                add(Tag.DOUBLE, Integer.toUnsignedLong(input.readFixed32()) | (long) input.readFixed32() << 32);
            case BITMASK -> add(Tag.BITMASK | signatures.read(Tag.BITMASK) << Tag.BITS, input.readUnsigned());
            case STRING -> readBytes(Tag.STRING, input.readCount(Limits.STRING_BYTES, "the length of a string"));
            case BLOB -> readBytes(Tag.BLOB, input.readCount(Limits.BLOB_BYTES, "the size of a blob"));
            case WSTRING -> readWideString();
            case ARRAY ->
                readChildren(Tag.ARRAY, input.readCount(Limits.ARRAY_LENGTH, "the length of an array"), depth);
            case REPR -> readChildren(Tag.REPR, 2, depth);
            case STRUCT -> {
                int id = signatures.read(Tag.STRUCT);
                int count = signatures.get(Tag.STRUCT, id).size();
                yield readChildren(Tag.STRUCT | id << Tag.BITS, count, depth);
            }
            default -> throw input.corrupt("unknown value type " + type);
        };
    }

    private int readChildren(int tag, int count, int depth) throws IOException {
        if (depth == Limits.NESTING) {
            throw input.overLimit("the nesting of a value", depth + 1L, Limits.NESTING);
        }
        int node = add(tag, 0);
        for (int i = 0; i < count; i++) {
            readValue(depth + 1);
        }
        batch.bits[node] = (long) count << 32 | (batch.nodeCount - node);
        return node;
    }

    private int readBytes(int kind, int length) throws IOException {
        int offset = batch.byteCount;
        input.readBytes(batch, length);
        return add(kind, (long) offset << 32 | length);
    }

    private int readWideString() throws IOException {
        int length = input.readCount(Limits.STRING_BYTES / 4, "the length of a wide string");
        int offset = batch.byteCount;
        for (int i = 0; i < length; i++) {
            long letter = input.readUnsigned();
            batch.reserveBytes(4, 4 * (length - i));
            for (int shift = 0; shift < 32; shift += 8) {
                batch.bytes[batch.byteCount++] = (byte) (letter >> shift);
            }
        }
        return add(Tag.WSTRING, (long) offset << 32 | 4L * length);
    }

    private int add(int tag, long bits) {
        Batch target = batch;
        int node = target.nodeCount;
        if (node == target.tags.length) {
            grow();
        }
        target.tags[node] = tag;
        target.bits[node] = bits;
        target.nodeCount = node + 1;
        return node;
    }

    private void grow() {
        if (batch.nodeCount >= Limits.VALUES) {
            throw input.overLimit("the number of values in a call", batch.nodeCount + 1L, Limits.VALUES);
        }
        batch.growNodes(batch.nodeCount + 1);
    }
}
