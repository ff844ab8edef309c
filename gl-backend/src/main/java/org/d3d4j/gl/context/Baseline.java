package org.d3d4j.gl.context;

import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import org.lwjgl.opengl.ARBClipControl;

/** The GL state that the backend takes for granted. */
public final class Baseline {
    /** The texture unit for uploads and for the backend's own drawing; programs have the ones below it. */
    public static final int SCRATCH_UNIT = 20;

    static final int[] PIXEL_STORE = {
        GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS,
        GL_PACK_SWAP_BYTES, GL_UNPACK_ROW_LENGTH, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS,
        GL_UNPACK_SKIP_IMAGES, GL_UNPACK_SWAP_BYTES
    };

    private static final int COMPATIBILITY_ALPHA_TEST = 0x0BC0;
    private static final int COMPATIBILITY_POINT_SPRITE = 0x8861;
    private static final int[] SWITCHES = {
        GL_SCISSOR_TEST,
        GL_PROGRAM_POINT_SIZE,
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_CULL_FACE,
        GL_DEPTH_CLAMP,
        GL_POLYGON_OFFSET_FILL,
        GL_POLYGON_OFFSET_LINE,
        GL_POLYGON_OFFSET_POINT,
        GL_MULTISAMPLE,
        GL_SAMPLE_MASK,
        GL_CLIP_DISTANCE0,
        GL_CLIP_DISTANCE1,
        GL_CLIP_DISTANCE2,
        GL_CLIP_DISTANCE3,
        GL_CLIP_DISTANCE4,
        GL_CLIP_DISTANCE5,
        GL_CLIP_DISTANCE6,
        GL_CLIP_DISTANCE7,
        GL_DITHER,
        GL_FRAMEBUFFER_SRGB,
        GL_PRIMITIVE_RESTART,
        GL_RASTERIZER_DISCARD,
        GL_TEXTURE_CUBE_MAP_SEAMLESS,
        GL_SAMPLE_ALPHA_TO_COVERAGE,
        GL_SAMPLE_ALPHA_TO_ONE,
        GL_SAMPLE_COVERAGE,
        GL_COLOR_LOGIC_OP,
        GL_LINE_SMOOTH,
        GL_POLYGON_SMOOTH
    };

    private Baseline() {}

    /** Images are drawn with row 0 at GL's bottom, so Direct3D's clockwise triangles are GL's counter-clockwise ones. */
    public static void apply(Driver driver) {
        for (int capability : switches(driver)) {
            set(
                    capability,
                    capability == GL_SCISSOR_TEST
                            || capability == GL_PROGRAM_POINT_SIZE
                            || capability == COMPATIBILITY_POINT_SPRITE);
        }
        for (int parameter : PIXEL_STORE) {
            glPixelStorei(parameter, parameter == GL_PACK_ALIGNMENT || parameter == GL_UNPACK_ALIGNMENT ? 1 : 0);
        }
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
        glFrontFace(GL_CCW);
        glLineWidth(1);
        glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
        glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
        if (driver.clipControl()) {
            ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
        }
    }

    public static void set(int capability, boolean on) {
        if (on) {
            glEnable(capability);
        } else {
            glDisable(capability);
        }
    }

    static int[] switches(Driver driver) {
        if (!driver.compatibilityProfile()) {
            return SWITCHES;
        }
        int[] all = Arrays.copyOf(SWITCHES, SWITCHES.length + 2);
        all[SWITCHES.length] = COMPATIBILITY_ALPHA_TEST;
        all[SWITCHES.length + 1] = COMPATIBILITY_POINT_SPRITE;
        return all;
    }
}
