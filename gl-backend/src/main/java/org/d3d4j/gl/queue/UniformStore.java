package org.d3d4j.gl.queue;

import java.util.Arrays;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.KeyTable;
import org.d3d4j.translator.backend.Uniforms;
import org.d3d4j.translator.glsl.UniformBlock;

/** Puts uniform blocks into the chunk. Equal contents get one offset, so a state that was set back compares equal. */
final class UniformStore {
    private static final int BLOCKS = UniformBlock.values().length;
    private static final int SLOTS = 512;
    /** Blocks that rarely come back to an older value, or are too long to hash, are compared with their last one only. */
    private static final int HASHED =
            1 << UniformBlock.VIEW.slot() | 1 << UniformBlock.STAGES.slot() | 1 << UniformBlock.OUTPUT.slot();

    private final int alignment;
    private final int[] offsets = new int[BLOCKS];
    private final int[] recent = new int[SLOTS];
    private int storedBlocks = -1;

    UniformStore(int alignmentBytes) {
        alignment = alignmentBytes / 4;
        restart();
    }

    /** For a new chunk. */
    void restart() {
        Arrays.fill(offsets, -1);
        Arrays.fill(recent, -1);
    }

    /** Fills in the state's uniform words: an offset in words, or -1 for a block that the program does not read. */
    void store(DrawState state, IntList arena) {
        if (state.blocks != storedBlocks) {
            storedBlocks = state.blocks;
            Arrays.fill(state.words, DrawState.UNIFORMS, DrawState.UNIFORMS + BLOCKS, -1);
        }
        for (int rest = state.blocks; rest != 0; rest &= rest - 1) {
            int block = Integer.numberOfTrailingZeros(rest);
            Uniforms uniforms = state.uniforms[block];
            if (uniforms.changed || offsets[block] < 0) {
                uniforms.changed = false;
                offsets[block] = place(block, uniforms, arena);
            }
            state.words[DrawState.UNIFORMS + block] = offsets[block];
        }
    }

    /** Returns the aligned offset of new room. */
    int allocate(IntList arena, int words) {
        arena.grow((alignment - arena.size % alignment) % alignment);
        return arena.grow(words);
    }

    private int place(int block, Uniforms uniforms, IntList arena) {
        if ((HASHED >> block & 1) == 0) {
            return placeUnless(offsets[block], uniforms, arena);
        }
        int slot = KeyTable.hash(uniforms.words, 0, uniforms.length) & (SLOTS - 1);
        recent[slot] = placeUnless(recent[slot], uniforms, arena);
        return recent[slot];
    }

    private int placeUnless(int candidate, Uniforms uniforms, IntList arena) {
        int length = uniforms.length;
        if (candidate >= 0
                && candidate + length <= arena.size
                && Arrays.equals(arena.items, candidate, candidate + length, uniforms.words, 0, length)) {
            return candidate;
        }
        int at = allocate(arena, length);
        System.arraycopy(uniforms.words, 0, arena.items, at, length);
        return at;
    }
}
