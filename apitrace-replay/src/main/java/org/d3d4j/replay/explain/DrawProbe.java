package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.FloatBuffer;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallList;
import org.d3d4j.translator.backend.GpuQuery;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.cascade.CascadeDescription;
import org.d3d4j.translator.cascade.CascadeGlsl;
import org.d3d4j.translator.cascade.Rgba;
import org.d3d4j.translator.cascade.Tap;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * Measures what a draw is about to do, by making it several times on scratch targets with a copy of the depth buffer.
 * The same fragments survive as in the real draw, and nothing that the capture can see changes.
 */
public final class DrawProbe {
    /** What can stop a fragment, in the order of the pipeline. */
    enum Gate {
        CULLING("is culled", D3DRS_CULLMODE, D3DCULL_NONE),
        SCISSOR("is outside the scissor rectangle", D3DRS_SCISSORTESTENABLE, FALSE),
        ALPHA("fails the alpha test", D3DRS_ALPHATESTENABLE, FALSE),
        STENCIL("fails the stencil test", D3DRS_STENCILENABLE, FALSE),
        DEPTH("fails the depth test", D3DRS_ZFUNC, D3DCMP_ALWAYS);

        final String verdict;
        private final int state;
        private final int open;

        Gate(String verdict, int state, int open) {
            this.verdict = verdict;
            this.state = state;
            this.open = open;
        }
    }

    private final Device9 device;
    private final Player player;
    private final Call call;
    private final DrawTarget target;
    private final int samples;
    private final CascadeDescription cascade;

    private DrawProbe(Device9 device, Player player, Call call, DrawTarget target, int samples) {
        this.device = device;
        this.player = player;
        this.call = call;
        this.target = target;
        this.samples = samples;
        cascade = DeviceView.cascade(device);
    }

    /** For a draw that has not been played yet; null for any other call, and when there are no pixels to draw to. */
    public static @Nullable DrawProbe of(Player player, Call call) {
        Device9 device = call.function().isDraw() ? DeviceView.of(player, call) : null;
        DrawTarget target = device == null ? null : device.state().renderTargets[0];
        ImageView view = target == null ? null : target.prepareForDrawing();
        if (device == null || target == null || view == null) {
            return null;
        }
        return new DrawProbe(device, player, call, target, view.image().desc().samples());
    }

    /** How many primitives the draw has, or 0 if it cannot be taken apart into them. */
    int primitives() {
        boolean whole = samples > 1
                || state().streamFrequencies[0] != 1
                || call.function().method().endsWith("Patch");
        return whole ? 0 : call.intAt(countArgument());
    }

    /** The same draw, cut off after that many primitives. */
    DrawProbe first(int primitives) {
        CallList copy = new CallList();
        copy.add(call);
        copy.setInteger(0, countArgument(), primitives);
        return new DrawProbe(device, player, copy.get(0), target, samples);
    }

    private int countArgument() {
        return switch (call.function().method()) {
            case "DrawPrimitiveUP" -> 2;
            case "DrawIndexedPrimitiveUP" -> 4;
            default -> call.function().parameters().size() - 1;
        };
    }

    Device9 device() {
        return device;
    }

    public DeviceState state() {
        return device.state();
    }

    public CascadeDescription cascade() {
        return cascade;
    }

    DrawTarget target() {
        return target;
    }

    int samples() {
        return samples;
    }

    /** How many samples of the pixel get through, with these gates held open. */
    long count(int x, int y, Set<Gate> open) {
        try (Sandbox sandbox = new Sandbox(device)) {
            Region pixel = Region.of(x, y, 1, 1);
            prepare(sandbox, pixel, PixelLayout.A8R8G8B8, open);
            GpuQuery query = sandbox.backend.createQuery(GpuQuery.Kind.OCCLUSION);
            sandbox.backend.begin(query);
            player.repeat(call);
            sandbox.backend.end(query);
            long count = sandbox.backend.result(query);
            sandbox.backend.destroy(query);
            return count;
        }
    }

    /**
     * The unblended colour of the last fragment at a pixel, times the share of the pixel that it covers.
     *
     * @param tap what to show of the cascade, or null for the draw's own colour
     * @param adjust changes the render states for this one draw
     */
    Rgba measure(int x, int y, Set<Gate> open, @Nullable Tap tap, Consumer<int[]> adjust) {
        try (Sandbox sandbox = new Sandbox(device)) {
            Region pixel = Region.of(x, y, 1, 1);
            ImageView view = prepare(sandbox, pixel, PixelLayout.A32B32G32R32F, open);
            show(tap);
            adjust.accept(state().render);
            player.repeat(call);
            FloatBuffer value = sandbox.read(view, pixel).asFloatBuffer();
            return new Rgba(value.get(0), value.get(1), value.get(2), value.get(3));
        }
    }

    /** The draw alone, unblended and without fog, as large as its target and transparent where it draws nothing. */
    public Picture picture(@Nullable Tap tap) {
        try (Sandbox sandbox = new Sandbox(device)) {
            Region whole = Region.of(0, 0, target.width(), target.height());
            ImageView view = prepare(sandbox, whole, PixelLayout.A8R8G8B8, EnumSet.noneOf(Gate.class));
            show(tap);
            // Blending zeroes the alpha of whatever is drawn, which marks it whatever its own alpha is.
            sandbox.backend.clearColor(view, whole, 0, 0, 0, 1);
            int[] render = state().render;
            render[D3DRS_FOGENABLE] = FALSE;
            render[D3DRS_ALPHABLENDENABLE] = TRUE;
            render[D3DRS_SEPARATEALPHABLENDENABLE] = TRUE;
            render[D3DRS_BLENDOP] = render[D3DRS_BLENDOPALPHA] = D3DBLENDOP_ADD;
            render[D3DRS_SRCBLEND] = D3DBLEND_ONE;
            render[D3DRS_DESTBLEND] = render[D3DRS_SRCBLENDALPHA] = render[D3DRS_DESTBLENDALPHA] = D3DBLEND_ZERO;
            player.repeat(call);
            Picture picture = sandbox.picture(view);
            int[] pixels = picture.pixels();
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] ^= 0xff000000;
            }
            return picture;
        }
    }

    private void show(@Nullable Tap tap) {
        if (tap != null) {
            state().pixelShader = new Scratch.Shader(CascadeGlsl.generate(cascade.key(), tap));
        }
    }

    private ImageView prepare(Sandbox sandbox, Region region, PixelLayout layout, Set<Gate> open) {
        DeviceState state = sandbox.state;
        for (Gate gate : open) {
            state.render[gate.state] = gate.open;
        }
        confine(state, region);
        copyDepthBuffer(sandbox, region);
        ImageView view = sandbox.image(layout, target.width(), target.height(), samples);
        sandbox.drawTo(view);
        state.render[D3DRS_ALPHABLENDENABLE] = FALSE;
        state.render[D3DRS_COLORWRITEENABLE] = 0xf;
        return view;
    }

    private static void confine(DeviceState state, Region region) {
        int[] wanted = {region.x(), region.y(), region.x() + region.width(), region.y() + region.height()};
        boolean scissored = state.isOn(D3DRS_SCISSORTESTENABLE);
        for (int edge = 0; edge < 4; edge++) {
            int own = scissored ? state.scissor[edge] : wanted[edge];
            state.scissor[edge] = edge < 2 ? Math.max(own, wanted[edge]) : Math.min(own, wanted[edge]);
        }
        state.render[D3DRS_SCISSORTESTENABLE] = TRUE;
    }

    private static void copyDepthBuffer(Sandbox sandbox, Region region) {
        DrawTarget depth = sandbox.state.depthStencil;
        ImageView original = depth == null ? null : depth.prepareForDrawing();
        if (depth == null || original == null) {
            return;
        }
        ImageDesc desc = original.image().desc();
        ImageView copy = sandbox.image(desc.layout(), depth.width(), depth.height(), desc.samples());
        int width = Math.min(region.width(), depth.width() - region.x());
        int height = Math.min(region.height(), depth.height() - region.y());
        if (width > 0 && height > 0) {
            Region shared = Region.of(region.x(), region.y(), width, height);
            sandbox.backend.blit(original, shared, copy, shared, false);
        }
        sandbox.state.depthStencil = new Scratch.Target(copy, depth.hasStencil());
    }
}
