package org.d3d4j.samples.bench;

import static org.d3d4j.d3d9.D3D9.*;
import static org.lwjgl.opengl.GL33C.*;

import org.d3d4j.D3DMATRIX;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;

/** A 3D scene: 1,000 lit, indexed meshes a frame, each with its own place and material. By hand, they are instanced. */
final class Meshes implements Workload {
    private static final int COUNT = 1000;
    private static final int RUN = 20;
    private static final float SCALE = 0.02f;
    private static final String SHADER = """
            layout(location = 0) in vec3 position;
            layout(location = 1) in vec3 normal;
            uniform vec4 objects[20]; // x, y, red, blue
            out vec4 color;
            void main() {
                vec4 object = objects[gl_InstanceID];
                vec2 clip = position.xy * 0.02 + object.xy;
                gl_Position = vec4(vec2(clip.x, -clip.y) + 1.0 / vec2(640, 480), 0, 1);
                color = vec4(object.z, 1, object.w, 1) * max(-normalize(normal).z, 0.0);
            }
            """;

    private final float[] vertices = new float[25 * 6];
    private final short[] indices = new short[16 * 6];
    private final float[] objects = new float[COUNT * 4];

    Meshes() {
        for (int i = 0; i < 25; i++) {
            float x = (i % 5) * 0.5f - 1;
            float y = Math.floorDiv(i, 5) * 0.5f - 1;
            System.arraycopy(new float[] {x, y, 0, x * 0.6f, y * 0.6f, -1}, 0, vertices, 6 * i, 6);
        }
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) (i / 24 * 5 + i / 6 % 4 + "051156".charAt(i % 6) - '0');
        }
        for (int i = 0; i < COUNT; i++) {
            float[] object = {
                (i % 40) / 20f - 0.975f, Math.floorDiv(i, 40) / 15f - 0.8f, (i % 3) * 0.5f, (i % 5) * 0.25f
            };
            System.arraycopy(object, 0, objects, 4 * i, 4);
        }
    }

    @Override
    public Runnable onDirect3D(Direct3DStage stage) {
        IDirect3DDevice9 device = stage.device;
        try (IDirect3DVertexBuffer9 vertexBuffer =
                        device.CreateVertexBuffer(4 * vertices.length, 0, 0, D3DPOOL_MANAGED);
                IDirect3DIndexBuffer9 indexBuffer =
                        device.CreateIndexBuffer(2 * indices.length, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED)) {
            vertexBuffer.Lock(0, 0, 0).asFloatBuffer().put(vertices);
            vertexBuffer.Unlock();
            indexBuffer.Lock(0, 0, 0).asShortBuffer().put(indices);
            indexBuffer.Unlock();
            device.SetStreamSource(0, vertexBuffer, 0, 24);
            device.SetIndices(indexBuffer);
        }
        D3DLIGHT9 sun = new D3DLIGHT9();
        sun.Type = D3DLIGHT_DIRECTIONAL;
        sun.Diffuse.set(1, 1, 1, 1);
        sun.Direction.set(0, 0, 1);
        device.SetLight(0, sun);
        device.LightEnable(0, true);
        device.SetRenderState(D3DRS_NORMALIZENORMALS, TRUE);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL);
        D3DMATRIX world = new D3DMATRIX(SCALE, 0, 0, 0, 0, SCALE, 0, 0, 0, 0, SCALE, 0, 0, 0, 0.5f, 1);
        D3DMATERIAL9 material = new D3DMATERIAL9();
        return () -> {
            for (int i = 0; i < COUNT; i++) {
                world._41 = objects[4 * i];
                world._42 = objects[4 * i + 1];
                material.Diffuse.set(objects[4 * i + 2], 1, objects[4 * i + 3], 1);
                device.SetTransform(D3DTS_WORLD, world);
                device.SetMaterial(material);
                device.SetTexture(0, stage.textures[i / RUN % TEXTURES]);
                device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 25, 0, 32);
            }
        };
    }

    @Override
    public Runnable onOpenGl(OpenGlStage stage) {
        int location = glGetUniformLocation(stage.program(SHADER, "texel * color"), "objects");
        glBufferData(GL_ARRAY_BUFFER, vertices, GL_STATIC_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
        glVertexAttribPointer(0, 3, GL_FLOAT, false, 24, 0);
        glVertexAttribPointer(1, 3, GL_FLOAT, false, 24, 12);
        float[] run = new float[4 * RUN];
        return () -> {
            for (int i = 0; i < COUNT; i += RUN) {
                System.arraycopy(objects, 4 * i, run, 0, run.length);
                glUniform4fv(location, run);
                glBindTexture(GL_TEXTURE_2D, stage.textures[i / RUN % TEXTURES]);
                glDrawElementsInstanced(GL_TRIANGLES, indices.length, GL_UNSIGNED_SHORT, 0, RUN);
            }
        };
    }
}
