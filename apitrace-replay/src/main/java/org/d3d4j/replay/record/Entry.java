package org.d3d4j.replay.record;

import org.d3d4j.abi.NativeApi;
import org.d3d4j.replay.record.Values.Signature;

/** The function that a family of objects came from. */
enum Entry {
    D3D8,
    D3D9,
    D3D9EX;

    NativeApi api() {
        return NativeApi.of(this == D3D8 ? 8 : 9);
    }

    int sdkVersion() {
        return this == D3D8 ? org.d3d4j.d3d8.D3D8.D3D_SDK_VERSION : org.d3d4j.d3d9.D3D9.D3D_SDK_VERSION;
    }

    Signature signature() {
        return switch (this) {
            case D3D8 -> new Signature("Direct3DCreate8", "SDKVersion");
            case D3D9 -> new Signature("Direct3DCreate9", "SDKVersion");
            case D3D9EX -> new Signature("Direct3DCreate9Ex", "SDKVersion", "ppD3D");
        };
    }
}
