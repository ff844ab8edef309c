package org.d3d4j.translator.shader;

import static org.d3d4j.d3dx.D3DXShader.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.glsl.Semantic;
import org.d3d4j.translator.glsl.ShaderHalf;
import org.d3d4j.translator.glsl.UniformBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ffff0400                                  | token 0: 0xffff0400 is not a shader version
            43425844                                  | token 0: this is a Direct3D 10 or later shader; compile for model 3 or lower
            fffe0101 ffff                             | token 0: vs_1_1 is not a pixel shader
            ffff0101                                  | token 1: the shader stops before its end token
            ffff0101 1 800f0000                       | token 3: the shader stops before its end token
            ffff0101 7ffffffe ffff                    | token 1: the comment runs past the end of the shader
            ffff0101 4b ffff                          | token 1: 0x0000004b is not an instruction
            ffff0101 1 800f0000 ffff                  | token 3: 0x0000ffff is not an operand
            ffff0101 1 80000000 80e40000 ffff         | token 2: the write mask is empty
            ffff0101 1 840f0000 80e40000 ffff         | token 2: a result cannot be shifted by 4
            ffff0101 1 800f0000 8fe40000 ffff         | token 3: 15 is not a source modifier
            ffff0101 1 800f0000 f0e41800 ffff         | token 3: register type 31 is not supported
            ffff0200 1000026 f0e40000 27 ffff         | token 1: ps_2_0 has no rep instruction
            ffff0200 3000001 800f0000 80e40000 ffff   | token 1: mov has 2 tokens of operands, but its length says 3
            ffff0300 2070029 80000000 80000000 ffff   | token 1: 7 is not a comparison
            ffff0300 1000002c ffff                    | token 1: break cannot be predicated
            ffff0300 200001f 8000001e 900f0000 ffff   | token 2: 30 is not a usage
            ffff0300 3000001 800f0000 90e42000 f0e42800 | token 4: an address cannot itself be indexed
            """)
    void rejectsTokensWithNoMeaning(String hex, String message) {
        int[] tokens = Arrays.stream(hex.split(" "))
                .mapToInt(token -> Integer.parseUnsignedInt(token, 16))
                .toArray();
        assertEquals(
                message,
                assertThrows(MalformedShaderException.class, () -> ShaderCode.parse(tokens, true, Dialect.D3D9))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_1_1 mov r0, c256                       | token 3: vs_1_1 has no c256; the last is c255
            vs_1_1 m4x4 r0, r1, c253                  | token 4: vs_1_1 has no c256; the last is c255
            vs_3_0 defi i16, 1, 1, 1, 1               | token 2: vs_3_0 has no i16; the last is i15
            vs_3_0 defb b16, true                     | token 2: vs_3_0 has no b16; the last is b15
            ps_1_1 mov r0, c8                         | token 3: ps_1_1 has no c8; the last is c7
            ps_2_0 mov r0, c32                        | token 3: ps_2_0 has no c32; the last is c31
            ps_3_0 mov r0, c224                       | token 3: ps_3_0 has no c224; the last is c223
            vs_3_0 mov oPos, r0                       | token 2: vs_3_0 has no oPos
            vs_2_0 mov r0, v0                         | token 3: v0 cannot be used without a dcl
            vs_3_0 mov o0, r0                         | token 2: o0 cannot be used without a dcl
            ps_3_0 dcl_position v0                    | token 2: a pixel shader cannot read position0; use vPos
            ps_3_0 dcl_color v0.xy dcl_fog v0.y       | token 6: v0 cannot be declared twice
            ps_2_0 dcl s0                             | token 2: s0 must be declared 2d, cube or volume
            vs_2_0 mov c0, r0                         | token 2: c0 cannot be the destination of mov
            vs_2_0 mov a0.x, r0                       | token 2: a0 cannot be the destination of mov
            ps_1_4 mov t0, r0                         | token 2: t0 cannot be the destination of mov
            ps_1_1 tex r0                             | token 2: r0 cannot be the destination of tex
            vs_2_0 mov r0, oPos                       | token 3: oPos cannot be read as a value
            ps_2_0 texld r0, t0, r1                   | token 4: r1 cannot stand for a sampler
            vs_2_0 mov r0, r1[a0.x]                   | token 3: vs_2_0 cannot index r1
            vs_2_0 mov r0, c1[r0.x]                   | token 4: r0 cannot be an index
            vs_2_0 mov r0, r1_bx2                     | token 3: mov cannot take r1_bx2 in vs_2_0
            ps_1_4 mov r0, r1_dw                      | token 3: mov cannot take r1_dw in ps_1_4
            ps_2_0 mov_x2 r0, r1                      | token 2: ps_2_0 cannot scale a result
            ps_2_0 +mov r0, r1                        | token 1: ps_2_0 cannot co-issue
            vs_2_0 (p0) mov r0, r1                    | token 3: vs_2_0 has no p0
            ps_1_1 texm3x2tex t1, t0                  | token 1: texm3x2tex must follow 1 texm3x2pad on the stages before it
            vs_3_0 endif                              | token 1: endif has nothing to close
            vs_3_0 rep i0 if b0 endrep endif          | token 5: endrep cannot close if
            vs_3_0 if b0 else else endif              | token 4: else cannot close else
            vs_3_0 if b0 ret endif                    | token 4: only a label may follow ret
            vs_3_0 break                              | token 1: break is outside any loop
            vs_3_0 rep i0 call l0 endrep ret label l0 break ret | token 9: break is outside any loop
            vs_3_0 call l1                            | token 2: l1 is not defined after this call
            vs_3_0 call l1 ret label l1 call l1 ret   | token 7: l1 is not defined after this call
            vs_3_0 ret label l1 ret label l1 ret      | token 3: l1 is defined twice
            vs_3_0 label l1 ret                       | token 1: a label must follow ret
            vs_3_0 ret label l1 nop                   | token 2: the subroutine has no ret
            """)
    void rejectsBrokenRules(String source, String message) {
        assertEquals(message, failure(source).getMessage());
    }

    @Test
    void boundsNestingAndInlinedSize() {
        String twoLoops = "rep i0 rep i0 %s endrep endrep ";
        assertEquals(
                "more than 4 levels of loops",
                failure("vs_3_0 " + twoLoops.formatted("call l0") + "ret label l0 "
                                + twoLoops.formatted("rep i0 endrep") + "ret")
                        .reason());
        assertEquals(
                "more than 48 levels of branches",
                failure("vs_3_0 " + "if b0 ".repeat(49) + "endif ".repeat(49)).reason());
        assertEquals("more than 4 levels of calls", failure(callChain(5, 1)).reason());
        assertEquals(
                "more than 65535 instructions, counting each call",
                failure(callChain(4, 20)).reason());
    }

    @Test
    void direct3D8HasOnlyModelOneAndNamesInputsByNumber() {
        assertEquals(
                "token 0: vs_2_0 needs Direct3D 9",
                assertThrows(MalformedShaderException.class, () -> parse("vs_2_0", Dialect.D3D8))
                        .getMessage());
        String source = "vs_1_1 dcl_normal v5 mov oPos, v5";
        assertEquals(
                List.of(Semantic.DIFFUSE), parse(source, Dialect.D3D8).half().inputs());
        assertEquals(
                List.of(Semantic.NORMAL), parse(source, Dialect.D3D9).half().inputs());
    }

    @Test
    void keepsTheTokensUpToTheEnd() {
        int[] tokens = {0xffff0101, 0x1fffe, 0xffff, 0x51, 0xa00f0000, 0xffff, 0, 0, 0, 0xffff, 7, 7};
        ShaderCode code = ShaderCode.parse(tokens, true, Dialect.D3D9);
        assertArrayEquals(Arrays.copyOf(tokens, 10), code.tokens());
        assertEquals(0xffff0101, code.version());
        assertSame(code.half(), code.half());
    }

    @Test
    void asksTheLinkerOnlyForWhatIsUsed() {
        ShaderHalf half = parse("""
                        ps_2_0
                        def c20, 1, 1, 1, 1
                        dcl_centroid t1
                        dcl_centroid t2
                        dcl_2d s0
                        dcl_2d s3
                        texld r0, t1, s3
                        mad oC1, r0, c4, c20
                        """, Dialect.D3D9).half();
        Semantic coordinates = Semantic.texcoord(1);
        assertEquals(
                new ShaderHalf(
                        2,
                        """
                        vec4 r0 = vec4(0.0);
                        const vec4 c20 = vec4(1.0, 1.0, 1.0, 1.0);
                        void run() {
                            r0 = sample3(inTexcoord1);
                            outColor1 = r0 * pixelFloats[4] + c20;
                        }
                        """,
                        List.of(coordinates),
                        Set.of(coordinates),
                        List.of(Semantic.SPECULAR),
                        1 << 3,
                        Set.of(UniformBlock.PIXEL_CONSTANTS),
                        5),
                half);
    }

    private static String callChain(int depth, int calls) {
        StringBuilder source = new StringBuilder("vs_3_0 ");
        for (int label = 0; label < depth; label++) {
            source.append(("call l" + label + " ").repeat(calls)).append("ret label l" + label + " ");
        }
        return source + "ret";
    }

    private static MalformedShaderException failure(String source) {
        return assertThrows(MalformedShaderException.class, () -> parse(source, Dialect.D3D9));
    }

    private static ShaderCode parse(String source, Dialect dialect) {
        int[] tokens = D3DXAssembleShader(source, Map.of(), D3DXSHADER_SKIPVALIDATION);
        return ShaderCode.parse(tokens, source.startsWith("ps"), dialect);
    }
}
