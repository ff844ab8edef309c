package org.d3d4j.replay.bindings.d3d8;

import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DIndexBuffer8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The methods of the device that set and get state, and that draw. */
final class StateBindings8 {
    private final ObjectMap objects;
    private final Checker check;
    private final Structs structs = new Structs();
    private final Structs8 structs8 = new Structs8();
    private @Nullable IDirect3DDevice8 device;

    StateBindings8(Session session) {
        objects = session.objects();
        check = session.checker();
    }

    @Nullable
    Handler bind(String method) {
        return method.startsWith("Get") ? getter(method) : setterOrDraw(method);
    }

    private @Nullable Handler setterOrDraw(String method) {
        return switch (method) {
            case "SetRenderState" -> c -> self(c).SetRenderState(c.intAt(1), c.intAt(2));
            case "SetTextureStageState" -> c -> self(c).SetTextureStageState(c.intAt(1), c.intAt(2), c.intAt(3));
            case "SetTexture" -> c -> self(c).SetTexture(c.intAt(1), objects.get(c, 2, IDirect3DBaseTexture8.class));
            case "SetTransform" -> c -> self(c).SetTransform(c.intAt(1), structs.matrix(c, 2));
            case "MultiplyTransform" -> c -> self(c).MultiplyTransform(c.intAt(1), structs.matrix(c, 2));
            case "SetViewport" -> c -> self(c).SetViewport(structs8.viewport(c, 1));
            case "SetMaterial" -> c -> self(c).SetMaterial(structs8.material(c, 1));
            case "SetLight" -> c -> self(c).SetLight(c.intAt(1), structs8.light(c, 2));
            case "LightEnable" -> c -> self(c).LightEnable(c.intAt(1), c.boolAt(2));
            case "SetClipPlane" -> c -> self(c).SetClipPlane(c.intAt(1), structs.vectors(c, 2, 1));
            case "SetClipStatus" -> c -> self(c).SetClipStatus(Structs8.clipStatus(c, 1));
            case "SetPaletteEntries" -> c -> self(c).SetPaletteEntries(c.intAt(1), Structs.palette(c, 2));
            case "SetCurrentTexturePalette" -> c -> self(c).SetCurrentTexturePalette(c.intAt(1));
            case "SetRenderTarget" ->
                c -> self(c).SetRenderTarget(
                                objects.get(c, 1, IDirect3DSurface8.class), objects.get(c, 2, IDirect3DSurface8.class));
            case "SetVertexShaderConstant" ->
                c -> self(c).SetVertexShaderConstant(c.intAt(1), structs.vectors(c, 2, c.intAt(3)), c.intAt(3));
            case "SetPixelShaderConstant" ->
                c -> self(c).SetPixelShaderConstant(c.intAt(1), structs.vectors(c, 2, c.intAt(3)), c.intAt(3));
            case "SetStreamSource" ->
                c -> self(c).SetStreamSource(c.intAt(1), objects.get(c, 2, IDirect3DVertexBuffer8.class), c.intAt(3));
            case "SetIndices" -> c -> self(c).SetIndices(objects.get(c, 1, IDirect3DIndexBuffer8.class), c.intAt(2));
            case "BeginStateBlock" -> c -> self(c).BeginStateBlock();
            case "ValidateDevice" -> c -> check.out(c, 1, self(c).ValidateDevice());
            case "BeginScene" -> c -> self(c).BeginScene();
            case "EndScene" -> c -> self(c).EndScene();
            case "Clear" ->
                c -> self(c).Clear(
                                c.intAt(1), Structs.clearRects(c, 2), c.intAt(3), c.intAt(4), c.floatAt(5), c.intAt(6));
            case "DrawPrimitive" -> c -> self(c).DrawPrimitive(c.intAt(1), c.intAt(2), c.intAt(3));
            case "DrawIndexedPrimitive" ->
                c -> self(c).DrawIndexedPrimitive(c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5));
            case "DrawPrimitiveUP" -> c -> self(c).DrawPrimitiveUP(c.intAt(1), c.intAt(2), c.blobAt(3), c.intAt(4));
            case "DrawIndexedPrimitiveUP" ->
                c -> self(c).DrawIndexedPrimitiveUP(
                                c.intAt(1),
                                c.intAt(2),
                                c.intAt(3),
                                c.intAt(4),
                                c.blobAt(5),
                                c.intAt(6),
                                c.secondBlobAt(7),
                                c.intAt(8));
            // Patches are refused, so their descriptions are not read.
            case "DrawRectPatch" -> c -> self(c).DrawRectPatch(c.intAt(1), Structs.floats(c, 2), null);
            case "DrawTriPatch" -> c -> self(c).DrawTriPatch(c.intAt(1), Structs.floats(c, 2), null);
            case "DeletePatch" -> c -> self(c).DeletePatch(c.intAt(1));
            case "ProcessVertices" ->
                c -> self(c).ProcessVertices(
                                c.intAt(1),
                                c.intAt(2),
                                c.intAt(3),
                                objects.get(c, 4, IDirect3DVertexBuffer8.class),
                                c.intAt(5));
            default -> null;
        };
    }

    private @Nullable Handler getter(String method) {
        return switch (method) {
            case "GetRenderState" -> c -> check.out(c, 2, self(c).GetRenderState(c.intAt(1)));
            case "GetTextureStageState" -> c -> check.out(c, 3, self(c).GetTextureStageState(c.intAt(1), c.intAt(2)));
            case "GetTexture" -> c -> objects.put(c, 2, self(c).GetTexture(c.intAt(1)));
            case "GetTransform" -> c -> check.out(c, 2, self(c).GetTransform(c.intAt(1)));
            case "GetViewport" -> c -> check.out(c, 1, self(c).GetViewport());
            case "GetMaterial" -> c -> check.out(c, 1, self(c).GetMaterial());
            case "GetLight" -> c -> check.out(c, 2, self(c).GetLight(c.intAt(1)));
            case "GetLightEnable" -> c -> check.out(c, 2, self(c).GetLightEnable(c.intAt(1)));
            case "GetClipPlane" -> c -> check.out(c, 2, self(c).GetClipPlane(c.intAt(1)));
            case "GetClipStatus" -> c -> check.out(c, 1, self(c).GetClipStatus());
            case "GetPaletteEntries" -> c -> check.out(c, 2, self(c).GetPaletteEntries(c.intAt(1)));
            case "GetCurrentTexturePalette" -> c -> check.out(c, 1, self(c).GetCurrentTexturePalette());
            case "GetRenderTarget" -> c -> objects.put(c, 1, self(c).GetRenderTarget());
            case "GetDepthStencilSurface" -> c -> objects.put(c, 1, self(c).GetDepthStencilSurface());
            case "GetVertexShaderConstant" ->
                c -> check.out(c, 2, self(c).GetVertexShaderConstant(c.intAt(1), c.intAt(3)));
            case "GetPixelShaderConstant" ->
                c -> check.out(c, 2, self(c).GetPixelShaderConstant(c.intAt(1), c.intAt(3)));
            case "GetStreamSource" -> this::getStreamSource;
            case "GetIndices" -> this::getIndices;
            default -> null;
        };
    }

    private int getStreamSource(Call c) {
        IDirect3DDevice8.StreamSource source = self(c).GetStreamSource(c.intAt(1));
        objects.put(c, 2, source.pStreamData());
        return check.out(c, 3, source.Stride());
    }

    private int getIndices(Call c) {
        IDirect3DDevice8.Indices indices = self(c).GetIndices();
        objects.put(c, 1, indices.pIndexData());
        return check.out(c, 2, indices.BaseVertexIndex());
    }

    private IDirect3DDevice8 self(Call call) {
        return device != null && objects.isOn(call, device) ? device : switchDevice(call);
    }

    private IDirect3DDevice8 switchDevice(Call call) {
        device = objects.device(call, IDirect3DDevice8.class);
        return device;
    }
}
