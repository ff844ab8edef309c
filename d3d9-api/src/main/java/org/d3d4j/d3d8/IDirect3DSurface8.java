package org.d3d4j.d3d8;

import java.nio.ByteBuffer;
import org.d3d4j.D3DLOCKED_RECT;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.RECT;
import org.jspecify.annotations.Nullable;

/** A 2D image: a render target, a depth buffer, a plain surface or one level of a texture. */
public interface IDirect3DSurface8 extends IUnknown {
    IDirect3DDevice8 GetDevice();

    int SetPrivateData(GUID refguid, ByteBuffer pData, int SizeOfData, int Flags);

    /** The {@code D3DSPD_IUNKNOWN} form: holds a reference to the object until the entry is freed. */
    int SetPrivateData(GUID refguid, IUnknown pData, int Flags);

    /** Returns a copy of the bytes. An entry that holds an object throws {@code D3DERR_INVALIDCALL}. */
    ByteBuffer GetPrivateData(GUID refguid);

    /** Returns, with a new reference, the object of a {@code D3DSPD_IUNKNOWN} entry. */
    <T extends IUnknown> T GetPrivateData(GUID refguid, Class<T> type);

    int FreePrivateData(GUID refguid);

    <T extends IUnknown> T GetContainer(Class<T> riid);

    D3DSURFACE_DESC GetDesc();

    D3DLOCKED_RECT LockRect(@Nullable RECT pRect, int Flags);

    int UnlockRect();
}
