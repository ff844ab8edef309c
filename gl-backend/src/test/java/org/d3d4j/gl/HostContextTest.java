package org.d3d4j.gl;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.d3d4j.D3DException;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DOptions;
import org.d3d4j.D3DRECT;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.gl.context.GlRunner;
import org.d3d4j.gl.context.Headless;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;

/** The test plays the host, on the thread of a bare context, with a 100x100 framebuffer that starts green. */
class HostContextTest {
    private static final int[] WATCHED = {
        GL_DRAW_FRAMEBUFFER_BINDING,
        GL_READ_FRAMEBUFFER_BINDING,
        GL_VIEWPORT,
        GL_SCISSOR_BOX,
        GL_SCISSOR_TEST,
        GL_BLEND,
        GL_BLEND_SRC_RGB,
        GL_CURRENT_PROGRAM,
        GL_VERTEX_ARRAY_BINDING,
        GL_ARRAY_BUFFER_BINDING,
        GL_ACTIVE_TEXTURE,
        GL_TEXTURE_BINDING_2D,
        GL_SAMPLER_BINDING,
        GL_DEPTH_TEST,
        GL_DEPTH_FUNC,
        GL_DEPTH_WRITEMASK,
        GL_CULL_FACE,
        GL_CULL_FACE_MODE,
        GL_FRONT_FACE,
        GL_COLOR_WRITEMASK,
        GL_UNPACK_ROW_LENGTH,
        GL_UNPACK_ALIGNMENT,
        GL_DITHER,
        GL_PIXEL_UNPACK_BUFFER_BINDING,
        GL_UNIFORM_BUFFER_BINDING,
        GL_PROVOKING_VERTEX,
        GL_STENCIL_WRITEMASK,
        GL_POLYGON_MODE,
        GL_RASTERIZER_DISCARD,
        GL_PROGRAM_POINT_SIZE,
        GL_MULTISAMPLE
    };

    @Test
    void presentFillsTheHostsViewportUprightAndLeavesItsStateAlone() {
        asHost(() -> {
            setAwkwardState();
            List<Integer> before = state();
            try (Scene scene = open(HostContext.current())) {
                scene.clear(0xff0000ff);
                try (IDirect3DTexture9 texture = scene.texture(1, 0xffff0000, 0xff0000ff)) {
                    scene.device.SetTexture(0, texture);
                }
                scene.quad(0xffffffff);
                assertEquals(D3D_OK, scene.device.Present(null, null, null, null));
                assertEquals(before, state());
            }
            assertEquals(before, state());
            assertEquals(
                    List.of(0xff00ff00, 0xff0000ff, 0xffff0000, 0xff00ff00),
                    List.of(pixel(19), pixel(20), pixel(83), pixel(84)));
        });
    }

    @Test
    void anOverlayBlendsOverTheHostsPicture() {
        asHost(() -> {
            try (Scene scene = open(HostContext.overlay())) {
                scene.clear(0);
                scene.device.Clear(1, new D3DRECT[] {new D3DRECT(0, 0, 64, 8)}, D3DCLEAR_TARGET, 0x80800000, 1, 0);
                scene.device.Present(null, null, null, null);
            }
            assertEquals(0xff00ff00, pixel(30));
            Scene.assertColor(0xff807f00, pixel(80), 1, "the blended band");
        });
    }

    @Test
    void theGammaRampChangesWhatIsShown() {
        asHost(() -> {
            // As on Windows, only a full-screen device applies its ramp.
            try (Scene scene = new Scene(D3DOptions.fromSystemProperties(), parameters -> {
                parameters.hDeviceWindow = HostContext.current();
                parameters.Windowed = false;
                parameters.BackBufferWidth = 640;
                parameters.BackBufferHeight = 480;
            })) {
                D3DGAMMARAMP ramp = new D3DGAMMARAMP();
                ramp.red[0x10] = 0xffff;
                ramp.blue[0x30] = 0x8080;
                scene.device.SetGammaRamp(0, 0, ramp);
                scene.clear(0xff102030);
                scene.device.Present(null, null, null, null);
            }
            assertEquals(0xffff0080, pixel(50));
        });
    }

    @Test
    void otherThreadsMayDrawButNotWait() {
        asHost(() -> {
            try (Scene scene = open(HostContext.current())) {
                CompletableFuture.runAsync(() -> scene.quad(0xff123456)).join();
                scene.assertCenter(0xff123456);
                IDirect3DQuery9 query = scene.device.CreateQuery(D3DQUERYTYPE_OCCLUSION);
                query.Issue(D3DISSUE_END);
                CompletableFuture<Integer> waiting =
                        CompletableFuture.supplyAsync(() -> query.GetData(ByteBuffer.allocate(4), 4, D3DGETDATA_FLUSH));
                assertInstanceOf(
                        D3DException.class,
                        assertThrows(CompletionException.class, waiting::join).getCause());
                query.Release();
            }
        });
    }

    @Test
    void aHundredDevicesLeaveNoGlObject() {
        asHost(() -> {
            long before = countObjects();
            for (int cycle = 0; cycle < 100; cycle++) {
                try (Scene scene = open(HostContext.current());
                        IDirect3DTexture9 texture = scene.texture(1, 0xff123456);
                        IDirect3DQuery9 query = scene.device.CreateQuery(D3DQUERYTYPE_OCCLUSION);
                        IDirect3DVertexBuffer9 buffer = scene.device.CreateVertexBuffer(112, 0, 0, D3DPOOL_MANAGED);
                        IDirect3DSurface9 samples =
                                scene.device.CreateRenderTarget(8, 8, D3DFMT_A8R8G8B8, 4, 0, false)) {
                    scene.device.ColorFill(samples, null, 0);
                    scene.device.SetTexture(0, texture);
                    query.Issue(D3DISSUE_BEGIN);
                    scene.quad(0xffffffff);
                    scene.device.SetStreamSource(0, buffer, 0, 28);
                    scene.device.DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
                    scene.device.Present(null, null, null, null);
                }
            }
            assertEquals(0xff123456, pixel(50));
            assertEquals(before, countObjects());
        });
    }

    @Test
    void aThreadWithNoContextIsTold() {
        assertThrows(IllegalStateException.class, HostContext::current);
    }

    private static Scene open(HostContext host) {
        return new Scene(D3DOptions.fromSystemProperties(), parameters -> parameters.hDeviceWindow = host);
    }

    private static void asHost(Runnable test) {
        GlRunner runner = Headless.open();
        try {
            CompletableFuture.runAsync(
                            () -> {
                                glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
                                int color = glGenRenderbuffers();
                                glBindRenderbuffer(GL_RENDERBUFFER, color);
                                glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 100, 100);
                                glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
                                glClearBufferfv(GL_COLOR, 0, new float[] {0, 1, 0, 1});
                                glViewport(10, 20, 64, 64);
                                test.run();
                                assertEquals(GL_NO_ERROR, glGetError());
                            },
                            runner::submit)
                    .join();
        } finally {
            runner.release();
        }
    }

    private static void setAwkwardState() {
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, glGenBuffers());
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, glGenBuffers());
        glActiveTexture(GL_TEXTURE1);
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glBindSampler(1, glGenSamplers());
        for (int capability :
                new int[] {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_RASTERIZER_DISCARD}) {
            glEnable(capability);
        }
        glBlendFunc(GL_ZERO, GL_ZERO);
        glCullFace(GL_FRONT_AND_BACK);
        glFrontFace(GL_CW);
        glDepthFunc(GL_NEVER);
        glDepthMask(false);
        glScissor(1, 2, 3, 4);
        glColorMask(false, true, false, true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 77);
    }

    private static List<Integer> state() {
        List<Integer> values = new ArrayList<>();
        for (int name : WATCHED) {
            int[] value = new int[4];
            glGetIntegerv(name, value);
            IntStream.of(value).forEach(values::add);
        }
        values.add(glGetIntegeri(GL_UNIFORM_BUFFER_BINDING, 0));
        return values;
    }

    private static int pixel(int rowFromBottom) {
        int[] argb = new int[1];
        glReadPixels(40, rowFromBottom, 1, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, argb);
        return argb[0];
    }

    private static long countObjects() {
        List<IntPredicate> kinds = List.of(
                GL33C::glIsTexture,
                GL33C::glIsBuffer,
                GL33C::glIsFramebuffer,
                GL33C::glIsRenderbuffer,
                GL33C::glIsProgram,
                GL33C::glIsShader,
                GL33C::glIsSampler,
                GL33C::glIsVertexArray,
                GL33C::glIsQuery);
        return kinds.stream()
                .mapToLong(kind -> IntStream.range(1, 2000).filter(kind).count())
                .sum();
    }
}
