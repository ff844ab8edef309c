package org.d3d4j.translator.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.D3DVOLUME_DESC;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d8.IDirect3DVolume8;
import org.d3d4j.d3d9.IDirect3DVolume9;
import org.jspecify.annotations.Nullable;

final class Volume8 extends View8<IDirect3DVolume9> implements IDirect3DVolume8 {
    private final Device8 device;

    Volume8(Device8 device, IDirect3DVolume9 core) {
        super(core, device.diagnostics);
        this.device = device;
    }

    @Override
    public IDirect3DDevice8 GetDevice() {
        core.GetDevice();
        return device;
    }

    @Override
    public int SetPrivateData(GUID refguid, ByteBuffer pData, int SizeOfData, int Flags) {
        return core.SetPrivateData(refguid, pData, SizeOfData, Flags);
    }

    @Override
    public int SetPrivateData(GUID refguid, IUnknown pData, int Flags) {
        return core.SetPrivateData(refguid, pData, Flags);
    }

    @Override
    public ByteBuffer GetPrivateData(GUID refguid) {
        return core.GetPrivateData(refguid);
    }

    @Override
    public <T extends IUnknown> T GetPrivateData(GUID refguid, Class<T> type) {
        return core.GetPrivateData(refguid, type);
    }

    @Override
    public int FreePrivateData(GUID refguid) {
        return core.FreePrivateData(refguid);
    }

    @Override
    public <T extends IUnknown> T GetContainer(Class<T> riid) {
        return narrow("GetContainer", device.container(core.GetContainer(IUnknown.class)), riid);
    }

    @Override
    public D3DVOLUME_DESC GetDesc() {
        return Structs8.desc(core.GetDesc());
    }

    @Override
    public D3DLOCKED_BOX LockBox(@Nullable D3DBOX pBox, int Flags) {
        return core.LockBox(pBox, Flags);
    }

    @Override
    public int UnlockBox() {
        return core.UnlockBox();
    }
}
