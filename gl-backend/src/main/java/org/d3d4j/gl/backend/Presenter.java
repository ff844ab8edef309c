package org.d3d4j.gl.backend;

import static org.lwjgl.opengl.GL33C.glFlush;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.HWND;
import org.d3d4j.gl.context.Screen;
import org.d3d4j.gl.context.Screens;
import org.d3d4j.gl.queue.CommandQueue;
import org.d3d4j.gl.queue.Task;
import org.d3d4j.gl.render.GlDevice;
import org.d3d4j.gl.render.Presentation;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** Ends frames. The device's own screen is drawn to directly; any other gets the pixels through a backend of its own. */
final class Presenter {
    private static final Task KICK = (gl, staging) -> glFlush();

    private record Show(Presentation what) implements Task {
        @Override
        public void run(GlDevice gl, long staging) {
            gl.present(what);
        }
    }

    private final Backend backend;
    private final CommandQueue queue;
    private final Blits blits;
    private final @Nullable Screen own;
    private final IdentityHashMap<Screen, GlBackend> others = new IdentityHashMap<>();
    /** Kept, since a steady frame shows the same thing and should allocate nothing. */
    private @Nullable Show last;

    Presenter(Backend backend, CommandQueue queue, Blits blits, @Nullable Screen own) {
        this.backend = backend;
        this.queue = queue;
        this.blits = blits;
        this.own = own;
    }

    void present(
            ImageView view,
            Region from,
            @Nullable HWND window,
            @Nullable Region to,
            int interval,
            @Nullable D3DGAMMARAMP gamma) {
        Screen screen = Screens.of(window);
        if (screen == null) {
            kick();
        } else if (screen == own) {
            screen.measure();
            queue.add(show(screen, DrawState.view(blits.resolved(view, from)), from, to, interval, table(gamma)));
            queue.submit();
        } else {
            ImageDesc desc = view.image().desc();
            int pitch = from.width() * desc.layout().bytes();
            ByteBuffer texels = ByteBuffer.allocate(pitch * from.height());
            backend.download(view, from, texels);
            GlBackend other = others.computeIfAbsent(screen, key -> new GlBackend(key.acquire(), key, false));
            ImageView copy = other.scratch().flat(0, desc.layout(), desc.opaque(), desc.width(), desc.height());
            other.upload(copy, from, texels, pitch, 0);
            other.present(copy, from, window, to, interval, gamma);
        }
    }

    /** Gets the driver started on all that has been drawn. */
    void kick() {
        queue.add(KICK);
        queue.submit();
    }

    void close() {
        for (GlBackend other : others.values()) {
            other.close();
        }
        others.clear();
    }

    private Show show(
            Screen screen, int view, Region from, @Nullable Region to, int interval, short @Nullable [] gamma) {
        Presentation before = last == null ? null : last.what;
        boolean same = before != null
                && before.view() == view
                && before.interval() == interval
                && before.from().equals(from)
                && before.to() == null
                && to == null
                && before.gamma() == null
                && gamma == null;
        if (last == null || !same) {
            last = new Show(new Presentation(screen, view, from, to, interval, gamma));
        }
        return last;
    }

    /** Null for a ramp that changes nothing. */
    private static short @Nullable [] table(@Nullable D3DGAMMARAMP ramp) {
        boolean identity = true;
        for (int i = 0; ramp != null && i < 256; i++) {
            identity &= ramp.red[i] >> 8 == i && ramp.green[i] >> 8 == i && ramp.blue[i] >> 8 == i;
        }
        if (ramp == null || identity) {
            return null;
        }
        short[] table = new short[256 * 3];
        for (int i = 0; i < 256; i++) {
            table[3 * i] = (short) ramp.red[i];
            table[3 * i + 1] = (short) ramp.green[i];
            table[3 * i + 2] = (short) ramp.blue[i];
        }
        return table;
    }
}
