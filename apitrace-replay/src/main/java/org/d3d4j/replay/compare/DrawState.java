package org.d3d4j.replay.compare;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.explain.DeviceView;
import org.d3d4j.replay.explain.StateDescription;
import org.d3d4j.replay.explain.TexturePicture;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Value;
import org.d3d4j.translator.binding.GeometryBuffer;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.DeviceState;

/** All that decides what a call draws, in words that mean the same in two captures and in either API. */
final class DrawState {
    private static final String NONE = "none";
    private static final int TEXTURE_SIDE = 4096;

    private final Map<String, String> call = new LinkedHashMap<>();
    private final StateDescription state;
    private final boolean draws;
    private final boolean points;
    private final int activeStages;
    private final int[] render;

    /** Of the call that the replay has just made. */
    DrawState(Replay replay) {
        Call made = replay.call();
        Device9 device = Objects.requireNonNull(DeviceView.of(replay.player(), made));
        DeviceState bound = device.state();
        draws = made.function().isDraw();
        render = bound.render.clone();
        points = made.intAt(1) == D3DPT_POINTLIST || render[D3DRS_FILLMODE] == D3DFILL_POINT;
        int stages = 0;
        while (stages < DeviceState.STAGES
                && (bound.pixelShader != null || bound.stage(stages, D3DTSS_COLOROP) != D3DTOP_DISABLE)) {
            stages++;
        }
        activeStages = bound.pixelShader != null ? DeviceState.SAMPLERS : stages;
        state = new StateDescription(bound, object -> contents(device, object));
        describeCall(made, bound);
        if (device.context().dialect() == Dialect.D3D8 && render[D3D8.D3DRS_ZBIAS] != 0) {
            call.put("D3DRS_ZBIAS", Integer.toString(render[D3D8.D3DRS_ZBIAS]));
        }
    }

    /** One line for each state that differs. Those that have no effect on either side come last, and say so. */
    List<String> differencesFrom(DrawState expected) {
        List<String> lines = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>(call.keySet());
        names.addAll(expected.call.keySet());
        for (String name : names) {
            String ours = call.getOrDefault(name, NONE);
            String theirs = expected.call.getOrDefault(name, NONE);
            if (!ours.equals(theirs)) {
                lines.add(name + ": " + ours + ", expected " + theirs);
            }
        }
        List<String> idle = new ArrayList<>();
        for (StateDescription.Change change : state.changesSince(expected.state)) {
            if (change.state().contains(" constant")
                    && (change.before().equals(NONE) || change.after().equals(NONE))) {
                // Only one of the shaders reads it, and that they differ is said already.
                continue;
            }
            String line = change.state() + ": " + change.after() + ", expected " + change.before();
            if (uses(change.state()) || expected.uses(change.state())) {
                lines.add(line);
            } else {
                idle.add(line + " (not in use)");
            }
        }
        lines.addAll(idle);
        return lines;
    }

    /** False only where the state is certainly switched off. */
    private boolean uses(String name) {
        if (!draws) {
            return name.matches("render target.*|depth buffer|viewport|scissor.*|D3DRS_(SCISSORTEST|SRGBWRITE)ENABLE");
        }
        String[] words = name.split(" ", -1);
        return switch (words[0]) {
            case "stage" ->
                Integer.parseInt(words[1]) < activeStages
                        || (name.endsWith("COLOROP") && Integer.parseInt(words[1]) == activeStages);
            case "texture", "sampler" ->
                Integer.parseInt(words[1]) <= activeStages
                        || Integer.parseInt(words[1]) >= DeviceState.FIRST_VERTEX_SAMPLER;
            case "material", "active" -> render[D3DRS_LIGHTING] != FALSE;
            case "clip" -> render[D3DRS_CLIPPLANEENABLE] != 0;
            case "scissor" -> render[D3DRS_SCISSORTESTENABLE] != FALSE;
            case "D3DRS_SRCBLEND", "D3DRS_DESTBLEND", "D3DRS_BLENDOP" -> render[D3DRS_ALPHABLENDENABLE] != FALSE;
            case "D3DRS_ALPHAREF", "D3DRS_ALPHAFUNC" -> render[D3DRS_ALPHATESTENABLE] != FALSE;
            default -> points || !name.startsWith("D3DRS_POINT");
        };
    }

    private void describeCall(Call made, DeviceState bound) {
        call.put("call", DeviceView.summary(made));
        List<String> parameters = made.function().parameters();
        for (int i = 1; i < parameters.size(); i++) {
            String name = parameters.get(i);
            if (made.isBlob(i)) {
                call.put(name, made.blobAt(i).remaining() + " bytes" + checksum(made.blobAt(i)));
            } else if (name.equals("Z")) {
                call.put(name, Float.toString(made.floatAt(i)));
            } else if (name.matches("BaseVertexIndex|VertexStreamZeroStride|Stencil|Filter")) {
                call.put(name, Integer.toString(made.intAt(i)));
            } else if (name.matches("p.*(Rect|Point)s?(Array)?") && !made.isNull(i)) {
                call.put(
                        name,
                        made.valueAt(i).leaves().stream()
                                .map(Value::integer)
                                .toList()
                                .toString());
            }
        }
        if (made.function().name().equals("IDirect3DDevice8::DrawIndexedPrimitive")) {
            call.put("BaseVertexIndex", Integer.toString(bound.baseVertex));
        }
    }

    /** Objects of two captures are the same if they hold the same. */
    private static String contents(Device9 device, Object object) {
        if (object instanceof GeometryBuffer buffer) {
            return " of " + buffer.bytes().remaining() + " bytes" + checksum(buffer.bytes());
        }
        Picture picture =
                object instanceof SampledTexture texture ? TexturePicture.of(device, texture, TEXTURE_SIDE) : null;
        if (picture == null) {
            return "";
        }
        ByteBuffer texels = ByteBuffer.allocate(4 * picture.pixels().length);
        texels.asIntBuffer().put(picture.pixels());
        return checksum(texels);
    }

    private static String checksum(ByteBuffer bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes.duplicate());
        return " with checksum " + HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
