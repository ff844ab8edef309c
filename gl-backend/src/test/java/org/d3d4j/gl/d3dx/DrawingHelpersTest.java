package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.d3d4j.D3DException;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.D3DXVECTOR3;
import org.d3d4j.d3dx.ID3DXFont;
import org.d3d4j.d3dx.ID3DXMesh;
import org.d3d4j.d3dx.ID3DXSprite;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DrawingHelpersTest {
    private static final int BLACK = 0xff000000;
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;

    private final Scene scene = new Scene();
    private final IDirect3DDevice9 device = scene.device;

    @AfterEach
    void close() {
        scene.close();
    }

    @Test
    void shapesAreClosedAndFaceOutwards() {
        assertShape(D3DXCreateBox(device, 1, 2, 3), 24, 12, 6);
        assertShape(D3DXCreateSphere(device, 2, 64, 48), 2 + 64 * 47, 2 * 64 * 47, 4 / 3.0 * Math.PI * 8);
        assertShape(D3DXCreateTorus(device, 0.5f, 2, 48, 64), 48 * 64, 2 * 48 * 64, Math.PI * Math.PI);
        assertThrows(D3DException.class, () -> D3DXCreateSphere(device, 1, 1, 8));
        assertThrows(D3DException.class, () -> D3DXCreateTorus(device, 1, 2, 70000, 70000));
    }

    private void assertShape(ID3DXMesh shape, int vertexCount, int faceCount, double volume) {
        try (shape;
                ID3DXMesh mesh =
                        shape.CloneMeshFVF(D3DXMESH_SYSTEMMEM | D3DXMESH_32BIT, shape.GetFVF() | D3DFVF_TEX1, device)) {
            assertEquals(vertexCount, mesh.GetNumVertices());
            assertEquals(faceCount, mesh.GetNumFaces());
            ByteBuffer vertices = mesh.LockVertexBuffer(D3DLOCK_READONLY);
            ByteBuffer indices = mesh.LockIndexBuffer(D3DLOCK_READONLY);
            double enclosed = 0;
            for (int face = 0; face < faceCount; face++) {
                int first = 32 * indices.getInt();
                D3DXVECTOR3 a = vector(vertices, first);
                D3DXVECTOR3 ab = vector(vertices, 32 * indices.getInt()).minus(a);
                D3DXVECTOR3 area = D3DXVec3Cross(
                        ab, ab, vector(vertices, 32 * indices.getInt()).minus(a));
                assertTrue(
                        D3DXVec3Dot(area, vector(vertices, first + 12)) > 0.98f * D3DXVec3Length(area), "face " + face);
                enclosed += D3DXVec3Dot(a, area) / 6;
            }
            assertEquals(volume, enclosed, volume / 100);
            mesh.UnlockVertexBuffer();
            mesh.UnlockIndexBuffer();
        }
    }

    private static D3DXVECTOR3 vector(ByteBuffer bytes, int at) {
        return new D3DXVECTOR3(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
    }

    @Test
    void spritesPutTexelsOnPixelsAndRestoreState() {
        scene.clear(BLACK);
        device.SetRenderState(D3DRS_FILLMODE, D3DFILL_POINT);
        try (ID3DXSprite sprite = D3DXCreateSprite(device)) {
            IDirect3DTexture9 texture = scene.texture(2, RED, GREEN, BLUE, 0);
            assertEquals(D3DERR_INVALIDCALL, sprite.Draw(texture, null, null, null, -1));
            assertEquals(D3D_OK, sprite.Begin(D3DXSPRITE_ALPHABLEND));
            assertEquals(D3DERR_INVALIDCALL, sprite.Begin(0));
            sprite.Draw(texture, null, new D3DXVECTOR3(1, 1, 0), new D3DXVECTOR3(11, 21, 0), -1);
            sprite.SetTransform(D3DXMatrixTranslation(new D3DXMATRIX(), 12, 20, 0));
            sprite.Draw(texture, new RECT(1, 0, 2, 1), null, null, 0xff808080);
            texture.Release();
            assertEquals(D3D_OK, sprite.End());
            int[][] pixels = scene.pixels();
            assertArrayEquals(new int[] {BLACK, RED, GREEN, 0xff008000, BLACK}, Arrays.copyOfRange(pixels[20], 9, 14));
            assertArrayEquals(new int[] {BLACK, BLUE, BLACK}, Arrays.copyOfRange(pixels[21], 9, 12));
            assertEquals(D3DFILL_POINT, device.GetRenderState(D3DRS_FILLMODE));
            assertTrue(D3DXMatrixIsIdentity(device.GetTransform(D3DTS_PROJECTION)));
            sprite.OnLostDevice();
            assertEquals(D3D_OK, device.Reset(Scene.parameters()));
        }
    }

    @Test
    void billboardsFaceTheCameraAndSortByDepth() {
        scene.clear(BLACK);
        D3DXMATRIX view = D3DXMatrixLookAtLH(
                new D3DXMATRIX(), new D3DXVECTOR3(5, 0, 0), new D3DXVECTOR3(), new D3DXVECTOR3(0, 1, 0));
        device.SetTransform(D3DTS_VIEW, view);
        device.SetTransform(D3DTS_PROJECTION, D3DXMatrixOrthoLH(new D3DXMATRIX(), 2, 2, 0, 10));
        device.SetRenderState(D3DRS_ZENABLE, FALSE);
        try (ID3DXSprite sprite = D3DXCreateSprite(device);
                IDirect3DTexture9 white = scene.texture(1, -1)) {
            sprite.SetWorldViewLH(null, view);
            sprite.Begin(D3DXSPRITE_OBJECTSPACE | D3DXSPRITE_BILLBOARD | D3DXSPRITE_SORT_DEPTH_BACKTOFRONT);
            sprite.Draw(white, null, new D3DXVECTOR3(0.5f, 0.5f, 0), new D3DXVECTOR3(1, 0, 0), GREEN);
            sprite.Draw(white, null, new D3DXVECTOR3(0.5f, 0.5f, 0), new D3DXVECTOR3(-1, 0, 0), RED);
            sprite.End();
        }
        scene.assertPixel(18, 18, GREEN, 0);
        scene.assertPixel(14, 18, BLACK, 0);
    }

    @Test
    void textIsMeasuredWrappedAlignedAndClipped() {
        try (ID3DXFont font = D3DXCreateFont(device, 16, FW_NORMAL)) {
            RECT one = new RECT();
            assertEquals(16, font.DrawText(null, "Hi", 1, one, DT_CALCRECT, 0));
            RECT wrapped = new RECT(0, 0, 5 * one.right, 0);
            assertEquals(48, font.DrawText(null, "ab cd efgh\r\nx", -1, wrapped, DT_CALCRECT | DT_WORDBREAK, 0));
            assertEquals(5 * one.right, wrapped.right);

            scene.clear(BLACK);
            font.DrawText(null, "H", -1, new RECT(0, 0, 64, 64), DT_RIGHT | DT_BOTTOM, GREEN);
            assertInkOnlyIn(new RECT(64 - one.right, 48, 64, 64));
            scene.clear(BLACK);
            font.DrawText(null, "HHHH\u00e9HHH", -1, new RECT(20, 20, 33, 27), DT_CENTER | DT_VCENTER, GREEN);
            assertInkOnlyIn(new RECT(20, 20, 33, 27));
        }
        assertThrows(D3DException.class, () -> D3DXCreateFont(device, 100000, FW_NORMAL));
    }

    private void assertInkOnlyIn(RECT box) {
        int[][] pixels = scene.pixels();
        int inked = 0;
        for (int y = 0; y < Scene.SIZE; y++) {
            for (int x = 0; x < Scene.SIZE; x++) {
                if (pixels[y][x] != BLACK) {
                    assertTrue(
                            x >= box.left && x < box.right && y >= box.top && y < box.bottom, "ink at " + x + "," + y);
                    inked++;
                }
            }
        }
        assertTrue(inked > 10, inked + " pixels");
    }
}
