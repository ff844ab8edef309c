package org.d3d4j.replay.trace;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The compressed bytes of a trace, from a file or pipe, and what their start says about them. */
final class TraceFile extends InputStream {
    private static final int HEAD_BYTES = 256;

    private final String name;
    private final InputStream in;
    private final long size;
    private final byte[] head;
    private long offset;

    /** Takes the size in bytes, or -1 if it is not known. */
    TraceFile(String name, InputStream in, long size) throws IOException {
        this.name = name;
        this.in = in;
        this.size = size;
        byte[] start = new byte[HEAD_BYTES];
        head = Arrays.copyOf(start, in.readNBytes(start, 0, HEAD_BYTES));
    }

    static TraceFile open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new TraceException(path + ": this is a folder, not a trace");
        }
        try {
            InputStream in = new FileInputStream(path.toFile());
            return new TraceFile(path.toString(), in, Files.isRegularFile(path) ? Files.size(path) : -1);
        } catch (FileNotFoundException e) {
            throw new TraceException(path + (Files.exists(path) ? ": permission denied" : ": no such file"), e);
        }
    }

    static long littleEndian(byte[] bytes, int at, int count) {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value |= (bytes[at + i] & 0xffL) << (8 * i);
        }
        return value;
    }

    String name() {
        return name;
    }

    long size() {
        return size;
    }

    long offset() {
        return offset;
    }

    /** Brotli has no magic, so it is what remains when nothing else fits. */
    boolean hasMagic() {
        return startsWith("at") || startsWith("\u001f\u008b") || isZstd();
    }

    /** Picks the decompressor, or says what else the file is. */
    Chunks decompress() throws IOException {
        String other = otherKind();
        if (other != null) {
            throw new TraceException(name + ": " + other);
        }
        if (startsWith("at")) {
            discard(2);
            return new SnappyChunks(this);
        }
        return new StreamChunks(
                this,
                isZstd() ? StreamChunks.Codec.ZSTD : hasMagic() ? StreamChunks.Codec.GZIP : StreamChunks.Codec.BROTLI);
    }

    /** Reads from anywhere without moving; false if the bytes are not there or the file cannot seek. */
    boolean peek(long at, byte[] destination) throws IOException {
        return in instanceof FileInputStream file
                && file.getChannel().read(ByteBuffer.wrap(destination), at) == destination.length;
    }

    /** Returns whether there were that many bytes. */
    boolean discard(long count) throws IOException {
        byte[] scratch = new byte[(int) Math.min(count, 8192)];
        for (long left = count; left > 0; left -= scratch.length) {
            int wanted = (int) Math.min(left, scratch.length);
            if (readNBytes(scratch, 0, wanted) < wanted) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] destination, int at, int length) throws IOException {
        int count;
        if (offset < head.length) {
            count = Math.min(length, head.length - (int) offset);
            System.arraycopy(head, (int) offset, destination, at, count);
        } else {
            count = in.read(destination, at, length);
        }
        offset += Math.max(count, 0);
        return count;
    }

    /** The gzip reader asks this to find out whether another member follows. */
    @Override
    public int available() {
        return size < 0 || offset < size ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean isZstd() {
        return head.length >= 4 && ZstdFrames.isMagic(littleEndian(head, 0, 4));
    }

    private @Nullable String otherKind() {
        if (head.length == 0) {
            return "the file is empty";
        }
        String[] archives = {
            "PK\3\4",
            "a zip",
            "PK\5\6",
            "a zip",
            "\u00fd7zXZ\0",
            "an xz",
            "7z\u00bc\u00af'\u001c",
            "a 7z",
            "Rar!\u001a",
            "a RAR",
            "BZh",
            "a bzip2"
        };
        for (int i = 0; i < archives.length; i += 2) {
            if (startsWith(archives[i])) {
                return "this is " + archives[i + 1] + " archive; unpack the trace first";
            }
        }
        if (startsWith("version https://git-lfs")) {
            return "this is a Git LFS pointer; fetch the trace with git lfs pull";
        }
        return isText() ? "this is text, such as the output of apitrace dump; the binary trace is needed" : null;
    }

    private boolean isText() {
        boolean utf16 = startsWith("\u00ff\u00fe") || startsWith("\u00fe\u00ff");
        int unusual = 0;
        for (byte next : head) {
            boolean spacing = next == '\n' || next == '\r' || next == '\t' || next == 0x1b || (utf16 && next == 0);
            if (next >= 0 && next < ' ' && !spacing) {
                return false;
            }
            unusual += next < 0 ? 1 : 0;
        }
        return unusual * 4 <= head.length && head.length > 2;
    }

    private boolean startsWith(String magic) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(magic);
    }
}
