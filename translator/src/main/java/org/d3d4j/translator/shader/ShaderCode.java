package org.d3d4j.translator.shader;

import java.util.Arrays;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.jspecify.annotations.Nullable;

/** A valid shader. */
public final class ShaderCode {
    private final int[] tokens;
    private final Program program;
    private final ControlFlow flow;
    private final boolean numberedInputs;
    private final int floatRegisters;
    private @Nullable ShaderHalf half;

    private ShaderCode(int[] tokens, Program program, Dialect dialect) {
        this.tokens = Arrays.copyOf(tokens, program.length());
        this.program = program;
        numberedInputs = dialect == Dialect.D3D8 || program.lacksDeclarations();
        floatRegisters = Validator.validate(program, numberedInputs);
        flow = new ControlFlow(program);
    }

    /**
     * Reads a program, which may end before the array does.
     *
     * @throws MalformedShaderException if it is not a valid shader of this kind
     */
    public static ShaderCode parse(int[] tokens, boolean pixel, Dialect dialect) {
        Program program = Decoder.decode(tokens);
        if (program.profile().isPixel() != pixel) {
            throw new MalformedShaderException(
                    0, program.name() + " is not a " + (pixel ? "pixel" : "vertex") + " shader");
        }
        if (dialect == Dialect.D3D8 && program.profile().major > 1) {
            throw new MalformedShaderException(0, program.name() + " needs Direct3D 9");
        }
        return new ShaderCode(tokens, program, dialect);
    }

    /** A copy of the program, up to and including the end token. */
    public int[] tokens() {
        return tokens.clone();
    }

    /** The version token. */
    public int version() {
        return program.version();
    }

    /** The highest float constant that is named without an index register; -1 if there is none. */
    public int highestConstant() {
        return floatRegisters - 1;
    }

    /** The translation, the same object on every call. */
    public synchronized ShaderHalf half() {
        if (half == null) {
            half = new GlslWriter(program, flow, numberedInputs).write();
        }
        return half;
    }
}
