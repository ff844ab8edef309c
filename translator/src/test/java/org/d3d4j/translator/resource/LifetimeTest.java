package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.*;
import org.junit.jupiter.api.Test;

/** Reference counts, containers, and what else a program keeps in a resource. */
class LifetimeTest extends ResourceFixture {
    private static final GUID KEY = new GUID(1, 2);

    @Test
    void aLevelSharesTheCountOfItsTexture() {
        IDirect3DTexture9 texture = texture(4, 0, 0, D3DPOOL_MANAGED);
        IDirect3DSurface9 level = texture.GetSurfaceLevel(1);
        assertEquals(3, level.AddRef());
        assertEquals(2, count(device));
        assertEquals(2, texture.Release());
        assertEquals(1, texture.Release());
        assertEquals(2, level.GetDesc().Width);
        assertEquals(0, level.Release());
        assertEquals(1, count(device));
        assertThrows(IllegalStateException.class, level::GetDesc);
        assertThrows(IllegalStateException.class, () -> texture.LockRect(0, null, 0));
    }

    @Test
    void aBoundTextureOutlivesItsLastReleaseUntilItIsUnbound() {
        IDirect3DTexture9 texture = texture(4, 1, 0, D3DPOOL_MANAGED);
        int before = traffic.objects;
        texture.PreLoad();
        device.SetTexture(0, texture);
        assertEquals(0, texture.Release());
        assertEquals(before + 1, traffic.objects);
        device.SetTexture(0, null);
        assertEquals(before, traffic.objects);
    }

    @Test
    void aContainerIsTheTextureTheSwapChainOrTheDevice() {
        IDirect3DVolumeTexture9 texture = device.CreateVolumeTexture(2, 2, 2, 1, 0, D3DFMT_L8, D3DPOOL_MANAGED);
        IDirect3DVolume9 volume = texture.GetVolumeLevel(0);
        assertSame(texture, volume.GetContainer(IDirect3DBaseTexture9.class));
        assertEquals(3, count(texture));
        assertFails(E_NOINTERFACE, () -> volume.GetContainer(IDirect3DVolume9.class));
        assertFails(E_NOINTERFACE, () -> volume.QueryInterface(IDirect3DResource9.class));
        assertSame(device, plain(D3DFMT_L8, D3DPOOL_SCRATCH).GetContainer(IUnknown.class));
        assertSame(device.GetSwapChain(0), device.GetRenderTarget(0).GetContainer(IDirect3DSwapChain9.class));
    }

    @Test
    void privateBytesAreCopiedAndBelongToOneObject() {
        IDirect3DTexture9 texture = texture(4, 1, 0, D3DPOOL_MANAGED);
        ByteBuffer data = ByteBuffer.wrap(new byte[] {1, 2, 3, 4}).position(1);
        assertEquals(D3D_OK, texture.SetPrivateData(KEY, data, 2, 0));
        assertEquals(D3DERR_INVALIDCALL, texture.SetPrivateData(KEY, data, 4, 0));
        data.put(1, (byte) 9);
        assertEquals(ByteBuffer.wrap(new byte[] {2, 3}), texture.GetPrivateData(KEY));
        assertFails(D3DERR_NOTFOUND, () -> texture.GetSurfaceLevel(0).GetPrivateData(KEY));
        assertEquals(D3D_OK, texture.FreePrivateData(KEY));
        assertEquals(D3DERR_NOTFOUND, texture.FreePrivateData(KEY));
    }

    @Test
    void aPrivateObjectIsHeldUntilItsOwnerIsDestroyed() {
        IDirect3DSurface9 held = plain(D3DFMT_L8, D3DPOOL_SCRATCH);
        IDirect3DTexture9 texture = texture(4, 1, 0, D3DPOOL_MANAGED);
        try (IDirect3DSurface9 level = texture.GetSurfaceLevel(0)) {
            level.SetPrivateData(KEY, held, D3DSPD_IUNKNOWN);
            level.SetPrivateData(KEY, held, D3DSPD_IUNKNOWN);
            assertEquals(2, level.GetPrivateData(KEY, IUnknown.class).Release());
        }
        assertEquals(2, count(held));
        texture.Release();
        assertEquals(1, count(held));
    }

    @Test
    void onlyAManagedTextureHasAPriorityAndALevelOfDetail() {
        for (int pool = D3DPOOL_DEFAULT; pool <= D3DPOOL_SCRATCH; pool++) {
            IDirect3DTexture9 texture = texture(8, 3, 0, pool);
            assertEquals(0, texture.SetPriority(5));
            assertEquals(0, texture.SetLOD(7));
            assertEquals(pool == D3DPOOL_MANAGED ? 5 : 0, texture.GetPriority());
            assertEquals(pool == D3DPOOL_MANAGED ? 2 : 0, texture.GetLOD());
        }
    }

    @Test
    void aBufferKeptPastTheReleaseIsStillSafe() {
        IDirect3DVertexBuffer9 buffer = device.CreateVertexBuffer(64, 0, 0, D3DPOOL_DEFAULT);
        ByteBuffer kept = buffer.Lock(0, 0, 0);
        buffer.Release();
        assertEquals(0, device.Release());
        assertEquals(5, kept.putInt(60, 5).getInt(60));
    }

    private static int count(IUnknown object) {
        object.AddRef();
        return object.Release();
    }
}
