package org.d3d4j.replay.bindings;

import org.d3d4j.replay.trace.Function;

/** When a function is replayed, and how its result is judged. The same method names mean the same in both APIs. */
public enum Policy {
    /** It has an effect and returns an HRESULT or nothing. If it failed at capture, only a check makes it. */
    ACTION,
    /** It has an effect and returns a count or an earlier value. */
    COUNTING,
    /** It has no effect, so only a check makes it. */
    GETTER,
    /** It has no effect and its answer depends on the machine: a check makes it, and compares nothing. */
    MACHINE;

    public static Policy of(Function function) {
        String method = function.method();
        return switch (method) {
            case "AddRef", "Release", "SetPriority", "SetLOD", "ShowCursor" -> COUNTING;
            case "QueryInterface", "CreateDevice", "CreateDeviceEx" -> ACTION;
            // These hand out a reference or copy pixels.
            case "GetDirect3D",
                    "GetDevice",
                    "GetContainer",
                    "GetPrivateData",
                    "GetSwapChain",
                    "GetBackBuffer",
                    "GetRenderTarget",
                    "GetDepthStencilSurface",
                    "GetTexture",
                    "GetStreamSource",
                    "GetIndices",
                    "GetVertexDeclaration",
                    "GetSurfaceLevel",
                    "GetCubeMapSurface",
                    "GetVolumeLevel",
                    "GetRenderTargetData",
                    "GetFrontBufferData",
                    "GetFrontBuffer",
                    "GetDC" -> ACTION;
            case "GetVertexShader", "GetPixelShader" -> function.owner().endsWith("8") ? GETTER : ACTION;
            case "GetDeviceCaps",
                    "GetAvailableTextureMem",
                    "GetDisplayMode",
                    "GetDisplayModeEx",
                    "GetRasterStatus",
                    "GetInfo",
                    "GetGammaRamp",
                    "GetPresentStats",
                    "GetLastPresentCount",
                    "WaitForVBlank",
                    "CheckDeviceState",
                    "CheckResourceResidency" -> MACHINE;
            case "TestCooperativeLevel", "ValidateDevice" -> GETTER;
            default -> isAdapterQuery(function) ? MACHINE : method.startsWith("Get") ? GETTER : ACTION;
        };
    }

    private static boolean isAdapterQuery(Function function) {
        return function.owner().equals("IDirect3D8") || function.owner().startsWith("IDirect3D9");
    }
}
