package org.d3d4j.translator.draw;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DRECT;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.jspecify.annotations.Nullable;

/** The surfaces that draws and clears write, and the part of them that the viewport and the scissor leave. */
final class Targets {
    private final DeviceState state;
    private final Backend backend;
    private final int[] words;
    private @Nullable ImageView color;
    private @Nullable ImageView depth;
    private boolean visible;
    /** Left, top, right and bottom. */
    private final int[] area = new int[4];

    private Region lastCleared = Region.of(0, 0, 0, 0);

    Targets(DeviceState state, Backend backend, int[] words) {
        this.state = state;
        this.backend = backend;
        this.words = words;
    }

    /** Runs on every draw, since a surface can change without the device's state. May mark the targets dirty. */
    void update() {
        color = null;
        for (int i = 0; i < DeviceState.RENDER_TARGETS; i++) {
            DrawTarget target = state.renderTargets[i];
            ImageView view = target == null ? null : target.prepareForDrawing();
            if (color == null) {
                color = view;
            }
            attach(DrawState.TARGETS + i, view != null && color != null && sameSamples(view, color) ? view : null);
        }
        DrawTarget target = state.depthStencil;
        ImageView view = target == null || !needsDepth(target) ? null : target.prepareForDrawing();
        depth = view != null && (color == null || sameSamples(view, color)) ? view : null;
        attach(DrawState.DEPTH_TARGET, depth);
    }

    void updateViewport() {
        System.arraycopy(state.viewport, 0, words, DrawState.VIEWPORT, 4);
        // The size of a target of the NULL format does not limit a draw.
        DrawTarget limit = color != null ? state.renderTargets[0] : depth != null ? state.depthStencil : null;
        visible = limit != null && clip(limit, null);
        for (int i = 0; i < 4; i++) {
            words[DrawState.SCISSOR + i] = i < 2 ? area[i] : area[i] - area[i - 2];
        }
    }

    boolean isVisible() {
        return visible;
    }

    boolean writesSrgb() {
        DrawTarget first = state.renderTargets[0];
        return first != null && first.writesSrgb();
    }

    boolean hasDepth() {
        return depth != null;
    }

    boolean hasStencil() {
        return depth != null && state.depthStencil != null && state.depthStencil.hasStencil();
    }

    boolean hasShallowDepth() {
        return depth != null && depth.image().desc().layout() == PixelLayout.D16;
    }

    /** Whether destination alpha is 1 whatever the image holds. */
    boolean isOpaque() {
        return color != null && color.image().desc().opaque();
    }

    boolean isMultisampled() {
        ImageView any = color != null ? color : depth;
        return any != null && any.image().desc().samples() > 1;
    }

    void clear(int count, D3DRECT @Nullable [] rects, int flags, int argb, float z, int stencil) {
        if (rects == null) {
            clear(null, flags, argb, z, stencil);
            return;
        }
        for (int i = 0; i < Math.min(Integer.toUnsignedLong(count), rects.length); i++) {
            clear(rects[i], flags, argb, z, stencil);
        }
    }

    private void clear(@Nullable D3DRECT rect, int flags, int argb, float z, int stencil) {
        for (int i = 0; i < DeviceState.RENDER_TARGETS && (flags & D3DCLEAR_TARGET) != 0; i++) {
            DrawTarget target = state.renderTargets[i];
            ImageView view = target != null && clip(target, rect) ? target.prepareForDrawing() : null;
            if (target != null && view != null) {
                boolean srgb = state.isOn(D3DRS_SRGBWRITEENABLE) && target.writesSrgb();
                backend.clearColor(
                        view,
                        region(),
                        channel(argb >> 16, srgb),
                        channel(argb >> 8, srgb),
                        channel(argb, srgb),
                        channel(argb >> 24, false));
            }
        }
        DrawTarget target = state.depthStencil;
        int planes = target == null ? 0 : flags & (D3DCLEAR_ZBUFFER | (target.hasStencil() ? D3DCLEAR_STENCIL : 0));
        ImageView view = target != null && planes != 0 && clip(target, rect) ? target.prepareForDrawing() : null;
        if (view != null) {
            backend.clearDepthStencil(view, region(), planes, z, stencil);
        }
    }

    private Region region() {
        Region last = lastCleared;
        int width = area[2] - area[0];
        int height = area[3] - area[1];
        if (last.x() != area[0] || last.y() != area[1] || last.width() != width || last.height() != height) {
            lastCleared = Region.of(area[0], area[1], width, height);
        }
        return lastCleared;
    }

    private static float channel(int bits, boolean srgb) {
        float linear = (bits & 0xff) / 255f;
        if (!srgb) {
            return linear;
        }
        return linear <= 0.0031308f ? linear * 12.92f : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    /** Sets the area, and tells whether it has any pixel. */
    private boolean clip(DrawTarget target, @Nullable D3DRECT rect) {
        area[0] = 0;
        area[1] = 0;
        area[2] = target.width();
        area[3] = target.height();
        int[] viewport = state.viewport;
        intersect(viewport[0], viewport[1], (long) viewport[0] + viewport[2], (long) viewport[1] + viewport[3]);
        if (state.isOn(D3DRS_SCISSORTESTENABLE)) {
            intersect(state.scissor[0], state.scissor[1], state.scissor[2], state.scissor[3]);
        }
        if (rect != null) {
            intersect(rect.x1, rect.y1, rect.x2, rect.y2);
        }
        return area[0] < area[2] && area[1] < area[3];
    }

    private void intersect(int left, int top, long right, long bottom) {
        area[0] = Math.max(area[0], left);
        area[1] = Math.max(area[1], top);
        area[2] = (int) Math.max(0, Math.min(area[2], right));
        area[3] = (int) Math.max(0, Math.min(area[3], bottom));
    }

    /** An idle depth buffer stays attached, as changing attachments is slow, unless its size would clip the draw. */
    private boolean needsDepth(DrawTarget target) {
        DrawTarget first = state.renderTargets[0];
        return state.isOn(D3DRS_ZENABLE)
                || state.isOn(D3DRS_STENCILENABLE)
                || first == null
                || (target.width() >= first.width() && target.height() >= first.height());
    }

    private static boolean sameSamples(ImageView one, ImageView other) {
        return one.image().desc().samples() == other.image().desc().samples();
    }

    private void attach(int word, @Nullable ImageView view) {
        int packed = view == null ? 0 : DrawState.view(view);
        if (words[word] != packed) {
            words[word] = packed;
            state.dirty |= Dirty.TARGETS;
        }
    }
}
