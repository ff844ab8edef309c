package org.d3d4j;

import org.jspecify.annotations.Nullable;

/** The arguments that a device was created with. */
public final class D3DDEVICE_CREATION_PARAMETERS extends Struct {
    public int AdapterOrdinal;
    public int DeviceType;
    public @Nullable HWND hFocusWindow;
    public int BehaviorFlags;

    /** Starts with every field at zero. */
    public D3DDEVICE_CREATION_PARAMETERS() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DDEVICE_CREATION_PARAMETERS set(D3DDEVICE_CREATION_PARAMETERS other) {
        AdapterOrdinal = other.AdapterOrdinal;
        DeviceType = other.DeviceType;
        hFocusWindow = other.hFocusWindow;
        BehaviorFlags = other.BehaviorFlags;
        return this;
    }
}
