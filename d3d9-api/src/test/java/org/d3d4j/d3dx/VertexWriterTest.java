package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.junit.jupiter.api.Test;

class VertexWriterTest {
    @Test
    void sizesFollowTheFvf() {
        assertEquals(32, D3DXGetFVFVertexSize(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1));
        assertEquals(28, D3DXGetFVFVertexSize(D3DFVF_XYZRHW | D3DFVF_PSIZE | D3DFVF_DIFFUSE | D3DFVF_SPECULAR));
        assertEquals(16, D3DXGetFVFVertexSize(D3DFVF_XYZW));
        assertEquals(24, D3DXGetFVFVertexSize(D3DFVF_XYZB3 | D3DFVF_LASTBETA_UBYTE4));
        assertEquals(32, D3DXGetFVFVertexSize(D3DFVF_XYZB5));
        assertEquals(
                40,
                D3DXGetFVFVertexSize(
                        D3DFVF_TEX4 | D3DFVF_TEXCOORDSIZE1(0) | D3DFVF_TEXCOORDSIZE3(1) | D3DFVF_TEXCOORDSIZE4(3)));
        assertEquals(0, D3DXGetFVFVertexSize(0));
    }

    @Test
    void elementsLandInFvfOrderAndSurviveGrowth() {
        VertexWriter v = VertexWriter.ofFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        for (int i = 0; i < 100; i++) {
            v.vertex(i, 2, 3).uv(0.5f, 0.25f).diffuse(0x80112233);
        }
        ByteBuffer bytes = v.bytes();
        assertEquals(2800, bytes.remaining());
        for (int i = 0; i < 100; i++) {
            assertEquals(i, bytes.getFloat(28 * i));
            assertEquals(1, bytes.getFloat(28 * i + 12));
            assertEquals(0x80112233, bytes.getInt(28 * i + 16));
            assertEquals(0.25f, bytes.getFloat(28 * i + 24));
        }
        assertEquals(0, v.clear().vertex(0, 0, 0).bytes().getInt(16), "a reused vertex starts as zeros");
    }

    @Test
    void valuesAreConvertedToTheElementsType() {
        assertEquals("00ff8040", stored(D3DDECLTYPE_D3DCOLOR, 0.5f, 1, 0, 0.25f));
        assertEquals("0102ff00", stored(D3DDECLTYPE_UBYTE4, 1, 2, 300, -1));
        assertEquals("80ff0040", stored(D3DDECLTYPE_UBYTE4N, 0.5f, 1, 0, 0.25f));
        assertEquals("feffff7f", stored(D3DDECLTYPE_SHORT2, -2, 40000, 0, 0));
        assertEquals("0180ff7f", stored(D3DDECLTYPE_SHORT2N, -1, 1, 0, 0));
        assertEquals("ffff0000", stored(D3DDECLTYPE_USHORT2N, 1, -1, 0, 0));
        assertEquals("01083000", stored(D3DDECLTYPE_UDEC3, 1, 2, 3, 0));
        assertEquals("ff050800", stored(D3DDECLTYPE_DEC3N, 1, -1, 0, 0));
        assertEquals("003c00c1ff7b0100", stored(D3DDECLTYPE_FLOAT16_4, 1, -2.5f, 1e9f, 0x1p-24f));
    }

    @Test
    void readsDirect3D8Declarations() {
        int[] tokens = {
            D3D8.D3DVSD_STREAM(0),
            D3D8.D3DVSD_REG(D3D8.D3DVSDE_POSITION, D3D8.D3DVSDT_FLOAT3),
            D3D8.D3DVSD_CONST(0, 1),
            -1,
            -1,
            -1,
            -1,
            D3D8.D3DVSD_STREAM(1),
            D3D8.D3DVSD_SKIP(1),
            D3D8.D3DVSD_REG(D3D8.D3DVSDE_SPECULAR, D3D8.D3DVSDT_D3DCOLOR),
            D3D8.D3DVSD_SKIP(1),
            D3D8.D3DVSD_END()
        };
        assertEquals(
                "000000000403020100000000",
                hex(VertexWriter.ofDeclaration(tokens, 1).vertex().specular(0x01020304)));
    }

    @Test
    void writesIntoTheCallersMemoryAndNoFurther() {
        ByteBuffer memory = ByteBuffer.allocate(20).position(4);
        VertexWriter v = VertexWriter.ofFVF(D3DFVF_XYZ).into(memory).vertex(1, 0, 0);
        assertEquals(0x0000803f, memory.getInt(4));
        assertEquals(4, memory.position());
        assertThrows(IndexOutOfBoundsException.class, () -> v.vertex(2, 0, 0));
    }

    @Test
    void mistakesAreNamed() {
        VertexWriter v = VertexWriter.ofFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        assertThrows(IllegalStateException.class, () -> v.diffuse(0));
        assertEquals(
                "The vertex format has no D3DDECLUSAGE_NORMAL 0",
                assertThrows(IllegalArgumentException.class, () -> v.normal(0, 0, 1))
                        .getMessage());
    }

    private static String stored(int type, float x, float y, float z, float w) {
        D3DVERTEXELEMENT9[] declaration = {new D3DVERTEXELEMENT9(2, 0, type, 0, D3DDECLUSAGE_TANGENT, 0), D3DDECL_END()
        };
        VertexWriter v = VertexWriter.ofDeclaration(declaration, 2).vertex().element(0, x, y, z, w);
        assertEquals(v.stride(), D3DXGetDeclVertexSize(declaration, 2));
        return hex(v);
    }

    private static String hex(VertexWriter v) {
        return HexFormat.of().formatHex(v.bytes().array(), 0, v.bytes().limit());
    }
}
