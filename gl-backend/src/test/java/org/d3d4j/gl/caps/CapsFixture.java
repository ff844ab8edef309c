package org.d3d4j.gl.caps;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Objects;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.gl.testing.Scene;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.shader.AssemblyService;
import org.junit.jupiter.api.AfterEach;

/** A scene, and the shapes and textures that the proofs of the caps draw with. */
abstract class CapsFixture {
    static final int BLACK = 0xff000000;
    static final int WHITE = 0xffffffff;
    static final int RED = 0xffff0000;
    static final int GREEN = 0xff00ff00;
    static final int GREY = 0xff808080;

    /** For {@link #strip}: a position with w, a diffuse and a specular colour, and four texture coordinates. */
    private static final int FVF =
            D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE4(0);

    final Scene scene = new Scene();
    final IDirect3DDevice9 device = scene.device;

    /** One side of a {@link #strip}. */
    record Edge(float z, float rhw, int diffuse, int specular, float u, float v, float w, float q) {
        static Edge colored(int diffuse, int specular) {
            return new Edge(0.5f, 1, diffuse, specular, 0, 0, 0, 1);
        }

        static Edge textured(float u, float v, float w) {
            return new Edge(0.5f, 1, WHITE, 0, u, v, w, 1);
        }
    }

    @AfterEach
    void close() {
        scene.close();
    }

    /** Pairs of a render state and its value. */
    final void set(int... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            assertEquals(D3D_OK, device.SetRenderState(pairs[i], pairs[i + 1]));
        }
    }

    /** Covers the target with values that run from its left to its right; the centre pixel is half way. */
    final void strip(Edge left, Edge right) {
        draw(D3DPT_TRIANGLESTRIP, 2, new float[] {0, 0, 64, 0, 0, 64, 64, 64}, left, right, left, right);
    }

    final void draw(int type, int count, float[] points, Edge... values) {
        ByteBuffer bytes = ByteBuffer.allocate(40 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < values.length; i++) {
            Edge value = values[i];
            bytes.putFloat(points[2 * i])
                    .putFloat(points[2 * i + 1])
                    .putFloat(value.z)
                    .putFloat(value.rhw);
            bytes.putInt(value.diffuse).putInt(value.specular);
            bytes.putFloat(value.u).putFloat(value.v).putFloat(value.w).putFloat(value.q);
        }
        device.SetFVF(FVF);
        assertEquals(D3D_OK, device.DrawPrimitiveUP(type, count, bytes.flip(), 40));
    }

    /** Binds a texture to sampler 0, and gives up the caller's reference. */
    final void bind(IDirect3DBaseTexture9 texture) {
        assertEquals(D3D_OK, device.SetTexture(0, texture));
        texture.Release();
    }

    final void vertexShader(String assembly) {
        try (IDirect3DVertexShader9 shader = device.CreateVertexShader(assemble(assembly))) {
            device.SetVertexShader(shader);
        }
    }

    final void pixelShader(String assembly) {
        try (IDirect3DPixelShader9 shader = device.CreatePixelShader(assemble(assembly))) {
            device.SetPixelShader(shader);
        }
    }

    final void expect(int color, String what) {
        Scene.assertColor(color, scene.pixel(32, 32), 3, what);
    }

    /** The value of a constant. */
    static int constant(String name) {
        return Objects.requireNonNull(Names.d3d9().value(name), name);
    }

    private static int[] assemble(String assembly) {
        return new AssemblyService().assemble(assembly.replace(';', '\n'), Map.of(), true);
    }
}
