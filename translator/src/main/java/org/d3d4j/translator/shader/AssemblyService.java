package org.d3d4j.translator.shader;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;

import java.util.Map;
import org.d3d4j.D3DException;
import org.d3d4j.spi.ShaderAssembler;

/** Serves the public {@code D3DXShader}. */
public final class AssemblyService implements ShaderAssembler {
    /** For the service loader. */
    public AssemblyService() {}

    @Override
    public int[] assemble(String source, Map<String, String> defines, boolean validate) {
        return Assembler.assemble(source, defines, validate);
    }

    @Override
    public String disassemble(int[] function) {
        try {
            return Disassembler.disassemble(Decoder.decode(function));
        } catch (MalformedShaderException e) {
            throw new D3DException(D3DERR_INVALIDCALL, "token " + e.offset() + ": " + e.reason(), e);
        }
    }
}
