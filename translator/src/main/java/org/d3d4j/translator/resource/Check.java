package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9Constants.D3DERR_INVALIDCALL;

import org.d3d4j.D3DException;
import org.d3d4j.translator.core.DeviceContext;
import org.jspecify.annotations.Nullable;

/** The validation of one call. A broken rule throws, with the method's name before the reason. */
record Check(DeviceContext context, String method) {
    void that(boolean rule, String reason) {
        if (!rule) {
            throw invalid(reason);
        }
    }

    D3DException invalid(String reason) {
        return error(D3DERR_INVALIDCALL, reason);
    }

    D3DException error(int hresult, String reason) {
        return context.diagnostics().error(hresult, method + ": " + reason);
    }

    /** An argument as the live resource of this device that it must be. */
    <T extends Resource> T own(Class<T> type, @Nullable Object argument, String role) {
        if (!type.isInstance(argument) || type.cast(argument).heap.context.device() != context.device()) {
            throw invalid("the " + role + (argument == null ? " is null" : " belongs to another device"));
        }
        T resource = type.cast(argument);
        resource.checkAlive();
        return resource;
    }
}
