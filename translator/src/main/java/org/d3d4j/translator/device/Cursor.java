package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.translator.resource.Surface;
import org.jspecify.annotations.Nullable;

/** The hardware cursor's rules. The window system's own pointer stands in for the picture, and the caps claim none. */
final class Cursor {
    private final DeviceCore core;
    private boolean defined;
    private boolean visible;

    Cursor(DeviceCore core) {
        this.core = core;
    }

    int setProperties(@Nullable IDirect3DSurface9 bitmap, D3DDISPLAYMODE display) {
        synchronized (core.context) {
            core.checkAlive();
            if (!core.accepts(bitmap)) {
                return core.foreign("SetCursorProperties");
            }
            if (!(bitmap instanceof Surface surface) || surface.format().code() != D3DFMT_A8R8G8B8) {
                return core.invalid("SetCursorProperties: the cursor must be a D3DFMT_A8R8G8B8 surface");
            }
            if (!fits(surface.width(), display.Width) || !fits(surface.height(), display.Height)) {
                return core.invalid("SetCursorProperties: the sides must be powers of two, within the display's");
            }
            core.warn("SetCursorProperties: the cursor's picture is not shown; the window keeps the system's pointer");
            defined = true;
            return D3D_OK;
        }
    }

    /** Returns whether it was visible. Until it has a picture, it stays hidden. */
    boolean show(boolean show) {
        synchronized (core.context) {
            core.checkAlive();
            boolean was = visible;
            visible = show && defined;
            return was;
        }
    }

    private static boolean fits(int side, int limit) {
        return Integer.bitCount(side) == 1 && side <= limit;
    }
}
