package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.d3d4j.D3DDISPLAYMODE;
import org.d3d4j.D3DException;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.D3DRASTER_STATUS;
import org.d3d4j.HWND;
import org.d3d4j.RECT;
import org.d3d4j.RGNDATA;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.caps.DisplayModes;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.resource.Surface;
import org.d3d4j.translator.state.Dirty;
import org.jspecify.annotations.Nullable;

/**
 * Back buffers and the front buffer.
 *
 * <p>A single back buffer keeps its picture when it is presented, as in a window on Windows, so the front buffer is a
 * copy. That copy is put off until the back buffer is next written, and is a free exchange if that write is a full clear.
 */
class SwapChain extends DeviceChild implements IDirect3DSwapChain9 {
    private static final long FRAME_NANOS = 1_000_000_000L / DisplayModes.REFRESH_RATE;

    final DeviceCore core;
    int presents;

    private final SwapChains owner;
    private final D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
    private final D3DGAMMARAMP gamma = new D3DGAMMARAMP();
    private boolean linearGamma = true;

    /** The back buffers in order, then the front buffer. */
    private List<Surface> buffers = List.of();

    private boolean frontIsInBack;
    private Region source = Region.of(0, 0, 0, 0);
    private Region destination = source;

    SwapChain(DeviceCore core, SwapChains owner) {
        super(core.context);
        this.core = core;
        this.owner = owner;
        for (int level = 0; level < 256; level++) {
            gamma.red[level] = level * 257;
            gamma.green[level] = level * 257;
            gamma.blue[level] = level * 257;
        }
    }

    @Override
    public final int Present(
            @Nullable RECT pSourceRect,
            @Nullable RECT pDestRect,
            @Nullable HWND hDestWindowOverride,
            @Nullable RGNDATA pDirtyRegion,
            int dwFlags) {
        synchronized (context) {
            checkAlive();
            core.checkAlive();
            if (core.lost) {
                return context.diagnostics()
                        .fail(D3DERR_DEVICELOST, "Present: the last Reset failed; call Reset again");
            }
            show(pSourceRect, pDestRect, hDestWindowOverride != null ? hDestWindowOverride : window());
            advance();
            presents++;
            return D3D_OK;
        }
    }

    @Override
    public final int GetFrontBufferData(@Nullable IDirect3DSurface9 pDestSurface) {
        synchronized (context) {
            checkAlive();
            return core.transfers.getFrontBufferData(frontIsInBack ? backBuffer() : front(), pDestSurface);
        }
    }

    /** Windows ignores the type. */
    @Override
    public final IDirect3DSurface9 GetBackBuffer(int iBackBuffer, int Type) {
        synchronized (context) {
            checkAlive();
            if (iBackBuffer < 0 || iBackBuffer >= parameters.BackBufferCount) {
                throw core.invalidCall("GetBackBuffer: index " + iBackBuffer + " is not below the count, "
                        + parameters.BackBufferCount);
            }
            return DeviceCore.shared(buffers.get(iBackBuffer));
        }
    }

    /** Follows the clock, so that a program that polls for the blank, or for its end, goes on. */
    @Override
    public final D3DRASTER_STATUS GetRasterStatus() {
        int visible = GetDisplayMode().Height;

        int line = (int) (nanosIntoFrame() * (visible + visible / 20) / FRAME_NANOS);
        D3DRASTER_STATUS status = new D3DRASTER_STATUS();
        status.InVBlank = line >= visible;
        status.ScanLine = status.InVBlank ? 0 : line;
        return status;
    }

    @Override
    public final D3DDISPLAYMODE GetDisplayMode() {
        synchronized (context) {
            checkAlive();
            if (parameters.Windowed) {
                return DisplayModes.desktop();
            }
            int rate = parameters.FullScreen_RefreshRateInHz;
            return new D3DDISPLAYMODE(
                    parameters.BackBufferWidth,
                    parameters.BackBufferHeight,
                    rate != 0 ? rate : DisplayModes.REFRESH_RATE,
                    DisplayModes.displayFormat(parameters.BackBufferFormat));
        }
    }

    @Override
    public final D3DPRESENT_PARAMETERS GetPresentParameters() {
        synchronized (context) {
            checkAlive();
            return new D3DPRESENT_PARAMETERS().set(parameters);
        }
    }

    /** Replaces the buffers. If the new ones cannot be made, the old ones stay. */
    final void configure(D3DPRESENT_PARAMETERS resolved) {
        List<Surface> created = new ArrayList<>();
        try {
            for (int i = 0; i <= resolved.BackBufferCount; i++) {
                created.add(core.resources.createBackBuffer(
                        resolved.BackBufferWidth,
                        resolved.BackBufferHeight,
                        resolved.BackBufferFormat,
                        resolved.MultiSampleType,
                        resolved.MultiSampleQuality,
                        (resolved.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER) != 0));
                created.get(i).setSwapChain(this);
            }
        } catch (D3DException e) {
            disown(created);
            throw e;
        }
        disown(buffers);
        buffers = created;
        frontIsInBack = false;
        parameters.set(resolved);
    }

    static void waitForBlank() {
        LockSupport.parkNanos(FRAME_NANOS - nanosIntoFrame());
    }

    final Surface backBuffer() {
        return buffers.get(0);
    }

    final boolean isFullScreen() {
        return !buffers.isEmpty() && !parameters.Windowed;
    }

    final @Nullable HWND window() {
        return parameters.hDeviceWindow;
    }

    final void setGamma(D3DGAMMARAMP ramp) {
        gamma.set(ramp);
        linearGamma = true;
        for (int level = 0; level < 256; level++) {
            linearGamma &= gamma.red[level] >> 8 == level
                    && gamma.green[level] >> 8 == level
                    && gamma.blue[level] >> 8 == level;
        }
    }

    final D3DGAMMARAMP gamma() {
        return new D3DGAMMARAMP().set(gamma);
    }

    final boolean isFrontInBack() {
        return frontIsInBack;
    }

    /** Moves the presented picture out of the back buffer, which is about to be written in part or in whole. */
    final void saveFront(boolean replaced) {
        frontIsInBack = false;
        if (replaced) {
            backBuffer().swapContents(front());
            core.state().dirty |= Dirty.TARGETS;
        } else {
            core.transfers.copyBuffer(backBuffer(), front());
        }
    }

    @Override
    protected final void destroy() {
        owner.forget(this);
        disown(buffers);
    }

    private Surface front() {
        return buffers.get(buffers.size() - 1);
    }

    private void show(@Nullable RECT from, @Nullable RECT to, @Nullable HWND window) {
        Surface back = backBuffer();
        int left = from == null ? 0 : clamp(from.left, back.width());
        int top = from == null ? 0 : clamp(from.top, back.height());
        int right = from == null ? back.width() : clamp(from.right, back.width());
        int bottom = from == null ? back.height() : clamp(from.bottom, back.height());
        if (right <= left || bottom <= top || (to != null && (to.right <= to.left || to.bottom <= to.top))) {
            core.warn("Present: a rectangle is empty, so nothing is shown");
            return;
        }
        source = reuse(source, left, top, right - left, bottom - top);
        if (to != null) {
            destination = reuse(destination, to.left, to.top, to.right - to.left, to.bottom - to.top);
        }
        context.backend()
                .present(
                        back.prepareForReading(),
                        source,
                        window,
                        to == null ? null : destination,
                        PresentParameters.blanks(parameters.PresentationInterval),
                        linearGamma || parameters.Windowed ? null : gamma);
    }

    private void advance() {
        boolean flips = parameters.SwapEffect == D3DSWAPEFFECT_FLIP || parameters.SwapEffect == D3DSWAPEFFECT_FLIPEX;
        if (flips || parameters.BackBufferCount > 1) {
            for (int i = 1; i < buffers.size(); i++) {
                buffers.get(i - 1).swapContents(buffers.get(i));
            }
            core.state().dirty |= Dirty.TARGETS;
        } else if ((parameters.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER) != 0) {
            // A lock writes without the device's knowledge.
            saveFront(false);
        } else {
            frontIsInBack = true;
            owner.notePresent();
        }
    }

    private static long nanosIntoFrame() {
        return Math.floorMod(System.nanoTime(), FRAME_NANOS);
    }

    private static void disown(List<Surface> surfaces) {
        for (Surface surface : surfaces) {
            surface.setSwapChain(null);
            surface.drop();
        }
    }

    private static int clamp(int value, int limit) {
        return Math.max(0, Math.min(value, limit));
    }

    private static Region reuse(Region old, int x, int y, int width, int height) {
        boolean same = old.x() == x && old.y() == y && old.width() == width && old.height() == height;
        return same ? old : Region.of(x, y, width, height);
    }
}
