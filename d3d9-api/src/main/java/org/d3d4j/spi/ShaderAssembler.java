package org.d3d4j.spi;

import java.util.Map;

/** The service behind {@code D3DXAssembleShader} and {@code D3DXDisassembleShader}. */
public interface ShaderAssembler {
    int[] assemble(String source, Map<String, String> defines, boolean validate);

    String disassemble(int[] function);
}
