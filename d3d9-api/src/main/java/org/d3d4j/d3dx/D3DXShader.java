package org.d3d4j.d3dx;

import java.util.Map;
import org.d3d4j.D3DException;
import org.d3d4j.spi.Providers;
import org.d3d4j.spi.ShaderAssembler;

/** Shader assembly text to bytecode and back, for Direct3D 8 and 9. No device is needed. */
public final class D3DXShader {
    /** Assembles whatever has an encoding, without checking it against the rules of its shader version. */
    public static final int D3DXSHADER_SKIPVALIDATION = 2;

    private D3DXShader() {}

    /**
     * Returns the tokens that {@code CreateVertexShader} and {@code CreatePixelShader} take.
     *
     * @throws D3DException with the line, column and reason of the first error
     */
    public static int[] D3DXAssembleShader(String source) {
        return D3DXAssembleShader(source, Map.of(), 0);
    }

    /**
     * Assembles with these macros defined, as if by {@code #define}. Flags other than {@link
     * #D3DXSHADER_SKIPVALIDATION} have no effect.
     *
     * @throws D3DException with the line, column and reason of the first error
     */
    public static int[] D3DXAssembleShader(String source, Map<String, String> defines, int flags) {
        return assembler().assemble(source, defines, (flags & D3DXSHADER_SKIPVALIDATION) == 0);
    }

    /**
     * Returns text that assembles to the same instructions. Comment tokens, such as a constant table, are left out.
     *
     * @throws D3DException with the offset of the first token that cannot be read
     */
    public static String D3DXDisassembleShader(int[] function) {
        return assembler().disassemble(function);
    }

    private static ShaderAssembler assembler() {
        return Providers.load(ShaderAssembler.class, "Shader assembly", "translator");
    }
}
