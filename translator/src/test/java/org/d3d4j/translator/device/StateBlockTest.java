package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DDevice9.StreamSource;
import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateBlockTest extends DeviceFixture {
    private static final int PIXEL = 1 << D3DSBT_PIXELSTATE;
    private static final int VERTEX = 1 << D3DSBT_VERTEXSTATE;

    /** A state that holds a small number, and the blocks besides {@code D3DSBT_ALL} that have it. */
    private record State(String name, int groups, IntConsumer set, IntSupplier get) {}

    private List<State> states() {
        return List.of(
                render(D3DRS_ALPHAREF, PIXEL),
                render(D3DRS_WRAP15, PIXEL),
                render(D3DRS_AMBIENT, VERTEX),
                render(D3DRS_FOGCOLOR, VERTEX),
                render(D3DRS_FOGSTART, PIXEL | VERTEX),
                render(D3DRS_DEBUGMONITORTOKEN, 0),
                stage(D3DTSS_COLOROP, PIXEL),
                stage(D3DTSS_TEXCOORDINDEX, PIXEL | VERTEX),
                sampler(D3DSAMP_BORDERCOLOR, PIXEL),
                sampler(D3DSAMP_DMAPOFFSET, VERTEX),
                new State(
                        "frequency",
                        VERTEX,
                        n -> device.SetStreamSourceFreq(3, n),
                        () -> device.GetStreamSourceFreq(3)),
                new State("palette", 0, device::SetCurrentTexturePalette, device::GetCurrentTexturePalette),
                new State("FVF", VERTEX, n -> device.SetFVF(n << 8), () -> device.GetFVF() >> 8),
                new State(
                        "viewport",
                        0,
                        n -> device.SetViewport(new D3DVIEWPORT9(n, 0, 1, 1, 0, 1)),
                        () -> device.GetViewport().X),
                new State(
                        "scissor",
                        0,
                        n -> device.SetScissorRect(new RECT(n, 0, 9, 9)),
                        () -> device.GetScissorRect().left),
                new State("plane", 0, n -> device.SetClipPlane(5, vector(n)), () -> (int) device.GetClipPlane(5)[3]),
                new State(
                        "transform", 0, this::setTransform, () -> (int) device.GetTransform(D3DTS_WORLDMATRIX(9))._43),
                new State("material", 0, this::setMaterial, () -> (int) device.GetMaterial().Power),
                new State("light", VERTEX, this::setLight, () -> (int) device.GetLight(77).Range),
                new State("vertex float", VERTEX, n -> device.SetVertexShaderConstantF(255, vector(n), 1), () ->
                        (int) device.GetVertexShaderConstantF(255, 1)[3]),
                new State("pixel float", PIXEL, n -> device.SetPixelShaderConstantF(223, vector(n), 1), () ->
                        (int) device.GetPixelShaderConstantF(223, 1)[3]),
                new State(
                        "pixel int",
                        PIXEL,
                        n -> device.SetPixelShaderConstantI(15, new int[] {0, n, 0, 0}, 1),
                        () -> device.GetPixelShaderConstantI(15, 1)[1]),
                new State(
                        "vertex bool",
                        VERTEX,
                        n -> device.SetVertexShaderConstantB(15, new boolean[] {n == 1}, 1),
                        () -> device.GetVertexShaderConstantB(15, 1)[0] ? 1 : 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DSBT_ALL, D3DSBT_PIXELSTATE, D3DSBT_VERTEXSTATE})
    void aPredefinedBlockRestoresItsGroupOnly(int type) {
        states().forEach(state -> state.set.accept(1));
        try (IDirect3DStateBlock9 block = device.CreateStateBlock(type)) {
            states().forEach(state -> state.set.accept(2));
            ok(block.Apply());
        }
        for (State state : states()) {
            boolean saved = type == D3DSBT_ALL || (state.groups & 1 << type) != 0;
            assertEquals(saved ? 1 : 2, state.get.getAsInt(), state.name);
        }
    }

    @Test
    void aRecordedBlockHoldsExactlyWhatWasSet() {
        for (State recorded : states()) {
            states().forEach(state -> state.set.accept(2));
            ok(device.BeginStateBlock());
            recorded.set.accept(1);
            assertEquals(2, recorded.get.getAsInt(), recorded.name + " reached the device");
            try (IDirect3DStateBlock9 block = device.EndStateBlock()) {
                ok(block.Apply());
                for (State state : states()) {
                    assertEquals(state.name.equals(recorded.name) ? 1 : 2, state.get.getAsInt(), state.name);
                }
                recorded.set.accept(2);
                ok(block.Capture());
                states().forEach(state -> state.set.accept(1));
                ok(block.Apply());
                for (State state : states()) {
                    assertEquals(state.name.equals(recorded.name) ? 2 : 1, state.get.getAsInt(), state.name);
                }
            }
        }
    }

    @Test
    void aValueThatTheDeviceAlreadyHasIsStillRecorded() {
        device.BeginStateBlock();
        device.SetRenderState(D3DRS_LIGHTING, TRUE);
        device.SetTexture(0, null);
        try (IDirect3DStateBlock9 block = device.EndStateBlock();
                IDirect3DTexture9 texture = texture(D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
            device.SetRenderState(D3DRS_LIGHTING, FALSE);
            device.SetTexture(0, texture);
            block.Apply();
        }
        assertEquals(TRUE, device.GetRenderState(D3DRS_LIGHTING));
        assertNull(device.GetTexture(0));
    }

    @Test
    void nothingElseWithBlocksWorksDuringARecording() {
        invalid(device::EndStateBlock);
        invalid(() -> device.CreateStateBlock(0));
        try (IDirect3DStateBlock9 block = device.CreateStateBlock(D3DSBT_ALL)) {
            ok(device.BeginStateBlock());
            invalid(device.BeginStateBlock());
            invalid(() -> device.CreateStateBlock(D3DSBT_ALL));
            invalid(block.Apply());
            invalid(block.Capture());
        }
    }

    @Test
    void aBlockKeepsItsObjectsAliveWithoutCountingThem() {
        IDirect3DTexture9 texture = texture(D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        device.SetTexture(0, texture);
        try (IDirect3DStateBlock9 block = device.CreateStateBlock(D3DSBT_ALL)) {
            device.SetTexture(0, null);
            assertEquals(0, texture.Release());
            block.Apply();
            assertBound(texture, device.GetTexture(0));
            device.SetTexture(0, null);
        }
        assertThrows(IllegalStateException.class, texture::GetLevelCount);
    }

    @Test
    void aBlockWithNoDeclarationLeavesTheDevicesAlone() {
        try (IDirect3DStateBlock9 block = device.CreateStateBlock(D3DSBT_ALL)) {
            device.SetFVF(D3DFVF_XYZ);
            block.Apply();
        }
        assertEquals(D3DFVF_XYZ, device.GetFVF());
    }

    @Test
    void captureAddsNoLightsAndAPredefinedBlockKeepsItsStreamOffsets() {
        try (IDirect3DVertexBuffer9 buffer = vertexBuffer()) {
            device.SetStreamSource(0, buffer, 4, 12);
            try (IDirect3DStateBlock9 block = device.CreateStateBlock(D3DSBT_ALL)) {
                device.SetStreamSource(0, buffer, 8, 16);
                device.LightEnable(1, true);
                block.Capture();
                device.LightEnable(1, false);
                block.Apply();
            }
            assertFalse(device.GetLightEnable(1));
            assertEquals(new StreamSource(buffer, 4, 16), device.GetStreamSource(0));
            buffer.Release();
        }
    }

    private State render(int state, int groups) {
        return new State(
                "render " + state, groups, n -> device.SetRenderState(state, n), () -> device.GetRenderState(state));
    }

    private State stage(int type, int groups) {
        return new State(
                "stage " + type,
                groups,
                n -> device.SetTextureStageState(7, type, n),
                () -> device.GetTextureStageState(7, type));
    }

    private State sampler(int type, int groups) {
        return new State(
                "sampler " + type,
                groups,
                n -> device.SetSamplerState(D3DDMAPSAMPLER, type, n),
                () -> device.GetSamplerState(D3DDMAPSAMPLER, type));
    }

    private void setTransform(int value) {
        D3DMATRIX matrix = new D3DMATRIX();
        matrix._43 = value;
        device.SetTransform(D3DTS_WORLDMATRIX(9), matrix);
    }

    private void setMaterial(int value) {
        D3DMATERIAL9 material = new D3DMATERIAL9();
        material.Power = value;
        device.SetMaterial(material);
    }

    private void setLight(int value) {
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = D3DLIGHT_POINT;
        light.Range = value;
        device.SetLight(77, light);
    }

    private static float[] vector(int w) {
        return new float[] {0, 0, 0, w};
    }
}
