package org.d3d4j.replay.trace;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/** The compressions that are one stream: gzip, zstd and Brotli. */
final class StreamChunks implements Chunks {
    enum Codec {
        GZIP("gzip"),
        ZSTD("zstd"),
        BROTLI("Brotli");

        private final String title;

        Codec(String title) {
            this.title = title;
        }
    }

    /** Apart, so that the other codecs load without this optional library. */
    private static final class Brotli {
        static InputStream open(InputStream file) throws IOException {
            return new BrotliInputStream(file);
        }
    }

    private final TraceFile file;
    private final Codec codec;
    private final byte[] bytes = new byte[128 << 10];
    private @Nullable InputStream stream;
    private @Nullable ZstdFrames frames;

    StreamChunks(TraceFile file, Codec codec) {
        this.file = file;
        this.codec = codec;
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public int next() throws IOException {
        try {
            if (stream == null) {
                stream = switch (codec) {
                    case GZIP -> new GZIPInputStream(file, 64 << 10);
                    case ZSTD -> {
                        frames = new ZstdFrames(file);
                        yield new ZstdInputStream(frames);
                    }
                    case BROTLI -> Brotli.open(file);
                };
            }
            int count = stream.read(bytes);
            if (count < 0 && frames != null && frames.isCutShort()) {
                throw new EOFException();
            }
            return count;
        } catch (EOFException e) {
            throw e;
        } catch (NoClassDefFoundError e) {
            throw new IOException("not a trace, or one in Brotli, which needs a dependency on org.brotli:dec", e);
        } catch (IOException | RuntimeException e) {
            // The decompressors report damage with exceptions of many types.
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String detail = String.valueOf(cause.getMessage());
            if (codec == Codec.BROTLI
                    && (detail.contains("No more input")
                            || detail.contains("after end")
                            || detail.contains("end of input"))) {
                throw new EOFException();
            }
            if (frames != null && frames.isNarrowed()) {
                throw new IOException(
                        "the zstd stream is corrupt before file offset " + file.offset()
                                + ", or needs a window above the limit of 8 MiB; compress it again without --long and --ultra",
                        e);
            }
            throw new IOException(
                    "corrupt before file offset " + file.offset() + ": the " + codec.title
                            + " stream does not decompress (" + detail + ")",
                    e);
        }
    }
}
