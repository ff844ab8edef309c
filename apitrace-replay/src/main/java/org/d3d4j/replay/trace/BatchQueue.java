package org.d3d4j.replay.trace;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Takes full batches from the decoding thread to the reading one and empty batches back, within a memory budget. */
final class BatchQueue {
    /** Enough to keep the decoder busy while the driver loads. */
    private static final long BUDGET = Math.min(48 << 20, Runtime.getRuntime().maxMemory() / 20);

    private final ArrayDeque<Batch> full = new ArrayDeque<>();
    private final ArrayDeque<Batch> empty = new ArrayDeque<>();
    private long queued;
    private boolean ended;
    private boolean cancelled;

    synchronized Batch emptyBatch() {
        Batch batch = empty.pollLast();
        return batch == null ? new Batch() : batch;
    }

    synchronized void put(Batch batch) {
        queued += batch.footprint();
        full.add(batch);
        notifyAll();
    }

    /** Returns whether to go on decoding. Once over budget it waits for half of it, so threads wake rarely. */
    synchronized boolean awaitRoom() throws InterruptedException {
        if (queued > BUDGET) {
            while (queued > BUDGET / 2 && !cancelled) {
                wait();
            }
        }
        return !cancelled;
    }

    /** Returns null after the last batch. */
    synchronized @Nullable Batch take() throws InterruptedException {
        while (full.isEmpty() && !ended) {
            wait();
        }
        return full.poll();
    }

    synchronized void recycle(Batch batch) {
        queued -= batch.footprint();
        batch.clear();
        empty.add(batch);
        if (queued <= BUDGET / 2) {
            notifyAll();
        }
    }

    synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized void cancel() {
        cancelled = true;
        notifyAll();
    }
}
