package org.d3d4j.gl.queue;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.backend.GpuBuffer;
import org.d3d4j.translator.backend.Region;

/** A device's work on its way to the context. Whatever is not a draw ends the open batches, which keeps the order. */
public final class CommandQueue {
    /** Large uploads go in pieces, so that the staging memory stays small. */
    private static final int PIECE_BYTES = 1 << 20;

    private final ChunkRing ring;
    private final UniformStore uniforms;
    private final Batcher batcher;
    private final boolean merging;
    private Chunk chunk;
    private boolean closed;

    public CommandQueue(GlRunner runner, boolean merging) {
        this.merging = merging;
        uniforms = new UniformStore(runner.driver().uniformAlignment());
        batcher = new Batcher(uniforms);
        ring = new ChunkRing(runner);
        chunk = ring.takeEmpty();
    }

    public void draw(DrawState state, Geometry geometry) {
        makeRoom();
        uniforms.store(state, chunk.uniforms);
        batcher.add(chunk, state.words, geometry);
        if (!merging) {
            batcher.flush(chunk);
        }
    }

    public void capture(DrawState state, Geometry geometry, int anyTarget, float[] outputs) {
        Chunk into = ordered();
        uniforms.store(state, into.uniforms);
        int first = into.vertices.add(geometry, Objects.requireNonNull(geometry.vertices));
        int count = geometry.count;
        int[] words = state.words.clone();
        into.addTask((gl, staging) -> gl.capture(words, first, count, anyTarget, outputs));
        await();
    }

    public void add(Task task) {
        ordered().addTask(task);
    }

    /** Adds work that no waiting draw can depend on or disturb, such as creating an object. */
    public void addEarly(Task task) {
        checkOpen();
        chunk.addTask(task);
    }

    public void clearColor(int view, Region region, float red, float green, float blue, float alpha) {
        ordered().addClearColor(view, region, red, green, blue, alpha);
    }

    public void clearDepthStencil(int view, Region region, int flags, float depth, int stencil) {
        ordered().addClearDepth(view, region, flags, depth, stencil);
    }

    public void upload(int buffer, ByteBuffer source, int offset, int length, GpuBuffer.Hint hint) {
        for (int done = 0; done < length; done += Math.min(PIECE_BYTES, length - done)) {
            int piece = Math.min(PIECE_BYTES, length - done);
            Chunk into = ordered();
            int staged = into.staging.allocate(piece, 16);
            into.staging.bytes.put(staged, source, offset + done, piece);
            GpuBuffer.Hint pieceHint = done > 0 && hint == GpuBuffer.Hint.DISCARD ? GpuBuffer.Hint.NO_OVERWRITE : hint;
            into.addUpload(buffer, offset + done, piece, pieceHint, staged);
        }
    }

    /** Uploads one slice, whose first texel is at the absolute index {@code from}. */
    public void upload(int view, Region slice, ByteBuffer texels, int from, int rowBytes, int rowPitch) {
        int band = Math.max(1, PIECE_BYTES / rowBytes);
        for (int y = 0; y < slice.height(); y += band) {
            int rows = Math.min(band, slice.height() - y);
            Chunk into = ordered();
            int staged = into.staging.allocate(rows * rowBytes, 16);
            int rowsAtOnce = rowPitch == rowBytes ? rows : 1;
            for (int row = 0; row < rows; row += rowsAtOnce) {
                into.staging.bytes.put(
                        staged + row * rowBytes, texels, from + (y + row) * rowPitch, rowsAtOnce * rowBytes);
            }
            Region part = new Region(slice.x(), slice.y() + y, slice.z(), slice.width(), rows, 1);
            into.addTask((gl, staging) -> gl.images.upload(view, part, staging + staged));
        }
    }

    /** Hands over what there is. */
    public void submit() {
        checkOpen();
        batcher.flush(chunk);
        if (!chunk.isEmpty()) {
            ring.submit(chunk);
            chunk = ring.takeEmpty();
            uniforms.restart();
            ring.rethrow();
        }
    }

    /** Throws if this thread cannot wait for the context. Call it before adding a task that writes to the caller's memory. */
    public void checkCanWait() {
        ring.checkCanWait();
    }

    /** Hands over what there is, and waits until all is performed. */
    public void await() {
        ring.checkCanWait();
        try {
            submit();
        } finally {
            ring.awaitSubmitted(0);
        }
        ring.rethrow();
    }

    public void close() {
        if (!closed) {
            batcher.flush(chunk);
            closed = true;
            ring.close(chunk);
        }
    }

    private Chunk ordered() {
        makeRoom();
        batcher.flush(chunk);
        return chunk;
    }

    private void makeRoom() {
        checkOpen();
        if (chunk.isFull()) {
            submit();
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The device is used after its last Release");
        }
    }
}
