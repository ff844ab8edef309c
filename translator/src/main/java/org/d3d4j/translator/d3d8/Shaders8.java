package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.D3DException;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.device.Declaration;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.device.Shader;
import org.jspecify.annotations.Nullable;

/**
 * Shader handles. What is bound is the core's state alone, so its state blocks carry it; a getter finds the handle of what
 * it sees there. A handle keeps its objects alive without counting as a reference to the device.
 */
final class Shaders8 {
    static final int VERTEX_CONSTANTS = 256;

    private final Device9 core;
    private final DeviceContext context;
    private final HandleTable<Vertex> vertexShaders = new HandleTable<>();
    private final HandleTable<Shader> pixelShaders = new HandleTable<>();

    private record Vertex(
            Declaration8 source,
            Declaration declaration,
            @Nullable Shader function) {}

    Shaders8(Device9 core) {
        this.core = core;
        this.context = core.context();
    }

    int createVertexShader(int[] declaration, int @Nullable [] function) {
        Declaration8 source = Declaration8.parse(declaration, function == null, context.diagnostics());
        synchronized (context) {
            try (IDirect3DVertexDeclaration9 elements = core.CreateVertexDeclaration(source.elements());
                    IDirect3DVertexShader9 code = function == null ? null : core.CreateVertexShader(function)) {
                Vertex shader = new Vertex(source, (Declaration) elements, (Shader) code);
                shader.declaration.retain();
                if (shader.function != null) {
                    shader.function.retain();
                }
                return vertexHandle(vertexShaders.add(shader));
            }
        }
    }

    int setVertexShader(int handle) {
        synchronized (context) {
            if (isFvf(handle)) {
                core.SetVertexShader(null);
                return handle == 0 ? core.SetVertexDeclaration(null) : core.SetFVF(handle);
            }
            Vertex shader = findVertex(handle);
            if (shader == null) {
                return context.diagnostics().fail(unknown("SetVertexShader", handle));
            }
            shader.source.loadConstants(core);
            core.SetVertexShader((IDirect3DVertexShader9) shader.function);
            return core.SetVertexDeclaration(shader.declaration);
        }
    }

    int getVertexShader() {
        synchronized (context) {
            BoundDeclaration bound = core.state().declaration;
            int number = vertexShaders.find(shader -> shader.declaration == bound);
            if (number != 0) {
                return vertexHandle(number);
            }
            // A state block can bring back a function whose handle has been deleted.
            return core.state().vertexShader == null ? core.GetFVF() : 0;
        }
    }

    int deleteVertexShader(int handle) {
        synchronized (context) {
            Vertex shader = findVertex(handle);
            if (shader == null) {
                return context.diagnostics().fail(unknown("DeleteVertexShader", handle));
            }
            if (core.state().declaration == shader.declaration) {
                setVertexShader(0);
            }
            vertexShaders.remove(handle >>> 1);
            shader.declaration.drop();
            if (shader.function != null) {
                shader.function.drop();
            }
            return D3D_OK;
        }
    }

    int[] vertexDeclaration(int handle) {
        return vertex("GetVertexShaderDeclaration", handle).source.tokens();
    }

    /** Empty for a declaration that has no function. */
    int[] vertexFunction(int handle) {
        Shader function = vertex("GetVertexShaderFunction", handle).function;
        return function == null ? new int[0] : function.code().tokens();
    }

    int setVertexConstants(int register, float[] values, int count) {
        return (long) register + count > VERTEX_CONSTANTS
                ? context.diagnostics().fail(tooManyConstants("SetVertexShaderConstant"))
                : core.SetVertexShaderConstantF(register, values, count);
    }

    float[] getVertexConstants(int register, int count) {
        if ((long) register + count > VERTEX_CONSTANTS) {
            throw tooManyConstants("GetVertexShaderConstant");
        }
        return core.GetVertexShaderConstantF(register, count);
    }

    int createPixelShader(int[] function) {
        synchronized (context) {
            try (IDirect3DPixelShader9 code = core.CreatePixelShader(function)) {
                Shader shader = (Shader) code;
                shader.retain();
                return pixelShaders.add(shader);
            }
        }
    }

    int setPixelShader(int handle) {
        synchronized (context) {
            Shader shader = findPixel(handle);
            return shader == null && handle != 0
                    ? context.diagnostics().fail(unknown("SetPixelShader", handle))
                    : core.SetPixelShader((IDirect3DPixelShader9) shader);
        }
    }

    int getPixelShader() {
        synchronized (context) {
            BoundShader bound = core.state().pixelShader;
            return pixelShaders.find(shader -> shader == bound);
        }
    }

    int deletePixelShader(int handle) {
        synchronized (context) {
            Shader shader = findPixel(handle);
            if (shader == null) {
                return context.diagnostics().fail(unknown("DeletePixelShader", handle));
            }
            if (core.state().pixelShader == shader) {
                core.SetPixelShader(null);
            }
            pixelShaders.remove(handle);
            shader.drop();
            return D3D_OK;
        }
    }

    int[] pixelFunction(int handle) {
        synchronized (context) {
            Shader shader = findPixel(handle);
            if (shader == null) {
                throw unknown("GetPixelShaderFunction", handle);
            }
            return shader.code().tokens();
        }
    }

    /** As on Windows, a handle has the bit that no FVF code may have. */
    private static int vertexHandle(int number) {
        return number << 1 | D3DFVF_RESERVED0;
    }

    private static boolean isFvf(int handle) {
        return (handle & D3DFVF_RESERVED0) == 0;
    }

    private Vertex vertex(String method, int handle) {
        synchronized (context) {
            Vertex shader = findVertex(handle);
            if (shader == null) {
                throw unknown(method, handle);
            }
            return shader;
        }
    }

    private @Nullable Vertex findVertex(int handle) {
        core.checkAlive();
        return isFvf(handle) ? null : vertexShaders.get(handle >>> 1);
    }

    private @Nullable Shader findPixel(int handle) {
        core.checkAlive();
        return pixelShaders.get(handle);
    }

    private D3DException unknown(String method, int handle) {
        return context.diagnostics()
                .error(
                        D3DERR_INVALIDCALL,
                        method + ": 0x" + Integer.toHexString(handle)
                                + " is not the handle of a shader, or that shader was deleted");
    }

    private D3DException tooManyConstants(String method) {
        return context.diagnostics()
                .error(D3DERR_INVALIDCALL, method + ": there are " + VERTEX_CONSTANTS + " registers");
    }
}
