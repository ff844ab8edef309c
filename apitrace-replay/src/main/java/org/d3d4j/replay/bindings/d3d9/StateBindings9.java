package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.d3d9.D3D9.D3D_OK;

import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The methods of the device that set and get state, and that draw. */
final class StateBindings9 {
    private final ObjectMap objects;
    private final Checker check;
    private final Structs structs = new Structs();
    private final Structs9 structs9 = new Structs9();
    private @Nullable IDirect3DDevice9 device;

    StateBindings9(Session session) {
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
            case "SetSamplerState" -> c -> self(c).SetSamplerState(c.intAt(1), c.intAt(2), c.intAt(3));
            case "SetTexture" -> c -> self(c).SetTexture(c.intAt(1), objects.get(c, 2, IDirect3DBaseTexture9.class));
            case "SetTransform" -> c -> self(c).SetTransform(c.intAt(1), structs.matrix(c, 2));
            case "MultiplyTransform" -> c -> self(c).MultiplyTransform(c.intAt(1), structs.matrix(c, 2));
            case "SetViewport" -> c -> self(c).SetViewport(structs9.viewport(c, 1));
            case "SetMaterial" -> c -> self(c).SetMaterial(structs9.material(c, 1));
            case "SetLight" -> c -> self(c).SetLight(c.intAt(1), structs9.light(c, 2));
            case "LightEnable" -> c -> self(c).LightEnable(c.intAt(1), c.boolAt(2));
            case "SetClipPlane" -> c -> self(c).SetClipPlane(c.intAt(1), structs.vectors(c, 2, 1));
            case "SetClipStatus" -> c -> self(c).SetClipStatus(Structs9.clipStatus(c, 1));
            case "SetPaletteEntries" -> c -> self(c).SetPaletteEntries(c.intAt(1), Structs.palette(c, 2));
            case "SetCurrentTexturePalette" -> c -> self(c).SetCurrentTexturePalette(c.intAt(1));
            case "SetScissorRect" -> c -> self(c).SetScissorRect(structs.requiredRect(c, 1));
            case "SetSoftwareVertexProcessing" -> c -> self(c).SetSoftwareVertexProcessing(c.boolAt(1));
            case "SetNPatchMode" -> c -> self(c).SetNPatchMode(c.floatAt(1));
            case "SetRenderTarget" ->
                c -> self(c).SetRenderTarget(c.intAt(1), objects.get(c, 2, IDirect3DSurface9.class));
            case "SetDepthStencilSurface" ->
                c -> self(c).SetDepthStencilSurface(objects.get(c, 1, IDirect3DSurface9.class));
            case "SetVertexDeclaration" ->
                c -> self(c).SetVertexDeclaration(objects.get(c, 1, IDirect3DVertexDeclaration9.class));
            case "SetFVF" -> c -> self(c).SetFVF(c.intAt(1));
            case "SetVertexShader" -> c -> self(c).SetVertexShader(objects.get(c, 1, IDirect3DVertexShader9.class));
            case "SetPixelShader" -> c -> self(c).SetPixelShader(objects.get(c, 1, IDirect3DPixelShader9.class));
            case "SetVertexShaderConstantF" ->
                c -> self(c).SetVertexShaderConstantF(c.intAt(1), structs.vectors(c, 2, c.intAt(3)), c.intAt(3));
            case "SetVertexShaderConstantI" ->
                c -> self(c).SetVertexShaderConstantI(c.intAt(1), Structs.ints(c, 2, c.intAt(3), 4), c.intAt(3));
            case "SetVertexShaderConstantB" ->
                c -> self(c).SetVertexShaderConstantB(c.intAt(1), Structs.booleans(c, 2, c.intAt(3)), c.intAt(3));
            case "SetPixelShaderConstantF" ->
                c -> self(c).SetPixelShaderConstantF(c.intAt(1), structs.vectors(c, 2, c.intAt(3)), c.intAt(3));
            case "SetPixelShaderConstantI" ->
                c -> self(c).SetPixelShaderConstantI(c.intAt(1), Structs.ints(c, 2, c.intAt(3), 4), c.intAt(3));
            case "SetPixelShaderConstantB" ->
                c -> self(c).SetPixelShaderConstantB(c.intAt(1), Structs.booleans(c, 2, c.intAt(3)), c.intAt(3));
            case "SetStreamSource" ->
                c -> self(c).SetStreamSource(
                                c.intAt(1), objects.get(c, 2, IDirect3DVertexBuffer9.class), c.intAt(3), c.intAt(4));
            case "SetStreamSourceFreq" -> c -> self(c).SetStreamSourceFreq(c.intAt(1), c.intAt(2));
            case "SetIndices" -> c -> self(c).SetIndices(objects.get(c, 1, IDirect3DIndexBuffer9.class));
            case "BeginStateBlock" -> c -> self(c).BeginStateBlock();
            case "EndStateBlock" -> c -> objects.put(c, 1, self(c).EndStateBlock());
            case "ValidateDevice" -> c -> check.out(c, 1, self(c).ValidateDevice());
            case "BeginScene" -> c -> self(c).BeginScene();
            case "EndScene" -> c -> self(c).EndScene();
            case "Clear" ->
                c -> self(c).Clear(
                                c.intAt(1), Structs.clearRects(c, 2), c.intAt(3), c.intAt(4), c.floatAt(5), c.intAt(6));
            case "DrawPrimitive" -> c -> self(c).DrawPrimitive(c.intAt(1), c.intAt(2), c.intAt(3));
            case "DrawIndexedPrimitive" ->
                c -> self(c).DrawIndexedPrimitive(
                                c.intAt(1), c.intAt(2), c.intAt(3), c.intAt(4), c.intAt(5), c.intAt(6));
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
            case "DrawRectPatch" ->
                c -> self(c).DrawRectPatch(c.intAt(1), Structs.floats(c, 2), Structs.rectPatch(c, 3));
            case "DrawTriPatch" -> c -> self(c).DrawTriPatch(c.intAt(1), Structs.floats(c, 2), Structs.triPatch(c, 3));
            case "DeletePatch" -> c -> self(c).DeletePatch(c.intAt(1));
            case "ProcessVertices" ->
                c -> self(c).ProcessVertices(
                                c.intAt(1),
                                c.intAt(2),
                                c.intAt(3),
                                objects.get(c, 4, IDirect3DVertexBuffer9.class),
                                objects.get(c, 5, IDirect3DVertexDeclaration9.class),
                                c.intAt(6));
            default -> null;
        };
    }

    private @Nullable Handler getter(String method) {
        return switch (method) {
            case "GetRenderState" -> c -> check.out(c, 2, self(c).GetRenderState(c.intAt(1)));
            case "GetTextureStageState" -> c -> check.out(c, 3, self(c).GetTextureStageState(c.intAt(1), c.intAt(2)));
            case "GetSamplerState" -> c -> check.out(c, 3, self(c).GetSamplerState(c.intAt(1), c.intAt(2)));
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
            case "GetScissorRect" -> c -> check.out(c, 1, self(c).GetScissorRect());
            case "GetSoftwareVertexProcessing" -> c -> self(c).GetSoftwareVertexProcessing() ? 1 : 0;
            case "GetNPatchMode" -> c -> Float.floatToRawIntBits(self(c).GetNPatchMode());
            case "GetRenderTarget" -> c -> objects.put(c, 2, self(c).GetRenderTarget(c.intAt(1)));
            case "GetDepthStencilSurface" -> c -> objects.put(c, 1, self(c).GetDepthStencilSurface());
            case "GetVertexDeclaration" -> c -> objects.put(c, 1, self(c).GetVertexDeclaration());
            case "GetFVF" -> c -> check.out(c, 1, self(c).GetFVF());
            case "GetVertexShader" -> c -> objects.put(c, 1, self(c).GetVertexShader());
            case "GetPixelShader" -> c -> objects.put(c, 1, self(c).GetPixelShader());
            case "GetVertexShaderConstantF" ->
                c -> check.out(c, 2, self(c).GetVertexShaderConstantF(c.intAt(1), c.intAt(3)));
            case "GetVertexShaderConstantI" ->
                c -> check.out(c, 2, self(c).GetVertexShaderConstantI(c.intAt(1), c.intAt(3)));
            case "GetVertexShaderConstantB" ->
                c -> check.out(c, 2, self(c).GetVertexShaderConstantB(c.intAt(1), c.intAt(3)));
            case "GetPixelShaderConstantF" ->
                c -> check.out(c, 2, self(c).GetPixelShaderConstantF(c.intAt(1), c.intAt(3)));
            case "GetPixelShaderConstantI" ->
                c -> check.out(c, 2, self(c).GetPixelShaderConstantI(c.intAt(1), c.intAt(3)));
            case "GetPixelShaderConstantB" ->
                c -> check.out(c, 2, self(c).GetPixelShaderConstantB(c.intAt(1), c.intAt(3)));
            case "GetStreamSource" -> this::getStreamSource;
            case "GetStreamSourceFreq" -> c -> check.out(c, 2, self(c).GetStreamSourceFreq(c.intAt(1)));
            case "GetIndices" -> c -> objects.put(c, 1, self(c).GetIndices());
            default -> null;
        };
    }

    private int getStreamSource(Call c) {
        IDirect3DDevice9.StreamSource source = self(c).GetStreamSource(c.intAt(1));
        objects.put(c, 2, source.pStreamData());
        check.out(c, 3, source.OffsetInBytes());
        check.out(c, 4, source.Stride());
        return D3D_OK;
    }

    private IDirect3DDevice9 self(Call call) {
        return device != null && objects.isOn(call, device) ? device : switchDevice(call);
    }

    private IDirect3DDevice9 switchDevice(Call call) {
        device = objects.device(call, IDirect3DDevice9.class);
        return device;
    }
}
