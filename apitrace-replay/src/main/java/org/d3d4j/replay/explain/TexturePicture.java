package org.d3d4j.replay.explain;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.backend.ImageDesc;
import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.state.Defaults;
import org.d3d4j.translator.state.DeviceState;
import org.jspecify.annotations.Nullable;

/** Pictures a texture by drawing it, which works for every format and pool, and shows what a draw would sample. */
public final class TexturePicture {
    private static final int STRIDE = 7 * Float.BYTES;

    private TexturePicture() {}

    /** Level 0 within a square of that side: of a cube its +Z face, of a volume its middle. Null if it cannot be sampled. */
    public static @Nullable Picture of(Device9 device, SampledTexture texture, int side) {
        Image image = texture.prepareForSampling(device.state().palette);
        if (image == null) {
            return null;
        }
        ImageDesc desc = image.desc();
        double scale = Math.min(1, (double) side / Math.max(desc.width(), desc.height()));
        int width = Math.max(1, (int) (desc.width() * scale));
        int height = Math.max(1, (int) (desc.height() * scale));
        try (Sandbox sandbox = new Sandbox(device)) {
            DeviceState state = sandbox.state;
            reset(state, device);
            state.textures[0] = texture;
            System.arraycopy(new int[] {0, 0, width, height}, 0, state.viewport, 0, 4);
            ImageView view = sandbox.image(PixelLayout.A8R8G8B8, width, height, 1);
            sandbox.drawTo(view);
            device.renderer()
                    .drawUser(D3DPT_TRIANGLESTRIP, 2, quad(width, height, desc.kind() == ImageDesc.Kind.CUBE), STRIDE);
            return sandbox.picture(view);
        }
    }

    private static void reset(DeviceState state, Device9 device) {
        DeviceState defaults = new DeviceState();
        Defaults.apply(defaults, device.context().dialect(), false, 1);
        System.arraycopy(defaults.render, 0, state.render, 0, state.render.length);
        System.arraycopy(defaults.stages, 0, state.stages, 0, state.stages.length);
        System.arraycopy(defaults.samplers, 0, state.samplers, 0, state.samplers.length);
        Arrays.fill(state.streamFrequencies, 1);
        state.samplers[D3DSAMP_MINFILTER] = D3DTEXF_LINEAR;
        state.depthStencil = null;
        state.vertexShader = null;
        state.pixelShader = null;
        state.declaration =
                new Scratch.Declaration(VertexFormat.ofFvf(D3DFVF_XYZRHW | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0)));
    }

    private static ByteBuffer quad(int width, int height, boolean cube) {
        ByteBuffer vertices = ByteBuffer.allocate(4 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 4; corner++) {
            float u = corner & 1;
            float v = corner >> 1;
            float[] vertex = {
                u * width - 0.5f, v * height - 0.5f, 0, 1, cube ? 2 * u - 1 : u, cube ? 1 - 2 * v : v, cube ? 1 : 0.5f
            };
            vertices.asFloatBuffer().put(corner * vertex.length, vertex);
        }
        return vertices;
    }
}
