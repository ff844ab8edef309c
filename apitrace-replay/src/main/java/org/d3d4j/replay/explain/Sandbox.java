package org.d3d4j.replay.explain;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.translator.backend.Backend;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.backend.Region;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;

/** Lets a tool change a device's state and draw to images of its own. Closing it puts everything back. */
final class Sandbox implements AutoCloseable {
    final DeviceState state;
    final Backend backend;

    private final List<Runnable> undo = new ArrayList<>();

    Sandbox(Device9 device) {
        state = device.state();
        backend = device.context().backend();
        for (Object array : List.of(
                state.render,
                state.stages,
                state.samplers,
                state.textures,
                state.viewport,
                state.depthRange,
                state.scissor,
                state.renderTargets,
                state.streamFrequencies)) {
            int length = Array.getLength(array);
            Object copy = Array.newInstance(array.getClass().getComponentType(), length);
            System.arraycopy(array, 0, copy, 0, length);
            undo.add(() -> System.arraycopy(copy, 0, array, 0, length));
        }
        DrawTarget depthStencil = state.depthStencil;
        BoundDeclaration declaration = state.declaration;
        BoundShader vertexShader = state.vertexShader;
        BoundShader pixelShader = state.pixelShader;
        undo.add(() -> {
            state.depthStencil = depthStencil;
            state.declaration = declaration;
            state.vertexShader = vertexShader;
            state.pixelShader = pixelShader;
        });
        state.dirty = Dirty.ALL;
    }

    /** An image of zeros that lives until this is closed. */
    ImageView image(PixelLayout layout, int width, int height, int samples) {
        Image image =
                backend.createImage(new ImageDesc(ImageDesc.Kind.FLAT, layout, false, width, height, 1, 1, samples));
        undo.add(() -> backend.destroy(image));
        return new ImageView(image, 0, 0);
    }

    /** Makes this the only render target. */
    void drawTo(ImageView view) {
        Arrays.fill(state.renderTargets, null);
        state.renderTargets[0] = new Scratch.Target(view, false);
    }

    ByteBuffer read(ImageView view, Region region) {
        int size =
                region.width() * region.height() * view.image().desc().layout().bytes();
        ByteBuffer texels = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        backend.download(view, region, texels);
        return texels;
    }

    /** The whole of an A8R8G8B8 image. */
    Picture picture(ImageView view) {
        Region whole = view.image().desc().level(0);
        Picture picture = new Picture(whole.width(), whole.height());
        read(view, whole).asIntBuffer().get(picture.pixels());
        return picture;
    }

    @Override
    public void close() {
        undo.forEach(Runnable::run);
        state.dirty = Dirty.ALL;
    }
}
