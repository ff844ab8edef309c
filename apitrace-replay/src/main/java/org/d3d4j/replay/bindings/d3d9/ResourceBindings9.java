package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.d3d9.D3D9.D3DERR_INVALIDCALL;
import static org.d3d4j.d3d9.D3D9.D3DGETDATA_FLUSH;
import static org.d3d4j.d3d9.D3D9.D3DPRESENT_DONOTWAIT;
import static org.d3d4j.d3d9.D3D9.D3DQUERYTYPE_EVENT;
import static org.d3d4j.d3d9.D3D9.D3DQUERYTYPE_OCCLUSION;
import static org.d3d4j.d3d9.D3D9.D3D_OK;
import static org.d3d4j.d3d9.D3D9.S_FALSE;
import static org.d3d4j.replay.bindings.CommonBindings.interfaceAt;
import static org.d3d4j.replay.bindings.LockedMemory.flags;
import static org.d3d4j.replay.bindings.Structs.box;
import static org.d3d4j.replay.bindings.Structs.rect;
import static org.d3d4j.replay.bindings.d3d9.AdapterBindings9.unchecked;
import static org.d3d4j.replay.bindings.d3d9.Structs9.level;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DBaseTexture9;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DPixelShader9;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.d3d9.IDirect3DResource9;
import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.d3d9.IDirect3DSurface9;
import org.d3d4j.d3d9.IDirect3DSwapChain9;
import org.d3d4j.d3d9.IDirect3DSwapChain9Ex;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.d3d9.IDirect3DVertexShader9;
import org.d3d4j.d3d9.IDirect3DVolume9;
import org.d3d4j.d3d9.IDirect3DVolumeTexture9;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.LockedMemory;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The methods of every object that a device creates. */
final class ResourceBindings9 {
    private static final long QUERY_PATIENCE_NANOS = 2_000_000_000L;

    private final ObjectMap objects;
    private final LockedMemory locks;
    private final Checker check;

    ResourceBindings9(Session session) {
        objects = session.objects();
        locks = session.locks();
        check = session.checker();
    }

    @Nullable
    Handler bind(String owner, String method) {
        Handler own =
                switch (owner) {
                    case "IDirect3DSurface9" -> surface(method);
                    case "IDirect3DVolume9" -> volume(method);
                    case "IDirect3DTexture9" -> texture(method);
                    case "IDirect3DCubeTexture9" -> cubeTexture(method);
                    case "IDirect3DVolumeTexture9" -> volumeTexture(method);
                    case "IDirect3DSwapChain9", "IDirect3DSwapChain9Ex" -> swapChain(method);
                    default -> other(owner + "::" + method);
                };
        return own != null ? own : resource(method);
    }

    private @Nullable Handler resource(String method) {
        return switch (method) {
            case "GetDevice" -> c -> objects.put(c, 1, resource(c).GetDevice());
            case "SetPriority" -> c -> resource(c).SetPriority(c.intAt(1));
            case "GetPriority" -> c -> resource(c).GetPriority();
            case "GetType" -> c -> resource(c).GetType();
            case "PreLoad" ->
                c -> {
                    resource(c).PreLoad();
                    return D3D_OK;
                };
            case "SetLOD" -> c -> baseTexture(c).SetLOD(c.intAt(1));
            case "GetLOD" -> c -> baseTexture(c).GetLOD();
            case "GetLevelCount" -> c -> baseTexture(c).GetLevelCount();
            case "SetAutoGenFilterType" -> c -> baseTexture(c).SetAutoGenFilterType(c.intAt(1));
            case "GetAutoGenFilterType" -> c -> baseTexture(c).GetAutoGenFilterType();
            case "GenerateMipSubLevels" ->
                c -> {
                    baseTexture(c).GenerateMipSubLevels();
                    return D3D_OK;
                };
            default -> null;
        };
    }

    private @Nullable Handler surface(String method) {
        return switch (method) {
            case "GetContainer" -> c -> objects.put(c, 2, surface(c).GetContainer(interfaceAt(c, 1)));
            case "GetDesc" -> c -> check.out(c, 1, surface(c).GetDesc());
            case "LockRect" ->
                c -> locks.lockedRect(
                        c,
                        1,
                        surface(c),
                        0,
                        surface(c).LockRect(rect(c, 2), flags(c, 3)),
                        level(surface(c).GetDesc()),
                        rect(c, 2));
            case "UnlockRect" -> c -> locks.unlocked(surface(c), 0, surface(c).UnlockRect());
            case "GetDC" -> c -> getDc(surface(c), Checker.failedAtCapture(c));
            case "ReleaseDC" -> c -> surface(c).ReleaseDC(c.longAt(1));
            default -> null;
        };
    }

    /** What GDI drew is not in the trace, but the surface did become dirty, which a later {@code UpdateTexture} shows. */
    private int getDc(IDirect3DSurface9 surface, boolean failedAtCapture) {
        if (!failedAtCapture) {
            surface.LockRect(null, 0);
            surface.UnlockRect();
        }
        return unchecked(surface.GetDC());
    }

    private @Nullable Handler volume(String method) {
        return switch (method) {
            case "GetDevice" -> c -> objects.put(c, 1, volume(c).GetDevice());
            case "GetContainer" -> c -> objects.put(c, 2, volume(c).GetContainer(interfaceAt(c, 1)));
            case "GetDesc" -> c -> check.out(c, 1, volume(c).GetDesc());
            case "LockBox" ->
                c -> locks.lockedBox(
                        c,
                        1,
                        volume(c),
                        0,
                        volume(c).LockBox(box(c, 2), flags(c, 3)),
                        level(volume(c).GetDesc()),
                        box(c, 2));
            case "UnlockBox" -> c -> locks.unlocked(volume(c), 0, volume(c).UnlockBox());
            default -> null;
        };
    }

    private @Nullable Handler texture(String method) {
        return switch (method) {
            case "GetLevelDesc" -> c -> check.out(c, 2, texture(c).GetLevelDesc(c.intAt(1)));
            case "GetSurfaceLevel" -> c -> objects.put(c, 2, texture(c).GetSurfaceLevel(c.intAt(1)));
            case "LockRect" ->
                c -> locks.lockedRect(
                        c,
                        2,
                        texture(c),
                        c.intAt(1),
                        texture(c).LockRect(c.intAt(1), rect(c, 3), flags(c, 4)),
                        level(texture(c).GetLevelDesc(c.intAt(1))),
                        rect(c, 3));
            case "UnlockRect" ->
                c -> locks.unlocked(texture(c), c.intAt(1), texture(c).UnlockRect(c.intAt(1)));
            case "AddDirtyRect" -> c -> texture(c).AddDirtyRect(rect(c, 1));
            default -> null;
        };
    }

    private @Nullable Handler cubeTexture(String method) {
        return switch (method) {
            case "GetLevelDesc" -> c -> check.out(c, 2, cube(c).GetLevelDesc(c.intAt(1)));
            case "GetCubeMapSurface" -> c -> objects.put(c, 3, cube(c).GetCubeMapSurface(c.intAt(1), c.intAt(2)));
            case "LockRect" ->
                c -> locks.lockedRect(
                        c,
                        3,
                        cube(c),
                        face(c),
                        cube(c).LockRect(c.intAt(1), c.intAt(2), rect(c, 4), flags(c, 5)),
                        level(cube(c).GetLevelDesc(c.intAt(2))),
                        rect(c, 4));
            case "UnlockRect" -> c -> locks.unlocked(cube(c), face(c), cube(c).UnlockRect(c.intAt(1), c.intAt(2)));
            case "AddDirtyRect" -> c -> cube(c).AddDirtyRect(c.intAt(1), rect(c, 2));
            default -> null;
        };
    }

    private @Nullable Handler volumeTexture(String method) {
        return switch (method) {
            case "GetLevelDesc" -> c -> check.out(c, 2, volumes(c).GetLevelDesc(c.intAt(1)));
            case "GetVolumeLevel" -> c -> objects.put(c, 2, volumes(c).GetVolumeLevel(c.intAt(1)));
            case "LockBox" ->
                c -> locks.lockedBox(
                        c,
                        2,
                        volumes(c),
                        c.intAt(1),
                        volumes(c).LockBox(c.intAt(1), box(c, 3), flags(c, 4)),
                        level(volumes(c).GetLevelDesc(c.intAt(1))),
                        box(c, 3));
            case "UnlockBox" ->
                c -> locks.unlocked(volumes(c), c.intAt(1), volumes(c).UnlockBox(c.intAt(1)));
            case "AddDirtyBox" -> c -> volumes(c).AddDirtyBox(box(c, 1));
            default -> null;
        };
    }

    private @Nullable Handler swapChain(String method) {
        return switch (method) {
            case "Present" ->
                c -> chain(c).Present(rect(c, 1), rect(c, 2), null, null, c.intAt(5) & ~D3DPRESENT_DONOTWAIT);
            case "GetFrontBufferData" -> c -> chain(c).GetFrontBufferData(objects.get(c, 1, IDirect3DSurface9.class));
            case "GetBackBuffer" -> c -> objects.put(c, 3, chain(c).GetBackBuffer(c.intAt(1), c.intAt(2)));
            case "GetRasterStatus" -> c -> unchecked(chain(c).GetRasterStatus());
            case "GetDisplayMode" -> c -> unchecked(chain(c).GetDisplayMode());
            case "GetDevice" -> c -> objects.put(c, 1, chain(c).GetDevice());
            case "GetPresentParameters" -> c -> check.out(c, 1, chain(c).GetPresentParameters());
            case "GetLastPresentCount" ->
                c -> unchecked(objects.self(c, IDirect3DSwapChain9Ex.class).GetLastPresentCount());
            case "GetPresentStats" ->
                c -> unchecked(objects.self(c, IDirect3DSwapChain9Ex.class).GetPresentStats());
            case "GetDisplayModeEx" ->
                c -> unchecked(objects.self(c, IDirect3DSwapChain9Ex.class).GetDisplayModeEx());
            default -> null;
        };
    }

    private @Nullable Handler other(String name) {
        return switch (name) {
            case "IDirect3DVertexBuffer9::Lock" ->
                c -> locks.lockedBuffer(c, vertices(c), vertices(c).Lock(c.intAt(1), c.intAt(2), flags(c, 4)));
            case "IDirect3DVertexBuffer9::Unlock" ->
                c -> locks.unlocked(vertices(c), 0, vertices(c).Unlock());
            case "IDirect3DVertexBuffer9::GetDesc" ->
                c -> check.out(c, 1, vertices(c).GetDesc());
            case "IDirect3DIndexBuffer9::Lock" ->
                c -> locks.lockedBuffer(c, indices(c), indices(c).Lock(c.intAt(1), c.intAt(2), flags(c, 4)));
            case "IDirect3DIndexBuffer9::Unlock" ->
                c -> locks.unlocked(indices(c), 0, indices(c).Unlock());
            case "IDirect3DIndexBuffer9::GetDesc" ->
                c -> check.out(c, 1, indices(c).GetDesc());
            case "IDirect3DStateBlock9::GetDevice" -> c -> objects.put(c, 1, block(c).GetDevice());
            case "IDirect3DStateBlock9::Capture" -> c -> block(c).Capture();
            case "IDirect3DStateBlock9::Apply" -> c -> block(c).Apply();
            case "IDirect3DVertexDeclaration9::GetDevice" ->
                c -> objects.put(
                        c, 1, objects.self(c, IDirect3DVertexDeclaration9.class).GetDevice());
            case "IDirect3DVertexDeclaration9::GetDeclaration" -> this::getDeclaration;
            case "IDirect3DVertexShader9::GetDevice" ->
                c -> objects.put(
                        c, 1, objects.self(c, IDirect3DVertexShader9.class).GetDevice());
            case "IDirect3DVertexShader9::GetFunction" ->
                c -> getFunction(
                        c, objects.self(c, IDirect3DVertexShader9.class).GetFunction());
            case "IDirect3DPixelShader9::GetDevice" ->
                c -> objects.put(
                        c, 1, objects.self(c, IDirect3DPixelShader9.class).GetDevice());
            case "IDirect3DPixelShader9::GetFunction" ->
                c -> getFunction(c, objects.self(c, IDirect3DPixelShader9.class).GetFunction());
            case "IDirect3DQuery9::GetDevice" -> c -> objects.put(c, 1, query(c).GetDevice());
            case "IDirect3DQuery9::GetType" -> c -> query(c).GetType();
            case "IDirect3DQuery9::GetDataSize" -> c -> query(c).GetDataSize();
            case "IDirect3DQuery9::Issue" -> c -> query(c).Issue(c.intAt(1));
            case "IDirect3DQuery9::GetData" -> this::getData;
            default -> null;
        };
    }

    private int getDeclaration(Call c) {
        D3DVERTEXELEMENT9[] elements =
                objects.self(c, IDirect3DVertexDeclaration9.class).GetDeclaration();
        check.out(c, 1, elements);
        return check.out(c, 2, elements.length);
    }

    /** It fails only when the program's buffer is too small, and then the trace lacks the size. */
    private int getFunction(Call c, int[] tokens) {
        check.out(c, 1, tokens);
        check.out(c, 2, 4 * tokens.length);
        return (int) c.result() == D3DERR_INVALIDCALL && c.isNull(1) ? D3DERR_INVALIDCALL : D3D_OK;
    }

    /** When an answer is ready depends on the machine, so this waits where the capture had one. */
    private int getData(Call c) {
        IDirect3DQuery9 query = query(c);
        int size = c.intAt(2);
        ByteBuffer data = c.isNull(1)
                ? null
                : ByteBuffer.allocate(Math.max(8, Math.min(size, 4096))).order(ByteOrder.LITTLE_ENDIAN);
        int result = query.GetData(data, size, c.intAt(3));
        if ((int) c.result() == S_FALSE && result == D3D_OK) {
            return S_FALSE;
        }
        long start = System.nanoTime();
        while (c.result() == D3D_OK && result == S_FALSE && System.nanoTime() - start < QUERY_PATIENCE_NANOS) {
            LockSupport.parkNanos(100_000);
            result = query.GetData(data, size, D3DGETDATA_FLUSH);
        }
        boolean exact = query.GetType() == D3DQUERYTYPE_OCCLUSION || query.GetType() == D3DQUERYTYPE_EVENT;
        if (result == D3D_OK && data != null && size >= 4 && exact) {
            check.out(c, 1, data.getInt(0));
        }
        return result;
    }

    private static int face(Call call) {
        return LockedMemory.part(call.intAt(1), call.intAt(2));
    }

    private IDirect3DResource9 resource(Call call) {
        return objects.self(call, IDirect3DResource9.class);
    }

    private IDirect3DBaseTexture9 baseTexture(Call call) {
        return objects.self(call, IDirect3DBaseTexture9.class);
    }

    private IDirect3DSurface9 surface(Call call) {
        return objects.self(call, IDirect3DSurface9.class);
    }

    private IDirect3DVolume9 volume(Call call) {
        return objects.self(call, IDirect3DVolume9.class);
    }

    private IDirect3DTexture9 texture(Call call) {
        return objects.self(call, IDirect3DTexture9.class);
    }

    private IDirect3DCubeTexture9 cube(Call call) {
        return objects.self(call, IDirect3DCubeTexture9.class);
    }

    private IDirect3DVolumeTexture9 volumes(Call call) {
        return objects.self(call, IDirect3DVolumeTexture9.class);
    }

    private IDirect3DSwapChain9 chain(Call call) {
        return objects.self(call, IDirect3DSwapChain9.class);
    }

    private IDirect3DVertexBuffer9 vertices(Call call) {
        return objects.self(call, IDirect3DVertexBuffer9.class);
    }

    private IDirect3DIndexBuffer9 indices(Call call) {
        return objects.self(call, IDirect3DIndexBuffer9.class);
    }

    private IDirect3DStateBlock9 block(Call call) {
        return objects.self(call, IDirect3DStateBlock9.class);
    }

    private IDirect3DQuery9 query(Call call) {
        return objects.self(call, IDirect3DQuery9.class);
    }
}
