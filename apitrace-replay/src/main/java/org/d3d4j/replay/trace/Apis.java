package org.d3d4j.replay.trace;

import org.jspecify.annotations.Nullable;

/** Tells from a function's name which API a capture is of. */
final class Apis {
    private Apis() {}

    static boolean isDirect3D8Or9(String name) {
        int separator = name.indexOf("::");
        String owner = separator < 0 ? name : name.substring(0, separator);
        return owner.contains("Direct3D") && (owner.endsWith("8") || owner.endsWith("9") || owner.endsWith("9Ex"));
    }

    /** The name of another graphics API, with its article, or null. */
    static @Nullable String other(String name) {
        for (String prefix : new String[] {"gl", "wgl", "egl", "CGL"}) {
            if (name.length() > prefix.length()
                    && name.startsWith(prefix)
                    && Character.isUpperCase(name.charAt(prefix.length()))) {
                return "an OpenGL";
            }
        }
        for (String version : new String[] {"10", "11", "12"}) {
            if (name.startsWith("D3D" + version) || name.startsWith("ID3D" + version)) {
                return "a Direct3D " + version + " (D3D" + version + ")";
            }
        }
        if (name.startsWith("CreateDXGI") || name.startsWith("IDXGI")) {
            return "a DXGI (Direct3D 10 or D3D11)";
        }
        if (name.startsWith("DirectDraw") || name.startsWith("IDirectDraw")) {
            return "a DirectDraw (Direct3D 7 or older)";
        }
        return name.startsWith("D2D1") || name.startsWith("DWrite") ? "a Direct2D" : null;
    }
}
