package org.d3d4j.translator.shader;

import static org.d3d4j.d3dx.D3DXShader.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.d3d4j.D3DException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    /** The tokens are worked out from the field layout in d3d9types.h. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs.1.0 mov oPos, v0                    | fffe0100 1 c00f0000 90e40000
            VS.1.1 MOV OFOG, -V3.W                 | fffe0101 1 c00f0001 91ff0003
            vs.1.1 mov oD1.rb, c[a0.x + 3].zy      | fffe0101 1 d0050001 a0562003
            vs.1.1 mov oT7, c2[ 5 + a0.x - 4 ]     | fffe0101 1 e00f0007 a0e42003
            vs.1.1 m4x4 r0, v0, c[4]               | fffe0101 14 800f0000 90e40000 a0e40004
            vs_1_1 dcl_texcoord3 v2                | fffe0101 1f 80030005 900f0002
            vs_1_1 def c1, 1, -.5f, 2.e0, +25e-2   | fffe0101 51 a00f0001 3f800000 bf000000 40000000 3e800000
            vs_2_0 mov r0, c7[a0.y]                | fffe0200 3000001 800f0000 a0e42007 b0550000
            vs_2_0 loop aL, i3                     | fffe0200 200001b f0e40800 f0e40003
            vs_2_0 defb b2, TRUE                   | fffe0200 200002f e00f0802 1
            vs_2_0 defi i1, 4, -1, 2, 0            | fffe0200 5000030 f00f0001 4 ffffffff 2 0
            vs_2_0 callnz l9, !b1                  | fffe0200 200001a a0e41009 ede40801
            vs_2_x (!p0.z) add r0, r1, r2          | fffe0201 14000002 800f0000 bdaa1000 80e40001 80e40002
            vs_2_x setp_ge p0.x, r0, r1            | fffe0201 303005e b0011000 80e40000 80e40001
            vs_2_x break_pred p0.x                 | fffe0201 1000060 b0001000
            vs_2_sw if_ne r0.x, r0.y               | fffe02ff 2050029 80000000 80550000
            vs_3_0 mov o[aL + 1].xy, v[aL]_abs     | fffe0300 4000001 e0032001 f0e40800 9be42000 f0e40800
            ps.1.1 tex t1                          | ffff0101 42 b00f0001
            ps.1.1 +mul_x4_sat r0.a, 1-t0, v1_bx2  | ffff0101 40000005 82180000 b6e40000 94e40001
            ps.1.4 mov_d8 r0, -r1_x2.b             | ffff0104 1 8d0f0000 88aa0001
            ps.1.4 texcrd r0.rg, t1_da.rga phase   | ffff0104 40 80030000 baf40001 fffd
            ps_2_0 dcl_centroid_pp t1.xy           | ffff0200 200001f 80000000 b0630001
            ps_2_0 dcl_cube s15                    | ffff0200 200001f 98000000 a00f080f
            ps_2_0 texldb r0, t0, s1               | ffff0200 3020042 800f0000 b0e40000 a0e40801
            ps_2_b mov oDepth, r0.z                | ffff0201 2000001 900f0800 80aa0000
            ps_3_0 dcl vFace                       | ffff0300 200001f 80000000 900f1001
            ps_3_0 dcl_color1_centroid v0          | ffff0300 200001f 8001000a 904f0000
            """)
    void encodes(String source, String expected) {
        int[] tokens = D3DXAssembleShader(source, Map.of(), D3DXSHADER_SKIPVALIDATION);
        assertEquals(
                expected + " ffff",
                Arrays.stream(tokens).mapToObj(Integer::toHexString).collect(Collectors.joining(" ")));
    }

    @Test
    void readsCommentsAndMacros() {
        String source = """
                \ufeffvs.1.1 ; café
                #define WORLD 4 // the matrix
                #define POSITION \\
                    v0
                #pragma whatever
                /* over
                   lines */ m4x4 oPos, POSITION, c[WORLD]\r
                #ifdef LIT
                #ifndef LIT
                #include "never"
                #endif
                mov oD0, LIT.x
                #else
                mov oD0, v5
                #endif
                #undef WORLD
                #ifdef WORLD
                nonsense
                #endif
                \0
                """;
        assertArrayEquals(D3DXAssembleShader("vs_1_1 m4x4 oPos, v0, c4 mov oD0, v5"), D3DXAssembleShader(source));
        assertArrayEquals(
                D3DXAssembleShader("vs_1_1 m4x4 oPos, v0, c4 mov oD0, c9.x"),
                D3DXAssembleShader(source, Map.of("LIT", "c9"), 0));
    }

    /** A tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                    | line 1, column 1: expected a shader version from vs_1_0 to ps_3_0, but found the end of the text
            ~ vs.4.0                              | line 2, column 2: expected a shader version from vs_1_0 to ps_3_0, but found 'vs.4.0'
            vs_1_1~  move r0, v0                  | line 2, column 3: expected an instruction, but found 'move'
            vs_1_1~pow r0, r1.x, r2.x             | line 2, column 1: vs_1_1 has no pow instruction
            vs_1_1~add r0, r1~mov r0, r1          | line 2, column 1: add takes 3 operands in vs_1_1
            ps_1_4~texld r0, t0, s0               | line 2, column 13: texld takes 2 operands in ps_1_4
            vs_1_1~mov r0, q1                     | line 2, column 9: expected a register, but found 'q1'
            vs_1_1~mov r0, t0                     | line 2, column 9: vs_1_1 has no t0
            vs_1_1~mov r0,~~   r12                | line 4, column 4: vs_1_1 has no r12; the last is r11
            vs_1_1~mov r0.yx, r1                  | line 2, column 8: a write mask names each component once, in the order xyzw
            vs_1_1~mov r0, r1.xyq                 | line 2, column 12: expected up to four of xyzw or rgba, but found 'xyq'
            vs_1_1~mov r0, c[a0.y]                | line 2, column 11: vs_1_1 can index only by a0.x
            vs_1_1~mov r0, c[a0.x-1]              | line 2, column 9: a register's index runs from 0 to 2047, not -1
            ps_1_1~mov r0, 1-r1_bx2               | line 2, column 11: '1-r_bx2' is not a source modifier
            ps_1_1~mov_x3 r0, r1                  | line 2, column 1: mov cannot take _x3
            ps_1_1~def c0, 1, 2, 3, four          | line 2, column 18: expected a number, but found 'four'
            vs_2_0~dcl_color16 v0                 | line 2, column 1: a usage's index runs from 0 to 15
            vs_2_0~rep i0~nop                     | line 2, column 1: rep is never closed
            vs_2_0~ /* nop                        | line 2, column 2: the comment is never closed
            vs_2_0~mov r0, é                      | line 2, column 9: character 0x000000e9 is allowed only in a comment
            vs_2_0~#define A(x) x                 | line 2, column 10: macros with parameters are not supported
            vs_2_0~#include <a>                   | line 2, column 2: #include is not supported
            vs_2_0~#ifdef A                       | line 2, column 2: this condition has no #endif
            vs_2_0~#define A r99~mov r0, A        | line 3, column 9: vs_2_0 has no r99; the last is r11
            vs_2_0~#define A A~mov r0, A          | line 3, column 9: expected a register, but found 'A'
            """)
    void reportsLineAndColumn(String source, String reason) {
        assertEquals(
                reason,
                assertThrows(D3DException.class, () -> D3DXAssembleShader(source.replace('~', '\n')))
                        .reason());
    }

    @Test
    void stopsMacrosThatExplode() {
        StringBuilder source = new StringBuilder("vs_2_0\n#define M0\n");
        for (int i = 1; i < 50; i++) {
            source.append("#define M%d M%d M%2$d\n".formatted(i, i - 1));
        }
        D3DException error = assertThrows(D3DException.class, () -> D3DXAssembleShader(source + "M49"));
        assertTrue(error.reason().contains("too long"), error.reason());
    }

    @Test
    void disassemblesToItsOwnInput() {
        String source = """
                ps_3_0
                def c0, 1.0, -0.0, 0x7f800000, 1.0E-10
                defb b0, false
                dcl_texcoord1_centroid v0.xy
                dcl_volume s2
                dcl vPos.xy
                loop aL, i0
                    if_lt vPos.x, c0.x
                        (!p0.y) texldp_pp r0.xz, -v0[aL]_abs.xy, s2.wzyx
                    else
                        break
                    endif
                endloop
                mov_sat oC0, r0
                """;
        assertEquals(source, D3DXDisassembleShader(D3DXAssembleShader(source)));
    }

    @Test
    void disassemblySkipsCommentsAndNamesBadTokens() {
        assertEquals("ps_1_1\nnop\n", D3DXDisassembleShader(new int[] {0xffff0101, 0x1fffe, 0xffff, 0, 0xffff}));
        assertEquals(
                "token 1: 0x00000063 is not an instruction",
                assertThrows(D3DException.class, () -> D3DXDisassembleShader(new int[] {0xffff0101, 99}))
                        .reason());
    }
}
