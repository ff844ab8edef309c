package org.d3d4j.translator.device;

import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.shader.ShaderCode;

/** A shader object. The two kinds are separate classes so that {@code QueryInterface} tells them apart. */
public abstract class Shader extends DeviceChild implements BoundShader {
    private final ShaderCode code;

    private Shader(DeviceContext context, ShaderCode code) {
        super(context);
        this.code = code;
    }

    public final ShaderCode code() {
        return code;
    }

    public final int[] GetFunction() {
        checkAlive();
        return code.tokens();
    }

    @Override
    public final ShaderHalf half() {
        return code.half();
    }

    @Override
    protected final void destroy() {}

    static final class Vertex extends Shader implements IDirect3DVertexShader9 {
        Vertex(DeviceContext context, ShaderCode code) {
            super(context, code);
        }
    }

    static final class Pixel extends Shader implements IDirect3DPixelShader9 {
        Pixel(DeviceContext context, ShaderCode code) {
            super(context, code);
        }
    }
}
