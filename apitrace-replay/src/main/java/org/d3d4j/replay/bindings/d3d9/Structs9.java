package org.d3d4j.replay.bindings.d3d9;

import static org.d3d4j.replay.bindings.Structs.read;
import static org.d3d4j.replay.bindings.Structs.required;

import org.d3d4j.d3d9.D3DCLIPSTATUS9;
import org.d3d4j.d3d9.D3DDISPLAYMODEEX;
import org.d3d4j.d3d9.D3DDISPLAYMODEFILTER;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.D3DVOLUME_DESC;
import org.d3d4j.replay.bindings.LockedMemory.Level;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Leaves;
import org.jspecify.annotations.Nullable;

/** Reads the structs of Direct3D 9. The instance methods return the same object every time. */
final class Structs9 {
    private final D3DLIGHT9 light = new D3DLIGHT9();
    private final D3DMATERIAL9 material = new D3DMATERIAL9();
    private final D3DVIEWPORT9 viewport = new D3DVIEWPORT9();

    D3DLIGHT9 light(Call call, int argument) {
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

    D3DMATERIAL9 material(Call call, int argument) {
        Leaves in = required(call, argument);
        read(in, material.Diffuse);
        read(in, material.Ambient);
        read(in, material.Specular);
        read(in, material.Emissive);
        material.Power = in.nextFloat();
        return material;
    }

    D3DVIEWPORT9 viewport(Call call, int argument) {
        Leaves in = required(call, argument);
        viewport.X = in.nextInt();
        viewport.Y = in.nextInt();
        viewport.Width = in.nextInt();
        viewport.Height = in.nextInt();
        viewport.MinZ = in.nextFloat();
        viewport.MaxZ = in.nextFloat();
        return viewport;
    }

    static D3DCLIPSTATUS9 clipStatus(Call call, int argument) {
        Leaves in = required(call, argument);
        D3DCLIPSTATUS9 status = new D3DCLIPSTATUS9();
        status.ClipUnion = in.nextInt();
        status.ClipIntersection = in.nextInt();
        return status;
    }

    static D3DVERTEXELEMENT9[] elements(Call call, int argument) {
        D3DVERTEXELEMENT9[] elements = new D3DVERTEXELEMENT9[call.lengthAt(argument)];
        Leaves in = required(call, argument);
        for (int i = 0; i < elements.length; i++) {
            elements[i] = new D3DVERTEXELEMENT9(
                    in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt());
        }
        return elements;
    }

    static @Nullable D3DDISPLAYMODEEX displayMode(Call call, int argument) {
        Leaves in = call.leavesAt(argument);
        if (!in.hasNext()) {
            return null;
        }
        D3DDISPLAYMODEEX mode = new D3DDISPLAYMODEEX();
        mode.Size = in.nextInt();
        mode.Width = in.nextInt();
        mode.Height = in.nextInt();
        mode.RefreshRate = in.nextInt();
        mode.Format = in.nextInt();
        mode.ScanLineOrdering = in.nextInt();
        return mode;
    }

    static D3DDISPLAYMODEFILTER modeFilter(Call call, int argument) {
        Leaves in = required(call, argument);
        D3DDISPLAYMODEFILTER filter = new D3DDISPLAYMODEFILTER();
        filter.Size = in.nextInt();
        filter.Format = in.nextInt();
        filter.ScanLineOrdering = in.nextInt();
        return filter;
    }

    static Level level(D3DSURFACE_DESC desc) {
        return new Level(desc.Format, desc.Width, desc.Height, 1);
    }

    static Level level(D3DVOLUME_DESC desc) {
        return new Level(desc.Format, desc.Width, desc.Height, desc.Depth);
    }
}
