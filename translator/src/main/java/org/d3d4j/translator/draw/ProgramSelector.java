package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.d3d4j.translator.backend.KeyTable;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.cascade.CascadeGlsl;
import org.d3d4j.translator.cascade.CascadeKey;
import org.d3d4j.translator.cascade.CascadeWarnings;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.jspecify.annotations.Nullable;

/** Finds the program for the current state: first its two halves, then the way in which they are linked. */
final class ProgramSelector {
    /** Far more than a game has at a time. Past it the caches start again, which bounds their memory. */
    private static final int MAX_PROGRAMS = 4096;

    private final DeviceState state;
    private final DeviceContext context;
    private final TextureUnits textures;
    private final boolean zeroToOneDepth;

    private final CascadeKey cascadeKey;
    private final VertexKey vertexKey = new VertexKey();
    private final LinkKey linkKey = new LinkKey();
    private final Map<CascadeKey, NumberedHalf> cascades = new HashMap<>();
    private final KeyTable<NumberedHalf> fixedVertices = new KeyTable<>();
    private final Map<BoundShader, NumberedHalf> shaders = new WeakHashMap<>();
    private final Map<String, NumberedHalf> byContent = new HashMap<>();
    private final KeyTable<Program> programs = new KeyTable<>();
    private int lastHalfId;

    private int boundTextures;
    private boolean capturing;
    private @Nullable VertexInputs inputs;
    private @Nullable NumberedHalf vertex;
    private @Nullable NumberedHalf pixel;
    private @Nullable Program program;
    private int samplers;

    ProgramSelector(DeviceState state, DeviceContext context, TextureUnits textures) {
        this.state = state;
        this.context = context;
        this.textures = textures;
        cascadeKey = new CascadeKey(context.dialect());
        zeroToOneDepth = context.backend().info().zeroToOneDepth();
    }

    Program program() {
        return Objects.requireNonNull(program);
    }

    /** A bit for each sampler slot that the chosen halves read. */
    int samplers() {
        return samplers;
    }

    /** Chooses the halves, and marks the program dirty if they have changed. */
    void choose(VertexInputs inputs, int primitiveSize) {
        capturing = false;
        NumberedHalf chosen = choosePixel();
        if (pixel == null
                || chosen.id() != pixel.id()
                || (state.dirty & (Dirty.PROGRAM | Dirty.SHADERS | Dirty.LIGHTS)) != 0) {
            chooseVertex(inputs, chosen, primitiveSize);
        }
    }

    /** Pairs the vertex half with a pixel half that only names the outputs that {@code ProcessVertices} wants. */
    void chooseForCapture(VertexInputs inputs, List<Semantic> wanted) {
        capturing = true;
        chooseVertex(
                inputs, intern(new ShaderHalf(2, "void run() {}\n", wanted, Set.of(), List.of(), 0, Set.of(), 0)), 1);
    }

    Program link(int primitiveSize, Targets targets) {
        NumberedHalf vertexHalf = Objects.requireNonNull(vertex);
        NumberedHalf pixelHalf = Objects.requireNonNull(pixel);
        VertexInputs from = Objects.requireNonNull(inputs);
        linkKey.update(state, vertexHalf, pixelHalf, from, primitiveSize, targets, capturing);
        linkKey.setInputs(from.layoutFor(vertexHalf, context.backend()), textures.kinds());
        Program linked = programs.get(linkKey.words);
        if (linked == null) {
            if (programs.size() == MAX_PROGRAMS) {
                forgetAll();
            }
            linked = new Linker(linkKey, vertexHalf, pixelHalf, zeroToOneDepth).link(context.backend());
            programs.put(linkKey.words, linked);
        }
        program = linked;
        return linked;
    }

    private NumberedHalf choosePixel() {
        BoundShader shader = state.pixelShader;
        if (shader != null) {
            return pixel != null && (state.dirty & Dirty.SHADERS) == 0 ? pixel : halfOf(shader);
        }
        int bound = 0;
        for (int stage = 0; stage < DeviceState.STAGES; stage++) {
            bound |= state.textures[stage] == null ? 0 : 1 << stage;
        }
        if (pixel != null && bound == boundTextures && (state.dirty & (Dirty.CASCADE | Dirty.SHADERS)) == 0) {
            return pixel;
        }
        boundTextures = bound;
        cascadeKey.update(state.stages, bound, state.isOn(D3DRS_SPECULARENABLE));
        NumberedHalf half = cascades.get(cascadeKey);
        return half != null ? half : addCascade();
    }

    private NumberedHalf addCascade() {
        for (String warning : CascadeWarnings.of(cascadeKey, state.stages)) {
            context.diagnostics().warn(warning);
        }
        NumberedHalf half = intern(CascadeGlsl.generate(cascadeKey));
        cascades.put(cascadeKey.copy(), half);
        return half;
    }

    private void chooseVertex(VertexInputs from, NumberedHalf pixelHalf, int primitiveSize) {
        BoundShader shader = state.vertexShader;
        NumberedHalf half;
        if (shader != null && !from.pretransformed) {
            half = halfOf(shader);
        } else {
            vertexKey.update(state, from, pixelHalf, LinkKey.drawsPoints(state, primitiveSize));
            half = fixedVertices.get(vertexKey.words);
            if (half == null) {
                half = intern(new FixedVertexGlsl(vertexKey, from.format, pixelHalf.half()).generate());
                fixedVertices.put(vertexKey.words, half);
            }
        }
        inputs = from;
        vertex = half;
        pixel = pixelHalf;
        samplers = pixelHalf.half().samplers() | half.half().samplers() << DeviceState.FIRST_VERTEX_SAMPLER;
        state.dirty |= Dirty.PROGRAM;
    }

    private NumberedHalf halfOf(BoundShader shader) {
        NumberedHalf half = shaders.get(shader);
        if (half == null) {
            half = intern(shader.half());
            shaders.put(shader, half);
        }
        return half;
    }

    /** Games create the same shader many times over, and different keys can give the same text. */
    private NumberedHalf intern(ShaderHalf half) {
        String content = half.model() + " " + half.inputs() + half.centroidInputs() + half.outputs() + half.glsl();
        NumberedHalf known = byContent.get(content);
        if (known == null) {
            known = NumberedHalf.of(++lastHalfId, half);
            byContent.put(content, known);
        }
        return known;
    }

    private void forgetAll() {
        for (Program old : programs.values()) {
            context.backend().destroyProgram(old.id());
        }
        programs.clear();
        cascades.clear();
        fixedVertices.clear();
        byContent.clear();
    }
}
