package org.d3d4j.gl.render;

import static org.d3d4j.d3d9.D3D9.*;
import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import org.d3d4j.gl.context.Baseline;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.SamplerDesc;
import org.lwjgl.opengl.EXTTextureFilterAnisotropic;

/** The sampler objects, and what is bound to each texture unit. */
public final class TextureBindings {
    /** By {@code D3DTEXTUREADDRESS}. For MIRRORONCE, the shader mirrors and the sampler clamps. */
    private static final int[] ADDRESS_MODES = {
        0, GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_CLAMP_TO_EDGE
    };
    /** By mip filter, then by minification filter. */
    private static final int[][] MIN_FILTERS = {
        {GL_NEAREST, GL_LINEAR},
        {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST},
        {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR}
    };

    private final Handles<GlImage> images;
    private final Handles<Integer> samplers = new Handles<>();
    private final int[] current = new int[Baseline.SCRATCH_UNIT * 2];

    TextureBindings(Handles<GlImage> images) {
        this.images = images;
    }

    public void createSampler(int id, SamplerDesc desc) {
        int name = glGenSamplers();
        samplers.put(id, name);
        glSamplerParameteri(name, GL_TEXTURE_WRAP_S, ADDRESS_MODES[desc.addressU()]);
        glSamplerParameteri(name, GL_TEXTURE_WRAP_T, ADDRESS_MODES[desc.addressV()]);
        glSamplerParameteri(name, GL_TEXTURE_WRAP_R, ADDRESS_MODES[desc.addressW()]);
        glSamplerParameteri(name, GL_TEXTURE_MAG_FILTER, MIN_FILTERS[0][desc.magFilter() - D3DTEXF_POINT]);
        glSamplerParameteri(
                name, GL_TEXTURE_MIN_FILTER, MIN_FILTERS[desc.mipFilter()][desc.minFilter() - D3DTEXF_POINT]);
        glSamplerParameterf(name, GL_TEXTURE_LOD_BIAS, desc.lodBias());
        int argb = desc.borderColor();
        float[] border = {
            (argb >> 16 & 0xff) / 255f, (argb >> 8 & 0xff) / 255f, (argb & 0xff) / 255f, (argb >>> 24) / 255f
        };
        glSamplerParameterfv(name, GL_TEXTURE_BORDER_COLOR, border);
        if (desc.anisotropy() > 1) {
            glSamplerParameterf(name, EXTTextureFilterAnisotropic.GL_TEXTURE_MAX_ANISOTROPY_EXT, desc.anisotropy());
        }
        if (desc.compare()) {
            glSamplerParameteri(name, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
            glSamplerParameteri(name, GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL);
        }
    }

    void apply(int[] words, int at) {
        for (int unit = 0, count = words[at + DrawState.TEXTURE_COUNT]; unit < count; unit++) {
            int view = words[at + DrawState.TEXTURES + 2 * unit];
            int sampler = words[at + DrawState.TEXTURES + 2 * unit + 1];
            GlImage image = images.get(DrawState.imageOf(view));
            if (view != current[2 * unit] || !image.hasBaseLevel(DrawState.levelOf(view))) {
                current[2 * unit] = view;
                glActiveTexture(GL_TEXTURE0 + unit);
                glBindTexture(image.target, image.name);
                image.setBaseLevel(DrawState.levelOf(view));
            }
            if (sampler != current[2 * unit + 1]) {
                current[2 * unit + 1] = sampler;
                glBindSampler(unit, samplers.get(sampler));
            }
        }
    }

    void forget() {
        Arrays.fill(current, 0);
    }

    void close() {
        for (int name : samplers.removeAll()) {
            glDeleteSamplers(name);
        }
    }
}
