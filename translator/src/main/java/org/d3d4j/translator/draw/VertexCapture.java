package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.format.Half;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.state.DeviceState;

/** Stores the outputs of the vertex half in the format that {@code ProcessVertices} was given. */
final class VertexCapture {
    private final DeviceState state;
    private final VertexFormat format;
    private final List<Semantic> semantics = new ArrayList<>(List.of(Semantic.POSITION));

    VertexCapture(DeviceState state, VertexFormat format) {
        this.state = state;
        this.format = format;
        for (VertexFormat.Element element : format.elements()) {
            if (!semantics.contains(source(element)) && semantics.size() < VertexInputs.MAX_ATTRIBUTES) {
                semantics.add(source(element));
            }
        }
    }

    /** The outputs to capture. */
    List<Semantic> semantics() {
        return semantics;
    }

    void write(float[] outputs, int count, ByteBuffer destination, ShaderHalf vertex, int flags) {
        ByteBuffer out = destination.slice().order(ByteOrder.LITTLE_ENDIAN);
        int stride = format.size(0);
        float[] value = new float[4];
        for (VertexFormat.Element element : format.elements()) {
            int output = semantics.indexOf(source(element));
            if (element.stream() != 0 || output < 0 || !isWritten(element.semantic(), output, vertex, flags)) {
                continue;
            }
            for (int n = 0; n < count; n++) {
                System.arraycopy(outputs, (n * semantics.size() + output) * 4, value, 0, 4);
                if (output == 0) {
                    toScreen(value);
                }
                store(out, n * stride + element.offset(), element, value);
            }
        }
    }

    /** {@code D3DPV_DONOTCOPYDATA} leaves out what the fixed-function pipeline only passes on. */
    private boolean isWritten(Semantic semantic, int output, ShaderHalf vertex, int flags) {
        if (output == 0 || vertex.model() != 0) {
            return output == 0 || vertex.outputs().contains(semantic);
        }
        if (!vertex.outputs().contains(semantic)) {
            return false;
        }
        boolean computed = semantic.usage() == D3DDECLUSAGE_COLOR
                ? state.isOn(D3DRS_LIGHTING)
                : semantic.usage() != D3DDECLUSAGE_TEXCOORD
                        || state.stage(semantic.index(), D3DTSS_TEXTURETRANSFORMFLAGS) != D3DTTFF_DISABLE
                        || state.stage(semantic.index(), D3DTSS_TEXCOORDINDEX) >>> 16 != 0;
        return computed || (flags & D3DPV_DONOTCOPYDATA) == 0;
    }

    private void toScreen(float[] position) {
        float rhw = 1 / position[3];
        int[] viewport = state.viewport;
        position[0] = viewport[0] + (1 + position[0] * rhw) * viewport[2] / 2;
        position[1] = viewport[1] + (1 - position[1] * rhw) * viewport[3] / 2;
        position[2] = state.depthRange[0] + position[2] * rhw * (state.depthRange[1] - state.depthRange[0]);
        position[3] = rhw;
    }

    private static Semantic source(VertexFormat.Element element) {
        return element.semantic().equals(Semantic.POSITION_T) ? Semantic.POSITION : element.semantic();
    }

    private static void store(ByteBuffer out, int at, VertexFormat.Element element, float[] value) {
        int type = element.type();
        int components = VertexInputs.components(type);
        if (type <= D3DDECLTYPE_FLOAT4) {
            for (int i = 0; i < components; i++) {
                out.putFloat(at + 4 * i, value[i]);
            }
            return;
        }
        int bits = element.size() * 8 / components;
        long packed = 0;
        for (int i = 0; i < components; i++) {
            float component = value[type == D3DDECLTYPE_D3DCOLOR && i < 3 ? 2 - i : i];
            packed |= (encode(type, component, bits) & ((1L << bits) - 1)) << (bits * i);
        }
        for (int i = 0; i < element.size(); i++) {
            out.put(at + i, (byte) (packed >> (8 * i)));
        }
    }

    private static int encode(int type, float value, int bits) {
        int unsigned = (1 << bits) - 1;
        int signed = unsigned >> 1;
        return switch (type) {
            case D3DDECLTYPE_UBYTE4, D3DDECLTYPE_UDEC3 -> round(value, 0, unsigned);
            case D3DDECLTYPE_SHORT2, D3DDECLTYPE_SHORT4 -> round(value, -signed - 1, signed);
            case D3DDECLTYPE_SHORT2N, D3DDECLTYPE_SHORT4N, D3DDECLTYPE_DEC3N -> round(value * signed, -signed, signed);
            case D3DDECLTYPE_FLOAT16_2, D3DDECLTYPE_FLOAT16_4 -> Half.fromFloat(value);
            default -> round(value * unsigned, 0, unsigned);
        };
    }

    private static int round(float value, int min, int max) {
        return Math.max(min, Math.min(Math.round(value), max));
    }
}
