package org.d3d4j.com;

import static org.d3d4j.abi.NativeType.POINTER_SIZE;
import static org.d3d4j.d3d9.D3D9.*;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import org.d3d4j.D3DException;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;
import org.d3d4j.abi.NativeType;
import org.d3d4j.d3d9.IDirect3DResource9;
import org.d3d4j.d3d9.IDirect3DVolume9;

/** The {@code D3DSPD_IUNKNOWN} form of private data, whose objects may be ours or the native program's own. */
final class PrivateObjects {
    private PrivateObjects() {}

    static int set(IUnknown owner, GUID key, long address, int flags) {
        ComObject ours = ComObject.find(address);
        IUnknown object = ours != null ? ours.object() : new Foreign(address);
        return owner instanceof IDirect3DVolume9 volume
                ? volume.SetPrivateData(key, object, flags)
                : ((IDirect3DResource9) owner).SetPrivateData(key, object, flags);
    }

    static int get(IUnknown owner, GUID key, long data, long sizeOfData) {
        ByteBuffer size = Marshal.memory(sizeOfData, Integer.BYTES);
        int room = size.getInt(0);
        size.putInt(0, POINTER_SIZE);
        if (data == 0 || Integer.compareUnsigned(room, POINTER_SIZE) < 0) {
            return data == 0 ? D3D_OK : D3DERR_MOREDATA;
        }
        IUnknown object = owner instanceof IDirect3DVolume9 volume
                ? volume.GetPrivateData(key, IUnknown.class)
                : ((IDirect3DResource9) owner).GetPrivateData(key, IUnknown.class);
        try {
            Marshal.store(
                    NativeType.Basic.POINTER,
                    data,
                    object instanceof Foreign foreign ? foreign.address() : object,
                    true);
        } catch (IllegalArgumentException noComPointer) {
            object.Release();
            throw noComPointer;
        }
        return D3D_OK;
    }

    /** A COM object of the native program, of which Java can only count references. */
    private record Foreign(long address) implements IUnknown {
        @Override
        public <T extends IUnknown> T QueryInterface(Class<T> riid) {
            if (!riid.isInstance(this)) {
                throw new D3DException(E_NOINTERFACE, "A native object is no " + riid.getSimpleName());
            }
            AddRef();
            return riid.cast(this);
        }

        @Override
        public int AddRef() {
            return call(1);
        }

        @Override
        public int Release() {
            return call(2);
        }

        private int call(long slot) {
            Pointer self = new Pointer(address);
            return Function.getFunction(self.getPointer(0).getPointer(slot * POINTER_SIZE))
                    .invokeInt(new Object[] {self});
        }
    }
}
