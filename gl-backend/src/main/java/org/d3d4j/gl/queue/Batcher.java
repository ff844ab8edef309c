package org.d3d4j.gl.queue;

import static org.d3d4j.d3d9.D3D9.D3DFILL_SOLID;
import static org.d3d4j.d3d9.D3D9.D3DPT_TRIANGLELIST;

import java.nio.ByteBuffer;
import org.d3d4j.gl.render.Programs;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.Geometry;
import org.d3d4j.translator.backend.KeyTable;
import org.d3d4j.translator.glsl.UniformBlock;

/**
 * Turns many draws into few, with the same pixels. A draw joins the batch before it when their state is equal, or
 * differs only in the object. A small screen-space draw may also join an earlier batch, if nothing since overlaps it.
 */
final class Batcher {
    private static final int MAX_BATCHES = 256;
    /** A shorter run does not repay compiling the instanced form of its program. */
    private static final int MIN_INSTANCES = 8;
    /** With more vertices, indexing the objects in the shader costs more than a draw does. */
    private static final int MAX_INSTANCED_VERTICES = 1024;

    /** Where draws come in runs this long, they are merged well enough without the cost of finding where they land. */
    private static final int LONG_RUN = 8;

    private static final int OBJECT_WORDS = UniformBlock.OBJECT.vectors() * 4;

    private final UniformStore uniforms;
    private final Batch[] batches = new Batch[MAX_BATCHES];
    private final TileMap tiles = new TileMap();
    /** By the hash of a state, the latest batch with it. An entry is only a guess. */
    private final int[] byHash = new int[1024];

    private int count;
    /** How many streamed draws in a row have had one state, and how many had the state before. */
    private int run;

    private int previousRun;

    Batcher(UniformStore uniforms) {
        this.uniforms = uniforms;
    }

    void add(Chunk chunk, int[] words, Geometry geometry) {
        if (count == MAX_BATCHES || (count > 0 && !batches[0].hasTargets(words))) {
            flush(chunk);
        }
        if (geometry.vertices != null) {
            addStreamed(chunk, words, geometry, geometry.vertices);
        } else {
            addBuffered(words, geometry);
        }
    }

    void flush(Chunk chunk) {
        for (int i = 0; i < count; i++) {
            Batch batch = batches[i];
            if (batch.isStreamed()) {
                batch.addRange(batch.indices.size, 4 * chunk.indices.size, 0);
                chunk.indices.add(batch.indices.items, 0, batch.indices.size);
            }
            if (batch.objects.size > 1) {
                emitObjects(chunk, batch);
            } else {
                chunk.addDraw(batch, batch.instances, false);
            }
        }
        tiles.restart(count);
        count = 0;
    }

    private void addStreamed(Chunk chunk, int[] words, Geometry geometry, ByteBuffer vertices) {
        int length = DrawState.length(words);
        int type = Batch.listType(geometry.type);
        int first = chunk.vertices.add(geometry, vertices);
        int index = count - 1;
        boolean continues = accepts(index, words, length, type);
        previousRun = continues ? previousRun : run;
        run = continues ? run + 1 : 1;
        boolean tracked = run < LONG_RUN
                && previousRun < LONG_RUN
                && type == D3DPT_TRIANGLELIST
                && DrawState.field(words[DrawState.RASTER], 1) == D3DFILL_SOLID
                && tiles.locate(geometry, chunk.vertices.bytes, first * geometry.stride);
        if (!continues) {
            int slot = tracked ? KeyTable.hash(words, DrawState.BLEND, length) & (byHash.length - 1) : 0;
            index = byHash[slot];
            if (!tracked || !accepts(index, words, length, type) || index < tiles.earliest()) {
                index = count;
                byHash[slot] = index;
                next().start(words, length, type, 4, DrawState.STREAMED, 1);
            }
        }
        if (tracked) {
            tiles.touch(index);
        } else {
            tiles.touchAll(index);
        }
        batches[index].addPrimitives(geometry, first);
    }

    private boolean accepts(int index, int[] words, int length, int type) {
        if (index < 0 || index >= count) {
            return false;
        }
        Batch batch = batches[index];
        return batch.isStreamed() && batch.type == type && batch.hasState(words, length);
    }

    private void addBuffered(int[] words, Geometry geometry) {
        int length = DrawState.length(words);
        int indexOffset = geometry.indexSize == 0 ? 0 : geometry.indexOffset;
        Batch last = count == 0 ? null : batches[count - 1];
        if (last != null
                && last.type == geometry.type
                && last.indexBuffer == geometry.indexBuffer
                && last.instances == 1
                && geometry.instances == 1
                && last.hasStateButForObject(words, length)) {
            int[] ranges = last.ranges.items;
            if (last.objects.size == 1
                    && last.words[Batch.OBJECT] == words[Batch.OBJECT]
                    && last.ranges.size < 3 * Chunk.MAX_RANGES) {
                last.addRange(geometry.count, indexOffset, geometry.baseVertex);
                return;
            }
            if (last.ranges.size == 3
                    && ranges[0] == geometry.count
                    && ranges[1] == indexOffset
                    && ranges[2] == geometry.baseVertex) {
                last.objects.add(words[Batch.OBJECT]);
                return;
            }
        }
        Batch batch = next();
        batch.start(words, length, geometry.type, geometry.indexSize, geometry.indexBuffer, geometry.instances);
        batch.addRange(geometry.count, indexOffset, geometry.baseVertex);
        batch.objects.add(words[Batch.OBJECT]);
        tiles.touchAll(count - 1);
    }

    private void emitObjects(Chunk chunk, Batch batch) {
        IntList objects = batch.objects;
        if (objects.size < MIN_INSTANCES || batch.ranges.items[0] > MAX_INSTANCED_VERTICES || hasInstanceData(batch)) {
            for (int i = 0; i < objects.size; i++) {
                batch.words[Batch.OBJECT] = objects.items[i];
                chunk.addDraw(batch, 1, false);
            }
            return;
        }
        for (int first = 0; first < objects.size; first += Programs.INSTANCES) {
            int instances = Math.min(Programs.INSTANCES, objects.size - first);
            int at = uniforms.allocate(chunk.uniforms, instances * OBJECT_WORDS);
            int[] arena = chunk.uniforms.items;
            for (int i = 0; i < instances; i++) {
                System.arraycopy(arena, objects.items[first + i], arena, at + i * OBJECT_WORDS, OBJECT_WORDS);
            }
            batch.words[Batch.OBJECT] = at;
            chunk.addDraw(batch, instances, true);
        }
    }

    /** Such a stream would step with our instances, past what was checked. */
    private static boolean hasInstanceData(Batch batch) {
        for (int at = DrawState.streams(batch.words); at < batch.length; at += DrawState.STREAM_WORDS) {
            if (batch.words[at + 3] != 0) {
                return true;
            }
        }
        return false;
    }

    private Batch next() {
        if (batches[count] == null) {
            batches[count] = new Batch();
        }
        return batches[count++];
    }
}
