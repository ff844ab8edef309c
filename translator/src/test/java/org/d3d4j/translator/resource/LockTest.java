package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.*;
import org.d3d4j.translator.format.Formats;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The locks of surfaces and volumes, and the traffic that they cause. */
class LockTest extends ResourceFixture {
    @Test
    void theDefaultPoolLocksOnlyWhatAskedForIt() {
        IDirect3DTexture9 texture = texture(4, 1, 0, D3DPOOL_DEFAULT);
        assertInvalid(() -> texture.LockRect(0, null, 0));
        assertEquals(D3DERR_INVALIDCALL, texture.UnlockRect(0));
        assertInvalid(() -> device.GetRenderTarget(0).LockRect(null, 0));
        assertInvalid(() ->
                device.CreateDepthStencilSurface(4, 4, D3DFMT_D16, 0, 0, false).LockRect(null, 0));
        assertEquals(
                8,
                device.CreateDepthStencilSurface(4, 4, D3DFMT_D16_LOCKABLE, 0, 0, false)
                        .LockRect(null, 0)
                        .Pitch);
        assertEquals(16, texture(4, 1, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT).LockRect(0, null, 0).Pitch);
        assertEquals(
                8,
                device.CreateTexture(8, 8, 1, 0, Formats.ATI2, D3DPOOL_DEFAULT).LockRect(0, null, 0).Pitch);
    }

    @Test
    void locksDoNotNestAndOnlyA2dTextureForgivesASpareUnlock() {
        IDirect3DSurface9 surface = plain(D3DFMT_L8, D3DPOOL_SYSTEMMEM);
        surface.LockRect(null, 0);
        assertInvalid(() -> surface.LockRect(null, D3DLOCK_READONLY));
        assertEquals(D3D_OK, surface.UnlockRect());
        assertEquals(D3DERR_INVALIDCALL, surface.UnlockRect());
        assertEquals(D3D_OK, texture(4, 1, 0, D3DPOOL_MANAGED).UnlockRect(0));
    }

    @Test
    void everyLevelAndFaceCanBeLockedAtOnceInOneBlockOfMemory() {
        IDirect3DCubeTexture9 cube = device.CreateCubeTexture(4, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        ByteBuffer first = cube.LockRect(0, 0, null, 0).pBits;
        assertEquals(64, first.remaining());
        for (int i = 1; i < 18; i++) {
            cube.LockRect(i / 3, i % 3, null, 0).pBits.putInt(0, i);
        }
        for (int i = 1; i < 18; i++) {
            assertEquals(i, first.clear().getInt(i / 3 * 96 + new int[] {0, 64, 80}[i % 3]));
        }
    }

    @Test
    void aLockPointsAtItsFirstTexelOrBlock() {
        IDirect3DSurface9 surface = plain(D3DFMT_DXT5, D3DPOOL_DEFAULT);
        surface.LockRect(new RECT(4, 8, 8, 12), 0).pBits.put(0, (byte) 1);
        surface.UnlockRect();
        assertEquals(1, surface.LockRect(null, 0).pBits.get(2 * 64 + 16));

        IDirect3DVolumeTexture9 volume = device.CreateVolumeTexture(3, 3, 3, 1, 0, D3DFMT_L16, D3DPOOL_MANAGED);
        volume.LockBox(0, new D3DBOX(1, 1, 2, 2, 2, 3), 0).pBits.put(0, (byte) 1);
        volume.UnlockBox(0);
        D3DLOCKED_BOX whole = volume.LockBox(0, null, 0);
        assertEquals(1, whole.pBits.get(2 * whole.SlicePitch + whole.RowPitch + 2));
    }

    @Test
    void badRegionsFailOnlyForVolumesAndForBlocksInTheDefaultPool() {
        RECT[] bad = {new RECT(2, 0, 4, 4), new RECT(4, 4, 4, 8), new RECT(-8, -8, 4, 4), new RECT(0, 0, 20, 99)};
        for (RECT rect : bad) {
            assertInvalid(() -> plain(D3DFMT_DXT1, D3DPOOL_DEFAULT).LockRect(rect, 0));
            assertEquals(32, plain(D3DFMT_DXT1, D3DPOOL_SYSTEMMEM).LockRect(rect, 0).Pitch);
            assertEquals(64, plain(D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT).LockRect(rect, 0).Pitch);
            D3DBOX box = new D3DBOX(rect.left, rect.top, rect.right, rect.bottom, 0, 1);
            assertInvalid(() -> device.CreateVolumeTexture(16, 16, 1, 1, 0, D3DFMT_DXT1, D3DPOOL_SCRATCH)
                    .LockBox(0, box, 0));
        }
    }

    @Test
    void aManagedTextureUploadsWhatWasLockedOnEveryLevel() {
        IDirect3DTexture9 texture = loaded(texture(64, 2, 0, D3DPOOL_MANAGED));
        touch(texture, 0, new RECT(1, 2, 4, 4), 0);
        touch(texture, 0, new RECT(60, 60, 64, 64), 0);
        touch(texture, 1, new RECT(9, 9, 10, 10), 0);
        traffic.expect();
        sample(texture);
        traffic.expect("up L0 1,2 3x2", "up L0 60,60 4x4", "up L1 0,1 2x1", "up L1 30,30 2x2", "up L1 9,9 1x1");
        sample(texture);
        traffic.expect();
    }

    @Test
    void aQuietWriteWaitsForADirtyRectangleOrForEviction() {
        IDirect3DTexture9 texture = loaded(texture(8, 1, 0, D3DPOOL_MANAGED));
        touch(texture, 0, null, D3DLOCK_READONLY);
        touch(texture, 0, null, D3DLOCK_NO_DIRTY_UPDATE);
        sample(texture);
        traffic.expect();
        assertEquals(D3DERR_INVALIDCALL, texture.AddDirtyRect(new RECT(0, 0, 9, 8)));
        assertEquals(D3D_OK, texture.AddDirtyRect(new RECT(0, 0, 2, 2)));
        sample(texture);
        traffic.expect("up L0 0,0 2x2");
        device.EvictManagedResources();
        sample(texture);
        traffic.expect("up L0 0,0 8x8");
    }

    @Test
    void aDynamicTextureIgnoresNoDirtyUpdate() {
        IDirect3DTexture9 texture = loaded(texture(8, 1, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT));
        touch(texture, 0, null, D3DLOCK_NO_DIRTY_UPDATE);
        sample(texture);
        traffic.expect("up L0 0,0 8x8");
    }

    @Test
    void aTargetIsReadBackOnlyAfterItWasDrawnTo() {
        IDirect3DSurface9 target = target(D3DFMT_A8R8G8B8, 0);
        device.ColorFill(target, null, 0);
        for (int i = 0; i < 2; i++) {
            target.LockRect(new RECT(0, 0, 1, 1), 0);
            target.UnlockRect();
        }
        device.ColorFill(target, new RECT(4, 4, 8, 8), 0);
        traffic.expect("down L0 0,0 16x16", "up L0 0,0 1x1");
    }

    @Test
    void mipsAreGeneratedOnceAfterEachChange() {
        IDirect3DTexture9 texture = loaded(texture(8, 0, D3DUSAGE_AUTOGENMIPMAP, D3DPOOL_MANAGED));
        touch(texture, 0, null, 0);
        sample(texture);
        sample(texture);
        traffic.expect("up L0 0,0 8x8", "linear mips");
        assertEquals(D3DERR_INVALIDCALL, texture.SetAutoGenFilterType(D3DTEXF_NONE));
        assertEquals(D3D_OK, texture.SetAutoGenFilterType(D3DTEXF_POINT));
        texture.GenerateMipSubLevels();
        traffic.expect("point mips");
    }

    private IDirect3DTexture9 loaded(IDirect3DTexture9 texture) {
        touch(texture, 0, null, 0);
        sample(texture);
        traffic.forget();
        return texture;
    }

    private static void touch(IDirect3DTexture9 texture, int level, @Nullable RECT rect, int flags) {
        texture.LockRect(level, rect, flags);
        assertEquals(D3D_OK, texture.UnlockRect(level));
    }

    private static void sample(IDirect3DTexture9 texture) {
        assertNotNull(((Texture) texture).prepareForSampling(null));
    }

    @Test
    void aCubeForgivesANeedlessUnlockAndItsSurfaceDoesNot() {
        try (var cube = device.CreateCubeTexture(4, 1, 0, D3DFMT_L8, D3DPOOL_MANAGED);
                var face = cube.GetCubeMapSurface(D3DCUBEMAP_FACE_POSITIVE_Y, 0)) {
            assertEquals(D3D_OK, cube.UnlockRect(D3DCUBEMAP_FACE_POSITIVE_Y, 0));
            assertEquals(D3DERR_INVALIDCALL, face.UnlockRect());
        }
    }
}
