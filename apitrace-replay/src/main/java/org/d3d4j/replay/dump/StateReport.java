package org.d3d4j.replay.dump;

import static org.d3d4j.d3d9.D3D9.D3DTS_PROJECTION;
import static org.d3d4j.d3d9.D3D9.D3DTS_TEXTURE0;
import static org.d3d4j.d3d9.D3D9.D3DTS_VIEW;
import static org.d3d4j.d3d9.D3D9.D3DTS_WORLD;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.gl.image.Png;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.bindings.d3d9.Api9;
import org.d3d4j.replay.explain.TexturePicture;
import org.d3d4j.spi.Names;
import org.d3d4j.spi.Providers;
import org.d3d4j.spi.ShaderAssembler;
import org.d3d4j.translator.binding.SampledTexture;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.d3d8.Device8;
import org.d3d4j.translator.device.Device9;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.state.DeviceState;

/**
 * The state of a device with the members of apitrace's state dump: {@code parameters}, {@code shaders}, {@code textures}
 * and {@code framebuffer}. A Direct3D 8 device has its own render states, and is otherwise described in the terms of Direct3D 9.
 */
public final class StateReport {
    private final Device9 device;

    private StateReport(Device9 device) {
        this.device = device;
    }

    public static Map<String, Object> of(IUnknown device) {
        StateReport report = new StateReport(device instanceof Device8 eight ? eight.core() : (Device9) device);
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("parameters", report.parameters());
        state.put("shaders", report.shaders());
        state.put("textures", report.textures());
        state.put("framebuffer", report.framebuffer());
        return state;
    }

    private Map<String, Object> parameters() {
        DeviceState state = device.state();
        Map<String, Object> parameters = new LinkedHashMap<>();
        Names api = device.context().dialect() == Dialect.D3D8 ? Names.d3d8() : Names.d3d9();
        parameters.put("RenderState", named(api, "D3DRS_", state.render.length, type -> state.render[type]));
        List<Object> stages = new ArrayList<>();
        for (int i = 0; i < DeviceState.STAGES; i++) {
            int stage = i;
            stages.add(named(Names.d3d9(), "D3DTSS_", DeviceState.STAGE_STRIDE, type -> state.stage(stage, type)));
        }
        parameters.put("TextureStageStates", stages);
        List<Object> samplers = new ArrayList<>();
        for (int i = 0; i < DeviceState.FIRST_VERTEX_SAMPLER; i++) {
            int slot = i;
            samplers.add(
                    named(Names.d3d9(), "D3DSAMP_", DeviceState.SAMPLER_STRIDE, type -> state.sampler(slot, type)));
        }
        parameters.put("SamplerStates", samplers);
        Map<String, Object> transforms = new LinkedHashMap<>();
        transforms.put("D3DTS_WORLD", transform(D3DTS_WORLD));
        transforms.put("D3DTS_VIEW", transform(D3DTS_VIEW));
        transforms.put("D3DTS_PROJECTION", transform(D3DTS_PROJECTION));
        for (int i = 0; i < DeviceState.STAGES; i++) {
            transforms.put("D3DTS_TEXTURE" + i, transform(D3DTS_TEXTURE0 + i));
        }
        parameters.put("Transforms", transforms);
        var viewport = device.GetViewport();
        parameters.put(
                "Viewport",
                List.of(viewport.X, viewport.Y, viewport.Width, viewport.Height, viewport.MinZ, viewport.MaxZ));
        parameters.put("ScissorRect", List.of(state.scissor[0], state.scissor[1], state.scissor[2], state.scissor[3]));
        parameters.put("FVF", device.GetFVF());
        return parameters;
    }

    private static Map<String, Object> named(Names api, String prefix, int count, IntUnaryOperator value) {
        Map<String, Object> states = new LinkedHashMap<>();
        api.family(prefix).forEach((type, name) -> {
            if (type >= 0 && type < count) {
                states.put(name, Integer.toUnsignedLong(value.applyAsInt(type)));
            }
        });
        return states;
    }

    private List<Float> transform(int type) {
        List<Float> elements = new ArrayList<>();
        for (float element : device.GetTransform(type).get(new float[16], 0)) {
            elements.add(element);
        }
        return elements;
    }

    private Map<String, Object> shaders() {
        Map<String, Object> shaders = new LinkedHashMap<>();
        ShaderAssembler assembler = Providers.load(ShaderAssembler.class, "Disassembly", "translator");
        try (IDirect3DVertexShader9 vertex = device.GetVertexShader();
                IDirect3DPixelShader9 pixel = device.GetPixelShader()) {
            if (vertex != null) {
                shaders.put("vertex", assembler.disassemble(vertex.GetFunction()));
            }
            if (pixel != null) {
                shaders.put("pixel", assembler.disassemble(pixel.GetFunction()));
            }
        }
        return shaders;
    }

    private Map<String, Object> textures() {
        Map<String, Object> images = new LinkedHashMap<>();
        for (int slot = 0; slot < DeviceState.SAMPLERS; slot++) {
            SampledTexture texture = device.state().textures[slot];
            Picture picture = texture == null ? null : TexturePicture.of(device, texture, Integer.MAX_VALUE);
            if (picture != null) {
                int vertexSlot = slot - DeviceState.FIRST_VERTEX_SAMPLER;
                String name = vertexSlot < 0 ? "PS_RESOURCE_" + slot : "VS_RESOURCE_" + vertexSlot;
                images.put(name + "_LEVEL_0", image(picture, formatOf(texture)));
            }
        }
        return images;
    }

    private static int formatOf(SampledTexture texture) {
        if (texture instanceof IDirect3DVolumeTexture9 volume) {
            return volume.GetLevelDesc(0).Format;
        }
        return texture instanceof IDirect3DCubeTexture9 cube
                ? cube.GetLevelDesc(0).Format
                : ((IDirect3DTexture9) texture).GetLevelDesc(0).Format;
    }

    private Map<String, Object> framebuffer() {
        Map<String, Object> images = new LinkedHashMap<>();
        for (int i = 0; i < DeviceState.RENDER_TARGETS; i++) {
            if (device.state().renderTargets[i] instanceof IDirect3DSurface9 target
                    && target.GetDesc().Format != Formats.NULL) {
                try (SurfaceImage pixels = Api9.readBack(target)) {
                    images.put("RENDER_TARGET_" + i, image(pixels.picture(), target.GetDesc().Format));
                }
            }
        }
        return images;
    }

    private static Map<String, Object> image(Picture picture, int format) {
        Map<String, Object> image = new LinkedHashMap<>();
        image.put("__class__", "image");
        image.put("__width__", picture.width());
        image.put("__height__", picture.height());
        image.put("__depth__", 1);
        image.put("__format__", Names.format(format));
        image.put("__data__", Base64.getEncoder().encodeToString(Png.encode(picture, true)));
        return image;
    }
}
