package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.junit.jupiter.api.Test;

class DeclarationTest extends DeviceFixture {
    private static final D3DVERTEXELEMENT9 POSITION = element(0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION);

    @Test
    void anFvfHasOneDeclarationThatOutlivesItsReferences() {
        device.SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        IDirect3DVertexDeclaration9 first = Objects.requireNonNull(device.GetVertexDeclaration());
        assertArrayEquals(
                new D3DVERTEXELEMENT9[] {POSITION, element(12, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR), D3DDECL_END()
                },
                first.GetDeclaration());
        assertEquals(0, first.Release());
        device.SetFVF(D3DFVF_XYZRHW);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        ok(device.SetFVF(0));
        assertBound(first, device.GetVertexDeclaration());
    }

    @Test
    void everyFvfComesBackFromItsElements() {
        int[] positions = {
            D3DFVF_XYZ,
            D3DFVF_XYZW,
            D3DFVF_XYZRHW,
            D3DFVF_XYZB1,
            D3DFVF_XYZB4,
            D3DFVF_XYZB5,
            D3DFVF_XYZB1 | D3DFVF_LASTBETA_UBYTE4,
            D3DFVF_XYZB2 | D3DFVF_LASTBETA_D3DCOLOR,
            D3DFVF_XYZB5 | D3DFVF_LASTBETA_D3DCOLOR
        };
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            int sets = random.nextInt(9);
            int fvf = positions[i % positions.length]
                    | random.nextInt(16) << 4
                    | sets << 8
                    | random.nextInt(1 << (2 * sets)) << 16;
            device.SetFVF(fvf);
            try (IDirect3DVertexDeclaration9 implied = Objects.requireNonNull(device.GetVertexDeclaration());
                    IDirect3DVertexDeclaration9 copy = declaration(implied.GetDeclaration())) {
                device.SetVertexDeclaration(copy);
                assertEquals(fvf, device.GetFVF());
            }
        }
    }

    @Test
    void aLayoutThatNoFvfDescribesGivesZero() {
        D3DVERTEXELEMENT9[][] layouts = {
            {},
            {element(0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL)},
            {element(0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITIONT)},
            {POSITION, element(16, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR)},
            {POSITION, element(12, D3DDECLTYPE_SHORT2, D3DDECLUSAGE_TEXCOORD)}
        };
        for (D3DVERTEXELEMENT9[] layout : layouts) {
            try (IDirect3DVertexDeclaration9 declaration = declaration(layout)) {
                device.SetFVF(D3DFVF_XYZ);
                device.SetVertexDeclaration(declaration);
                assertEquals(0, device.GetFVF());
            }
        }
    }

    @Test
    void aBadElementIsNamed() {
        for (D3DVERTEXELEMENT9 bad : List.of(
                element(13, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_FOG),
                element(-4, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_FOG),
                element(12, D3DDECLTYPE_UNUSED, D3DDECLUSAGE_FOG),
                element(12, D3DDECLTYPE_FLOAT1, 14),
                new D3DVERTEXELEMENT9(16, 0, 0, 0, D3DDECLUSAGE_FOG, 0),
                new D3DVERTEXELEMENT9(0, 12, 0, 0, D3DDECLUSAGE_FOG, 16))) {
            assertMentions("element 1", fails(E_FAIL, () -> declaration(POSITION, bad)));
        }
        D3DVERTEXELEMENT9[] tooMany = new D3DVERTEXELEMENT9[65];
        Arrays.fill(tooMany, POSITION);
        fails(E_FAIL, () -> declaration(tooMany));
    }

    @Test
    void aShaderKeepsItsTokensAndItsKind() {
        int[] tokens = shader("ps_1_1\nmov r0, v0");
        invalid(() -> device.CreateVertexShader(tokens));
        invalid(() -> device.CreatePixelShader(Arrays.copyOf(tokens, tokens.length - 1)));
        try (IDirect3DPixelShader9 shader = device.CreatePixelShader(Arrays.copyOf(tokens, 99))) {
            assertArrayEquals(tokens, shader.GetFunction());
            fails(E_NOINTERFACE, () -> shader.QueryInterface(IDirect3DVertexShader9.class));
            ok(device.SetPixelShader(shader));
            assertEquals(1, references(shader));
            assertBound(shader, device.GetPixelShader());
            assertNull(device.GetVertexShader());
        }
    }
}
