package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import org.d3d4j.gl.context.Baseline;
import org.d3d4j.gl.context.Driver;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.lwjgl.system.MemoryUtil;

/** A texture or, with several samples, a renderbuffer. */
final class GlImage {
    final ImageDesc desc;
    final GlFormat format;
    final int target;
    final int name;
    private int baseLevel;

    GlImage(ImageDesc desc, Driver driver) {
        this.desc = desc;
        format = GlFormat.of(desc.layout(), driver);
        if (desc.samples() > 1) {
            target = GL_RENDERBUFFER;
            name = glGenRenderbuffers();
            glBindRenderbuffer(GL_RENDERBUFFER, name);
            glRenderbufferStorageMultisample(
                    GL_RENDERBUFFER, desc.samples(), format.internal(), desc.width(), desc.height());
            return;
        }
        target = desc.kind() == ImageDesc.Kind.FLAT
                ? GL_TEXTURE_2D
                : desc.kind() == ImageDesc.Kind.CUBE ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_3D;
        name = glGenTextures();
        bindForEditing();
        allocate();
        glTexParameteri(target, GL_TEXTURE_MAX_LEVEL, desc.levels() - 1);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        int channels = desc.layout().channels();
        int absent = channels == 0 || desc.layout() == PixelLayout.L8 ? GL_RED : GL_ONE;
        int alpha = channels == 4 && !desc.opaque() ? GL_ALPHA : channels == 0 ? GL_RED : GL_ONE;
        int[] swizzle = {GL_RED, channels > 1 ? GL_GREEN : absent, channels > 2 ? GL_BLUE : absent, alpha};
        glTexParameteriv(target, GL_TEXTURE_SWIZZLE_RGBA, swizzle);
    }

    int faceTarget(int face) {
        return target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
    }

    void bindForEditing() {
        glActiveTexture(GL_TEXTURE0 + Baseline.SCRATCH_UNIT);
        glBindTexture(target, name);
    }

    boolean hasBaseLevel(int level) {
        return baseLevel == level;
    }

    /** The texture is bound to the active unit. */
    void setBaseLevel(int level) {
        if (baseLevel != level) {
            baseLevel = level;
            glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, level);
        }
    }

    void upload(int face, int level, Region to, long texels) {
        bindForEditing();
        if (target == GL_TEXTURE_3D) {
            nglTexSubImage3D(
                    target,
                    level,
                    to.x(),
                    to.y(),
                    to.z(),
                    to.width(),
                    to.height(),
                    to.depth(),
                    format.format(),
                    format.type(),
                    texels);
        } else {
            nglTexSubImage2D(
                    faceTarget(face),
                    level,
                    to.x(),
                    to.y(),
                    to.width(),
                    to.height(),
                    format.format(),
                    format.type(),
                    texels);
        }
    }

    void attach(int framebufferTarget, int colorIndex, int face, int level) {
        PixelLayout layout = desc.layout();
        int attachment = !layout.isDepth()
                ? GL_COLOR_ATTACHMENT0 + colorIndex
                : layout == PixelLayout.D24S8 ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT;
        if (target == GL_RENDERBUFFER) {
            glFramebufferRenderbuffer(framebufferTarget, attachment, GL_RENDERBUFFER, name);
        } else {
            glFramebufferTexture2D(framebufferTarget, attachment, faceTarget(face), name, level);
        }
    }

    void delete() {
        if (target == GL_RENDERBUFFER) {
            glDeleteRenderbuffers(name);
        } else {
            glDeleteTextures(name);
        }
    }

    private void allocate() {
        long bytes = (long) desc.width()
                * desc.height()
                * desc.depth()
                * desc.layout().bytes();
        long zeros = MemoryUtil.nmemCallocChecked(1, bytes);
        for (int level = 0; level < desc.levels(); level++) {
            Region size = desc.level(level);
            if (target == GL_TEXTURE_3D) {
                nglTexImage3D(
                        target,
                        level,
                        format.internal(),
                        size.width(),
                        size.height(),
                        size.depth(),
                        0,
                        format.format(),
                        format.type(),
                        zeros);
                continue;
            }
            for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++) {
                nglTexImage2D(
                        faceTarget(face),
                        level,
                        format.internal(),
                        size.width(),
                        size.height(),
                        0,
                        format.format(),
                        format.type(),
                        zeros);
            }
        }
        MemoryUtil.nmemFree(zeros);
    }
}
