package org.d3d4j.gl.cascade;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.d3d4j.D3DException;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.TextureStages;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the stages get from the rest of the device, and how they follow its changes. */
class CascadeDeviceTest {
    private static final int[] COLUMNS = {
        0xff000011, 0xff000022, 0xff000033, 0xff000044, 0xff000055, 0xff000066, 0xff000077, 0xff000088
    };

    private final Scene scene = new Scene();
    private final IDirect3DDevice9 device = scene.device;

    @AfterEach
    void close() {
        scene.close();
    }

    @Test
    void bindingUnbindingAndChangingTheKindOfTextureEachTakeEffect() {
        Cascade cascade = new Cascade("SELECTARG1 TEXTURE / SELECTARG1 TEXTURE -");
        assertEquals(cascade.diffuse, cascade.render(scene));
        try (IDirect3DTexture9 flat = scene.texture(1, 0x11223344);
                IDirect3DCubeTexture9 cube = device.CreateCubeTexture(1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                IDirect3DVolumeTexture9 volume =
                        device.CreateVolumeTexture(1, 1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED)) {
            for (int face = 0; face < 6; face++) {
                cube.LockRect(face, 0, null, 0).pBits.putInt(0, 0x55667788);
                cube.UnlockRect(face, 0);
            }
            volume.LockBox(0, null, 0).pBits.putInt(0, 0x99aabbcc);
            volume.UnlockBox(0);
            device.SetTexture(0, flat);
            assertEquals(0x11223344, cascade.draw(scene, 1, 0, 0));
            device.SetTexture(0, cube);
            assertEquals(0x55667788, cascade.draw(scene, 1, 0, 0));
            device.SetTexture(0, volume);
            assertEquals(0x99aabbcc, cascade.draw(scene, 1, 0, 0));
            device.SetTexture(0, null);
            assertEquals(cascade.diffuse, cascade.draw(scene, 1, 0, 0));
        }
    }

    @Test
    void changingOnlyAConstantOrTheFactorTakesEffect() {
        Cascade cascade = new Cascade("SELECTARG1 CONSTANT / SELECTARG1 TFACTOR");
        assertEquals(0x30000000, cascade.render(scene));
        device.SetTextureStageState(0, D3DTSS_CONSTANT, 0x11223344);
        assertEquals(0x30223344, cascade.draw(scene, 0, 0));
        device.SetRenderState(D3DRS_TEXTUREFACTOR, 0x55667788);
        assertEquals(0x55223344, cascade.draw(scene, 0, 0));
    }

    /** The coordinates are such that each divisor picks another column. */
    @ParameterizedTest
    @CsvSource({
        "4,0,5", "3,0,4", "2,0,2", "4,4,5", "4,3,4", "3,3,4", "4,2,2", "2,2,2", "2,3,1", "4,1,5", "4,-1,5", "3,-1,4"
    })
    void projectionDividesByTheLastCoordinateThatCounts(int given, int count, int column) {
        Cascade cascade = new Cascade("SELECTARG1 TEXTURE / SELECTARG1 TEXTURE");
        cascade.apply(scene);
        try (IDirect3DTexture9 columns = scene.texture(COLUMNS.length, COLUMNS)) {
            device.SetTexture(0, columns);
        }
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, count | D3DTTFF_PROJECTED);
        float[] texcoord = Arrays.copyOf(new float[] {0.15f, 0.5f, 0.28f, 0.22f}, given);
        assertEquals(COLUMNS[column], cascade.draw(scene, texcoord));
    }

    @Test
    void aSignedBumpOffsetIsAddedAfterProjection() {
        Cascade cascade = new Cascade("BUMPENVMAP; SELECTARG1 TEXTURE / SELECTARG1 TEXTURE");
        cascade.setBump(0, 0.25f, 0, 0, 0);
        cascade.apply(scene);
        try (IDirect3DTexture9 bump = device.CreateTexture(1, 1, 1, 0, D3DFMT_V8U8, D3DPOOL_MANAGED);
                IDirect3DTexture9 columns = scene.texture(COLUMNS.length, COLUMNS)) {
            D3DLOCKED_RECT lock = bump.LockRect(0, null, 0);
            lock.pBits.put(0, (byte) -127).put(1, (byte) 0);
            bump.UnlockRect(0);
            device.SetTexture(0, bump);
            device.SetTexture(1, columns);
        }
        device.SetTextureStageState(1, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3 | D3DTTFF_PROJECTED);
        assertEquals(COLUMNS[3], cascade.draw(scene, 2.75f, 0, 4), "2.75 / 4 - 0.25");
    }

    @ParameterizedTest
    @CsvSource({"DIFFUSE,ffffffff", "CURRENT,ffffffff", "SPECULAR,00000000"})
    void verticesWithNoColoursGiveWhiteDiffuseAndZeroSpecular(String source, String expected) {
        new Cascade("SELECTARG1 " + source + " / SELECTARG1 " + source).apply(scene);
        scene.clear(0x80808080);
        device.SetFVF(D3DFVF_XYZ);
        device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0}, 12);
        scene.assertCenter(Integer.parseUnsignedInt(expected, 16));
    }

    @Test
    void specularIsAddedBeforeFog() {
        Cascade cascade = new Cascade("SELECTARG1 DIFFUSE");
        cascade.diffuse = 0xff402000;
        cascade.specular = 0x80402000;
        cascade.specularEnable = true;
        device.SetRenderState(D3DRS_FOGENABLE, TRUE);
        device.SetRenderState(D3DRS_FOGCOLOR, 0x0000ff);
        Scene.assertColor(0xff40207f, cascade.render(scene), 1, "half fogged");
    }

    @Test
    void unknownValuesAreStoredAndFailValidation() {
        new Cascade("MODULATE TEXTURE DIFFUSE").apply(scene);
        assertEquals(1, device.ValidateDevice());
        device.SetTextureStageState(0, D3DTSS_COLOROP, 0xdeadbeef);
        assertEquals(0xdeadbeef, device.GetTextureStageState(0, D3DTSS_COLOROP));
        assertEquals(
                D3DERR_UNSUPPORTEDCOLOROPERATION,
                assertThrows(D3DException.class, device::ValidateDevice).hresult());
    }

    @Test
    void aLiveDeviceDescribesItselfAndLeaksNothing() {
        new Cascade("MODULATE TEXTURE DIFFUSE / SELECTARG1 TFACTOR; MODULATE2X TEXTURE CURRENT -").apply(scene);
        device.SetRenderState(D3DRS_ALPHABLENDENABLE, TRUE);
        String text = TextureStages.describe(device);
        for (String expected : new String[] {
            "colour = texel0.rgb * diffuse.rgb",
            "tfactor = 0x30e02088",
            "no texture is bound",
            "source * ONE + target * ZERO"
        }) {
            assertTrue(text.contains(expected), text);
        }
    }
}
