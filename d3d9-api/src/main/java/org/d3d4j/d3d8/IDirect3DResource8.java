package org.d3d4j.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;

/** What textures and buffers have in common. */
public interface IDirect3DResource8 extends IUnknown {
    IDirect3DDevice8 GetDevice();

    int SetPrivateData(GUID refguid, ByteBuffer pData, int SizeOfData, int Flags);

    /** The {@code D3DSPD_IUNKNOWN} form: holds a reference to the object until the entry is freed. */
    int SetPrivateData(GUID refguid, IUnknown pData, int Flags);

    /** Returns a copy of the bytes. An entry that holds an object throws {@code D3DERR_INVALIDCALL}. */
    ByteBuffer GetPrivateData(GUID refguid);

    /** Returns, with a new reference, the object of a {@code D3DSPD_IUNKNOWN} entry. */
    <T extends IUnknown> T GetPrivateData(GUID refguid, Class<T> type);

    int FreePrivateData(GUID refguid);

    int SetPriority(int PriorityNew);

    int GetPriority();

    void PreLoad();

    int GetType();
}
