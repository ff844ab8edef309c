package org.d3d4j.translator.shader;

import static org.d3d4j.d3d9.D3D9.D3DDECLUSAGE_SAMPLE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns tokens into a {@link Program}. It rejects only what has no meaning; the rules are the {@link Validator}'s. */
final class Decoder {
    private static final int DXBC = 0x43425844;

    private final int[] tokens;
    private final Profile profile;
    private int at = 1;

    private Decoder(int[] tokens, Profile profile) {
        this.tokens = tokens;
        this.profile = profile;
    }

    static Program decode(int[] tokens) {
        if (tokens.length == 0) {
            throw new MalformedShaderException(0, "the shader is empty");
        }
        if (tokens[0] == DXBC) {
            throw new MalformedShaderException(
                    0, "this is a Direct3D 10 or later shader; compile for model 3 or lower");
        }
        Profile profile = Profile.of(tokens[0]);
        if (profile == null) {
            throw new MalformedShaderException(0, Tokens.hex(tokens[0]) + " is not a shader version");
        }
        return new Decoder(tokens, profile).program();
    }

    private Program program() {
        List<Instruction> instructions = new ArrayList<>();
        for (int token = next(); token != Tokens.END; token = next()) {
            if ((token & (Tokens.PARAMETER | 0xffff)) != Tokens.COMMENT) {
                instructions.add(instruction(token));
            } else if (token >>> 16 > tokens.length - at) {
                throw fault("the comment runs past the end of the shader");
            } else {
                at += token >>> 16;
            }
        }
        return new Program(tokens[0], profile, instructions, at);
    }

    private Instruction instruction(int token) {
        int offset = at - 1;
        Opcode opcode = opcode(token);
        Comparison comparison = opcode.compares() ? comparison(token) : null;
        boolean predicated = (token & Tokens.PREDICATED) != 0;
        if (predicated && !opcode.computes()) {
            throw fault(opcode + " cannot be predicated");
        }
        Destination destination = null;
        Source predicate = null;
        List<Source> sources = new ArrayList<>();
        List<Integer> literals = new ArrayList<>();
        for (int i = 0; i < opcode.operands.length(); i++) {
            char operand = opcode.operands.charAt(i);
            if (Opcode.isPlain(operand)) {
                literals.add(operand == 'u' ? usage() : next());
            } else if (Opcode.isDestination(operand)) {
                destination = destination();
                predicate = predicated ? source() : null;
            } else {
                sources.add(source());
            }
        }
        int stated = Tokens.nibble(token, Tokens.LENGTH_SHIFT);
        int length = at - offset - 1;
        if (profile.major > 1 && stated != length) {
            throw new MalformedShaderException(
                    offset, opcode + " has " + length + " tokens of operands, but its length says " + stated);
        }
        boolean coissued = (token & Tokens.COISSUE) != 0;
        return new Instruction(offset, opcode, comparison, coissued, predicate, destination, sources, literals);
    }

    private Opcode opcode(int token) {
        Opcode opcode = (token & Tokens.PARAMETER) == 0 ? Opcode.of(token, profile) : null;
        if (opcode == null) {
            throw fault(Tokens.hex(token) + " is not an instruction");
        }
        if (!opcode.isIn(profile)) {
            throw fault(Profile.spell(tokens[0]) + " has no " + opcode + " instruction");
        }
        return opcode;
    }

    private Comparison comparison(int token) {
        int code = token >> Tokens.CONTROL_SHIFT & 7;
        if (code < 1 || code > Comparison.TABLE.size()) {
            throw fault(code + " is not a comparison");
        }
        return Comparison.TABLE.get(code - 1);
    }

    private int usage() {
        int token = next();
        if ((token & Tokens.USAGE_MASK) > D3DDECLUSAGE_SAMPLE) {
            throw fault((token & Tokens.USAGE_MASK) + " is not a usage");
        }
        return token;
    }

    private Destination destination() {
        int token = parameter();
        int mask = Tokens.nibble(token, Tokens.COMPONENTS_SHIFT);
        int shift = token << 4 >> 28;
        if (mask == 0) {
            throw fault("the write mask is empty");
        }
        if (Math.abs(shift) > Destination.MAX_SHIFT) {
            throw fault("a result cannot be shifted by " + shift);
        }
        return new Destination(register(token), mask, token >> Tokens.FLAGS_SHIFT & 7, shift);
    }

    private Source source() {
        return source(parameter());
    }

    private Source source(int token) {
        int modifier = Tokens.nibble(token, Tokens.MODIFIER_SHIFT);
        if (modifier >= SourceModifier.BY_CODE.size()) {
            throw fault(modifier + " is not a source modifier");
        }
        return new Source(
                register(token), token >> Tokens.COMPONENTS_SHIFT & 0xff, SourceModifier.BY_CODE.get(modifier));
    }

    private Register register(int token) {
        RegisterFile file = RegisterFile.of(Tokens.registerType(token), profile);
        if (file == null) {
            throw fault("register type " + Tokens.registerType(token) + " is not supported");
        }
        return new Register(at - 1, file, token & Tokens.MAX_INDEX, relative(token));
    }

    private @Nullable Source relative(int token) {
        if ((token & Tokens.RELATIVE) == 0) {
            return null;
        }
        if (profile.major == 1) {
            // Model 1 has no token for the address: it is always a0.x.
            return new Source(new Register(at - 1, RegisterFile.ADDRESS, 0, null), 0, SourceModifier.NONE);
        }
        int address = parameter();
        if ((address & Tokens.RELATIVE) != 0) {
            throw fault("an address cannot itself be indexed");
        }
        return source(address);
    }

    private int parameter() {
        int token = next();
        if ((token & Tokens.PARAMETER) == 0) {
            throw fault(Tokens.hex(token) + " is not an operand");
        }
        return token;
    }

    private int next() {
        if (at == tokens.length) {
            throw new MalformedShaderException(at, "the shader stops before its end token");
        }
        return tokens[at++];
    }

    /** A fault in the token just read. */
    private MalformedShaderException fault(String reason) {
        return new MalformedShaderException(at - 1, reason);
    }
}
