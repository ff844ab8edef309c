package org.d3d4j.abi;

import java.util.List;
import org.d3d4j.GUID;
import org.d3d4j.IUnknown;

/**
 * A COM interface.
 *
 * @param vtable every slot, the inherited ones first
 */
public record NativeInterface(Class<? extends IUnknown> javaType, GUID iid, List<NativeMethod> vtable) {
    public String name() {
        return javaType.getSimpleName();
    }
}
