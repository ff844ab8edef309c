package org.d3d4j.translator.shader;

import static org.d3d4j.d3dx.D3DXShader.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShaderPropertiesTest {
    @Property(tries = 300, seed = "1")
    void assemblingADisassemblyGivesTheSameTokens(@ForAll Profile profile, @ForAll long seed) {
        int[] tokens = D3DXAssembleShader(RandomShader.write(profile, seed));
        assertArrayEquals(tokens, D3DXAssembleShader(D3DXDisassembleShader(tokens)));
    }

    @Property(tries = 150, seed = "2")
    void damagedBytecodeIsRefusedOrTranslated(@ForAll Profile profile, @ForAll long seed) {
        int[] tokens = D3DXAssembleShader(RandomShader.write(profile, seed));
        Random random = new Random(seed);
        for (int i = 0; i < 20; i++) {
            ShaderFuzzer.checkTokens(Mutations.damage(tokens, random));
        }
    }

    @Property(tries = 150, seed = "3")
    void damagedTextIsRefusedOrAssembled(@ForAll Profile profile, @ForAll long seed) {
        int[] characters = RandomShader.write(profile, seed).chars().toArray();
        Random random = new Random(seed);
        for (int i = 0; i < 10; i++) {
            StringBuilder text = new StringBuilder();
            for (int character : Mutations.damage(characters, random)) {
                text.append((char) (character & 0xff));
            }
            ShaderFuzzer.checkText(text.toString());
        }
    }

    @Test
    void theRandomShadersReachEveryInstruction() {
        Set<Opcode> missing = EnumSet.allOf(Opcode.class);
        for (Profile profile : Profile.values()) {
            for (int seed = 0; seed < 20; seed++) {
                Program program = Decoder.decode(D3DXAssembleShader(RandomShader.write(profile, seed)));
                program.instructions().forEach(instruction -> missing.remove(instruction.opcode()));
            }
        }
        assertEquals(Set.of(), missing);
    }
}
