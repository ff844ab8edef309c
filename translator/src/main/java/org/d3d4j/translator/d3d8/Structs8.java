package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.d3d8.D3DADAPTER_IDENTIFIER8;
import org.d3d4j.d3d8.D3DCLIPSTATUS8;
import org.d3d4j.d3d8.D3DLIGHT8;
import org.d3d4j.d3d8.D3DMATERIAL8;
import org.d3d4j.d3d8.D3DPRESENT_PARAMETERS;
import org.d3d4j.d3d8.D3DSURFACE_DESC;
import org.d3d4j.d3d8.D3DVIEWPORT8;
import org.d3d4j.d3d8.D3DVOLUME_DESC;
import org.d3d4j.d3d9.D3DADAPTER_IDENTIFIER9;
import org.d3d4j.d3d9.D3DCLIPSTATUS9;
import org.d3d4j.d3d9.D3DLIGHT9;
import org.d3d4j.d3d9.D3DMATERIAL9;
import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;

/** Converts between the structs of the two APIs. Setters pass a struct to fill, so that they allocate nothing. */
final class Structs8 {
    private Structs8() {}

    static D3DLIGHT9 light(D3DLIGHT8 from, D3DLIGHT9 to) {
        to.Type = from.Type;
        to.Diffuse.set(from.Diffuse);
        to.Specular.set(from.Specular);
        to.Ambient.set(from.Ambient);
        to.Position.set(from.Position);
        to.Direction.set(from.Direction);
        to.Range = from.Range;
        to.Falloff = from.Falloff;
        to.Attenuation0 = from.Attenuation0;
        to.Attenuation1 = from.Attenuation1;
        to.Attenuation2 = from.Attenuation2;
        to.Theta = from.Theta;
        to.Phi = from.Phi;
        return to;
    }

    static D3DLIGHT8 light(D3DLIGHT9 from) {
        D3DLIGHT8 to = new D3DLIGHT8();
        to.Type = from.Type;
        to.Diffuse.set(from.Diffuse);
        to.Specular.set(from.Specular);
        to.Ambient.set(from.Ambient);
        to.Position.set(from.Position);
        to.Direction.set(from.Direction);
        to.Range = from.Range;
        to.Falloff = from.Falloff;
        to.Attenuation0 = from.Attenuation0;
        to.Attenuation1 = from.Attenuation1;
        to.Attenuation2 = from.Attenuation2;
        to.Theta = from.Theta;
        to.Phi = from.Phi;
        return to;
    }

    static D3DMATERIAL9 material(D3DMATERIAL8 from, D3DMATERIAL9 to) {
        to.Diffuse.set(from.Diffuse);
        to.Ambient.set(from.Ambient);
        to.Specular.set(from.Specular);
        to.Emissive.set(from.Emissive);
        to.Power = from.Power;
        return to;
    }

    static D3DMATERIAL8 material(D3DMATERIAL9 from) {
        D3DMATERIAL8 to = new D3DMATERIAL8();
        to.Diffuse.set(from.Diffuse);
        to.Ambient.set(from.Ambient);
        to.Specular.set(from.Specular);
        to.Emissive.set(from.Emissive);
        to.Power = from.Power;
        return to;
    }

    static D3DVIEWPORT9 viewport(D3DVIEWPORT8 from, D3DVIEWPORT9 to) {
        to.X = from.X;
        to.Y = from.Y;
        to.Width = from.Width;
        to.Height = from.Height;
        to.MinZ = from.MinZ;
        to.MaxZ = from.MaxZ;
        return to;
    }

    static D3DVIEWPORT8 viewport(D3DVIEWPORT9 from) {
        D3DVIEWPORT8 to = new D3DVIEWPORT8();
        to.X = from.X;
        to.Y = from.Y;
        to.Width = from.Width;
        to.Height = from.Height;
        to.MinZ = from.MinZ;
        to.MaxZ = from.MaxZ;
        return to;
    }

    static D3DCLIPSTATUS9 clipStatus(D3DCLIPSTATUS8 from, D3DCLIPSTATUS9 to) {
        to.ClipUnion = from.ClipUnion;
        to.ClipIntersection = from.ClipIntersection;
        return to;
    }

    static D3DCLIPSTATUS8 clipStatus(D3DCLIPSTATUS9 from) {
        D3DCLIPSTATUS8 to = new D3DCLIPSTATUS8();
        to.ClipUnion = from.ClipUnion;
        to.ClipIntersection = from.ClipIntersection;
        return to;
    }

    static D3DADAPTER_IDENTIFIER8 identifier(D3DADAPTER_IDENTIFIER9 from) {
        D3DADAPTER_IDENTIFIER8 to = new D3DADAPTER_IDENTIFIER8();
        to.Driver = from.Driver;
        to.Description = from.Description;
        to.DriverVersion = from.DriverVersion;
        to.VendorId = from.VendorId;
        to.DeviceId = from.DeviceId;
        to.SubSysId = from.SubSysId;
        to.Revision = from.Revision;
        to.DeviceIdentifier = from.DeviceIdentifier;
        to.WHQLLevel = from.WHQLLevel;
        return to;
    }

    static D3DSURFACE_DESC desc(org.d3d4j.d3d9.D3DSURFACE_DESC from) {
        D3DSURFACE_DESC to = new D3DSURFACE_DESC();
        to.Format = from.Format;
        to.Type = from.Type;
        to.Usage = from.Usage;
        to.Pool = from.Pool;
        to.Size = size(from.Format, from.Width, from.Height, 1);
        to.MultiSampleType = from.MultiSampleType;
        to.Width = from.Width;
        to.Height = from.Height;
        return to;
    }

    static D3DVOLUME_DESC desc(org.d3d4j.d3d9.D3DVOLUME_DESC from) {
        D3DVOLUME_DESC to = new D3DVOLUME_DESC();
        to.Format = from.Format;
        to.Type = from.Type;
        to.Usage = from.Usage;
        to.Pool = from.Pool;
        to.Size = size(from.Format, from.Width, from.Height, from.Depth);
        to.Width = from.Width;
        to.Height = from.Height;
        to.Depth = from.Depth;
        return to;
    }

    /** A swap effect that Direct3D 8 lacks becomes 0, which the core refuses. */
    static org.d3d4j.d3d9.D3DPRESENT_PARAMETERS parameters(D3DPRESENT_PARAMETERS from) {
        org.d3d4j.d3d9.D3DPRESENT_PARAMETERS to = new org.d3d4j.d3d9.D3DPRESENT_PARAMETERS();
        to.BackBufferWidth = from.BackBufferWidth;
        to.BackBufferHeight = from.BackBufferHeight;
        to.BackBufferFormat = from.BackBufferFormat;
        to.BackBufferCount = from.BackBufferCount;
        to.MultiSampleType = from.MultiSampleType;
        to.hDeviceWindow = from.hDeviceWindow;
        to.Windowed = from.Windowed;
        to.EnableAutoDepthStencil = from.EnableAutoDepthStencil;
        to.AutoDepthStencilFormat = from.AutoDepthStencilFormat;
        to.Flags = from.Flags;
        to.FullScreen_RefreshRateInHz = from.FullScreen_RefreshRateInHz;
        to.SwapEffect = switch (from.SwapEffect) {
            case D3DSWAPEFFECT_DISCARD, D3DSWAPEFFECT_FLIP, D3DSWAPEFFECT_COPY -> from.SwapEffect;
            case D3DSWAPEFFECT_COPY_VSYNC -> D3DSWAPEFFECT_COPY;
            default -> 0;
        };
        to.PresentationInterval = from.FullScreen_PresentationInterval;
        // In a window, only COPY_VSYNC waits for the display.
        if (from.Windowed
                && to.PresentationInterval == D3DPRESENT_INTERVAL_DEFAULT
                && from.SwapEffect != D3DSWAPEFFECT_COPY_VSYNC) {
            to.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
        }
        return to;
    }

    private static int size(int format, int width, int height, int depth) {
        Format known = Formats.get(format);
        return (int) (known.sliceBytes(known.pitch(width), width, height) * depth);
    }
}
