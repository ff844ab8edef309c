package org.d3d4j.translator.state;

import static org.d3d4j.d3d9.D3D9.D3DLIGHT_DIRECTIONAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.jspecify.annotations.Nullable;

/**
 * Any number of lights under any indices. Enabling more than the hardware has succeeds, as on Windows; the extra ones
 * shine once others are disabled.
 */
public final class Lights {
    private final DeviceState state;
    private final IntMap<Light> defined = new IntMap<>();
    private final List<Light> enabled = new ArrayList<>();

    Lights(DeviceState state) {
        this.state = state;
    }

    /** What {@code LightEnable} creates under an index that was never set. */
    static D3DLIGHT9 defaultLight() {
        D3DLIGHT9 light = new D3DLIGHT9();
        light.Type = D3DLIGHT_DIRECTIONAL;
        light.Diffuse.set(1, 1, 1, 0);
        light.Direction.set(0, 0, 1);
        return light;
    }

    /** The stored light, which the caller must not change. */
    public @Nullable D3DLIGHT9 get(int index) {
        Light light = defined.get(index);
        return light == null ? null : light.parameters;
    }

    public boolean isEnabled(int index) {
        Light light = defined.get(index);
        return light != null && light.enabled;
    }

    public int enabledCount() {
        return enabled.size();
    }

    int[] indices() {
        return defined.keys();
    }

    void set(int index, D3DLIGHT9 parameters) {
        Light light = define(index);
        if (light.enabled && !same(light.parameters, parameters)) {
            state.dirty |= Dirty.LIGHTS;
        }
        light.parameters.set(parameters);
    }

    void enable(int index, boolean on) {
        Light light = define(index);
        if (light.enabled != on) {
            light.enabled = on;
            if (on) {
                enabled.add(light);
            } else {
                enabled.remove(light);
            }
            publish();
        }
    }

    void clear() {
        defined.clear();
        enabled.clear();
        publish();
    }

    private Light define(int index) {
        Light light = defined.get(index);
        if (light == null) {
            light = new Light();
            defined.put(index, light);
        }
        return light;
    }

    private void publish() {
        Arrays.fill(state.activeLights, null);
        for (int i = 0; i < Math.min(enabled.size(), DeviceState.ACTIVE_LIGHTS); i++) {
            state.activeLights[i] = enabled.get(i).parameters;
        }
        state.dirty |= Dirty.LIGHTS;
    }

    /** Engines set the same lights again for each object, which must not end a run of merged draws. */
    private static boolean same(D3DLIGHT9 a, D3DLIGHT9 b) {
        return a.Type == b.Type
                && same(a.Position, b.Position)
                && same(a.Direction, b.Direction)
                && same(a.Diffuse, b.Diffuse)
                && same(a.Specular, b.Specular)
                && same(a.Ambient, b.Ambient)
                && a.Range == b.Range
                && a.Falloff == b.Falloff
                && a.Attenuation0 == b.Attenuation0
                && a.Attenuation1 == b.Attenuation1
                && a.Attenuation2 == b.Attenuation2
                && a.Theta == b.Theta
                && a.Phi == b.Phi;
    }

    private static boolean same(D3DCOLORVALUE a, D3DCOLORVALUE b) {
        return a.r == b.r && a.g == b.g && a.b == b.b && a.a == b.a;
    }

    private static boolean same(D3DVECTOR a, D3DVECTOR b) {
        return a.x == b.x && a.y == b.y && a.z == b.z;
    }

    private static final class Light {
        final D3DLIGHT9 parameters = defaultLight();
        boolean enabled;
    }
}
