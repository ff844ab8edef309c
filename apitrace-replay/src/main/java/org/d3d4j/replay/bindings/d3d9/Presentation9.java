package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.d3d9.D3D9.D3DDEVTYPE_HAL;
import static org.d3d4j.d3d9.D3D9.D3DFMT_A8R8G8B8;
import static org.d3d4j.d3d9.D3D9.D3DMULTISAMPLE_16_SAMPLES;
import static org.d3d4j.d3d9.D3D9.D3DMULTISAMPLE_NONE;
import static org.d3d4j.d3d9.D3D9.D3DMULTISAMPLE_NONMASKABLE;

import org.d3d4j.d3d9.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.replay.bindings.Presentation;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.Structs;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Leaves;

/** Fits the presentation parameters and sample counts of another machine to this one. */
final class Presentation9 {
    private Presentation9() {}

    /** A multisample type and its quality. */
    record Samples(int type, int quality) {}

    /** Takes the recorded window for parameters that name none. */
    static D3DPRESENT_PARAMETERS parameters(
            Session session, IDirect3D9 direct3D, Call call, int argument, long focusWindow, boolean windowed) {
        Leaves in = Structs.required(call, argument);
        D3DPRESENT_PARAMETERS p = new D3DPRESENT_PARAMETERS();
        p.BackBufferWidth = in.nextInt();
        p.BackBufferHeight = in.nextInt();
        p.BackBufferFormat = in.nextInt();
        p.BackBufferCount = in.nextInt();
        Samples samples = samples(session, direct3D, call, in.nextInt(), in.nextInt());
        p.MultiSampleType = samples.type;
        p.MultiSampleQuality = samples.quality;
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
        p.PresentationInterval = Presentation.interval(session, in.nextInt());
        return p;
    }

    /** Outside a check, a sample count that this driver lacks becomes the nearest one that it has. */
    static Samples samples(Session session, IDirect3D9 direct3D, Call call, int type, int quality) {
        if (type == D3DMULTISAMPLE_NONE || session.checker().isEnabled() || qualities(direct3D, type) > quality) {
            return new Samples(type, quality);
        }
        session.notes().add(call, "the driver lacks the multisample type or quality, so the nearest one is used");
        for (int distance = 0; distance < D3DMULTISAMPLE_16_SAMPLES; distance++) {
            for (int other : new int[] {type - distance, type + distance}) {
                if ((other > D3DMULTISAMPLE_NONMASKABLE || other == type) && qualities(direct3D, other) > 0) {
                    return new Samples(other, 0);
                }
            }
        }
        return new Samples(D3DMULTISAMPLE_NONE, 0);
    }

    private static int qualities(IDirect3D9 direct3D, int type) {
        int[] levels = new int[1];
        boolean available = type >= 0
                && type <= D3DMULTISAMPLE_16_SAMPLES
                && direct3D.CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_A8R8G8B8, true, type, levels) >= 0;
        return available ? levels[0] : 0;
    }
}
