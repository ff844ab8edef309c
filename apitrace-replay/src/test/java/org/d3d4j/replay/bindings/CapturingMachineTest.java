package org.d3d4j.replay.bindings;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ABSENT;
import static org.d3d4j.replay.record.Values.ref;
import static org.d3d4j.replay.testing.Capture.DIRECT3D;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.testing.Capture;
import org.junit.jupiter.api.Test;

class CapturingMachineTest {
    private static final Address OBJECT = new Address(0x5000);

    private final Capture capture = Capture.withDevice();

    @Test
    void aFormatThatTheCaptureLackedExplainsOnlyItsOwnFailures() {
        long beforeAsking = failedTexture(D3DFMT_A4L4, 0, D3DPOOL_MANAGED);
        lacks(D3DFMT_X8R8G8B8, 0, D3DFMT_A4L4);
        failedTexture(D3DFMT_A4L4, 0, D3DPOOL_MANAGED);
        failedTexture(D3DFMT_A4L4, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
        capture.deviceReturning(
                D3DERR_INVALIDCALL, "CreateCubeTexture", 4, 1, 0, D3DFMT_A4L4, D3DPOOL_MANAGED, ABSENT, ABSENT);
        long scratch = failedTexture(D3DFMT_A4L4, 0, D3DPOOL_SCRATCH);
        long otherFormat = failedTexture(D3DFMT_L8, 0, D3DPOOL_MANAGED);
        capture.deviceReturning(2, "AddRef");
        assertDiffer(beforeAsking, scratch, otherFormat);
    }

    @Test
    void aRefusalOfAnotherUseOrOfABadQuestionIsNoEvidence() {
        lacks(D3DFMT_X8R8G8B8, D3DUSAGE_RENDERTARGET, D3DFMT_L8);
        failedTexture(D3DFMT_L8, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
        lacks(D3DFMT_A8R8G8B8, 0, D3DFMT_L8);
        assertDiffer(failedTexture(D3DFMT_L8, 0, D3DPOOL_DEFAULT));
    }

    @Test
    void aSampleCountThatTheCaptureLackedExplainsItsFailure() {
        int samples = D3DMULTISAMPLE_4_SAMPLES;
        capture.call(
                "IDirect3D9::CheckDeviceMultiSampleType",
                D3DERR_NOTAVAILABLE,
                DIRECT3D,
                0,
                D3DDEVTYPE_HAL,
                D3DFMT_R5G6B5,
                1,
                samples,
                ABSENT);
        failedTarget(D3DFMT_R5G6B5, samples);
        assertDiffer(failedTarget(D3DFMT_R5G6B5, D3DMULTISAMPLE_NONE), failedTarget(D3DFMT_A8R8G8B8, samples));
    }

    @Test
    void theDisplayMayBeTakenAway() {
        Object parameters = Capture.parameters(8, 4, D3DFMT_X8R8G8B8, D3DMULTISAMPLE_NONE, true);
        capture.deviceReturning(D3DERR_DEVICELOST, "Present", null, null, null, null);
        capture.deviceReturning(D3DERR_DEVICELOST, "TestCooperativeLevel");
        capture.deviceReturning(D3DERR_DEVICELOST, "Reset", parameters);
        capture.deviceReturning(D3DERR_DEVICENOTRESET, "TestCooperativeLevel");
        capture.device("Reset", parameters);
        long refused = capture.deviceReturning(D3DERR_INVALIDCALL, "Reset", parameters);
        assertDiffer(refused, capture.deviceReturning(D3DERR_DEVICENOTRESET, "TestCooperativeLevel"));
    }

    @Test
    void onlyACallThatCanMeetTheMachineIsExcused() {
        capture.deviceReturning(D3DERR_NOTAVAILABLE, "CreateQuery", D3DQUERYTYPE_TIMESTAMP, ABSENT);
        capture.deviceReturning(S_PRESENT_OCCLUDED, "Present", null, null, null, null);
        assertDiffer(
                capture.deviceReturning(D3DERR_NOTAVAILABLE, "SetFVF", D3DFVF_XYZ),
                capture.deviceReturning(D3DERR_DEVICELOST, "BeginScene"));
    }

    @Test
    void aLockThatCameTooEarlyLeavesTheSurfaceUnlocked() {
        capture.device("CreateOffscreenPlainSurface", 4, 4, D3DFMT_L8, D3DPOOL_DEFAULT, ref(OBJECT), null);
        capture.call("IDirect3DSurface9::LockRect", D3DERR_WASSTILLDRAWING, OBJECT, ABSENT, null, D3DLOCK_DONOTWAIT);
        capture.call("IDirect3DSurface9::UnlockRect", D3DERR_INVALIDCALL, OBJECT);
        assertDiffer();
    }

    @Test
    void aWriteOutsideEveryLockHasNoResultToDiffer() {
        capture.memcpy(0x9000, new byte[4]);
        assertDiffer();
    }

    private void lacks(int adapterFormat, int usage, int format) {
        capture.call(
                "IDirect3D9::CheckDeviceFormat",
                D3DERR_NOTAVAILABLE,
                DIRECT3D,
                0,
                D3DDEVTYPE_HAL,
                adapterFormat,
                usage,
                D3DRTYPE_TEXTURE,
                format);
    }

    private long failedTexture(int format, int usage, int pool) {
        return capture.deviceReturning(
                D3DERR_INVALIDCALL, "CreateTexture", 4, 4, 1, usage, format, pool, ABSENT, ABSENT);
    }

    private long failedTarget(int format, int samples) {
        return capture.deviceReturning(
                D3DERR_INVALIDCALL, "CreateRenderTarget", 4, 4, format, samples, 0, 0, ABSENT, ABSENT);
    }

    private void assertDiffer(Long... calls) {
        List<Long> reported = new ArrayList<>();
        try (Player player = Capture.player()) {
            player.check(line -> reported.add(Long.valueOf(line.substring(0, line.indexOf(' ')))));
            player.play(capture.reader());
        }
        assertEquals(List.of(calls), reported);
    }
}
