package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.d3d8.D3D8.D3D_OK;
import static org.d3d4j.replay.bindings.CommonBindings.interfaceAt;
import static org.d3d4j.replay.bindings.LockedMemory.flags;
import static org.d3d4j.replay.bindings.Structs.box;
import static org.d3d4j.replay.bindings.Structs.rect;
import static org.d3d4j.replay.bindings.d3d8.Structs8.level;

import org.d3d4j.d3d8.IDirect3DBaseTexture8;
import org.d3d4j.d3d8.IDirect3DCubeTexture8;
import org.d3d4j.d3d8.IDirect3DIndexBuffer8;
import org.d3d4j.d3d8.IDirect3DResource8;
import org.d3d4j.d3d8.IDirect3DSurface8;
import org.d3d4j.d3d8.IDirect3DSwapChain8;
import org.d3d4j.d3d8.IDirect3DTexture8;
import org.d3d4j.d3d8.IDirect3DVertexBuffer8;
import org.d3d4j.d3d8.IDirect3DVolume8;
import org.d3d4j.d3d8.IDirect3DVolumeTexture8;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.LockedMemory;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.trace.Call;
import org.jspecify.annotations.Nullable;

/** The methods of every object that a device creates. */
final class ResourceBindings8 {
    private final ObjectMap objects;
    private final LockedMemory locks;
    private final Checker check;

    ResourceBindings8(Session session) {
        objects = session.objects();
        locks = session.locks();
        check = session.checker();
    }

    @Nullable
    Handler bind(String owner, String method) {
        Handler own =
                switch (owner) {
                    case "IDirect3DSurface8" -> surface(method);
                    case "IDirect3DVolume8" -> volume(method);
                    case "IDirect3DTexture8" -> texture(method);
                    case "IDirect3DCubeTexture8" -> cubeTexture(method);
                    case "IDirect3DVolumeTexture8" -> volumeTexture(method);
                    case "IDirect3DSwapChain8" -> swapChain(method);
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
            default -> null;
        };
    }

    private @Nullable Handler surface(String method) {
        return switch (method) {
            case "GetDevice" -> c -> objects.put(c, 1, surface(c).GetDevice());
            case "GetContainer" -> c -> objects.put(c, 2, surface(c).GetContainer(interfaceAt(c, 1)));
            case "GetDesc" -> c -> check.out(c, 1, surface(c).GetDesc(), "Size");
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
            default -> null;
        };
    }

    private @Nullable Handler volume(String method) {
        return switch (method) {
            case "GetDevice" -> c -> objects.put(c, 1, volume(c).GetDevice());
            case "GetContainer" -> c -> objects.put(c, 2, volume(c).GetContainer(interfaceAt(c, 1)));
            case "GetDesc" -> c -> check.out(c, 1, volume(c).GetDesc(), "Size");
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
            case "GetLevelDesc" -> c -> check.out(c, 2, texture(c).GetLevelDesc(c.intAt(1)), "Size");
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
            case "GetLevelDesc" -> c -> check.out(c, 2, cube(c).GetLevelDesc(c.intAt(1)), "Size");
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
            case "GetLevelDesc" -> c -> check.out(c, 2, volumes(c).GetLevelDesc(c.intAt(1)), "Size");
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
            case "Present" -> c -> chain(c).Present(rect(c, 1), rect(c, 2), null, null);
            case "GetBackBuffer" -> c -> objects.put(c, 3, chain(c).GetBackBuffer(c.intAt(1), c.intAt(2)));
            default -> null;
        };
    }

    private @Nullable Handler other(String name) {
        return switch (name) {
            case "IDirect3DVertexBuffer8::Lock" ->
                c -> locks.lockedBuffer(c, vertices(c), vertices(c).Lock(c.intAt(1), c.intAt(2), flags(c, 4)));
            case "IDirect3DVertexBuffer8::Unlock" ->
                c -> locks.unlocked(vertices(c), 0, vertices(c).Unlock());
            case "IDirect3DVertexBuffer8::GetDesc" ->
                c -> check.out(c, 1, vertices(c).GetDesc());
            case "IDirect3DIndexBuffer8::Lock" ->
                c -> locks.lockedBuffer(c, indices(c), indices(c).Lock(c.intAt(1), c.intAt(2), flags(c, 4)));
            case "IDirect3DIndexBuffer8::Unlock" ->
                c -> locks.unlocked(indices(c), 0, indices(c).Unlock());
            case "IDirect3DIndexBuffer8::GetDesc" ->
                c -> check.out(c, 1, indices(c).GetDesc());
            default -> null;
        };
    }

    private static int face(Call call) {
        return LockedMemory.part(call.intAt(1), call.intAt(2));
    }

    private IDirect3DResource8 resource(Call call) {
        return objects.self(call, IDirect3DResource8.class);
    }

    private IDirect3DBaseTexture8 baseTexture(Call call) {
        return objects.self(call, IDirect3DBaseTexture8.class);
    }

    private IDirect3DSurface8 surface(Call call) {
        return objects.self(call, IDirect3DSurface8.class);
    }

    private IDirect3DVolume8 volume(Call call) {
        return objects.self(call, IDirect3DVolume8.class);
    }

    private IDirect3DTexture8 texture(Call call) {
        return objects.self(call, IDirect3DTexture8.class);
    }

    private IDirect3DCubeTexture8 cube(Call call) {
        return objects.self(call, IDirect3DCubeTexture8.class);
    }

    private IDirect3DVolumeTexture8 volumes(Call call) {
        return objects.self(call, IDirect3DVolumeTexture8.class);
    }

    private IDirect3DSwapChain8 chain(Call call) {
        return objects.self(call, IDirect3DSwapChain8.class);
    }

    private IDirect3DVertexBuffer8 vertices(Call call) {
        return objects.self(call, IDirect3DVertexBuffer8.class);
    }

    private IDirect3DIndexBuffer8 indices(Call call) {
        return objects.self(call, IDirect3DIndexBuffer8.class);
    }
}
