package org.d3d4j.replay.testing;

import io.airlift.compress.Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;

/** A trace byte by byte, for old versions and damage, in each compression. */
public final class RawTrace {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Adds numbers in the format's variable length, strings after their length, and byte arrays as they are. */
    public RawTrace add(Object... items) {
        for (Object item : items) {
            if (item instanceof String text) {
                byte[] letters = text.getBytes(StandardCharsets.UTF_8);
                add(letters.length, letters);
            } else if (item instanceof byte[] raw) {
                bytes.writeBytes(raw);
            } else {
                long rest = ((Number) item).longValue();
                for (; rest >>> 7 != 0; rest >>>= 7) {
                    bytes.write((int) rest | 0x80);
                }
                bytes.write((int) rest);
            }
        }
        return this;
    }

    public byte[] plain() {
        return bytes.toByteArray();
    }

    public byte[] snappy() {
        return snappy(1 << 20);
    }

    public byte[] snappy(int chunkBytes) {
        RawTrace file = new RawTrace().add((Object) new byte[] {'a', 't'});
        Compressor compressor = new SnappyCompressor();
        for (byte[] chunk : split(chunkBytes)) {
            byte[] packed = compress(compressor, chunk);
            file.add(fixed(packed.length, 4), packed);
        }
        return file.plain();
    }

    /** With a member for every so many bytes. */
    public byte[] gzip(int memberBytes) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (byte[] member : split(memberBytes)) {
            try (GZIPOutputStream out = new GZIPOutputStream(file)) {
                out.write(member);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return file.toByteArray();
    }

    /** With a frame for every so many bytes, and if {@code seekable} with their table in a skippable frame. */
    public byte[] zstd(int frameBytes, boolean seekable) {
        RawTrace file = new RawTrace();
        RawTrace table = new RawTrace();
        byte[][] frames = split(frameBytes);
        for (byte[] frame : frames) {
            byte[] packed = compress(new ZstdCompressor(), frame);
            file.add((Object) packed);
            table.add(fixed(packed.length, 4), fixed(frame.length, 4));
        }
        table.add(fixed(frames.length, 4), fixed(0, 1), fixed(0x8f92eab1L, 4));
        return (seekable ? file.add(fixed(0x184d2a5e, 4), fixed(table.plain().length, 4), table.plain()) : file)
                .plain();
    }

    /** As uncompressed meta-blocks. */
    public byte[] brotli() {
        RawTrace file = new RawTrace();
        int windowBits = 1;
        for (byte[] block : split(1 << 16)) {
            file.add(fixed((1L << 19 | (block.length - 1L) << 3) << windowBits, 3), block);
            windowBits = 0;
        }
        return file.add(3).plain();
    }

    public static byte[] fixed(long value, int length) {
        byte[] result = new byte[length];
        for (int i = 0; i < length; i++) {
            result[i] = (byte) (value >> (8 * i));
        }
        return result;
    }

    private byte[][] split(int size) {
        byte[] all = plain();
        byte[][] pieces = new byte[(all.length + size - 1) / size][];
        Arrays.setAll(pieces, i -> Arrays.copyOfRange(all, i * size, Math.min(all.length, (i + 1) * size)));
        return pieces;
    }

    private static byte[] compress(Compressor compressor, byte[] data) {
        byte[] packed = new byte[compressor.maxCompressedLength(data.length)];
        return Arrays.copyOf(packed, compressor.compress(data, 0, data.length, packed, 0, packed.length));
    }
}
