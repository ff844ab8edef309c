package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.d3d4j.replay.trace.Call;

/** Tells, from the trace alone, the results that the capturing machine caused and Direct3D's rules did not. */
public final class CapturingMachine {
    private static final int DRAWABLE = D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL;

    /** Far more than there are formats, uses and sample counts. */
    private static final int MAX_ANSWERS = 1 << 14;

    /** What it said that it lacked, and this machine has. */
    private final Set<FormatUse> lacked = new HashSet<>();

    private final Map<Sampling, Integer> qualityLevels = new HashMap<>();

    /** The program lost the device itself, which is behaviour like any other. */
    private boolean resetFailed;

    private boolean displayTaken;

    private record FormatUse(int format, int type, int usage) {
        /** What is missing as a 2D texture is missing as any texture; and more usage bits only ask for more. */
        boolean rulesOut(FormatUse wanted) {
            boolean sameKind = wanted.type == D3DRTYPE_SURFACE
                    ? type == D3DRTYPE_SURFACE && (usage & DRAWABLE) == wanted.usage
                    : type == wanted.type || type == D3DRTYPE_TEXTURE;
            return format == wanted.format && sameKind && (usage & ~wanted.usage) == 0;
        }
    }

    private record Sampling(int format, int type) {}

    /** Whether the machine was busy, full or had taken the display away, so that the call did nothing at capture. */
    public boolean interrupted(Call call) {
        int recorded = (int) call.result();
        String method = call.function().method();
        return switch (recorded) {
            case D3DERR_WASSTILLDRAWING ->
                method.startsWith("Lock") || call.function().isPresent();
            case D3DERR_OUTOFVIDEOMEMORY -> creates(call);
            case D3DERR_DEVICENOTRESET -> method.equals("TestCooperativeLevel") && !resetFailed;
            case D3DERR_DEVICELOST -> lostFromOutside(call);
            default -> false;
        };
    }

    /** Takes the result of a call here, and returns whether the machines alone explain that it differs. */
    public boolean explains(Call call, int got) {
        int recorded = (int) call.result();
        boolean hidden = recorded == S_PRESENT_OCCLUDED || recorded == S_PRESENT_MODE_CHANGED;
        boolean explained = got >= 0
                && ((hidden && call.function().isPresent())
                        || (recorded == D3DERR_NOTAVAILABLE && creates(call))
                        || (recorded < 0 && lacksWhatIsAsked(call)));
        if (isReset(call)) {
            resetFailed = recorded < 0 && !explained;
            displayTaken = false;
        } else if (call.function().method().startsWith("CreateDevice") && recorded >= 0) {
            resetFailed = false;
            displayTaken = false;
        }
        return explained;
    }

    /** Takes the answer of this machine to an adapter query. Only what it has, and the other lacked, is evidence. */
    public void answered(Call call, int got) {
        if (got < 0 || lacked.size() + qualityLevels.size() >= MAX_ANSWERS) {
            return;
        }
        boolean missing = (int) call.result() == D3DERR_NOTAVAILABLE;
        String method = call.function().method();
        if (method.equals("CheckDeviceFormat") && missing) {
            lacked.add(new FormatUse(call.intAt(6), call.intAt(5), call.intAt(4)));
        } else if (method.equals("CheckDeviceMultiSampleType")
                && (missing || (call.result() == D3D_OK && !isDirect3D8(call) && !call.isNull(6)))) {
            qualityLevels.put(new Sampling(call.intAt(3), call.intAt(5)), missing ? 0 : call.intAt(6));
        }
    }

    private boolean lostFromOutside(Call call) {
        return switch (call.function().method()) {
            case "TestCooperativeLevel" -> {
                displayTaken = true;
                yield true;
            }
            // Direct3D 8 gives the same code to a Reset while the program still holds resources.
            case "Reset", "ResetEx" -> displayTaken || !isDirect3D8(call);
            case "Present", "PresentEx", "ValidateDevice" -> !resetFailed;
            case "CreateDevice",
                    "CreateDeviceEx",
                    "GetData",
                    "GetRenderTargetData",
                    "GetFrontBufferData",
                    "GetFrontBuffer" -> true;
            default -> false;
        };
    }

    private boolean lacksWhatIsAsked(Call call) {
        return switch (call.function().method()) {
            case "CreateTexture" -> lacksTexture(call, D3DRTYPE_TEXTURE, 4);
            case "CreateCubeTexture" -> lacksTexture(call, D3DRTYPE_CUBETEXTURE, 3);
            case "CreateVolumeTexture" -> lacksTexture(call, D3DRTYPE_VOLUMETEXTURE, 5);
            case "CreateRenderTarget", "CreateRenderTargetEx" -> lacksTarget(call, D3DUSAGE_RENDERTARGET);
            case "CreateDepthStencilSurface", "CreateDepthStencilSurfaceEx" -> lacksTarget(call, D3DUSAGE_DEPTHSTENCIL);
            case "CreateOffscreenPlainSurface", "CreateOffscreenPlainSurfaceEx" ->
                call.intAt(4) != D3DPOOL_SCRATCH && lacks(new FormatUse(call.intAt(3), D3DRTYPE_SURFACE, 0));
            default -> false;
        };
    }

    /** The format and the pool follow the usage. The scratch pool needs nothing of the machine. */
    private boolean lacksTexture(Call call, int type, int usageArgument) {
        return call.intAt(usageArgument + 2) != D3DPOOL_SCRATCH
                && lacks(new FormatUse(call.intAt(usageArgument + 1), type, call.intAt(usageArgument)));
    }

    private boolean lacksTarget(Call call, int usage) {
        Integer levels = qualityLevels.get(new Sampling(call.intAt(3), call.intAt(4)));
        int quality = isDirect3D8(call) ? 0 : call.intAt(5);
        return (levels != null && quality >= levels) || lacks(new FormatUse(call.intAt(3), D3DRTYPE_SURFACE, usage));
    }

    private boolean lacks(FormatUse wanted) {
        for (FormatUse missing : lacked) {
            if (missing.rulesOut(wanted)) {
                return true;
            }
        }
        return false;
    }

    private static boolean creates(Call call) {
        return call.function().method().startsWith("Create") || isReset(call);
    }

    private static boolean isReset(Call call) {
        return call.function().method().startsWith("Reset");
    }

    private static boolean isDirect3D8(Call call) {
        return call.function().owner().endsWith("8");
    }
}
