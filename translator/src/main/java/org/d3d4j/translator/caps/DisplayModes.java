package org.d3d4j.translator.caps;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DDISPLAYMODE;

/** The display that programs see. It is virtual: full screen scales the picture and never changes the real mode. */
public final class DisplayModes {
    public static final int REFRESH_RATE = 60;

    private static final int[][] SIZES = {
        {320, 200},
        {320, 240},
        {400, 300},
        {512, 384},
        {640, 400},
        {640, 480},
        {720, 480},
        {720, 576},
        {800, 600},
        {1024, 768},
        {1152, 864},
        {1280, 720},
        {1280, 800},
        {1280, 960},
        {1280, 1024},
        {1366, 768},
        {1440, 900},
        {1600, 900},
        {1600, 1200},
        {1680, 1050},
        {1920, 1080},
        {1920, 1200},
        {2560, 1440},
        {3840, 2160}
    };

    private DisplayModes() {}

    public static D3DDISPLAYMODE desktop() {
        return new D3DDISPLAYMODE(1920, 1080, REFRESH_RATE, D3DFMT_X8R8G8B8);
    }

    public static int count(int format) {
        return format == D3DFMT_X8R8G8B8 || format == D3DFMT_R5G6B5 ? SIZES.length : 0;
    }

    /** The index is below {@link #count}. */
    public static D3DDISPLAYMODE get(int format, int index) {
        return new D3DDISPLAYMODE(SIZES[index][0], SIZES[index][1], REFRESH_RATE, format);
    }

    /** Programs remember the modes of other monitors, so every size that some display might have is accepted. */
    public static boolean isPlausible(int width, int height) {
        return width >= 200 && height >= 200 && width % 2 == 0 && height % 2 == 0;
    }

    public static boolean isDisplayFormat(int format) {
        return format != D3DFMT_UNKNOWN && displayFormat(format) == format;
    }

    /** The format that shows a back buffer on the full screen; unknown if no back buffer can have that format. */
    public static int displayFormat(int backBufferFormat) {
        return switch (backBufferFormat) {
            case D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8 -> D3DFMT_X8R8G8B8;
            case D3DFMT_X1R5G5B5, D3DFMT_A1R5G5B5 -> D3DFMT_X1R5G5B5;
            case D3DFMT_R5G6B5, D3DFMT_A2R10G10B10 -> backBufferFormat;
            default -> D3DFMT_UNKNOWN;
        };
    }
}
