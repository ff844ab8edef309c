package org.d3d4j.translator.device;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.d3d4j.HWND;
import org.d3d4j.translator.backend.*;
import org.jspecify.annotations.Nullable;

/** Describes the last draw by content, with what each id stands for in its place. */
final class RecordingBackend extends NullBackend {
    private final Map<Integer, Object> created = new HashMap<>();
    private Map<String, Object> lastDraw = new TreeMap<>();

    BackendFactory asFactory() {
        return new BackendFactory() {
            @Override
            public BackendInfo info() {
                return RecordingBackend.this.info();
            }

            @Override
            public Backend open(@Nullable HWND window, boolean merging) {
                return RecordingBackend.this;
            }
        };
    }

    /** Empty if there has been no draw since the last call. */
    Map<String, Object> takeDraw() {
        Map<String, Object> taken = lastDraw;
        lastDraw = new TreeMap<>();
        return taken;
    }

    @Override
    public int createProgram(ProgramSource source) {
        return remember(super.createProgram(source), source);
    }

    @Override
    public int createSampler(SamplerDesc desc) {
        return remember(super.createSampler(desc), desc);
    }

    @Override
    public int createLayout(List<VertexAttribute> attributes) {
        return remember(super.createLayout(attributes), attributes);
    }

    @Override
    public void draw(DrawState state, Geometry geometry) {
        int[] words = state.words;
        for (int at = 0; at < DrawState.length(words); at++) {
            boolean sampler =
                    at >= DrawState.TEXTURES && at < DrawState.streams(words) && (at - DrawState.TEXTURES) % 2 == 1;
            boolean id = sampler || at == DrawState.PROGRAM || at == DrawState.LAYOUT;
            lastDraw.put("word " + at, id ? created.getOrDefault(words[at], "no such id") : words[at]);
        }
        for (int block = 0; block < state.uniforms.length; block++) {
            Uniforms uniforms = state.uniforms[block];
            if ((state.blocks >> block & 1) != 0) {
                lastDraw.put("block " + block, Arrays.toString(Arrays.copyOf(uniforms.words, uniforms.length)));
            }
        }
    }

    private int remember(int id, Object content) {
        created.put(id, content);
        return id;
    }
}
