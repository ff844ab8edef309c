package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.d3d9.D3DCLIPSTATUS9;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.translator.state.StateTarget;

/** Transforms, the material, lights, clipping, and the choice of who processes vertices. */
final class VertexStates {
    private static final int TRANSFORMS = 512;

    private final DeviceCore core;
    private final float[] values = new float[17];
    private final float[] product = new float[16];
    private final D3DCLIPSTATUS9 clipStatus = new D3DCLIPSTATUS9();
    private boolean software;
    private float patchSegments;

    VertexStates(DeviceCore core) {
        this.core = core;
        reset();
    }

    void reset() {
        software = (core.creation.BehaviorFlags & D3DCREATE_SOFTWARE_VERTEXPROCESSING) != 0;
        patchSegments = 0;
        clipStatus.ClipUnion = 0;
        clipStatus.ClipIntersection = -1;
    }

    int setTransform(int transform, D3DMATRIX matrix) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!isTransform(transform)) {
                return core.invalid(noTransform("SetTransform", transform));
            }
            target.transform(transform, matrix.get(values, 0));
            return D3D_OK;
        }
    }

    D3DMATRIX getTransform(int transform) {
        synchronized (core.context) {
            float[] transforms = core.state().transforms;
            if (!isTransform(transform)) {
                throw core.invalidCall(noTransform("GetTransform", transform));
            }
            return new D3DMATRIX().set(transforms, transform * 16);
        }
    }

    /** Windows never records this call: it changes the device even inside {@code BeginStateBlock}. */
    int multiplyTransform(int transform, D3DMATRIX matrix) {
        synchronized (core.context) {
            float[] transforms = core.state().transforms;
            if (!isTransform(transform)) {
                return core.invalid(noTransform("MultiplyTransform", transform));
            }
            matrix.get(values, 0);
            for (int element = 0; element < 16; element++) {
                float sum = 0;
                for (int k = 0; k < 4; k++) {
                    sum += values[(element & ~3) + k] * transforms[transform * 16 + k * 4 + (element & 3)];
                }
                product[element] = sum;
            }
            core.live().transform(transform, product);
            return D3D_OK;
        }
    }

    int setMaterial(D3DMATERIAL9 material) {
        synchronized (core.context) {
            put(material.Diffuse, 0);
            put(material.Ambient, 4);
            put(material.Specular, 8);
            put(material.Emissive, 12);
            values[16] = material.Power;
            core.target().material(values);
            return D3D_OK;
        }
    }

    D3DMATERIAL9 getMaterial() {
        synchronized (core.context) {
            float[] stored = core.state().material;
            D3DMATERIAL9 material = new D3DMATERIAL9();
            D3DCOLORVALUE[] colors = {material.Diffuse, material.Ambient, material.Specular, material.Emissive};
            for (int at = 0; at < 16; at += 4) {
                colors[at / 4].set(stored[at], stored[at + 1], stored[at + 2], stored[at + 3]);
            }
            material.Power = stored[16];
            return material;
        }
    }

    int setLight(int index, D3DLIGHT9 light) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (light.Type < D3DLIGHT_POINT || light.Type > D3DLIGHT_DIRECTIONAL) {
                return core.invalid("SetLight: " + light.Type + " is no D3DLIGHTTYPE");
            }
            if (light.Type != D3DLIGHT_DIRECTIONAL
                    && (light.Attenuation0 < 0 || light.Attenuation1 < 0 || light.Attenuation2 < 0)) {
                return core.invalid("SetLight: an attenuation is negative");
            }
            target.light(index, light);
            return D3D_OK;
        }
    }

    D3DLIGHT9 getLight(int index) {
        synchronized (core.context) {
            return new D3DLIGHT9().set(definedLight("GetLight", index));
        }
    }

    int enableLight(int index, boolean enable) {
        synchronized (core.context) {
            core.target().lightEnable(index, enable);
            return D3D_OK;
        }
    }

    boolean isLightEnabled(int index) {
        synchronized (core.context) {
            definedLight("GetLightEnable", index);
            return core.live().lights().isEnabled(index);
        }
    }

    int setClipPlane(int index, float[] plane) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (plane.length < 4) {
                return core.invalid("SetClipPlane: a plane has 4 numbers");
            }
            target.clipPlane(plane(index), plane);
            return D3D_OK;
        }
    }

    float[] getClipPlane(int index) {
        synchronized (core.context) {
            return Arrays.copyOfRange(core.state().clipPlanes, plane(index) * 4, plane(index) * 4 + 4);
        }
    }

    int setClipStatus(D3DCLIPSTATUS9 status) {
        synchronized (core.context) {
            core.checkAlive();
            clipStatus.set(status);
            return D3D_OK;
        }
    }

    D3DCLIPSTATUS9 getClipStatus() {
        synchronized (core.context) {
            core.checkAlive();
            if (software) {
                core.warn("GetClipStatus: draws do not update the clip status");
            }
            return new D3DCLIPSTATUS9().set(clipStatus);
        }
    }

    int setSoftwareProcessing(boolean on) {
        synchronized (core.context) {
            core.checkAlive();
            if (on != software && (core.creation.BehaviorFlags & D3DCREATE_MIXED_VERTEXPROCESSING) == 0) {
                return core.invalid(
                        "SetSoftwareVertexProcessing: only a D3DCREATE_MIXED_VERTEXPROCESSING device can switch");
            }
            software = on;
            return D3D_OK;
        }
    }

    boolean isSoftwareProcessing() {
        synchronized (core.context) {
            core.checkAlive();
            return software;
        }
    }

    int setPatchSegments(float segments) {
        synchronized (core.context) {
            core.checkAlive();
            if (segments > 1) {
                core.warn("SetNPatchMode: the caps have no N-patches, so triangles are not tessellated");
            }
            patchSegments = segments;
            return D3D_OK;
        }
    }

    float getPatchSegments() {
        synchronized (core.context) {
            core.checkAlive();
            return patchSegments;
        }
    }

    /** On Windows, every index past the last plane means the last plane. */
    private int plane(int index) {
        int last = Math.max(1, core.vertexHardware.caps().MaxUserClipPlanes) - 1;
        return index < 0 ? last : Math.min(index, last);
    }

    private D3DLIGHT9 definedLight(String method, int index) {
        D3DLIGHT9 light = core.live().lights().get(index);
        if (light == null) {
            throw core.invalidCall(method + ": light " + index + " was never set or enabled");
        }
        return light;
    }

    private void put(D3DCOLORVALUE color, int at) {
        values[at] = color.r;
        values[at + 1] = color.g;
        values[at + 2] = color.b;
        values[at + 3] = color.a;
    }

    private static boolean isTransform(int transform) {
        return transform >= 0 && transform < TRANSFORMS;
    }

    private static String noTransform(String method, int transform) {
        return method + ": " + transform + " is no D3DTRANSFORMSTATETYPE";
    }
}
