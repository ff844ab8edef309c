package org.d3d4j.replay.trace;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** What tracers write: after the magic, Snappy blocks that each follow their length in 32 bits. */
final class SnappyChunks implements Chunks {
    /** Three bytes of a Snappy block stand for at most 64. */
    private static final int BEST_RATIO = 22;

    private final InputStream file;
    private final SnappyDecompressor decompressor = new SnappyDecompressor();
    private byte[] packed = new byte[64 << 10];
    private byte[] bytes = new byte[0];
    private long offset = 2;
    private boolean cutShort;

    /** Takes the file after its magic. */
    SnappyChunks(InputStream file) {
        this.file = file;
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public int next() throws IOException {
        int header = file.readNBytes(packed, 0, 4);
        if (header == 0 && !cutShort) {
            return -1;
        }
        long length = TraceFile.littleEndian(packed, 0, 4);
        // A file system that lost the last writes leaves zeros in their place.
        if (header < 4 || cutShort || (length == 0 && onlyZerosFollow())) {
            throw new EOFException();
        }
        if (length > Limits.CHUNK_BYTES) {
            throw corrupt("has " + length + " bytes, and the limit is " + Limits.CHUNK_BYTES);
        }
        int size = decompress(read((int) length));
        offset += 4 + length;
        return size;
    }

    private boolean onlyZerosFollow() throws IOException {
        for (int count = file.read(packed); count >= 0; count = file.read(packed)) {
            for (int i = 0; i < count; i++) {
                if (packed[i] != 0) {
                    throw corrupt("is empty");
                }
            }
        }
        return true;
    }

    private int read(int length) throws IOException {
        int have = 0;
        while (have < length) {
            if (have == packed.length) {
                packed = Arrays.copyOf(packed, Math.min(2 * have, Limits.CHUNK_BYTES));
            }
            int count = file.read(packed, have, Math.min(length, packed.length) - have);
            if (count < 0) {
                cutShort = true;
                break;
            }
            have += count;
        }
        return have;
    }

    private int decompress(int length) throws IOException {
        int start = 0;
        long size = 0;
        do {
            if (start == length || start == 5) {
                throw cutShort ? new EOFException() : corrupt("has no valid size");
            }
            size |= (long) (packed[start] & 0x7f) << (7 * start);
        } while (packed[start++] < 0);
        if (size > Limits.CHUNK_BYTES) {
            throw corrupt("holds " + size + " bytes, and the limit is " + Limits.CHUNK_BYTES);
        }
        if (cutShort) {
            return salvage(start, length, (int) size);
        }
        if (size > (long) length * BEST_RATIO) {
            throw corrupt("cannot hold the " + size + " bytes that it claims");
        }
        return unpack(length, (int) size);
    }

    /** Makes a valid block of the elements that arrived, and decompresses that. */
    private int salvage(int start, int length, int claimed) throws IOException {
        int at = start;
        long size = 0;
        int lastLiteral = length;
        while (at < length && size < claimed) {
            int tag = packed[at] & 0xff;
            int type = tag & 3;
            int extra = type == 0 ? Math.max(0, (tag >> 2) - 59) : 1 << (type - 1);
            int body = at + 1 + extra;
            if (body > length) {
                break;
            }
            long count = type == 1
                    ? (tag >> 2 & 7) + 4
                    : (type == 0 && extra > 0 ? TraceFile.littleEndian(packed, at + 1, extra) : tag >> 2) + 1;
            if (type == 0 && count > length - body) {
                lastLiteral = body;
                break;
            }
            size += count;
            at = type == 0 ? body + (int) count : body;
        }
        int tail = length - lastLiteral;
        if (size + tail > claimed || (size == claimed && at < length)) {
            throw corrupt("is longer than its contents");
        }
        for (int i = 0; i < start; i++) {
            packed[i] = (byte) (((size >> (7 * i)) & 0x7f) | (i + 1 < start ? 0x80 : 0));
        }
        bytes = new byte[(int) size + tail];
        System.arraycopy(packed, lastLiteral, bytes, (int) size, tail);
        return size == 0 ? tail : unpack(at, (int) size) + tail;
    }

    private int unpack(int length, int size) throws IOException {
        if (bytes.length < size) {
            bytes = new byte[size];
        }
        try {
            return decompressor.decompress(packed, 0, length, bytes, 0, size);
        } catch (MalformedInputException | IllegalArgumentException e) {
            throw corrupt("does not decompress");
        }
    }

    private IOException corrupt(String cause) {
        return new IOException("corrupt at file offset " + offset + ": the Snappy chunk " + cause);
    }
}
