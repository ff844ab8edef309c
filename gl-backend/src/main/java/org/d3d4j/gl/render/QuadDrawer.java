package org.d3d4j.gl.render;

import static org.d3d4j.d3d9.D3D9.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.List;
import org.d3d4j.gl.context.Baseline;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.ProgramSource;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.glsl.GlslFiles;
import org.jspecify.annotations.Nullable;

/** Draws an image over an area of the bound framebuffer, for what a blit cannot do: gamma, blending, samples. */
final class QuadDrawer {
    private final RasterCache raster;
    private final int program;
    private final int sampler = glGenSamplers();
    private final int ramp = glGenTextures();

    QuadDrawer(Programs programs, RasterCache raster) {
        this.raster = raster;
        String vertex = GlslFiles.read("quad/Vertex");
        program = programs.link(
                new ProgramSource(vertex, null, GlslFiles.read("quad/Fragment"), List.of("picture", "ramp"), List.of()),
                "");
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }

    /** Draws upside down, as a screen has its first row at the top. The ramp has 256 RGB entries. */
    void present(GlImage image, Region from, int[] area, boolean blended, short @Nullable [] gamma) {
        int[] words = over(area);
        int premultiplied = D3DBLEND_ONE | D3DBLEND_INVSRCALPHA << 4 | D3DBLENDOP_ADD << 8;
        words[DrawState.BLEND] = blended ? premultiplied | premultiplied << 12 : 0;
        raster.apply(words, 0, 0);
        glActiveTexture(GL_TEXTURE1);
        glBindTexture(GL_TEXTURE_2D, ramp);
        glBindSampler(1, sampler);
        if (gamma != null) {
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB16, 256, 1, 0, GL_RGB, GL_UNSIGNED_SHORT, gamma);
        }
        glActiveTexture(GL_TEXTURE0);
        glBindTexture(GL_TEXTURE_2D, image.name);
        glBindSampler(0, sampler);
        glUseProgram(program);
        float width = image.desc.width();
        float height = image.desc.height();
        glUniform4f(
                glGetUniformLocation(program, "area"),
                from.x() / width,
                (from.y() + from.height()) / height,
                from.width() / width,
                -from.height() / height);
        glUniform1i(glGetUniformLocation(program, "correctsGamma"), gamma == null ? 0 : 1);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }

    /**
     * Finds how many of GL's offset units make up the whole depth range of a format. GL leaves their size to the
     * driver, whereas Direct3D's bias is a plain depth.
     */
    float measureDepthUnits(GlImage depth, float nominal) {
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        depth.attach(GL_FRAMEBUFFER, 0, 0, 0);
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
        int[] words = over(new int[] {0, 0, 1, 1});
        words[DrawState.DEPTH] = D3DCMP_ALWAYS | 1 << 4;
        words[DrawState.DEPTH_RANGE] = Float.floatToRawIntBits(0.5f);
        words[DrawState.DEPTH_RANGE + 1] = Float.floatToRawIntBits(0.5f);
        float bias = 1 / 32f;
        words[DrawState.DEPTH_BIAS] = Float.floatToRawIntBits(bias);
        raster.apply(words, 0, nominal);
        for (int unit = 0; unit < 2; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, 0);
        }
        glActiveTexture(GL_TEXTURE0 + Baseline.SCRATCH_UNIT);
        glUseProgram(program);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        float[] written = new float[1];
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, written);
        glDeleteFramebuffers(framebuffer);
        float ratio = bias / (written[0] - 0.5f);
        // Drivers differ by powers of two; the rest is the rounding of this measurement.
        return ratio > 0 && Float.isFinite(ratio) ? Math.scalb(nominal, Math.getExponent(ratio * 1.4f)) : nominal;
    }

    void close() {
        glDeleteProgram(program);
        glDeleteSamplers(sampler);
        glDeleteTextures(ramp);
    }

    private static int[] over(int[] area) {
        int[] words = RasterCache.plain();
        System.arraycopy(area, 0, words, DrawState.VIEWPORT, 4);
        System.arraycopy(area, 0, words, DrawState.SCISSOR, 4);
        return words;
    }
}
