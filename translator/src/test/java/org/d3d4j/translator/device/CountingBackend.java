package org.d3d4j.translator.device;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DGAMMARAMP;
import org.d3d4j.HWND;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.GpuQuery;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.NullBackend;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** Counts the objects that are alive and remembers the last present. */
final class CountingBackend extends NullBackend {
    record Shown(
            Region from, @Nullable HWND window, @Nullable Region to, int interval, boolean gamma) {}

    int objects;
    int blits;
    boolean closed;
    boolean fullScreen;
    long answer;

    @Nullable
    Shown shown;

    @Override
    public Image createImage(ImageDesc desc) {
        objects++;
        return super.createImage(desc);
    }

    @Override
    public GpuQuery createQuery(GpuQuery.Kind kind) {
        objects++;
        return super.createQuery(kind);
    }

    @Override
    public void destroy(Image image) {
        objects--;
    }

    @Override
    public void destroy(GpuQuery query) {
        objects--;
    }

    @Override
    public long result(GpuQuery query) {
        return answer;
    }

    @Override
    public void blit(ImageView source, Region from, ImageView target, Region to, boolean linear) {
        blits++;
    }

    @Override
    public void present(
            ImageView view,
            Region from,
            @Nullable HWND window,
            @Nullable Region to,
            int interval,
            @Nullable D3DGAMMARAMP gamma) {
        super.present(view, from, window, to, interval, gamma);
        shown = new Shown(from, window, to, interval, gamma != null);
    }

    @Override
    public void setFullScreen(@Nullable HWND window, boolean on) {
        fullScreen = on;
    }

    @Override
    public void close() {
        closed = true;
    }

    static final class Factory implements BackendFactory {
        final List<CountingBackend> opened = new ArrayList<>();
        int infoCalls;

        @Override
        public BackendInfo info() {
            infoCalls++;
            return NullBackend.FACTORY.info();
        }

        @Override
        public Backend open(@Nullable HWND window, boolean merging) {
            CountingBackend backend = new CountingBackend();
            opened.add(backend);
            return backend;
        }
    }
}
