package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.replay.bindings.Presentation;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Leaves;

/** Fits the presentation parameters and sample counts of another machine to this one. */
final class Presentation8 {
    private Presentation8() {}

    /** Takes the recorded window for parameters that name none. */
    static D3DPRESENT_PARAMETERS parameters(
            Session session, IDirect3D8 direct3D, Call call, int argument, long focusWindow, boolean windowed) {
        Leaves in = Structs.required(call, argument);
        D3DPRESENT_PARAMETERS p = new D3DPRESENT_PARAMETERS();
        p.BackBufferWidth = in.nextInt();
        p.BackBufferHeight = in.nextInt();
        p.BackBufferFormat = in.nextInt();
        p.BackBufferCount = in.nextInt();
        p.MultiSampleType = samples(session, direct3D, call, in.nextInt());
        p.SwapEffect = in.nextInt();
        long window = in.nextLong();
        p.hDeviceWindow =
                Presentation.window(session, window != 0 ? window : focusWindow, p.BackBufferWidth, p.BackBufferHeight);
        p.Windowed = in.nextBool() || windowed;
        p.EnableAutoDepthStencil = in.nextBool();
        p.AutoDepthStencilFormat = in.nextInt();
        p.Flags = in.nextInt();
        int refreshRate = in.nextInt();
        p.FullScreen_RefreshRateInHz = windowed ? 0 : refreshRate;
        p.FullScreen_PresentationInterval = Presentation.interval(session, in.nextInt());
        return p;
    }

    /** Outside a check, a sample count that this driver lacks becomes the nearest one that it has. */
    static int samples(Session session, IDirect3D8 direct3D, Call call, int type) {
        if (type == D3DMULTISAMPLE_NONE || session.checker().isEnabled() || isAvailable(direct3D, type)) {
            return type;
        }
        session.notes().add(call, "the driver lacks the multisample type, so the nearest one is used");
        for (int distance = 1; distance < D3DMULTISAMPLE_16_SAMPLES; distance++) {
            if (isAvailable(direct3D, type - distance)) {
                return type - distance;
            }
            if (isAvailable(direct3D, type + distance)) {
                return type + distance;
            }
        }
        return D3DMULTISAMPLE_NONE;
    }

    private static boolean isAvailable(IDirect3D8 direct3D, int type) {
        return type >= D3DMULTISAMPLE_2_SAMPLES
                && type <= D3DMULTISAMPLE_16_SAMPLES
                && SUCCEEDED(direct3D.CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_A8R8G8B8, true, type));
    }
}
