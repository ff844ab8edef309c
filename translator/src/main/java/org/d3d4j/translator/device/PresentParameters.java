package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.HWND;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.caps.DisplayModes;
import org.d3d4j.translator.core.Unavailable;
import org.jspecify.annotations.Nullable;

/** The rules of {@link D3DPRESENT_PARAMETERS}. */
final class PresentParameters {
    /** What Windows uses for a window whose client area is empty. */
    private static final int SMALLEST_SIDE = 8;

    private PresentParameters() {}

    /** Returns a copy with the defaults filled in, or throws what is wrong. */
    static D3DPRESENT_PARAMETERS resolve(DeviceCore core, String method, D3DPRESENT_PARAMETERS given) {
        D3DPRESENT_PARAMETERS resolved = new D3DPRESENT_PARAMETERS().set(given);
        HWND window = given.hDeviceWindow != null ? given.hDeviceWindow : core.creation.hFocusWindow;
        resolved.hDeviceWindow = window;
        resolved.BackBufferCount = given.BackBufferCount == 0 ? 1 : given.BackBufferCount;
        if (given.Windowed && given.BackBufferFormat == D3DFMT_UNKNOWN) {
            resolved.BackBufferFormat = DisplayModes.desktop().Format;
        }
        if (given.Windowed && window != null && given.BackBufferWidth == 0) {
            resolved.BackBufferWidth = side(window.clientWidth());
        }
        if (given.Windowed && window != null && given.BackBufferHeight == 0) {
            resolved.BackBufferHeight = side(window.clientHeight());
        }
        String problem = swapProblem(core, resolved);
        problem = problem != null ? problem : bufferProblem(core, resolved);
        if (problem != null) {
            throw core.invalidCall(method + ": " + problem);
        }
        if (given.SwapEffect == D3DSWAPEFFECT_OVERLAY) {
            throw Unavailable.OVERLAY.error(core.context.diagnostics(), method);
        }
        return resolved;
    }

    /** Tells the program which defaults it got. */
    static void report(D3DPRESENT_PARAMETERS resolved, D3DPRESENT_PARAMETERS given) {
        given.BackBufferWidth = resolved.BackBufferWidth;
        given.BackBufferHeight = resolved.BackBufferHeight;
        given.BackBufferFormat = resolved.BackBufferFormat;
        given.BackBufferCount = resolved.BackBufferCount;
    }

    /** The vertical blanks between presents; -1 for a value that is no {@code D3DPRESENT_INTERVAL}. */
    static int blanks(int interval) {
        return switch (interval) {
            case D3DPRESENT_INTERVAL_IMMEDIATE -> 0;
            case D3DPRESENT_INTERVAL_DEFAULT, D3DPRESENT_INTERVAL_ONE -> 1;
            case D3DPRESENT_INTERVAL_TWO -> 2;
            case D3DPRESENT_INTERVAL_THREE -> 3;
            case D3DPRESENT_INTERVAL_FOUR -> 4;
            default -> -1;
        };
    }

    private static int side(int client) {
        return client > 0 ? client : SMALLEST_SIDE;
    }

    private static @Nullable String swapProblem(DeviceCore core, D3DPRESENT_PARAMETERS parameters) {
        int effect = parameters.SwapEffect;
        if (effect < D3DSWAPEFFECT_DISCARD
                || effect > (core.isExtended() ? D3DSWAPEFFECT_FLIPEX : D3DSWAPEFFECT_COPY)) {
            return "SwapEffect is " + effect + "; set it to D3DSWAPEFFECT_DISCARD or another swap effect";
        }
        int most = effect == D3DSWAPEFFECT_COPY
                ? 1
                : core.isExtended() ? D3DPRESENT_BACK_BUFFERS_MAX_EX : D3DPRESENT_BACK_BUFFERS_MAX;
        if (parameters.BackBufferCount < 0 || parameters.BackBufferCount > most) {
            return "BackBufferCount is " + parameters.BackBufferCount + ", and this swap effect allows " + most;
        }
        if (blanks(parameters.PresentationInterval) < 0
                || (parameters.PresentationInterval & ~core.caps.PresentationIntervals) != 0) {
            return "PresentationInterval " + parameters.PresentationInterval + " is not one of the caps' intervals";
        }
        if (parameters.MultiSampleType != D3DMULTISAMPLE_NONE && effect != D3DSWAPEFFECT_DISCARD) {
            return "multisampling needs D3DSWAPEFFECT_DISCARD";
        }
        if (parameters.MultiSampleType != D3DMULTISAMPLE_NONE
                && (parameters.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER) != 0) {
            return "a multisampled back buffer cannot be lockable";
        }
        return null;
    }

    private static @Nullable String bufferProblem(DeviceCore core, D3DPRESENT_PARAMETERS parameters) {
        int width = parameters.BackBufferWidth;
        int height = parameters.BackBufferHeight;
        if (!parameters.Windowed && !DisplayModes.isPlausible(width, height)) {
            return width + "x" + height + " is no display mode; did you mean to set Windowed?";
        }
        if (width == 0 || height == 0) {
            return "with no window to take it from, the back buffer needs a size";
        }
        int format = parameters.BackBufferFormat;
        int display = parameters.Windowed ? DisplayModes.desktop().Format : DisplayModes.displayFormat(format);
        if (!core.hardware.presents(format, display, parameters.Windowed)) {
            return Names.format(format) + " is no format for this back buffer; see CheckDeviceType";
        }
        return null;
    }
}
