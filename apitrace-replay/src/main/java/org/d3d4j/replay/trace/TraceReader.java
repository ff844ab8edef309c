package org.d3d4j.replay.trace;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Streams the calls of a trace, in the order in which they returned. Whatever is wrong with the file is a {@link
 * TraceException}, thrown after the calls that come before the damage.
 */
public final class TraceReader implements AutoCloseable {
    private final TraceFile file;
    private final Map<String, String> properties = new TreeMap<>();
    private final TraceInput input;
    private final Decoder decoder;
    private final BatchQueue queue = new BatchQueue();
    private final Call call;
    private final @Nullable Thread thread;

    /** The decoder's. */
    private Batch filling = new Batch();

    private boolean decoded;
    private volatile @Nullable RuntimeException failure;

    private @Nullable Batch current;
    private int index;
    private int count;
    private volatile long fileOffset;

    private TraceReader(TraceFile file, boolean background) throws IOException {
        this.file = file;
        input = new TraceInput(file.name(), file.decompress());
        try {
            decoder = new Decoder(input, filling, properties);
        } catch (IOException | TraceException e) {
            if (!file.hasMagic() && !(e instanceof TraceException)) {
                throw input.refuse("this is no apitrace capture, or a Brotli one that is corrupt or cut short");
            }
            throw e instanceof EOFException ? input.refuse("the trace ends before its first call") : describe(e);
        }
        call = new Call(filling);
        thread = background ? new DecodingThread() : null;
    }

    /** Opens a file and starts decoding it on a second thread. */
    public static TraceReader open(Path path) {
        return open(path, true);
    }

    /** Without {@code background}, {@link #next} does the decoding itself. */
    public static TraceReader open(Path path, boolean background) {
        try {
            TraceFile file = TraceFile.open(path);
            try {
                TraceReader reader = new TraceReader(file, background);
                if (reader.thread != null) {
                    reader.thread.start();
                }
                return reader;
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw new TraceException(path + ": " + e.getMessage(), e);
        }
    }

    /** Reads the contents of a trace file from memory, on the caller's thread. */
    public static TraceReader of(String name, byte[] contents) {
        try {
            return new TraceReader(new TraceFile(name, new ByteArrayInputStream(contents), -1), false);
        } catch (IOException e) {
            throw new TraceException(name + ": " + e.getMessage(), e);
        }
    }

    /** The file's name, for messages. */
    public String name() {
        return file.name();
    }

    public int version() {
        return decoder.version();
    }

    /** What the header says, such as {@code process.name}. */
    public Map<String, String> properties() {
        return Collections.unmodifiableMap(properties);
    }

    /** The share of the file that has been read, from 0 to 1; 0 for a pipe. */
    public double progress() {
        return file.size() <= 0 ? 0 : Math.min(1, (double) fileOffset / (double) file.size());
    }

    /** Whether the file ended in the middle of a chunk or call. It is known once {@link #next} has returned null. */
    public boolean isCutShort() {
        return decoder.isCutShort();
    }

    /** Returns the next call, always in the same object, or null at the end. Calls that never returned come last. */
    public @Nullable Call next() {
        if (index == count && !nextBatch()) {
            return null;
        }
        call.moveTo(index++);
        return call;
    }

    @Override
    public void close() {
        queue.cancel();
        try {
            file.close();
        } catch (IOException e) {
            throw describe(e);
        }
    }

    private boolean nextBatch() {
        do {
            if (current != null) {
                queue.recycle(current);
            }
            if (thread == null && !decoded) {
                decodeBatch();
            }
            try {
                current = queue.take();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new TraceException(file.name() + ": interrupted", e);
            }
        } while (current != null && current.callCount == 0);
        index = 0;
        count = 0;
        if (current == null) {
            RuntimeException thrown = failure;
            if (thrown != null) {
                throw thrown;
            }
            return false;
        }
        count = current.callCount;
        fileOffset = current.fileOffset;
        call.moveTo(current);
        return true;
    }

    private void decodeBatch() {
        Batch batch = filling;
        decoded = true;
        try {
            if (decoder.fill()) {
                filling = queue.emptyBatch();
                decoder.continueIn(filling);
                decoded = false;
            }
        } catch (IOException | RuntimeException e) {
            failure = describe(e);
        } catch (OutOfMemoryError e) {
            failure = input.refuse("the call " + input.where() + " does not fit in the Java heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; raise the limit with -Xmx in JAVA_OPTS");
        }
        batch.fileOffset = file.offset();
        queue.put(batch);
        if (decoded) {
            queue.end();
        }
    }

    private RuntimeException describe(Exception e) {
        return e instanceof RuntimeException unchecked
                ? unchecked
                : new TraceException(file.name() + ": " + e.getMessage(), e);
    }

    private final class DecodingThread extends Thread {
        DecodingThread() {
            super("d3d4j-trace");
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                while (!decoded && queue.awaitRoom()) {
                    decodeBatch();
                }
            } catch (InterruptedException | Error e) {
                failure = new TraceException(file.name() + ": decoding stopped: " + e, e);
            } finally {
                queue.end();
            }
        }
    }
}
