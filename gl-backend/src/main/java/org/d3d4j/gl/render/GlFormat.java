package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import org.d3d4j.gl.context.Driver;
import org.d3d4j.translator.backend.PixelLayout;
import org.lwjgl.opengl.ARBES2Compatibility;

/** How GL stores and transfers a pixel layout. */
record GlFormat(int internal, int format, int type) {
    static GlFormat of(PixelLayout layout, Driver driver) {
        return switch (layout) {
            // Given no size, Mesa keeps blue first, as windows do. Only then has llvmpipe its fast path for rectangles.
            case A8R8G8B8 -> new GlFormat(driver.llvmpipe() ? GL_RGBA : GL_RGBA8, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV);
            case R5G6B5 ->
                new GlFormat(
                        driver.rgb565() ? ARBES2Compatibility.GL_RGB565 : GL_RGB8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
            case A1R5G5B5 -> new GlFormat(GL_RGB5_A1, GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV);
            case A4R4G4B4 -> new GlFormat(GL_RGBA4, GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV);
            case A2R10G10B10 -> new GlFormat(GL_RGB10_A2, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV);
            case A2B10G10R10 -> new GlFormat(GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV);
            case G16R16 -> new GlFormat(GL_RG16, GL_RG, GL_UNSIGNED_SHORT);
            case A16B16G16R16 -> new GlFormat(GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT);
            case L8 -> new GlFormat(GL_R8, GL_RED, GL_UNSIGNED_BYTE);
            case R16F -> new GlFormat(GL_R16F, GL_RED, GL_HALF_FLOAT);
            case G16R16F -> new GlFormat(GL_RG16F, GL_RG, GL_HALF_FLOAT);
            case A16B16G16R16F -> new GlFormat(GL_RGBA16F, GL_RGBA, GL_HALF_FLOAT);
            case R32F -> new GlFormat(GL_R32F, GL_RED, GL_FLOAT);
            case G32R32F -> new GlFormat(GL_RG32F, GL_RG, GL_FLOAT);
            case A32B32G32R32F -> new GlFormat(GL_RGBA32F, GL_RGBA, GL_FLOAT);
            case Q8W8V8U8 -> new GlFormat(GL_RGBA8_SNORM, GL_RGBA, GL_BYTE);
            case Q16W16V16U16 -> new GlFormat(GL_RGBA16_SNORM, GL_RGBA, GL_SHORT);
            case D16 -> new GlFormat(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
            case D24S8 -> new GlFormat(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
            case D32F -> new GlFormat(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT);
        };
    }
}
