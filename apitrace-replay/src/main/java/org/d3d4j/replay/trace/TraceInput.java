package org.d3d4j.replay.trace;

import java.io.EOFException;
import java.io.IOException;

/** The decompressed bytes of a trace, as the format's basic types. Running out throws {@link EOFException}. */
final class TraceInput {
    private static final int LONGEST_NUMBER = 10;

    private final String name;
    private final Chunks chunks;
    private long passed;

    /** The current chunk, which {@link FastPath} reads directly. */
    byte[] buffer = new byte[0];

    int position;
    int limit;

    TraceInput(String name, Chunks chunks) {
        this.name = name;
        this.chunks = chunks;
    }

    boolean atEnd() throws IOException {
        return position == limit && !refill();
    }

    int readByte() throws IOException {
        if (position == limit) {
            require();
        }
        return buffer[position++] & 0xff;
    }

    long readUnsigned() throws IOException {
        int at = position;
        if (limit - at < LONGEST_NUMBER) {
            return readUnsignedAcrossChunks();
        }
        byte[] bytes = buffer;
        int next = bytes[at++];
        long value = next & 0x7f;
        for (int shift = 7; next < 0; shift += 7) {
            if (shift > Long.SIZE) {
                throw corrupt("a number has more than 64 bits");
            }
            next = bytes[at++];
            value |= (long) (next & 0x7f) << shift;
        }
        position = at;
        return value;
    }

    /** Reads an integer value, with its type byte. */
    long readSigned() throws IOException {
        int type = readByte();
        if (type != Wire.NEGATIVE && type != Wire.POSITIVE) {
            throw corrupt("a constant of type " + type + " is no integer");
        }
        long magnitude = readUnsigned();
        return type == Wire.NEGATIVE ? -magnitude : magnitude;
    }

    /** Reads a number that may not be above the limit. */
    int readCount(int most, String what) throws IOException {
        long count = readUnsigned();
        if (count < 0 || count > most) {
            throw overLimit(what, count, most);
        }
        return (int) count;
    }

    int readFixed32() throws IOException {
        int at = position;
        if (limit - at < 4) {
            return readByte() | readByte() << 8 | readByte() << 16 | readByte() << 24;
        }
        byte[] bytes = buffer;
        position = at + 4;
        return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16 | bytes[at + 3] << 24;
    }

    /** Appends to the batch's bytes, which grow only as the data really arrives. */
    void readBytes(Batch batch, int length) throws IOException {
        int left = length;
        while (left > 0) {
            if (position == limit) {
                require();
            }
            int count = Math.min(left, limit - position);
            batch.reserveBytes(count, left);
            System.arraycopy(buffer, position, batch.bytes, batch.byteCount, count);
            batch.byteCount += count;
            position += count;
            left -= count;
        }
    }

    TraceException corrupt(String cause) {
        return refuse("corrupt " + where() + ": " + cause);
    }

    TraceException overLimit(String what, long value, long most) {
        return refuse("corrupt or too large " + where() + ": " + what + " is " + Long.toUnsignedString(value)
                + ", and the limit is " + most);
    }

    TraceException refuse(String cause) {
        return new TraceException(name + ": " + cause);
    }

    String where() {
        return "at offset " + (passed + position) + " of the decompressed data";
    }

    private long readUnsignedAcrossChunks() throws IOException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = readByte();
            value |= (long) (next & 0x7f) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw corrupt("a number has more than 64 bits");
    }

    private void require() throws IOException {
        if (!refill()) {
            throw new EOFException();
        }
    }

    private boolean refill() throws IOException {
        passed += limit;
        position = 0;
        limit = 0;
        while (limit == 0) {
            int count = chunks.next();
            if (count < 0) {
                return false;
            }
            limit = count;
        }
        buffer = chunks.bytes();
        return true;
    }
}
