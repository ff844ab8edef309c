package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest extends DrawFixture {
    private static final int DRAW_CALLS = 7;

    static Stream<Arguments> primitives() {
        return Stream.of(
                Arguments.of(D3DPT_POINTLIST, 2, new float[] {1, 0, 2, 2}, ".#.. .... ..#. ...."),
                Arguments.of(D3DPT_LINELIST, 2, new float[] {0, 0, 3, 0, 1, 2, 4, 2}, "###. .... .### ...."),
                Arguments.of(D3DPT_LINESTRIP, 2, new float[] {0, 0, 3, 0, 3, 3}, "#### ...# ...# ...."),
                Arguments.of(
                        D3DPT_TRIANGLELIST, 2, new float[] {0, 0, 2, 0, 0, 2, 2, 2, 4, 2, 2, 4}, "##.. #... ..## ..#."),
                Arguments.of(D3DPT_TRIANGLESTRIP, 3, new float[] {0, 2, 0, 0, 2, 2, 2, 0, 4, 2}, "##.. ###. .... ...."),
                Arguments.of(D3DPT_TRIANGLEFAN, 3, new float[] {2, 2, 0, 2, 2, 0, 4, 2, 2, 4}, ".... .##. ..## ..#."));
    }

    @ParameterizedTest
    @MethodSource("primitives")
    void everyDrawCallDrawsEveryPrimitive(int type, int count, float[] xy, String expected) {
        states(D3DRS_CULLMODE, D3DCULL_CCW);
        for (int call = 0; call < DRAW_CALLS; call++) {
            scene.clear(BLACK);
            drawThrough(call, type, count, screenVertices(RED, xy));
            assertEquals(expected, picture(4, 4), "draw call " + call);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DPT_TRIANGLESTRIP, D3DPT_TRIANGLEFAN})
    void flatShadingTakesTheFirstVertexOrInAFanTheSecond(int type) {
        states(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        boolean fan = type == D3DPT_TRIANGLEFAN;
        ByteBuffer vertices =
                fan ? screenVertices(0, 0, 0, 64, 0, 64, 64, 0, 64) : screenVertices(0, 64, 0, 0, 0, 64, 64, 0, 64);
        int[] colors = {RED, GREEN, BLUE, WHITE};
        for (int i = 0; i < 4; i++) {
            vertices.putInt(20 * i + 16, colors[i]);
        }
        for (int call = 0; call < DRAW_CALLS; call++) {
            scene.clear(BLACK);
            drawThrough(call, type, 2, vertices);
            scene.assertPixel(50, 10, fan ? GREEN : RED, 0);
            scene.assertPixel(10, 50, fan ? BLUE : GREEN, 0);
        }
    }

    static Stream<Arguments> declarationTypes() {
        return Stream.of(
                type(D3DDECLTYPE_FLOAT1, 0xff800000, 0.5f),
                type(D3DDECLTYPE_FLOAT2, 0xff804000, 0.5f, 0.25f),
                type(D3DDECLTYPE_FLOAT3, 0xff8040ff, 0.5f, 0.25f, 1f),
                type(D3DDECLTYPE_FLOAT4, 0x408040ff, 0.5f, 0.25f, 1f, 0.25f),
                type(D3DDECLTYPE_D3DCOLOR, 0x10203040, 0x10203040),
                type(D3DDECLTYPE_UBYTE4, 0x00ff00ff, 0x00010001),
                type(D3DDECLTYPE_SHORT2, 0xff00ff00, (short) -1, (short) 1),
                type(D3DDECLTYPE_SHORT4, 0x00ff00ff, (short) 1, (short) 0, (short) 1, (short) 0),
                type(D3DDECLTYPE_UBYTE4N, 0x10403020, 0x10203040),
                type(D3DDECLTYPE_SHORT2N, 0xff800000, (short) 16384, (short) -9),
                type(D3DDECLTYPE_SHORT4N, 0x4080ff00, (short) 16384, (short) 32767, (short) 0, (short) 8192),
                type(D3DDECLTYPE_USHORT2N, 0xff40ff00, (short) 16384, (short) 65535),
                type(D3DDECLTYPE_USHORT4N, 0x2040ff00, (short) 16384, (short) 65535, (short) 0, (short) 8192),
                type(D3DDECLTYPE_UDEC3, 0xffff00ff, 1 | 1 << 20),
                type(D3DDECLTYPE_DEC3N, 0xff80ff00, 256 | 511 << 10 | 1000 << 20),
                type(D3DDECLTYPE_FLOAT16_2, 0xff80ff00, (short) 0x3800, (short) 0x3c00),
                type(D3DDECLTYPE_FLOAT16_4, 0x4080ff00, (short) 0x3800, (short) 0x3c00, (short) 0, (short) 0x3400));
    }

    @ParameterizedTest
    @MethodSource("declarationTypes")
    void everyDeclarationTypeIsRead(int type, int expected, Number[] fields) {
        declare(
                element(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                element(0, 12, type, D3DDECLUSAGE_COLOR, 0));
        strip(cover(0.5f, fields));
        scene.assertCenter(expected);
    }

    @Test
    void allSixteenStreamsFeedADraw() {
        bindStream(15, 0, cover(0.5f), 12);
        for (int stream = 0; stream < 15; stream++) {
            int color = 0xff000010 + stream * 0x1000;
            bindStream(stream, 0, pack(color, color, color, color), 4);
            declare(
                    element(stream, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0),
                    element(15, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0));
            device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
            scene.assertCenter(color);
        }
    }

    @Test
    void aStrideOfZeroRepeatsOneVertexAndAnUnboundStreamReadsZero() {
        declareColorInStreamOne();
        device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        scene.assertCenter(0);
        bindStream(1, 0, pack(GREEN, RED), 0);
        device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        assertEquals(4096, count(GREEN));
    }

    @Test
    void userMemoryCombinesWithOtherStreams() {
        declareColorInStreamOne();
        bindStream(1, 0, pack(BLUE, BLUE, BLUE, BLUE), 4);
        strip(cover(0.5f));
        scene.assertCenter(BLUE);
    }

    @Test
    void whatLiesPastAStreamReadsAsZero() {
        declareColorInStreamOne();
        states(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        bindStream(1, 0, pack(RED), 4);
        device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        scene.assertPixel(5, 5, RED, 0);
        scene.assertPixel(60, 60, 0, 0);
    }

    @Test
    void aStrideBelowTheDeclarationLeavesTheTailZero() {
        bindTexture(2, GREEN, RED, RED, RED);
        strip(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1, cover(0.5f, WHITE));
        assertEquals(4096, count(GREEN));
    }

    @Test
    void anOddStrideIsFollowed() {
        ByteBuffer vertices = cover(0.5f, GREEN, (byte) 7);
        strip(D3DFVF_XYZ | D3DFVF_DIFFUSE, vertices);
        assertEquals(4096, count(GREEN));
        scene.clear(BLACK);
        bindStream(0, 0, vertices, 17);
        device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        assertEquals(4096, count(GREEN));
    }

    @Test
    void wildCountsIndicesAndOffsetsDrawOnlyWhatExists() {
        device.SetFVF(SCREEN);
        bindStream(0, 0, screenVertices(RED, 0, 0, 2, 0, 0, 2), 20);
        bindIndices(D3DFMT_INDEX32, 0, 1, 2, 0x7fffffff, -1, 3);
        device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 1 << 20);
        device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, Integer.MIN_VALUE, 0, 3, 0, 2);
        device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, Integer.MAX_VALUE, 0, 3, -3, 2);
        device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1 << 20);
        device.DrawPrimitive(D3DPT_TRIANGLEFAN, -1, -1);
        assertEquals("##. #.. ...", picture(3, 3));
        assertEquals(3, count(RED));
    }

    @Test
    void aCallersBufferIsReadFromItsPositionInAnyByteOrder() {
        ByteBuffer vertices = screenVertices(RED, 0, 0, 2, 0, 0, 2);
        ByteBuffer direct = ByteBuffer.allocateDirect(63).position(3);
        direct.put(3, vertices, 0, 60);
        ByteBuffer indices = pack((short) 9, (short) 0, (short) 1, (short) 2)
                .order(ByteOrder.BIG_ENDIAN)
                .position(2);
        device.SetFVF(SCREEN);
        device.DrawIndexedPrimitiveUP(
                D3DPT_TRIANGLELIST, 0, 3, 1, indices, D3DFMT_INDEX16, direct.asReadOnlyBuffer(), 20);
        assertEquals("##. #.. ...", picture(3, 3));
        assertEquals(2, indices.position());
    }

    @Test
    void aDrawLargerThanAChunkArrivesWhole() {
        float[] xy = new float[2 * 4096 * 20];
        for (int i = 0; i < xy.length / 2; i++) {
            xy[2 * i] = i % 64;
            xy[2 * i + 1] = (i / 64) % 64;
        }
        device.SetFVF(SCREEN);
        device.DrawPrimitiveUP(D3DPT_POINTLIST, xy.length / 2, screenVertices(RED, xy), 20);
        rectangle(BLUE, 0, 0, 2, 2);
        assertEquals(4092, count(RED));
    }

    private static Arguments type(int type, int expected, Number... fields) {
        return Arguments.of(type, expected, fields);
    }

    private void declareColorInStreamOne() {
        D3DVERTEXELEMENT9 position = element(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0);
        declare(position, element(1, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0));
        bindStream(0, 0, cover(0.5f), 12);
    }

    /** The same primitives from memory, from static and dynamic buffers, and through both sizes of index. */
    private void drawThrough(int call, int type, int count, ByteBuffer vertices) {
        int vertexCount = vertices.remaining() / 20;
        int[] shifted = IntStream.range(-1, vertexCount).map(i -> i + 5).toArray();
        ByteBuffer padded = ByteBuffer.allocate(vertices.remaining() + 40).put(40, vertices, 0, vertices.remaining());
        device.SetFVF(SCREEN);
        bindStream(0, call % 2 == 0 ? 0 : D3DUSAGE_DYNAMIC, padded, 20);
        bindIndices(call == 6 ? D3DFMT_INDEX32 : D3DFMT_INDEX16, shifted);
        int result =
                switch (call) {
                    case 0 -> device.DrawPrimitiveUP(type, count, vertices, 20);
                    case 1 ->
                        device.DrawIndexedPrimitiveUP(
                                type,
                                2,
                                vertexCount,
                                count,
                                IntStream.range(2, vertexCount + 2).toArray(),
                                D3DFMT_INDEX32,
                                padded,
                                20);
                    case 2, 3 -> device.DrawPrimitive(type, 2, count);
                    default -> device.DrawIndexedPrimitive(type, -3, 5, vertexCount, 1, count);
                };
        assertEquals(D3D_OK, result);
    }
}
