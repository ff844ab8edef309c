package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.d3d8.D3DCAPS8;
import org.d3d4j.d3d9.D3D9;
import org.d3d4j.d3d9.D3DCAPS9;

/** The core's caps, less the bits and shader models that came with Direct3D 9. */
final class Caps8 {
    private static final int CAPS2 = D3DCAPS2_FULLSCREENGAMMA
            | D3DCAPS2_CANCALIBRATEGAMMA
            | D3DCAPS2_CANMANAGERESOURCE
            | D3DCAPS2_DYNAMICTEXTURES;

    private Caps8() {}

    static D3DCAPS8 of(D3DCAPS9 from) {
        D3DCAPS8 to = new D3DCAPS8();
        to.DeviceType = from.DeviceType;
        to.AdapterOrdinal = from.AdapterOrdinal;
        to.Caps = from.Caps & D3DCAPS_READ_SCANLINE;
        to.Caps2 = (from.Caps2 & CAPS2) | D3DCAPS2_CANRENDERWINDOWED;
        to.Caps3 = from.Caps3 & D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD;
        to.PresentationIntervals = from.PresentationIntervals;
        to.CursorCaps = from.CursorCaps;
        to.DevCaps = from.DevCaps;
        to.PrimitiveMiscCaps = from.PrimitiveMiscCaps & upTo(D3DPMISCCAPS_NULLREFERENCE);
        to.RasterCaps = (from.RasterCaps & upTo(D3DPRASTERCAPS_COLORPERSPECTIVE)) | D3DPRASTERCAPS_ZBIAS;
        to.ZCmpCaps = from.ZCmpCaps;
        to.SrcBlendCaps = from.SrcBlendCaps & upTo(D3DPBLENDCAPS_BOTHINVSRCALPHA);
        to.DestBlendCaps = from.DestBlendCaps & upTo(D3DPBLENDCAPS_BOTHINVSRCALPHA);
        to.AlphaCmpCaps = from.AlphaCmpCaps;
        to.ShadeCaps = from.ShadeCaps;
        to.TextureCaps = from.TextureCaps & upTo(D3DPTEXTURECAPS_VOLUMEMAP_POW2);
        to.TextureFilterCaps = from.TextureFilterCaps;
        to.CubeTextureFilterCaps = from.CubeTextureFilterCaps;
        to.VolumeTextureFilterCaps = from.VolumeTextureFilterCaps;
        to.TextureAddressCaps = from.TextureAddressCaps;
        to.VolumeTextureAddressCaps = from.VolumeTextureAddressCaps;
        to.LineCaps = from.LineCaps & upTo(D3DLINECAPS_FOG);
        to.MaxTextureWidth = from.MaxTextureWidth;
        to.MaxTextureHeight = from.MaxTextureHeight;
        to.MaxVolumeExtent = from.MaxVolumeExtent;
        to.MaxTextureRepeat = from.MaxTextureRepeat;
        to.MaxTextureAspectRatio = from.MaxTextureAspectRatio;
        to.MaxAnisotropy = from.MaxAnisotropy;
        to.MaxVertexW = from.MaxVertexW;
        to.GuardBandLeft = from.GuardBandLeft;
        to.GuardBandTop = from.GuardBandTop;
        to.GuardBandRight = from.GuardBandRight;
        to.GuardBandBottom = from.GuardBandBottom;
        to.ExtentsAdjust = from.ExtentsAdjust;
        to.StencilCaps = from.StencilCaps & upTo(D3DSTENCILCAPS_DECR);
        to.FVFCaps = from.FVFCaps;
        to.TextureOpCaps = from.TextureOpCaps;
        to.MaxTextureBlendStages = from.MaxTextureBlendStages;
        to.MaxSimultaneousTextures = from.MaxSimultaneousTextures;
        to.VertexProcessingCaps = from.VertexProcessingCaps & upTo(D3DVTXPCAPS_TWEENING);
        to.MaxActiveLights = from.MaxActiveLights;
        to.MaxUserClipPlanes = from.MaxUserClipPlanes;
        to.MaxVertexBlendMatrices = from.MaxVertexBlendMatrices;
        to.MaxVertexBlendMatrixIndex = from.MaxVertexBlendMatrixIndex;
        to.MaxPointSize = from.MaxPointSize;
        to.MaxPrimitiveCount = from.MaxPrimitiveCount;
        to.MaxVertexIndex = from.MaxVertexIndex;
        to.MaxStreams = from.MaxStreams;
        to.MaxStreamStride = from.MaxStreamStride;
        to.VertexShaderVersion = atMost(from.VertexShaderVersion, D3DVS_VERSION(1, 1));
        to.MaxVertexShaderConst = Math.min(from.MaxVertexShaderConst, Shaders8.VERTEX_CONSTANTS);
        to.PixelShaderVersion = atMost(from.PixelShaderVersion, D3DPS_VERSION(1, 4));
        to.MaxPixelShaderValue = from.PixelShader1xMaxValue;
        if ((from.DeclTypes & D3D9.D3DDTCAPS_UBYTE4) == 0) {
            to.VertexProcessingCaps |= D3DVTXPCAPS_NO_VSDT_UBYTE4;
        }
        return to;
    }

    /** That bit and every lower one. */
    private static int upTo(int bit) {
        return 2 * bit - 1;
    }

    private static int atMost(int version, int highest) {
        return (version & 0xffff) > (highest & 0xffff) ? highest : version;
    }
}
