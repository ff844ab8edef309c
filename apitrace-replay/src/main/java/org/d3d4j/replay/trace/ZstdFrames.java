package org.d3d4j.replay.trace;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Passes zstd frames on block by block, in the form that the decompressor accepts. It drops skippable frames, such as
 * the table of a seekable file, and ends a frame that was cut short after its last whole block.
 */
final class ZstdFrames extends InputStream {
    private static final long MAGIC = 0xfd2fb528L;
    private static final long SKIPPABLE = 0x184d2a50L;
    private static final int BLOCK_HEADER = 3;
    private static final int LARGEST_BLOCK = 128 << 10;
    private static final int CHECKSUM = 4;
    private static final int HAS_CHECKSUM = 4;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final byte WINDOW_OF_8_MIB = 0x68;
    private static final int LARGEST_SEGMENT = 32 << 20;

    private final TraceFile file;
    private final byte[] piece = new byte[BLOCK_HEADER + LARGEST_BLOCK + CHECKSUM];
    private int position;
    private int limit;
    private boolean inFrame;
    private boolean checksum;
    private boolean narrowed;
    private boolean cutShort;

    ZstdFrames(TraceFile file) {
        this.file = file;
    }

    static boolean isMagic(long word) {
        return word == MAGIC || (word & ~0xfL) == SKIPPABLE;
    }

    boolean isCutShort() {
        return cutShort;
    }

    /** Whether the current frame may look back further than the decompressor can. */
    boolean isNarrowed() {
        return narrowed;
    }

    @Override
    public int read() throws IOException {
        return fill() ? piece[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] destination, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(piece, position, destination, offset, count);
        position += count;
        return count;
    }

    private boolean fill() throws IOException {
        while (position == limit) {
            position = 0;
            limit = 0;
            if (cutShort) {
                return false;
            }
            if (inFrame) {
                readBlock();
            } else if (!readFrameHeader()) {
                limit = 0;
                return false;
            }
        }
        return true;
    }

    private boolean readFrameHeader() throws IOException {
        limit = file.readNBytes(piece, 0, 1);
        if (limit == 0 || !append(4)) {
            return false;
        }
        long magic = TraceFile.littleEndian(piece, 0, 4);
        if (!isMagic(magic)) {
            throw new IOException("no frame starts here");
        }
        if (magic != MAGIC) {
            boolean whole = append(3) && file.discard(TraceFile.littleEndian(piece, 4, 4));
            limit = 0;
            cutShort |= !whole;
            return whole;
        }
        int flags = piece[4] & 0xff;
        boolean single = (flags & SINGLE_SEGMENT) != 0;
        int sizeBytes = flags >> 6 == 0 ? (single ? 1 : 0) : 1 << (flags >> 6);
        if (!append((single ? 0 : 1) + (1 << (flags & 3) >> 1) + sizeBytes)) {
            return false;
        }
        checksum = (flags & HAS_CHECKSUM) != 0;
        if (checksum && !frameIsWhole()) {
            checksum = false;
            piece[4] = (byte) (flags & ~HAS_CHECKSUM);
        }
        fitWindow(single, sizeBytes);
        inFrame = true;
        return true;
    }

    /** The decompressor refuses large windows, which most data never uses; so the header gets one that it accepts. */
    private void fitWindow(boolean single, int sizeBytes) {
        narrowed = single
                ? Long.compareUnsigned(TraceFile.littleEndian(piece, limit - sizeBytes, sizeBytes), LARGEST_SEGMENT) > 0
                : (piece[5] & 0xff) > WINDOW_OF_8_MIB;
        if (narrowed) {
            piece[4] &= HAS_CHECKSUM;
            piece[5] = WINDOW_OF_8_MIB;
            limit = 6;
        }
    }

    /** Looks ahead, since the decompressor withholds a frame's last bytes until its checksum is right. */
    private boolean frameIsWhole() throws IOException {
        if (file.size() < 0) {
            return true;
        }
        byte[] header = new byte[BLOCK_HEADER];
        long at = file.offset();
        while (file.peek(at, header)) {
            int block = (int) TraceFile.littleEndian(header, 0, BLOCK_HEADER);
            at += BLOCK_HEADER + contentBytes(block);
            if ((block & 1) != 0) {
                return at + CHECKSUM <= file.size();
            }
        }
        return false;
    }

    private void readBlock() throws IOException {
        if (append(BLOCK_HEADER)) {
            int block = (int) TraceFile.littleEndian(piece, 0, BLOCK_HEADER);
            if (block >> 3 > LARGEST_BLOCK) {
                throw new IOException("a block is too large");
            }
            inFrame = (block & 1) == 0;
            if (append(contentBytes(block) + (!inFrame && checksum ? CHECKSUM : 0))) {
                return;
            }
        }
        // An empty last block.
        Arrays.fill(piece, 0, BLOCK_HEADER, (byte) 0);
        piece[0] = 1;
        limit = BLOCK_HEADER;
    }

    private static int contentBytes(int block) {
        boolean runLength = (block >> 1 & 3) == 1;
        return runLength ? 1 : block >> 3;
    }

    private boolean append(int count) throws IOException {
        int got = file.readNBytes(piece, limit, count);
        limit += got;
        if (got < count) {
            cutShort = true;
        }
        return got == count;
    }
}
