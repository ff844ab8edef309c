package org.d3d4j.replay.record;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** apitrace's container: the letters {@code at}, then Snappy blocks, each after its length. */
final class SnappyChunks extends OutputStream {
    /** The size of the buffers in apitrace's own reader. */
    private static final int CHUNK_SIZE = 1 << 20;

    private final OutputStream file;
    private final SnappyCompressor compressor = new SnappyCompressor();
    private byte[] plain = {};
    private byte[] packed = {};
    private int size;

    SnappyChunks(OutputStream file) throws IOException {
        this.file = file;
        file.write(new byte[] {'a', 't'});
    }

    @Override
    public void write(int value) throws IOException {
        if (size == plain.length) {
            makeRoom();
        }
        plain[size++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        write(ByteBuffer.wrap(bytes, offset, length));
    }

    /** Writes the bytes from the position to the limit, and leaves the position alone. */
    void write(ByteBuffer bytes) throws IOException {
        for (int at = bytes.position(); at < bytes.limit(); ) {
            if (size == plain.length) {
                makeRoom();
            }
            int count = Math.min(bytes.limit() - at, CHUNK_SIZE - size);
            bytes.get(at, plain, size, count);
            size += count;
            at += count;
        }
    }

    @Override
    public void flush() throws IOException {
        endChunk();
        file.flush();
    }

    @Override
    public void close() throws IOException {
        try (file) {
            endChunk();
        } finally {
            // A recording outlives its file, in case the program starts again; it should cost little meanwhile.
            plain = new byte[0];
            packed = plain;
        }
    }

    private void makeRoom() throws IOException {
        endChunk();
        if (plain.length == 0) {
            plain = new byte[CHUNK_SIZE];
            packed = new byte[Integer.BYTES + compressor.maxCompressedLength(CHUNK_SIZE)];
        }
    }

    private void endChunk() throws IOException {
        if (size > 0) {
            int length = compressor.compress(plain, 0, size, packed, Integer.BYTES, packed.length - Integer.BYTES);
            size = 0;
            ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(length);
            file.write(packed, 0, Integer.BYTES + length);
        }
    }
}
