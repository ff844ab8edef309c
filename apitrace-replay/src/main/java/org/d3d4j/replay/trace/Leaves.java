package org.d3d4j.replay.trace;

import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers inside a value in memory order, however the tracer nested them. Past the end it gives zeros. Struct
 * layouts are fixed by the ABI, so this needs no member names, which differ between tracers.
 */
public final class Leaves {
    private @Nullable Batch batch;
    private int next;
    private int end;

    Leaves start(Batch source, int node) {
        batch = source;
        next = node;
        end = source.kind(node) <= Tag.NULL ? node : source.end(node);
        return this;
    }

    public boolean hasNext() {
        Batch source = batch;
        if (source == null) {
            return false;
        }
        while (next < end) {
            int kind = source.kind(next);
            if (kind < Tag.ARRAY) {
                return true;
            }
            next = kind == Tag.REPR ? source.end(next + 1) : next + 1;
        }
        return false;
    }

    public long nextLong() {
        Batch source = batch;
        return source != null && hasNext() ? source.integer(next++) : 0;
    }

    public int nextInt() {
        return (int) nextLong();
    }

    public boolean nextBool() {
        return nextLong() != 0;
    }

    public float nextFloat() {
        Batch source = batch;
        return source != null && hasNext() ? source.single(next++) : 0;
    }

    /** Fills the start of the array with the next numbers. */
    public float[] nextFloats(float[] destination, int count) {
        int filled = 0;
        if (batch != null) {
            int[] tags = batch.tags;
            long[] bits = batch.bits;
            int at = next;
            for (; at < end && filled < count; at++) {
                int kind = tags[at] & Tag.MASK;
                if (kind == Tag.FLOAT) {
                    destination[filled++] = Float.intBitsToFloat((int) bits[at]);
                } else if (kind != Tag.ARRAY && kind != Tag.STRUCT) {
                    break;
                }
            }
            next = at;
        }
        while (filled < count) {
            destination[filled++] = nextFloat();
        }
        return destination;
    }
}
