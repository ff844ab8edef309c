package org.d3d4j.replay.player;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ABSENT;
import static org.d3d4j.replay.record.Values.ref;
import static org.d3d4j.replay.testing.Capture.DEVICE;
import static org.d3d4j.replay.testing.Capture.guid;
import static org.d3d4j.replay.testing.Capture.struct;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.record.Values.Signature;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.trace.TraceException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private static final Address OBJECT = new Address(0x5000);

    private final Capture capture = Capture.withDevice();
    private final Player player = Capture.player();

    @AfterEach
    void release() {
        player.close();
    }

    private IDirect3DDevice9 replay() {
        player.play(capture.reader());
        return (IDirect3DDevice9) player.device();
    }

    private List<String> differences() {
        List<String> lines = new ArrayList<>();
        player.check(lines::add);
        replay();
        return lines;
    }

    private void createTexture(int size, Address address) {
        capture.device("CreateTexture", size, size, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, ref(address), null);
    }

    @Test
    void aCallThatFailedAtCaptureHasNoEffect() {
        capture.deviceReturning(D3DERR_INVALIDCALL, "SetRenderState", D3DRS_ALPHAREF, 7);
        assertEquals(0, replay().GetRenderState(D3DRS_ALPHAREF));
    }

    @Test
    void aCallThatNeverReturnedIsNotMade() throws IOException {
        capture.writer().enter(0, new Signature("IDirect3DDevice9::SetFVF", "this", "FVF"), List.of(DEVICE, 2));
        assertEquals(0, replay().GetFVF());
    }

    @Test
    void addressesAreReusedAndABoundObjectOutlivesItsRelease() {
        createTexture(4, OBJECT);
        capture.call("IDirect3DTexture9::Release", 0, OBJECT);
        createTexture(8, OBJECT);
        capture.device("SetTexture", 0, OBJECT);
        capture.call("IDirect3DTexture9::Release", 0, OBJECT);
        capture.device("SetTexture", 1, OBJECT);
        assertEquals(8, ((IDirect3DTexture9) replay().GetTexture(1)).GetLevelDesc(0).Width);
        assertEquals(List.of(), player.problems());
    }

    @Test
    void destroyedObjectsAreForgottenAndLiveOnesKept() {
        createTexture(4, OBJECT);
        for (int i = 1; i <= 5000; i++) {
            Address address = new Address(0x10000 + 16L * i);
            capture.device("CreateQuery", D3DQUERYTYPE_EVENT, ref(address));
            capture.call("IDirect3DQuery9::Release", 0, address);
        }
        replay();
        assertNull(player.object(0x10010));
        assertNotNull(player.object(OBJECT.value()));
    }

    @Test
    void whatCannotBeReplayedIsCountedAndNamedOnce() {
        capture.function("D3DPERF_BeginEvent", 0, 0, "marker");
        capture.function("SetWindowPos", 1, Capture.WINDOW);
        capture.function("DXVA2CreateVideoService", 0);
        capture.function("DXVA2CreateVideoService", 0);
        capture.call("IDirect3DTexture9::PreLoad", ABSENT, OBJECT);
        capture.device("SetTexture", 0, OBJECT);
        createTexture(4, OBJECT);
        capture.call("IDirect3DTexture9::Release", 0, OBJECT);
        capture.call("IDirect3DTexture9::Release", 0, OBJECT);
        capture.device("EndScene");
        replay();
        assertEquals(
                List.of(
                        "DXVA2CreateVideoService: not supported (2 calls, the first is 4)",
                        "IDirect3DTexture9::PreLoad: skipped, since the object was never created (call 6)",
                        "IDirect3DDevice9::SetTexture: an object that was never created is passed as NULL (call 7)",
                        "IDirect3DTexture9::Release: skipped, since an object is used after its last Release (call 10)",
                        "IDirect3DDevice9::EndScene: succeeded at capture, and fails here with D3DERR_INVALIDCALL (call 11)"),
                player.problems());
    }

    @Test
    void aForeignInterfaceKeepsTheCountsBalanced() {
        capture.device("QueryInterface", guid(1, 2), ref(OBJECT));
        capture.call("IUnknown::Release", 1, OBJECT);
        assertEquals(2, replay().AddRef());
    }

    @Test
    void closingReleasesWhatTheProgramLeft() {
        createTexture(4, OBJECT);
        capture.deviceReturning(3, "AddRef");
        IUnknown device = replay();
        player.close();
        assertThrows(IllegalStateException.class, device::AddRef);
    }

    @Test
    void objectsOfADeviceThatWasReleasedTooOftenAreSkipped() {
        createTexture(4, OBJECT);
        capture.deviceReturning(1, "Release");
        capture.deviceReturning(0, "Release");
        capture.call("IDirect3DTexture9::Release", 0, OBJECT);
        assertNull(replay());
        assertDoesNotThrow(player::close);
    }

    @Test
    void aResourcePastTheLimitEndsTheReplay() {
        capture.device("CreateVertexBuffer", 0x7fff_0000, 0, 0, D3DPOOL_MANAGED, ref(OBJECT), null);
        assertTrue(assertThrows(TraceException.class, this::replay).getMessage().contains("limit"));
    }

    @Test
    void stopsOnlyWhenEarlierCallsHaveReturned() throws IOException {
        long outer =
                capture.writer().enter(0, new Signature("IDirect3DDevice9::SetFVF", "this", "FVF"), List.of(DEVICE, 2));
        long inner = capture.device("BeginScene");
        capture.writer().leave(outer, List.of(), 0);
        capture.device("SetFVF", 4);
        player.stopAfter(inner);
        assertEquals(2, replay().GetFVF());
    }

    @Test
    void aCheckReportsResultsCountsAndOutValues() {
        capture.deviceReturning(D3DERR_INVALIDCALL, "SetRenderState", D3DRS_ALPHAREF, 7);
        capture.device("GetRenderState", D3DRS_ALPHAREF, ref(8));
        capture.deviceReturning(5, "AddRef");
        capture.device("GetViewport", ref(struct(0, 0, 8, 4, 0f, 0.5f)));
        capture.device("GetTexture", 0, ref(OBJECT));
        capture.device("GetLight", 3, ref(struct(1)));
        assertEquals(
                List.of(
                        "2 IDirect3DDevice9::SetRenderState: recorded D3DERR_INVALIDCALL, got D3D_OK",
                        "3 IDirect3DDevice9::GetRenderState: recorded pValue = 8, got 7",
                        "4 IDirect3DDevice9::AddRef: recorded 5, got 2",
                        "5 IDirect3DDevice9::GetViewport: recorded pViewport.MaxZ = 0.5, got 1.0",
                        "6 IDirect3DDevice9::GetTexture: recorded ppTexture = an object, got NULL",
                        "7 IDirect3DDevice9::GetLight: recorded D3D_OK, got D3DERR_INVALIDCALL"),
                differences());
    }

    @Test
    void aCheckLeavesOutWhatDependsOnTheMachine() {
        capture.call("IDirect3D9::GetAdapterCount", 3, Capture.DIRECT3D);
        capture.call("IDirect3D9::CheckDeviceFormat", D3DERR_NOTAVAILABLE, Capture.DIRECT3D, 0, 1, 22, 0, 3, 21);
        capture.deviceReturning(123, "GetAvailableTextureMem");
        capture.device("GetDeviceCaps", ref(struct(9, 9, 9)));
        capture.deviceReturning(D3DERR_INVALIDCALL, "GetLight", 3, ref(struct(1)));
        capture.device("LightEnable", 0, 1);
        capture.device("GetLightEnable", 0, ref(128));
        capture.device("CreateQuery", D3DQUERYTYPE_EVENT, ref(OBJECT));
        capture.call("IDirect3DQuery9::Issue", 0, OBJECT, D3DISSUE_END);
        capture.call("IDirect3DQuery9::GetData", S_FALSE, OBJECT, ref(77), 4, 0);
        capture.call("IDirect3DQuery9::GetData", D3D_OK, OBJECT, ref(1), 4, 0);
        assertEquals(List.of(), differences());
    }

    @Test
    void aCheckFollowsTheNativeRulesForPointersAndSizes() {
        capture.deviceReturning(D3DERR_INVALIDCALL, "SetViewport", (Object) null);
        capture.deviceReturning(D3DERR_INVALIDCALL, "GetBackBuffer", 0, 0, 0, ABSENT);
        capture.device("CreateQuery", D3DQUERYTYPE_EVENT, null);
        capture.deviceReturning(2, "AddRef");
        createTexture(4, OBJECT);
        Address data = new Address(0x99);
        capture.call("IDirect3DTexture9::SetPrivateData", 0, OBJECT, guid(1, 1), data, 12, 0);
        capture.call("IDirect3DTexture9::GetPrivateData", 0, OBJECT, guid(1, 1), null, ref(12));
        capture.call("IDirect3DTexture9::GetPrivateData", D3DERR_MOREDATA, OBJECT, guid(1, 1), ABSENT, ABSENT);
        capture.call(
                "IDirect3DTexture9::SetPrivateData", D3DERR_INVALIDCALL, OBJECT, guid(2, 2), data, 5, D3DSPD_IUNKNOWN);
        capture.call("IDirect3DTexture9::GetPrivateData", D3DERR_MOREDATA, OBJECT, guid(2, 2), ABSENT, ABSENT);
        assertEquals(
                List.of("11 IDirect3DTexture9::GetPrivateData: recorded D3DERR_MOREDATA, got D3DERR_NOTFOUND"),
                differences());
    }
}
