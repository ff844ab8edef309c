package org.d3d4j.replay.trace;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * A view of the current call. It and all that it returns are valid until the reader's next call.
 *
 * <p>Arguments go by native position, and a method's {@code this} is argument 0. A pointer to a number reads as the
 * number. Whatever is absent or of another type reads as 0, so no accessor fails.
 */
public final class Call {
    private final Leaves leaves = new Leaves();
    private Batch batch;
    private Function function = new Function(0, "", List.of());
    private int base;

    /** Of the batch and the function, at hand. */
    private int[] slots;

    private int parameterCount;

    Call(Batch batch) {
        this.batch = batch;
        slots = batch.slots;
    }

    void moveTo(Batch next) {
        batch = next;
        slots = next.slots;
    }

    void moveTo(int index) {
        base = batch.calls[index];
        function = batch.tables.functions[slots[base + Batch.FUNCTION]];
        parameterCount = function.parameterCount;
    }

    void copyTo(Batch destination) {
        destination.closeCall(destination.copyCall(batch, base, function.parameterCount));
        destination.tables = batch.tables;
    }

    /** Calls are numbered as they enter and read as they leave, so numbers can come out of order. */
    public long number() {
        return slots[base + Batch.NUMBER] & 0xffffffffL;
    }

    public int thread() {
        return slots[base + Batch.THREAD];
    }

    public Function function() {
        return function;
    }

    /** Whether the tracer made the call up, as it does {@code memcpy}. */
    public boolean isFake() {
        return (slots[base + Batch.FLAGS] & Batch.FAKE) != 0;
    }

    /** Whether the trace ends before the call returned. */
    public boolean isIncomplete() {
        return (slots[base + Batch.FLAGS] & Batch.INCOMPLETE) != 0;
    }

    /** The recorded return value; 0 if there is none. */
    public long result() {
        return batch.integer(slots[base + Batch.RESULT]);
    }

    /** An integer, enumeration or bit mask, or the bits of a float. */
    public int intAt(int argument) {
        return (int) batch.integer(node(argument));
    }

    /** An address or handle, or the one that an out-argument received. */
    public long longAt(int argument) {
        return batch.integer(node(argument));
    }

    public boolean boolAt(int argument) {
        return longAt(argument) != 0;
    }

    public float floatAt(int argument) {
        return batch.single(node(argument));
    }

    /** Whether the argument is a null pointer or was not recorded. */
    public boolean isNull(int argument) {
        return batch.kind(node(argument)) <= Tag.NULL;
    }

    /** Whether the argument was not recorded, as the out-arguments of a failed call are not. */
    public boolean isMissing(int argument) {
        return node(argument) == 0;
    }

    /** Whether {@link #blobAt} finds recorded bytes. */
    public boolean isBlob(int argument) {
        return batch.kind(batch.leaf(node(argument))) == Tag.BLOB;
    }

    /** The bytes of a blob, between position and limit of a reused heap buffer; empty for anything else. */
    public ByteBuffer blobAt(int argument) {
        return batch.view(0, batch.leaf(node(argument)));
    }

    /** As {@link #blobAt}, in another buffer, for a call that has two blobs. */
    public ByteBuffer secondBlobAt(int argument) {
        return batch.view(1, batch.leaf(node(argument)));
    }

    /** The number of elements of an array; 0 for anything else. */
    public int lengthAt(int argument) {
        int node = node(argument);
        return batch.kind(node) == Tag.ARRAY ? (int) (batch.bits[node] >>> 32) : 0;
    }

    /** The numbers in a struct or array, in memory order. Each call restarts the same cursor. */
    public Leaves leavesAt(int argument) {
        return leaves.start(batch, node(argument));
    }

    /** The argument as a tree. Unlike the other accessors this allocates. */
    public Value valueAt(int argument) {
        return new Value(batch, node(argument));
    }

    public Value resultValue() {
        return new Value(batch, slots[base + Batch.RESULT]);
    }

    /** An array of {@link Kind#FRAME} values, or {@link Kind#MISSING}. */
    public Value backtrace() {
        return new Value(batch, slots[base + Batch.BACKTRACE]);
    }

    private int node(int argument) {
        return argument < parameterCount ? slots[base + Batch.ARGUMENTS + argument] : 0;
    }
}
