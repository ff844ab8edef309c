package org.d3d4j.d3d9;

import java.nio.ByteBuffer;
import org.d3d4j.D3DBOX;
import org.d3d4j.D3DLOCKED_BOX;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.jspecify.annotations.Nullable;

/** One level of a volume texture. */
public interface IDirect3DVolume9 extends IUnknown {
    IDirect3DDevice9 GetDevice();

    int SetPrivateData(GUID refguid, ByteBuffer pData, int SizeOfData, int Flags);

    /** The {@code D3DSPD_IUNKNOWN} form: holds a reference to the object until the entry is freed. */
    int SetPrivateData(GUID refguid, IUnknown pData, int Flags);

    /** Returns a copy of the bytes. An entry that holds an object throws {@code D3DERR_INVALIDCALL}. */
    ByteBuffer GetPrivateData(GUID refguid);

    /** Returns, with a new reference, the object of a {@code D3DSPD_IUNKNOWN} entry. */
    <T extends IUnknown> T GetPrivateData(GUID refguid, Class<T> type);

    int FreePrivateData(GUID refguid);

    <T extends IUnknown> T GetContainer(Class<T> riid);

    D3DVOLUME_DESC GetDesc();

    D3DLOCKED_BOX LockBox(@Nullable D3DBOX pBox, int Flags);

    int UnlockBox();
}
