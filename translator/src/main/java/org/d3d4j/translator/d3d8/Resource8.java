package org.d3d4j.translator.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3DResource9;

/** The methods that textures, buffers and surfaces share, although a surface is no {@code IDirect3DResource8}. */
abstract class Resource8<T extends IDirect3DResource9> extends View8<T> {
    final Device8 device;

    Resource8(Device8 device, T core) {
        super(core, device.diagnostics);
        this.device = device;
    }

    public final IDirect3DDevice8 GetDevice() {
        core.GetDevice();
        return device;
    }

    public final int SetPrivateData(GUID refguid, ByteBuffer pData, int SizeOfData, int Flags) {
        return core.SetPrivateData(refguid, pData, SizeOfData, Flags);
    }

    public final int SetPrivateData(GUID refguid, IUnknown pData, int Flags) {
        return core.SetPrivateData(refguid, pData, Flags);
    }

    public final ByteBuffer GetPrivateData(GUID refguid) {
        return core.GetPrivateData(refguid);
    }

    public final <I extends IUnknown> I GetPrivateData(GUID refguid, Class<I> type) {
        return core.GetPrivateData(refguid, type);
    }

    public final int FreePrivateData(GUID refguid) {
        return core.FreePrivateData(refguid);
    }

    public final int SetPriority(int PriorityNew) {
        return core.SetPriority(PriorityNew);
    }

    public final int GetPriority() {
        return core.GetPriority();
    }

    public final void PreLoad() {
        core.PreLoad();
    }

    public final int GetType() {
        return core.GetType();
    }
}
