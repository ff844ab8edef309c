package org.d3d4j.replay.bindings.d3d8;

import static org.d3d4j.replay.bindings.Structs.read;
import static org.d3d4j.replay.bindings.Structs.required;

import org.d3d4j.POINT;
import org.d3d4j.RECT;
import org.d3d4j.d3d8.D3DCLIPSTATUS8;
import org.d3d4j.d3d8.D3DLIGHT8;
import org.d3d4j.d3d8.D3DMATERIAL8;
import org.d3d4j.d3d8.D3DSURFACE_DESC;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d8.D3DVOLUME_DESC;
import org.d3d4j.replay.bindings.LockedMemory.Level;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Leaves;
import org.jspecify.annotations.Nullable;

/** Reads the structs of Direct3D 8. The instance methods return the same object every time. */
final class Structs8 {
    private final D3DLIGHT8 light = new D3DLIGHT8();
    private final D3DMATERIAL8 material = new D3DMATERIAL8();
    private final D3DVIEWPORT8 viewport = new D3DVIEWPORT8();

    D3DLIGHT8 light(Call call, int argument) {
        Leaves in = required(call, argument);
        light.Type = in.nextInt();
        read(in, light.Diffuse);
        read(in, light.Specular);
        read(in, light.Ambient);
        read(in, light.Position);
        read(in, light.Direction);
        light.Range = in.nextFloat();
        light.Falloff = in.nextFloat();
        light.Attenuation0 = in.nextFloat();
        light.Attenuation1 = in.nextFloat();
        light.Attenuation2 = in.nextFloat();
        light.Theta = in.nextFloat();
        light.Phi = in.nextFloat();
        return light;
    }

    D3DMATERIAL8 material(Call call, int argument) {
        Leaves in = required(call, argument);
        read(in, material.Diffuse);
        read(in, material.Ambient);
        read(in, material.Specular);
        read(in, material.Emissive);
        material.Power = in.nextFloat();
        return material;
    }

    D3DVIEWPORT8 viewport(Call call, int argument) {
        Leaves in = required(call, argument);
        viewport.X = in.nextInt();
        viewport.Y = in.nextInt();
        viewport.Width = in.nextInt();
        viewport.Height = in.nextInt();
        viewport.MinZ = in.nextFloat();
        viewport.MaxZ = in.nextFloat();
        return viewport;
    }

    static D3DCLIPSTATUS8 clipStatus(Call call, int argument) {
        Leaves in = required(call, argument);
        D3DCLIPSTATUS8 status = new D3DCLIPSTATUS8();
        status.ClipUnion = in.nextInt();
        status.ClipIntersection = in.nextInt();
        return status;
    }

    static RECT @Nullable [] rects(Call call, int argument) {
        if (call.isNull(argument)) {
            return null;
        }
        RECT[] rects = new RECT[call.lengthAt(argument)];
        Leaves in = call.leavesAt(argument);
        for (int i = 0; i < rects.length; i++) {
            rects[i] = new RECT(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt());
        }
        return rects;
    }

    static POINT @Nullable [] points(Call call, int argument) {
        if (call.isNull(argument)) {
            return null;
        }
        POINT[] points = new POINT[call.lengthAt(argument)];
        Leaves in = call.leavesAt(argument);
        for (int i = 0; i < points.length; i++) {
            points[i] = new POINT(in.nextInt(), in.nextInt());
        }
        return points;
    }

    static Level level(D3DSURFACE_DESC desc) {
        return new Level(desc.Format, desc.Width, desc.Height, 1);
    }

    static Level level(D3DVOLUME_DESC desc) {
        return new Level(desc.Format, desc.Width, desc.Height, desc.Depth);
    }
}
