package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.translator.shader.MalformedShaderException;
import org.d3d4j.translator.shader.ShaderCode;
import org.d3d4j.translator.state.ShaderConstants;
import org.d3d4j.translator.state.StateTarget;
import org.jspecify.annotations.Nullable;

/** Shader objects and their constants. */
final class Shaders {
    private static final int FLOW_CONSTANTS = 16;
    private static final int READABLE_FLOATS = 256;

    private final DeviceCore core;

    Shaders(DeviceCore core) {
        this.core = core;
    }

    IDirect3DVertexShader9 createVertexShader(int[] function) {
        return DeviceCore.shared(new Shader.Vertex(core.context, parse(false, function)));
    }

    IDirect3DPixelShader9 createPixelShader(int[] function) {
        return DeviceCore.shared(new Shader.Pixel(core.context, parse(true, function)));
    }

    int setShader(boolean pixel, @Nullable IUnknown shader) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!core.accepts(shader)) {
                return core.foreign(method("Set", pixel, ""));
            }
            target.shader(pixel, (Shader) shader);
            return D3D_OK;
        }
    }

    @Nullable
    Shader getShader(boolean pixel) {
        synchronized (core.context) {
            return DeviceCore.sharedOrNull((Shader) core.state().shader(pixel));
        }
    }

    int setFloats(boolean pixel, int start, float[] values, int count) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!fits(start, count, floatRegisters(pixel)) || count > values.length / 4) {
                return core.invalid(misfit(method("Set", pixel, "ConstantF"), start, count, floatRegisters(pixel)));
            }
            if (start + count > READABLE_FLOATS) {
                core.context
                        .diagnostics()
                        .warn("SetVertexShaderConstantF: registers past c255 are stored, but shaders read them as 0");
            }
            target.floatConstants(pixel, start, values, count);
            return D3D_OK;
        }
    }

    int setInts(boolean pixel, int start, int[] values, int count) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!fits(start, count, FLOW_CONSTANTS) || count > values.length / 4) {
                return core.invalid(misfit(method("Set", pixel, "ConstantI"), start, count, FLOW_CONSTANTS));
            }
            target.intConstants(pixel, start, values, count);
            return D3D_OK;
        }
    }

    int setBooleans(boolean pixel, int start, boolean[] values, int count) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!fits(start, count, FLOW_CONSTANTS) || count > values.length) {
                return core.invalid(misfit(method("Set", pixel, "ConstantB"), start, count, FLOW_CONSTANTS));
            }
            target.boolConstants(pixel, start, values, count);
            return D3D_OK;
        }
    }

    float[] getFloats(boolean pixel, int start, int count) {
        synchronized (core.context) {
            float[] floats = read(pixel, "ConstantF", start, count, floatRegisters(pixel)).floats;
            return Arrays.copyOfRange(floats, start * 4, (start + count) * 4);
        }
    }

    int[] getInts(boolean pixel, int start, int count) {
        synchronized (core.context) {
            int[] ints = read(pixel, "ConstantI", start, count, FLOW_CONSTANTS).ints;
            return Arrays.copyOfRange(ints, start * 4, (start + count) * 4);
        }
    }

    boolean[] getBooleans(boolean pixel, int start, int count) {
        synchronized (core.context) {
            boolean[] booleans = read(pixel, "ConstantB", start, count, FLOW_CONSTANTS).booleans;
            return Arrays.copyOfRange(booleans, start, start + count);
        }
    }

    /** Why a device with these caps would refuse a valid shader. */
    static @Nullable String problem(ShaderCode code, D3DCAPS9 caps) {
        boolean pixel = code.version() >>> 16 == 0xffff;
        int highest = pixel ? caps.PixelShaderVersion : caps.VertexShaderVersion;
        if (!isWithin(code.version(), highest)) {
            return "it is " + versionName(code.version()) + ", and the caps "
                    + ((highest & 0xffff) == 0 ? "have no such shaders" : "end at " + versionName(highest));
        }
        if (!pixel && code.highestConstant() >= caps.MaxVertexShaderConst) {
            return "it names c" + code.highestConstant() + ", and MaxVertexShaderConst is " + caps.MaxVertexShaderConst;
        }
        return null;
    }

    /** The {@code _x} and {@code _sw} versions belong to the model of their major number. */
    private static boolean isWithin(int version, int highest) {
        int major = D3DSHADER_VERSION_MAJOR(version);
        return major > 1 ? major <= D3DSHADER_VERSION_MAJOR(highest) : (version & 0xffff) <= (highest & 0xffff);
    }

    /** Such as {@code ps_1_4}. */
    private static String versionName(int version) {
        return (version >>> 16 == 0xffff ? "ps_" : "vs_") + D3DSHADER_VERSION_MAJOR(version) + "_"
                + D3DSHADER_VERSION_MINOR(version);
    }

    /** Runs outside the lock, so a loader thread does not hold up drawing. */
    private ShaderCode parse(boolean pixel, int[] function) {
        core.checkAlive();
        ShaderCode code;
        try {
            code = ShaderCode.parse(function, pixel, core.context.dialect());
        } catch (MalformedShaderException e) {
            throw core.invalidCall(method("Create", pixel, "") + ": " + e.getMessage());
        }
        String problem = problem(code, core.vertexHardware.caps());
        if (problem != null) {
            throw core.invalidCall(method("Create", pixel, "") + ": " + problem);
        }
        return code;
    }

    private ShaderConstants read(boolean pixel, String kind, int start, int count, int registers) {
        ShaderConstants constants = core.state().constants(pixel);
        if (!fits(start, count, registers)) {
            throw core.invalidCall(misfit(method("Get", pixel, kind), start, count, registers));
        }
        return constants;
    }

    private int floatRegisters(boolean pixel) {
        if (!pixel) {
            return core.vertexConstants();
        }
        return switch (D3DSHADER_VERSION_MAJOR(core.caps.PixelShaderVersion)) {
            case 3 -> 224;
            case 2 -> 32;
            default -> 8;
        };
    }

    private static boolean fits(int start, int count, int registers) {
        return start >= 0 && count >= 0 && count <= registers - start;
    }

    private static String misfit(String method, int start, int count, int registers) {
        return method + ": " + count + " registers from " + start
                + (fits(start, count, registers)
                        ? " are more than the array holds"
                        : " pass the limit of " + registers);
    }

    private static String method(String verb, boolean pixel, String suffix) {
        return verb + (pixel ? "PixelShader" : "VertexShader") + suffix;
    }
}
