package org.d3d4j.gl.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters, address modes and the choice of mip level. */
class SamplingTest extends TextureFixture {
    private static final int BORDER = 0x80402010;

    /** The texels are R and G, and B is the border. The coordinates are -1.25, -0.25, 1.25, 1.75 and 2.25. */
    @ParameterizedTest
    @CsvSource({
        D3DTADDRESS_WRAP + ", GGRGR",
        D3DTADDRESS_MIRROR + ", GRGRR",
        D3DTADDRESS_CLAMP + ", RRGGG",
        D3DTADDRESS_BORDER + ", BBBBB",
        D3DTADDRESS_MIRRORONCE + ", GRGGG"
    })
    void eachAddressModeAppliesToItsOwnAxis(int mode, String expected) {
        float[] coordinates = {-1.25f, -0.25f, 1.25f, 1.75f, 2.25f};
        device.SetSamplerState(0, D3DSAMP_BORDERCOLOR, BORDER);
        for (int axis = 0; axis < 3; axis++) {
            IDirect3DVolumeTexture9 texture = redThenGreen(axis);
            for (int other = 0; other < 3; other++) {
                device.SetSamplerState(0, D3DSAMP_ADDRESSU + other, other == axis ? mode : D3DTADDRESS_WRAP);
            }
            StringBuilder seen = new StringBuilder();
            for (float coordinate : coordinates) {
                int color = sample(
                        texture,
                        axis == 0 ? coordinate : 7.5f,
                        axis == 1 ? coordinate : 7.5f,
                        axis == 2 ? coordinate : 7.5f);
                seen.append(
                        color == RED ? "R" : color == GREEN ? "G" : color == BORDER ? "B" : Integer.toHexString(color));
            }
            assertEquals(expected, seen.toString(), "axis " + axis);
        }
    }

    @Test
    void magnificationAndMinificationHaveTheirOwnFilters() {
        IDirect3DTexture9 texture = own(scene.texture(2, RED, GREEN));
        for (int linear : new int[] {D3DSAMP_MAGFILTER, D3DSAMP_MINFILTER}) {
            device.SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_POINT);
            device.SetSamplerState(0, linear, D3DTEXF_LINEAR);
            assertColor(linear == D3DSAMP_MAGFILTER ? 0xffbf4000 : RED, sample(texture, 0.375f, 0.5f, 0));
            draw(texture, 0.375f, 0, 0, 0, 256);
            assertColor(linear == D3DSAMP_MINFILTER ? 0xffbf4000 : RED, scene.pixel(32, 32));
        }
    }

    @Test
    void theMipFilterPicksOrBlendsLevels() {
        IDirect3DTexture9 texture = coloredLevels();
        assertColor(RED, minified(texture, 4));
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        assertColor(GREEN, minified(texture, 2));
        assertColor(BLUE, minified(texture, 4));
        assertColor(BLUE, minified(texture, 32));
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_LINEAR);
        int blend = minified(texture, (float) Math.sqrt(2));
        assertEquals(128, blend >> 16 & 0xff, 24);
        assertEquals(128, blend >> 8 & 0xff, 24);
    }

    @Test
    void biasMaxMipLevelAndSetLodMoveTheLevel() {
        IDirect3DTexture9 texture = coloredLevels();
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, FtoDW(1));
        assertColor(BLUE, minified(texture, 2));
        device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, FtoDW(-1));
        assertColor(RED, minified(texture, 2));
        device.SetSamplerState(0, D3DSAMP_MIPMAPLODBIAS, 0);
        device.SetSamplerState(0, D3DSAMP_MAXMIPLEVEL, 1);
        assertColor(GREEN, minified(texture, 1));
        assertColor(GREEN, minified(texture, 2));
        texture.SetLOD(2);
        assertColor(BLUE, minified(texture, 1));
        texture.SetLOD(0);
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_NONE);
        assertColor(RED, minified(texture, 1));
    }

    @Test
    void anisotropyKeepsTheDetailOfASurfaceSeenEdgeOn() {
        IDirect3DTexture9 texture = coloredLevels();
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        device.SetSamplerState(0, D3DSAMP_MAXANISOTROPY, 8);
        device.SetSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        draw(texture, 0, 0, 0, 1, 4);
        scene.assertCenter(BLUE);
        device.SetSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_ANISOTROPIC);
        draw(texture, 0, 0, 0, 1, 4);
        scene.assertCenter(device.GetDeviceCaps().MaxAnisotropy >= 4 ? RED : BLUE);
    }

    @Test
    void eachDirectionFindsItsCubeFace() {
        IDirect3DCubeTexture9 cube = own(device.CreateCubeTexture(2, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
        for (int face = 0; face < 6; face++) {
            fill(own(cube.GetCubeMapSurface(face, 0)), 0xff000000 | face * 40);
        }
        for (int face = 0; face < 6; face++) {
            float[] direction = new float[3];
            direction[face / 2] = face % 2 == 0 ? 1 : -1;
            assertColor(0xff000000 | face * 40, sample(cube, direction[0], direction[1], direction[2]));
        }
    }

    @Test
    void automaticMipsFollowLocksAndDraws() {
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        IDirect3DTexture9 locked = texture(64, 0, D3DUSAGE_AUTOGENMIPMAP, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        D3DLOCKED_RECT lock = locked.LockRect(0, null, 0);
        for (int i = 0; lock.pBits.hasRemaining(); i++) {
            lock.pBits.putInt(i % 2 == 0 ? RED : BLUE);
        }
        locked.UnlockRect(0);
        assertColor(0xff800080, minified(locked, 4));

        int usage = D3DUSAGE_AUTOGENMIPMAP | D3DUSAGE_RENDERTARGET;
        IDirect3DTexture9 drawn = texture(64, 0, usage, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        device.ColorFill(level(drawn, 0), null, GREEN);
        assertColor(GREEN, minified(drawn, 64));
        device.ColorFill(level(drawn, 0), new RECT(0, 0, 32, 64), RED);
        assertColor(0xff808000, minified(drawn, 64));
    }

    @Test
    void srgbIsUndoneOnlyWhenTheSamplerAsks() {
        IDirect3DTexture9 texture = own(scene.texture(1, 0x80bc8000));
        assertColor(0x80bc8000, sample(texture, 0, 0, 0));
        device.SetSamplerState(0, D3DSAMP_SRGBTEXTURE, TRUE);
        assertColor(0x80803700, sample(texture, 0, 0, 0));
    }

    @Test
    void aChainWrittenThroughItsTopLevelIsUploadedWhole() {
        IDirect3DTexture9 texture = coloredLevels();
        device.SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        assertColor(BLUE, minified(texture, 4));
        fill(texture.LockRect(0, null, 0).pBits.clear(), WHITE);
        texture.UnlockRect(0);
        assertColor(WHITE, minified(texture, 4));
    }

    /** Draws a texture of the target's size with so many texels to a pixel. */
    private int minified(IDirect3DTexture9 texture, float texels) {
        draw(texture, 0, 0, 0, texels, texels);
        return scene.pixel(32, 32);
    }

    private IDirect3DTexture9 coloredLevels() {
        IDirect3DTexture9 texture = texture(64, 3, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        fill(level(texture, 0), RED);
        fill(level(texture, 1), GREEN);
        fill(level(texture, 2), BLUE);
        return texture;
    }

    private IDirect3DVolumeTexture9 redThenGreen(int axis) {
        IDirect3DVolumeTexture9 texture = own(device.CreateVolumeTexture(
                axis == 0 ? 2 : 1, axis == 1 ? 2 : 1, axis == 2 ? 2 : 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
        D3DLOCKED_BOX lock = texture.LockBox(0, null, 0);
        lock.pBits.putInt(RED).putInt(GREEN);
        texture.UnlockBox(0);
        return texture;
    }
}
