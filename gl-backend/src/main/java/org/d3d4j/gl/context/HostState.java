package org.d3d4j.gl.context;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import org.d3d4j.translator.glsl.UniformBlock;
import org.lwjgl.opengl.ARBClipControl;

/** All the GL state that the backend changes, as the caller had it. */
final class HostState {
    private static final int[][] TEXTURE_BINDINGS = {
        {GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D},
        {GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D},
        {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP}
    };
    private static final int[][] BUFFER_BINDINGS = {
        {GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING},
        {GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER},
        {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
        {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING},
        {GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING},
        {GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING}
    };

    /** Undone last first, so that a general binding is restored after the indexed ones that also set it. */
    private final Deque<Runnable> undo = new ArrayDeque<>();

    HostState(Driver driver) {
        saveBindings();
        saveTextures();
        saveOutput();
        saveRaster();
        for (int capability : Baseline.switches(driver)) {
            boolean on = glIsEnabled(capability);
            undo.push(() -> Baseline.set(capability, on));
        }
        for (int parameter : Baseline.PIXEL_STORE) {
            save(parameter, value -> glPixelStorei(parameter, value));
        }
        if (driver.clipControl()) {
            int origin = glGetInteger(ARBClipControl.GL_CLIP_ORIGIN);
            save(ARBClipControl.GL_CLIP_DEPTH_MODE, depth -> ARBClipControl.glClipControl(origin, depth));
        }
    }

    void restore() {
        undo.forEach(Runnable::run);
    }

    private void saveBindings() {
        save(GL_CURRENT_PROGRAM, name -> glUseProgram(name == 0 || glIsProgram(name) ? name : 0));
        save(GL_VERTEX_ARRAY_BINDING, name -> glBindVertexArray(name));
        save(GL_DRAW_FRAMEBUFFER_BINDING, name -> glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name));
        save(GL_READ_FRAMEBUFFER_BINDING, name -> glBindFramebuffer(GL_READ_FRAMEBUFFER, name));
        save(GL_RENDERBUFFER_BINDING, name -> glBindRenderbuffer(GL_RENDERBUFFER, name));
        for (int[] binding : BUFFER_BINDINGS) {
            save(binding[1], name -> glBindBuffer(binding[0], name));
        }
        for (UniformBlock block : UniformBlock.values()) {
            saveIndexed(
                    GL_UNIFORM_BUFFER,
                    block.slot(),
                    GL_UNIFORM_BUFFER_BINDING,
                    GL_UNIFORM_BUFFER_START,
                    GL_UNIFORM_BUFFER_SIZE);
        }
        saveIndexed(
                GL_TRANSFORM_FEEDBACK_BUFFER,
                0,
                GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
                GL_TRANSFORM_FEEDBACK_BUFFER_START,
                GL_TRANSFORM_FEEDBACK_BUFFER_SIZE);
    }

    private void saveIndexed(int target, int index, int binding, int startName, int sizeName) {
        int name = glGetIntegeri(binding, index);
        long start = glGetInteger64i(startName, index);
        long size = glGetInteger64i(sizeName, index);
        undo.push(
                size == 0 || name == 0
                        ? () -> glBindBufferBase(target, index, name)
                        : () -> glBindBufferRange(target, index, name, start, size));
    }

    private void saveTextures() {
        save(GL_ACTIVE_TEXTURE, unit -> glActiveTexture(unit));
        for (int i = 0; i <= Baseline.SCRATCH_UNIT; i++) {
            int unit = i;
            glActiveTexture(GL_TEXTURE0 + unit);
            save(GL_SAMPLER_BINDING, name -> glBindSampler(unit, name));
            for (int[] binding : TEXTURE_BINDINGS) {
                save(binding[1], name -> glBindTexture(binding[0], name));
            }
            undo.push(() -> glActiveTexture(GL_TEXTURE0 + unit));
        }
    }

    private void saveOutput() {
        int[] blend = integers(
                GL_BLEND_SRC_RGB,
                GL_BLEND_DST_RGB,
                GL_BLEND_SRC_ALPHA,
                GL_BLEND_DST_ALPHA,
                GL_BLEND_EQUATION_RGB,
                GL_BLEND_EQUATION_ALPHA);
        float[] color = new float[4];
        glGetFloatv(GL_BLEND_COLOR, color);
        undo.push(() -> {
            glBlendFuncSeparate(blend[0], blend[1], blend[2], blend[3]);
            glBlendEquationSeparate(blend[4], blend[5]);
            glBlendColor(color[0], color[1], color[2], color[3]);
        });
        for (int i = 0, targets = glGetInteger(GL_MAX_DRAW_BUFFERS); i < targets; i++) {
            int target = i;
            int[] mask = new int[4];
            glGetIntegeri_v(GL_COLOR_WRITEMASK, target, mask);
            undo.push(() -> glColorMaski(target, mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0));
            undo.push(
                    glIsEnabledi(GL_BLEND, target)
                            ? () -> glEnablei(GL_BLEND, target)
                            : () -> glDisablei(GL_BLEND, target));
        }
        save(GL_DEPTH_FUNC, function -> glDepthFunc(function));
        save(GL_DEPTH_WRITEMASK, mask -> glDepthMask(mask != 0));
        saveStencil(
                GL_FRONT,
                integers(
                        GL_STENCIL_FUNC,
                        GL_STENCIL_REF,
                        GL_STENCIL_VALUE_MASK,
                        GL_STENCIL_FAIL,
                        GL_STENCIL_PASS_DEPTH_FAIL,
                        GL_STENCIL_PASS_DEPTH_PASS,
                        GL_STENCIL_WRITEMASK));
        saveStencil(
                GL_BACK,
                integers(
                        GL_STENCIL_BACK_FUNC,
                        GL_STENCIL_BACK_REF,
                        GL_STENCIL_BACK_VALUE_MASK,
                        GL_STENCIL_BACK_FAIL,
                        GL_STENCIL_BACK_PASS_DEPTH_FAIL,
                        GL_STENCIL_BACK_PASS_DEPTH_PASS,
                        GL_STENCIL_BACK_WRITEMASK));
        int sampleMask = glGetIntegeri(GL_SAMPLE_MASK_VALUE, 0);
        undo.push(() -> glSampleMaski(0, sampleMask));
    }

    private void saveStencil(int face, int[] state) {
        undo.push(() -> {
            glStencilFuncSeparate(face, state[0], state[1], state[2]);
            glStencilOpSeparate(face, state[3], state[4], state[5]);
            glStencilMaskSeparate(face, state[6]);
        });
    }

    private void saveRaster() {
        int[] viewport = new int[4];
        int[] scissor = new int[4];
        int[] polygonMode = new int[2];
        double[] depthRange = new double[2];
        glGetIntegerv(GL_VIEWPORT, viewport);
        glGetIntegerv(GL_SCISSOR_BOX, scissor);
        glGetIntegerv(GL_POLYGON_MODE, polygonMode);
        glGetDoublev(GL_DEPTH_RANGE, depthRange);
        float factor = glGetFloat(GL_POLYGON_OFFSET_FACTOR);
        float units = glGetFloat(GL_POLYGON_OFFSET_UNITS);
        float lineWidth = glGetFloat(GL_LINE_WIDTH);
        undo.push(() -> {
            glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
            glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
            glPolygonMode(GL_FRONT_AND_BACK, polygonMode[0]);
            glDepthRange(depthRange[0], depthRange[1]);
            glPolygonOffset(factor, units);
            glLineWidth(lineWidth);
        });
        save(GL_CULL_FACE_MODE, face -> glCullFace(face));
        save(GL_FRONT_FACE, winding -> glFrontFace(winding));
        save(GL_PROVOKING_VERTEX, convention -> glProvokingVertex(convention));
        save(GL_POINT_SPRITE_COORD_ORIGIN, origin -> glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, origin));
    }

    private void save(int name, IntConsumer restore) {
        int value = glGetInteger(name);
        undo.push(() -> restore.accept(value));
    }

    private static int[] integers(int... names) {
        int[] values = new int[names.length];
        for (int i = 0; i < names.length; i++) {
            values[i] = glGetInteger(names[i]);
        }
        return values;
    }
}
