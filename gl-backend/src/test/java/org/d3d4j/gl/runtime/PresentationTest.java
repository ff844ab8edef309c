package org.d3d4j.gl.runtime;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;
import org.d3d4j.D3DOptions;
import org.d3d4j.D3DRECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresentationTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;

    @ParameterizedTest
    @ValueSource(ints = {D3DSWAPEFFECT_COPY, D3DSWAPEFFECT_DISCARD})
    void aSingleBackBufferKeepsItsPictureAndTheFrontIgnoresLaterWrites(int effect) {
        try (Scene scene = scene(p -> p.SwapEffect = effect);
                IDirect3DSurface9 back = scene.device.GetRenderTarget(0);
                IDirect3DSwapChain9 chain = scene.device.GetSwapChain(0)) {
            List<Runnable> writes = List.of(
                    () -> scene.clear(GREEN),
                    () -> scene.quad(GREEN),
                    () -> scene.device.ColorFill(back, new RECT(8, 8, 64, 64), GREEN),
                    () -> scene.device.Clear(
                            1, new D3DRECT[] {new D3DRECT(8, 8, 64, 64)}, D3DCLEAR_TARGET, GREEN, 1, 0));
            for (int i = 0; i < writes.size(); i++) {
                scene.clear(RED);
                present(scene);
                scene.assertCenter(RED);
                assertEquals(RED, front(scene, chain));
                writes.get(i).run();
                scene.assertCenter(GREEN);
                assertEquals(i < 2 ? GREEN : RED, scene.pixel(1, 1), "write " + i);
                assertEquals(RED, front(scene, chain), "write " + i);
            }
        }
    }

    @Test
    void aLockedBackBufferIsPresentedAndLeavesTheFrontAlone() {
        try (Scene scene = scene(p -> p.Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER);
                IDirect3DSurface9 back = scene.device.GetRenderTarget(0);
                IDirect3DSwapChain9 chain = scene.device.GetSwapChain(0)) {
            for (int color : new int[] {RED, GREEN}) {
                present(scene);
                back.LockRect(new RECT(32, 32, 33, 33), 0).pBits.putInt(color);
                back.UnlockRect();
            }
            assertEquals(RED, front(scene, chain));
        }
    }

    @Test
    void flippingRotatesTheBuffersAndDrawingGoesOn() {
        try (Scene scene = scene(p -> {
                    p.SwapEffect = D3DSWAPEFFECT_FLIP;
                    p.BackBufferCount = 2;
                });
                IDirect3DSwapChain9 chain = scene.device.GetSwapChain(0)) {
            int[] colors = {RED, GREEN, BLUE};
            for (int frame = 0; frame < 6; frame++) {
                if (frame < 3) {
                    scene.quad(colors[frame]);
                }
                scene.assertCenter(colors[frame % 3]);
                present(scene);
                assertEquals(colors[frame % 3], front(scene, chain), "frame " + frame);
            }
        }
    }

    @Test
    void theFullScreenKeepsDestinationAlpha() {
        try (Scene scene = scene(p -> {
            p.Windowed = false;
            p.BackBufferWidth = 320;
            p.BackBufferHeight = 200;
        })) {
            present(scene);
            scene.clear(0x40000000);
            scene.device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
            scene.device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_DESTALPHA);
            scene.quad(RED);
            scene.assertCenter(0x40400000);
        }
    }

    @Test
    void aMultisampledFrontBufferIsResolved() {
        try (Scene scene = scene(p -> p.MultiSampleType = D3DMULTISAMPLE_4_SAMPLES);
                IDirect3DSwapChain9 chain = scene.device.GetSwapChain(0)) {
            scene.quad(BLUE);
            present(scene);
            scene.quad(RED);
            assertEquals(BLUE, front(scene, chain));
        }
    }

    @Test
    void anAdditionalChainHasItsOwnPictures() {
        try (Scene scene = new Scene();
                IDirect3DSwapChain9 own = scene.device.GetSwapChain(0);
                IDirect3DSwapChain9 other = scene.device.CreateAdditionalSwapChain(Scene.parameters());
                IDirect3DSurface9 target = other.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO)) {
            scene.clear(RED);
            present(scene);
            scene.device.SetRenderTarget(0, target);
            scene.quad(GREEN);
            assertEquals(D3D_OK, other.Present(null, null, null, null, 0));
            scene.quad(BLUE);
            assertEquals(List.of(RED, GREEN), List.of(front(scene, own), front(scene, other)));
        }
    }

    @Test
    void managedTexturesSurviveALostDeviceAndItsReset() {
        try (Scene scene = new Scene();
                IDirect3DTexture9 texture = scene.texture(1, GREEN)) {
            scene.device.SetTexture(0, texture);
            scene.quad(-1);
            D3DPRESENT_PARAMETERS larger = Scene.parameters();
            larger.BackBufferWidth = 100;
            IDirect3DSurface9 held = scene.device.GetRenderTarget(0);
            assertEquals(D3DERR_INVALIDCALL, scene.device.Reset(larger));
            scene.quad(RED);
            held.Release();
            assertEquals(D3D_OK, scene.device.Reset(larger));
            scene.device.SetRenderState(D3DRS_LIGHTING, FALSE);
            scene.device.SetTexture(0, texture);
            scene.clear(0);
            scene.quad(-1);
            scene.assertPixel(99, 63, GREEN, 0);
        }
    }

    @Test
    void queriesCountPixelsAndTime() {
        try (Scene scene = new Scene();
                IDirect3DQuery9 outer = scene.device.CreateQuery(D3DQUERYTYPE_OCCLUSION);
                IDirect3DQuery9 inner = scene.device.CreateQuery(D3DQUERYTYPE_OCCLUSION);
                IDirect3DQuery9 event = scene.device.CreateQuery(D3DQUERYTYPE_EVENT);
                IDirect3DQuery9 before = scene.device.CreateQuery(D3DQUERYTYPE_TIMESTAMP);
                IDirect3DQuery9 after = scene.device.CreateQuery(D3DQUERYTYPE_TIMESTAMP);
                IDirect3DQuery9 frequency = scene.device.CreateQuery(D3DQUERYTYPE_TIMESTAMPFREQ);
                IDirect3DQuery9 disjoint = scene.device.CreateQuery(D3DQUERYTYPE_TIMESTAMPDISJOINT)) {
            disjoint.Issue(D3DISSUE_BEGIN);
            before.Issue(D3DISSUE_END);
            outer.Issue(D3DISSUE_BEGIN);
            scene.quad(0.5f, RED, 0);
            inner.Issue(D3DISSUE_BEGIN);
            scene.quad(0.75f, RED, 0);
            scene.clear(0);
            scene.device.SetViewport(new D3DVIEWPORT9(0, 0, 10, 5, 0, 1));
            scene.quad(0.5f, RED, 0);
            for (IDirect3DQuery9 query : List.of(outer, inner, event, after, frequency, disjoint)) {
                assertEquals(D3D_OK, query.Issue(D3DISSUE_END));
            }
            assertEquals(64 * 64 + 50, answer(outer));
            assertEquals(50, answer(inner));
            assertEquals(TRUE, answer(event));
            assertEquals(FALSE, answer(disjoint));
            assertEquals(1_000_000_000, answer(frequency));
            assertTrue(answer(before) > 0 && answer(after) >= answer(before));
        }
    }

    private static long answer(IDirect3DQuery9 query) {
        ByteBuffer data = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(S_OK, query.GetData(data, query.GetDataSize(), D3DGETDATA_FLUSH));
        return data.getLong();
    }

    private static Scene scene(Consumer<D3DPRESENT_PARAMETERS> adjust) {
        return new Scene(D3DOptions.fromSystemProperties(), adjust);
    }

    private static void present(Scene scene) {
        assertEquals(D3D_OK, scene.device.Present(null, null, null, null));
    }

    private static int front(Scene scene, IDirect3DSwapChain9 chain) {
        try (IDirect3DSurface9 copy =
                scene.device.CreateOffscreenPlainSurface(64, 64, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM)) {
            assertEquals(D3D_OK, chain.GetFrontBufferData(copy));
            return copy.LockRect(new RECT(32, 32, 33, 33), D3DLOCK_READONLY)
                    .pBits
                    .getInt(0);
        }
    }
}
