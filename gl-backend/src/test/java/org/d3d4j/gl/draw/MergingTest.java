package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.gl.draw.DrawFixture.pack;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.d3d4j.D3DOptions;
import org.d3d4j.D3DRECT;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.gl.testing.Scene;

class MergingTest {
    @Property(tries = 40, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void mergingChangesNoPixelAndNoQuery(@ForAll long seed) {
        List<Integer> unmerged = new RandomProgram(seed, false).run();
        assertEquals(unmerged, new RandomProgram(seed, true).run());
        assertTrue(unmerged.stream().distinct().count() > 5, "the program drew too little to show anything");
    }

    /** Blended sprites and lit meshes in runs, with locks, clears, queries and read-backs among them. */
    private static final class RandomProgram {
        private static final int SPRITE_BYTES = 4 * 28;
        private static final int MESH_VERTICES = 12;

        private final Random random;
        private final Scene scene;
        private final IDirect3DDevice9 device;
        private final IDirect3DTexture9[] textures = new IDirect3DTexture9[2];
        private final IDirect3DVertexBuffer9 dynamic;
        private final IDirect3DVertexBuffer9 mesh;
        private final IDirect3DIndexBuffer9 indices;
        private final IDirect3DQuery9 query;
        private final List<Integer> observed = new ArrayList<>();
        private int nextSprite;
        private boolean counting;

        RandomProgram(long seed, boolean merging) {
            random = new Random(seed);
            // Drivers have other paths for a target with no depth buffer.
            boolean hasDepth = random.nextBoolean();
            scene = new Scene(
                    D3DOptions.fromSystemProperties().withMerging(merging),
                    parameters -> parameters.EnableAutoDepthStencil = hasDepth);
            device = scene.device;
            Arrays.setAll(textures, i -> scene.texture(2, random.ints(4).toArray()));
            dynamic = device.CreateVertexBuffer(8 * SPRITE_BYTES, D3DUSAGE_DYNAMIC, 0, D3DPOOL_DEFAULT);
            mesh = device.CreateVertexBuffer(MESH_VERTICES * 24, 0, 0, D3DPOOL_MANAGED);
            indices = device.CreateIndexBuffer(48, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED);
            query = device.CreateQuery(D3DQUERYTYPE_OCCLUSION);
        }

        List<Integer> run() {
            D3DLIGHT9 light = new D3DLIGHT9();
            light.Type = D3DLIGHT_DIRECTIONAL;
            light.Diffuse.set(1, 1, 1, 1);
            light.Direction.set(-1, -1, -1);
            device.SetLight(0, light);
            device.LightEnable(0, true);
            device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
            device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
            device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
            device.Clear(0, null, D3DCLEAR_TARGET, 0, 1, 0);
            rewriteMesh();
            for (int step = 0; step < 120; step++) {
                step();
            }
            readBack();
            List.of(textures[0], textures[1], dynamic, mesh, indices, query).forEach(object -> object.Release());
            scene.close();
            return observed;
        }

        private void step() {
            switch (random.nextInt(14)) {
                case 0 -> rewriteMesh();
                case 1 -> rewriteTexture();
                case 2 -> toggleQuery();
                case 3, 4 -> readBack();
                case 5 ->
                    device.Clear(
                            1,
                            new D3DRECT[] {new D3DRECT(0, 0, random.nextInt(64), 40)},
                            1 + random.nextInt(3),
                            random.nextInt(),
                            1,
                            0);
                case 6, 7, 8 -> meshes();
                default -> sprites();
            }
        }

        private void changeState() {
            switch (random.nextInt(12)) {
                case 0, 1, 2 -> device.SetTexture(0, textures[random.nextInt(2)]);
                case 3 ->
                    device.SetTextureStageState(
                            0, D3DTSS_COLOROP, random.nextBoolean() ? D3DTOP_MODULATE : D3DTOP_BLENDFACTORALPHA);
                case 4 -> device.SetRenderState(D3DRS_TEXTUREFACTOR, random.nextBoolean() ? 0x40000000 : 0xc0000000);
                case 5 -> device.SetRenderState(D3DRS_ZENABLE, random.nextInt(2));
                default -> {}
            }
        }

        private void sprites() {
            device.SetFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
            for (int count = random.nextInt(30); count > 0; count--) {
                changeState();
                int type = random.nextInt(4) > 0 ? D3DPT_TRIANGLESTRIP : 1 + random.nextInt(6);
                int primitives = type == D3DPT_TRIANGLELIST ? 1 : 2;
                if (random.nextBoolean()) {
                    device.DrawPrimitiveUP(type, primitives, sprite(), 28);
                    continue;
                }
                nextSprite = (nextSprite + 1) % 8;
                dynamic.Lock(
                                nextSprite * SPRITE_BYTES,
                                SPRITE_BYTES,
                                nextSprite == 0 ? D3DLOCK_DISCARD : D3DLOCK_NOOVERWRITE)
                        .put(sprite());
                dynamic.Unlock();
                device.SetStreamSource(0, dynamic, 0, 28);
                device.DrawPrimitive(type, 4 * nextSprite, primitives);
            }
        }

        private ByteBuffer sprite() {
            ByteBuffer bytes = ByteBuffer.allocate(SPRITE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            float x = random.nextInt(280) / 4f - 6;
            float y = random.nextInt(280) / 4f - 6;
            float size = random.nextInt(48) / 4f;
            float z = random.nextFloat();
            for (int corner = 0; corner < 4; corner++) {
                float u = corner & 1;
                float v = corner >> 1;
                bytes.put(pack(x + u * size, y + v * size, z, 1f, random.nextInt(), u, v));
            }
            return bytes.flip();
        }

        private void meshes() {
            device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL);
            device.SetRenderState(D3DRS_LIGHTING, TRUE);
            device.SetStreamSource(0, mesh, 0, 24);
            device.SetIndices(indices);
            changeState();
            boolean oneObject = random.nextInt(3) == 0;
            boolean indexed = random.nextBoolean();
            D3DMATERIAL9 material = new D3DMATERIAL9();
            for (int i = 0, count = random.nextInt(80); i < count; i++) {
                if (i == 0 || !oneObject) {
                    material.Diffuse.set(
                            random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
                    device.SetMaterial(material);
                    device.SetTransform(
                            D3DTS_WORLD,
                            DrawFixture.scaledAndMoved(0.4f, random.nextFloat(-1, 1), random.nextFloat(-1, 1), 0.3f));
                }
                int first = oneObject ? 3 * random.nextInt(3) : 0;
                if (indexed) {
                    device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, MESH_VERTICES, first, 4);
                } else {
                    device.DrawPrimitive(D3DPT_TRIANGLESTRIP, first, 3);
                }
            }
        }

        private void rewriteMesh() {
            ByteBuffer vertices = mesh.Lock(0, 0, 0);
            while (vertices.hasRemaining()) {
                vertices.putFloat(random.nextFloat());
            }
            mesh.Unlock();
            ByteBuffer order = indices.Lock(0, 0, 0);
            while (order.hasRemaining()) {
                order.putShort((short) random.nextInt(MESH_VERTICES));
            }
            indices.Unlock();
        }

        private void rewriteTexture() {
            IDirect3DTexture9 texture = textures[random.nextInt(2)];
            texture.LockRect(0, null, 0).pBits.putInt(0, random.nextInt());
            texture.UnlockRect(0);
        }

        private void toggleQuery() {
            query.Issue(counting ? D3DISSUE_END : D3DISSUE_BEGIN);
            if (counting) {
                ByteBuffer samples = ByteBuffer.allocate(4);
                assertEquals(D3D_OK, query.GetData(samples, 4, D3DGETDATA_FLUSH));
                observed.add(samples.getInt(0));
            }
            counting = !counting;
        }

        private void readBack() {
            observed.add(Arrays.deepHashCode(scene.pixels()));
        }
    }
}
