package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.translator.state.DeviceState.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.D3DVOLUME_DESC;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.cascade.Argument;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.ShaderConstants;
import org.jspecify.annotations.Nullable;

/** A device's state as names and values in words, taken at one moment, so that two moments can be compared. */
public final class StateDescription {
    public record Change(String state, String before, String after) {}

    private static final String NONE = "none";

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Function<Object, String> identity;

    /** The function gives what to say after an object's kind and size, to tell it from others like it. */
    public StateDescription(DeviceState state, Function<Object, String> identity) {
        this.identity = identity;
        for (int slot = 0; slot < SAMPLERS; slot++) {
            object("texture " + slot, state.textures[slot]);
        }
        for (int stage = 0; stage < STAGES; stage++) {
            states("stage " + stage + " ", "D3DTSS_", state.stages, stage * STAGE_STRIDE, STAGE_STRIDE);
        }
        states("", "D3DRS_", state.render, 0, state.render.length);
        for (int slot = 0; slot < SAMPLERS; slot++) {
            states("sampler " + slot + " ", "D3DSAMP_", state.samplers, slot * SAMPLER_STRIDE, SAMPLER_STRIDE);
        }
        targets(state);
        inputs(state);
        shader("vertex", state.vertexShader, state.vertexConstants);
        shader("pixel", state.pixelShader, state.pixelConstants);
        vertexPipeline(state);
    }

    /** The states that differ from the earlier description. */
    public List<Change> changesSince(StateDescription earlier) {
        Set<String> states = new LinkedHashSet<>(values.keySet());
        states.addAll(earlier.values.keySet());
        List<Change> changes = new ArrayList<>();
        for (String state : states) {
            Change change =
                    new Change(state, earlier.values.getOrDefault(state, NONE), values.getOrDefault(state, NONE));
            if (!change.before().equals(change.after())) {
                changes.add(change);
            }
        }
        return changes;
    }

    private void states(String owner, String prefix, int[] all, int base, int count) {
        Names.d3d9().family(prefix).forEach((type, name) -> {
            if (type >= 0 && type < count) {
                values.put(owner + name, value(name, all[base + type]));
            }
        });
    }

    private void targets(DeviceState state) {
        for (int i = 0; i < RENDER_TARGETS; i++) {
            object("render target " + i, state.renderTargets[i]);
        }
        object("depth buffer", state.depthStencil);
        values.put("viewport", Arrays.toString(state.viewport) + ", depth " + Arrays.toString(state.depthRange));
        values.put("scissor rectangle", Arrays.toString(state.scissor));
    }

    private void inputs(DeviceState state) {
        if (state.declaration != null) {
            values.put(
                    "vertex format",
                    state.declaration.format().elements().stream()
                            .map(element -> element.semantic() + " " + name("D3DDECLTYPE_", element.type()) + " at "
                                    + element.stream() + ":" + element.offset())
                            .collect(Collectors.joining(", ")));
        }
        for (int stream = 0; stream < STREAMS; stream++) {
            Object buffer = state.streams[stream];
            if (buffer != null) {
                values.put(
                        "stream " + stream,
                        "buffer" + identity.apply(buffer) + ", offset " + state.streamOffsets[stream] + ", stride "
                                + state.streamStrides[stream] + ", frequency "
                                + number(state.streamFrequencies[stream]));
            }
        }
        if (state.indices != null) {
            values.put("indices", "buffer" + identity.apply(state.indices));
        }
    }

    private void shader(String kind, @Nullable BoundShader shader, ShaderConstants constants) {
        if (shader == null) {
            return;
        }
        values.put(
                kind + " shader",
                "model " + shader.half().model() + ", text "
                        + hex(shader.half().glsl().hashCode()));
        for (int i = 0; i < Math.min(shader.half().floatConstants(), constants.floats.length / 4); i++) {
            floats(kind + " constant c" + i, constants.floats, 4 * i, 4);
        }
        values.put(kind + " integer constants", Arrays.toString(constants.ints));
        values.put(kind + " boolean constants", Arrays.toString(constants.booleans));
    }

    private void vertexPipeline(DeviceState state) {
        for (int type = 0; type < state.transforms.length / 16; type++) {
            String name = type > D3DTS_WORLD
                    ? "D3DTS_WORLDMATRIX(" + (type - D3DTS_WORLD) + ")"
                    : Names.d3d9().family("D3DTS_").get(type);
            if (name != null && (type <= D3DTS_WORLD || state.isOn(D3DRS_VERTEXBLEND))) {
                floats(name, state.transforms, 16 * type, 16);
            }
        }
        List<String> parts = List.of("Diffuse", "Ambient", "Specular", "Emissive", "Power");
        for (int i = 0; i < parts.size(); i++) {
            floats("material " + parts.get(i), state.material, 4 * i, Math.min(4, state.material.length - 4 * i));
        }
        for (int i = 0; i < ACTIVE_LIGHTS; i++) {
            D3DLIGHT9 light = state.activeLights[i];
            if (light != null) {
                values.put("active light " + i, light(light));
            }
        }
        for (int i = 0; i < CLIP_PLANES; i++) {
            floats("clip plane " + i, state.clipPlanes, 4 * i, 4);
        }
    }

    private static String light(D3DLIGHT9 light) {
        return name("D3DLIGHT_", light.Type) + ", diffuse " + color(light.Diffuse) + ", specular "
                + color(light.Specular)
                + ", ambient " + color(light.Ambient) + ", at " + vector(light.Position) + ", towards "
                + vector(light.Direction)
                + ", range " + light.Range + ", attenuation "
                + List.of(light.Attenuation0, light.Attenuation1, light.Attenuation2)
                + ", cone " + List.of(light.Theta, light.Phi, light.Falloff);
    }

    private static List<Float> color(D3DCOLORVALUE color) {
        return List.of(color.r, color.g, color.b, color.a);
    }

    private static List<Float> vector(D3DVECTOR vector) {
        return List.of(vector.x, vector.y, vector.z);
    }

    private void floats(String state, float[] all, int from, int count) {
        values.put(state, Arrays.toString(Arrays.copyOfRange(all, from, from + count)));
    }

    private void object(String state, @Nullable Object image) {
        if (image != null) {
            values.put(state, image(image) + identity.apply(image));
        }
    }

    /** A texture or surface, such as {@code 256x256 DXT1}. */
    public static String image(@Nullable Object image) {
        if (image instanceof IDirect3DVolumeTexture9 volume) {
            D3DVOLUME_DESC desc = volume.GetLevelDesc(0);
            return desc.Width + "x" + desc.Height + "x" + desc.Depth + " " + format(desc.Format);
        }
        if (image instanceof IDirect3DCubeTexture9 cube) {
            return surface(cube.GetLevelDesc(0)) + " cube";
        }
        if (image instanceof IDirect3DTexture9 texture) {
            return surface(texture.GetLevelDesc(0));
        }
        return image instanceof IDirect3DSurface9 surface ? surface(surface.GetDesc()) : NONE;
    }

    private static String surface(D3DSURFACE_DESC desc) {
        return desc.Width + "x" + desc.Height + " " + format(desc.Format);
    }

    private static String format(int format) {
        return Names.format(format).replace("D3DFMT_", "");
    }

    /** A render, stage or sampler state's value as its own type, which the end of the state's name tells. */
    static String value(String state, int value) {
        String kind = state.substring(state.indexOf('_') + 1);
        if (kind.matches("(COLOR|ALPHA|RESULT)ARG\\d?")) {
            return Argument.name("D3DTA_", value);
        }
        if (kind.matches(
                "BUMPENV.*|FOG(START|END|DENSITY)|POINTS(IZE.*|CALE_.)|.*BIAS|TWEENFACTOR|.*TESSELLATIONLEVEL|ADAPTIVETESS_.")) {
            return Float.toString(Float.intBitsToFloat(value));
        }
        if (kind.matches(".*COLOR|CONSTANT|.*FACTOR|AMBIENT|.*MASK")) {
            return hex(value);
        }
        for (Map.Entry<String, String> family : FAMILIES.entrySet()) {
            if (kind.matches(family.getKey())) {
                return Names.d3d9().name(family.getValue(), value);
            }
        }
        return number(value);
    }

    private static final Map<String, String> FAMILIES = Map.ofEntries(
            Map.entry("(COLOR|ALPHA)OP", "D3DTOP_"),
            Map.entry(".*FUNC", "D3DCMP_"),
            Map.entry("(SRC|DEST)BLEND.*", "D3DBLEND_"),
            Map.entry("BLENDOP.*", "D3DBLENDOP_"),
            Map.entry(".*STENCIL(Z?FAIL|PASS)", "D3DSTENCILOP_"),
            Map.entry("FOG.*MODE", "D3DFOG_"),
            Map.entry(".*MATERIALSOURCE", "D3DMCS_"),
            Map.entry("CULLMODE", "D3DCULL_"),
            Map.entry("FILLMODE", "D3DFILL_"),
            Map.entry("SHADEMODE", "D3DSHADE_"),
            Map.entry("VERTEXBLEND", "D3DVBF_"),
            Map.entry("ADDRESS.", "D3DTADDRESS_"),
            Map.entry(".*FILTER", "D3DTEXF_"));

    /** A constant's name without its prefix. */
    static String name(String prefix, int value) {
        return Names.d3d9().name(prefix, value).replace(prefix, "");
    }

    static String hex(int value) {
        return "0x" + HexFormat.of().toHexDigits(value);
    }

    private static String number(int value) {
        return value >>> 8 == 0 ? Integer.toString(value) : hex(value);
    }
}
