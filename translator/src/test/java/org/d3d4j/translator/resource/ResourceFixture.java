package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.BackendFactory;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.backend.GpuBuffer;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.NullBackend;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** A device whose backend draws nothing and keeps a list of what is moved to and from it. */
abstract class ResourceFixture {
    final Traffic traffic = new Traffic();
    final Direct3DProvider provider = Translator.provider(traffic.factory());
    final IDirect3DDevice9 device = device(provider.create9(D3DOptions.fromSystemProperties()));

    static IDirect3DDevice9 device(IDirect3D9 d3d) {
        return device(d3d, D3DCREATE_HARDWARE_VERTEXPROCESSING);
    }

    static IDirect3DDevice9 device(IDirect3D9 d3d, int flags) {
        D3DPRESENT_PARAMETERS parameters = new D3DPRESENT_PARAMETERS();
        parameters.BackBufferWidth = 16;
        parameters.BackBufferHeight = 16;
        parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
        parameters.Windowed = true;
        return d3d.CreateDevice(0, D3DDEVTYPE_HAL, null, flags, parameters);
    }

    IDirect3DTexture9 texture(int size, int levels, int usage, int pool) {
        return device.CreateTexture(size, size, levels, usage, D3DFMT_A8R8G8B8, pool);
    }

    IDirect3DSurface9 plain(int format, int pool) {
        return device.CreateOffscreenPlainSurface(16, 16, format, pool);
    }

    IDirect3DSurface9 target(int format, int samples) {
        return device.CreateRenderTarget(16, 16, format, samples, 0, samples == 0);
    }

    static void assertFails(int hresult, Runnable call) {
        assertEquals(
                Names.hresult(hresult),
                Names.hresult(assertThrows(D3DException.class, call::run).hresult()));
    }

    static void assertInvalid(Runnable call) {
        assertFails(D3DERR_INVALIDCALL, call);
    }

    /** Whether a creation succeeds; any failure must be an invalid call. */
    static boolean creates(Supplier<? extends IUnknown> creation) {
        try {
            assertEquals(0, creation.get().Release());
            return true;
        } catch (D3DException failure) {
            assertEquals(D3DERR_INVALIDCALL, failure.hresult(), failure.getMessage());
            return false;
        }
    }

    static final class Traffic extends NullBackend {
        private final List<String> moves = new ArrayList<>();
        int objects;

        BackendFactory factory() {
            return new BackendFactory() {
                @Override
                public BackendInfo info() {
                    return Traffic.this.info();
                }

                @Override
                public Backend open(@Nullable HWND window, boolean merging) {
                    return Traffic.this;
                }
            };
        }

        /** Checks the moves since the last check. */
        void expect(String... expected) {
            assertEquals(List.of(expected), moves);
            forget();
        }

        void forget() {
            moves.clear();
        }

        @Override
        public Image createImage(ImageDesc desc) {
            objects++;
            return super.createImage(desc);
        }

        @Override
        public GpuBuffer createBuffer(int size, boolean dynamic) {
            objects++;
            return super.createBuffer(size, dynamic);
        }

        @Override
        public void destroy(Image image) {
            objects--;
        }

        @Override
        public void destroy(GpuBuffer buffer) {
            objects--;
        }

        @Override
        public void upload(ImageView view, Region region, ByteBuffer texels, int rowPitch, int slicePitch) {
            super.upload(view, region, texels, rowPitch, slicePitch);
            assertEquals(1, view.image().desc().samples());
            moves.add("up " + describe(view, region));
        }

        @Override
        public void download(ImageView view, Region region, ByteBuffer texels) {
            super.download(view, region, texels);
            moves.add("down " + describe(view, region));
        }

        @Override
        public void upload(GpuBuffer buffer, ByteBuffer source, int offset, int length, GpuBuffer.Hint hint) {
            super.upload(buffer, source, offset, length, hint);
            moves.add(offset + "+" + length + " " + hint);
        }

        @Override
        public void generateMips(Image image, boolean linear) {
            moves.add(linear ? "linear mips" : "point mips");
        }

        private static String describe(ImageView view, Region region) {
            return "L%d %d,%d %dx%d".formatted(view.level(), region.x(), region.y(), region.width(), region.height());
        }
    }
}
