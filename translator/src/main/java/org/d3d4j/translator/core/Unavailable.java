package org.d3d4j.translator.core;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DException;

/** The calls that always fail. A test keeps the list in {@code docs/compatibility.md} equal to this one. */
public enum Unavailable {
    DEVICE_CONTEXT(D3DERR_INVALIDCALL, "there is no GDI; use LockRect"),
    SHARED_HANDLE(D3DERR_NOTAVAILABLE, "resources cannot be shared between devices or processes"),
    PATCHES(D3DERR_INVALIDCALL, "higher-order patches are not drawn; tessellate them into triangles"),
    SOFTWARE_DEVICE(D3DERR_NOTAVAILABLE, "there are no pluggable software devices; use D3DDEVTYPE_HAL"),
    MONOCHROME(D3DERR_INVALIDCALL, "there are no one-bit surfaces to compose or filter"),
    OVERLAY(D3DERR_NOTAVAILABLE, "there are no hardware overlays; use another swap effect"),
    DRIVER_QUERY(D3DERR_NOTAVAILABLE, "only event, occlusion and timestamp queries exist");

    private final int hresult;
    private final String reason;

    Unavailable(int hresult, String reason) {
        this.hresult = hresult;
        this.reason = reason;
    }

    public int hresult() {
        return hresult;
    }

    public String reason() {
        return reason;
    }

    /** For a method that returns only an HRESULT. */
    public int fail(Diagnostics diagnostics, String method) {
        return diagnostics.fail(error(diagnostics, method));
    }

    /** For a method with an out-parameter. */
    public D3DException error(Diagnostics diagnostics, String method) {
        return diagnostics.error(hresult, method + ": " + reason);
    }
}
