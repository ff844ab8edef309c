package org.d3d4j.translator.caps;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.translator.backend.BackendInfo;

/** Everything that is implemented. A bit is set here only when a test shows that it works. */
final class FullCaps {
    private static final int POINT_AND_LINEAR = D3DPTFILTERCAPS_MINFPOINT
            | D3DPTFILTERCAPS_MINFLINEAR
            | D3DPTFILTERCAPS_MAGFPOINT
            | D3DPTFILTERCAPS_MAGFLINEAR;
    private static final int MIP_FILTERS = D3DPTFILTERCAPS_MIPFPOINT | D3DPTFILTERCAPS_MIPFLINEAR;
    private static final int ANISOTROPIC = D3DPTFILTERCAPS_MINFANISOTROPIC | D3DPTFILTERCAPS_MAGFANISOTROPIC;

    private FullCaps() {}

    /** The caps on the most capable driver. */
    static D3DCAPS9 create() {
        D3DCAPS9 caps = new D3DCAPS9();
        device(caps);
        vertices(caps);
        rasteriser(caps);
        textures(caps);
        pixelShaders(caps);
        return caps;
    }

    /** Lowers what depends on the driver. */
    static void limit(D3DCAPS9 caps, BackendInfo driver) {
        caps.MaxTextureWidth = Math.min(caps.MaxTextureWidth, driver.maxTextureSize());
        caps.MaxTextureHeight = Math.min(caps.MaxTextureHeight, driver.maxTextureSize());
        caps.MaxTextureAspectRatio = Math.min(caps.MaxTextureAspectRatio, driver.maxTextureSize());
        caps.MaxVolumeExtent = Math.min(caps.MaxVolumeExtent, driver.maxVolumeSize());
        caps.MaxPointSize = Math.min(caps.MaxPointSize, driver.maxPointSize());
        caps.MaxAnisotropy = Math.max(1, Math.min(caps.MaxAnisotropy, driver.maxAnisotropy()));
        if (caps.MaxAnisotropy == 1) {
            caps.RasterCaps &= ~D3DPRASTERCAPS_ANISOTROPY;
            caps.TextureFilterCaps &= ~ANISOTROPIC;
            caps.CubeTextureFilterCaps &= ~ANISOTROPIC;
        }
    }

    private static void device(D3DCAPS9 caps) {
        caps.DeviceType = D3DDEVTYPE_HAL;
        caps.NumberOfAdaptersInGroup = 1;
        caps.Caps2 = D3DCAPS2_FULLSCREENGAMMA | D3DCAPS2_DYNAMICTEXTURES | D3DCAPS2_CANAUTOGENMIPMAP;
        caps.Caps3 = D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD | D3DCAPS3_COPY_TO_VIDMEM | D3DCAPS3_COPY_TO_SYSTEMMEM;
        caps.PresentationIntervals = D3DPRESENT_INTERVAL_IMMEDIATE
                | D3DPRESENT_INTERVAL_ONE
                | D3DPRESENT_INTERVAL_TWO
                | D3DPRESENT_INTERVAL_THREE
                | D3DPRESENT_INTERVAL_FOUR;
        caps.DevCaps = D3DDEVCAPS_EXECUTESYSTEMMEMORY
                | D3DDEVCAPS_EXECUTEVIDEOMEMORY
                | D3DDEVCAPS_TLVERTEXSYSTEMMEMORY
                | D3DDEVCAPS_TLVERTEXVIDEOMEMORY
                | D3DDEVCAPS_TEXTUREVIDEOMEMORY
                | D3DDEVCAPS_DRAWPRIMTLVERTEX
                | D3DDEVCAPS_CANRENDERAFTERFLIP
                | D3DDEVCAPS_DRAWPRIMITIVES2
                | D3DDEVCAPS_DRAWPRIMITIVES2EX
                | D3DDEVCAPS_HWTRANSFORMANDLIGHT
                | D3DDEVCAPS_HWRASTERIZATION
                | D3DDEVCAPS_PUREDEVICE;
        caps.DevCaps2 = D3DDEVCAPS2_STREAMOFFSET
                | D3DDEVCAPS2_CAN_STRETCHRECT_FROM_TEXTURES
                | D3DDEVCAPS2_VERTEXELEMENTSCANSHARESTREAMOFFSET;
        caps.StretchRectFilterCaps = POINT_AND_LINEAR;
    }

    static void vertices(D3DCAPS9 caps) {
        caps.FVFCaps = D3DFVFCAPS_PSIZE | 8;
        caps.VertexProcessingCaps = D3DVTXPCAPS_TEXGEN
                | D3DVTXPCAPS_MATERIALSOURCE7
                | D3DVTXPCAPS_DIRECTIONALLIGHTS
                | D3DVTXPCAPS_POSITIONALLIGHTS
                | D3DVTXPCAPS_LOCALVIEWER
                | D3DVTXPCAPS_TWEENING
                | D3DVTXPCAPS_TEXGEN_SPHEREMAP;
        caps.DeclTypes = D3DDTCAPS_UBYTE4
                | D3DDTCAPS_UBYTE4N
                | D3DDTCAPS_SHORT2N
                | D3DDTCAPS_SHORT4N
                | D3DDTCAPS_USHORT2N
                | D3DDTCAPS_USHORT4N
                | D3DDTCAPS_UDEC3
                | D3DDTCAPS_DEC3N
                | D3DDTCAPS_FLOAT16_2
                | D3DDTCAPS_FLOAT16_4;
        caps.MaxVertexW = 1e10f;
        caps.MaxActiveLights = 8;
        caps.MaxUserClipPlanes = 8;
        caps.MaxVertexBlendMatrices = 4;
        caps.MaxVertexBlendMatrixIndex = 255;
        caps.MaxPointSize = 256;
        caps.MaxPrimitiveCount = 0x555555;
        caps.MaxVertexIndex = 0xffffff;
        caps.MaxStreams = 16;
        caps.MaxStreamStride = 1024;
        caps.VertexShaderVersion = D3DVS_VERSION(3, 0);
        caps.MaxVertexShaderConst = 256;
        caps.VS20Caps.Caps = D3DVS20CAPS_PREDICATION;
        caps.VS20Caps.DynamicFlowControlDepth = D3DVS20_MAX_DYNAMICFLOWCONTROLDEPTH;
        caps.VS20Caps.NumTemps = D3DVS20_MAX_NUMTEMPS;
        caps.VS20Caps.StaticFlowControlDepth = D3DVS20_MAX_STATICFLOWCONTROLDEPTH;
        caps.MaxVShaderInstructionsExecuted = 65535;
        caps.MaxVertexShader30InstructionSlots = 4096;
    }

    private static void rasteriser(D3DCAPS9 caps) {
        caps.PrimitiveMiscCaps = D3DPMISCCAPS_MASKZ
                | D3DPMISCCAPS_CULLNONE
                | D3DPMISCCAPS_CULLCW
                | D3DPMISCCAPS_CULLCCW
                | D3DPMISCCAPS_COLORWRITEENABLE
                | D3DPMISCCAPS_CLIPTLVERTS
                | D3DPMISCCAPS_TSSARGTEMP
                | D3DPMISCCAPS_BLENDOP
                | D3DPMISCCAPS_INDEPENDENTWRITEMASKS
                | D3DPMISCCAPS_PERSTAGECONSTANT
                | D3DPMISCCAPS_FOGANDSPECULARALPHA
                | D3DPMISCCAPS_SEPARATEALPHABLEND
                | D3DPMISCCAPS_MRTINDEPENDENTBITDEPTHS
                | D3DPMISCCAPS_MRTPOSTPIXELSHADERBLENDING;
        caps.RasterCaps = D3DPRASTERCAPS_ZTEST
                | D3DPRASTERCAPS_FOGVERTEX
                | D3DPRASTERCAPS_FOGTABLE
                | D3DPRASTERCAPS_MIPMAPLODBIAS
                | D3DPRASTERCAPS_FOGRANGE
                | D3DPRASTERCAPS_ANISOTROPY
                | D3DPRASTERCAPS_WFOG
                | D3DPRASTERCAPS_ZFOG
                | D3DPRASTERCAPS_COLORPERSPECTIVE
                | D3DPRASTERCAPS_SCISSORTEST
                | D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS
                | D3DPRASTERCAPS_DEPTHBIAS
                | D3DPRASTERCAPS_MULTISAMPLE_TOGGLE;
        caps.ZCmpCaps = upTo(D3DPCMPCAPS_ALWAYS);
        caps.AlphaCmpCaps = caps.ZCmpCaps;
        caps.DestBlendCaps = upTo(D3DPBLENDCAPS_SRCALPHASAT) | D3DPBLENDCAPS_BLENDFACTOR;
        caps.SrcBlendCaps = upTo(D3DPBLENDCAPS_BLENDFACTOR);
        caps.StencilCaps = upTo(D3DSTENCILCAPS_TWOSIDED);
        caps.ShadeCaps = D3DPSHADECAPS_COLORGOURAUDRGB
                | D3DPSHADECAPS_SPECULARGOURAUDRGB
                | D3DPSHADECAPS_ALPHAGOURAUDBLEND
                | D3DPSHADECAPS_FOGGOURAUD;
        caps.LineCaps = upTo(D3DLINECAPS_FOG);
        caps.GuardBandLeft = -32768;
        caps.GuardBandTop = -32768;
        caps.GuardBandRight = 32768;
        caps.GuardBandBottom = 32768;
        caps.NumSimultaneousRTs = 4;
    }

    private static void textures(D3DCAPS9 caps) {
        caps.TextureCaps = D3DPTEXTURECAPS_PERSPECTIVE
                | D3DPTEXTURECAPS_ALPHA
                | D3DPTEXTURECAPS_TEXREPEATNOTSCALEDBYSIZE
                | D3DPTEXTURECAPS_ALPHAPALETTE
                | D3DPTEXTURECAPS_PROJECTED
                | D3DPTEXTURECAPS_CUBEMAP
                | D3DPTEXTURECAPS_VOLUMEMAP
                | D3DPTEXTURECAPS_MIPMAP
                | D3DPTEXTURECAPS_MIPVOLUMEMAP
                | D3DPTEXTURECAPS_MIPCUBEMAP;
        caps.VolumeTextureFilterCaps = POINT_AND_LINEAR | MIP_FILTERS;
        caps.TextureFilterCaps = POINT_AND_LINEAR | MIP_FILTERS | ANISOTROPIC;
        caps.CubeTextureFilterCaps = caps.TextureFilterCaps;
        caps.VertexTextureFilterCaps = POINT_AND_LINEAR;
        caps.TextureAddressCaps = upTo(D3DPTADDRESSCAPS_MIRRORONCE);
        caps.VolumeTextureAddressCaps = caps.TextureAddressCaps;
        caps.MaxTextureWidth = 16384;
        caps.MaxTextureHeight = 16384;
        caps.MaxTextureAspectRatio = 16384;
        caps.MaxVolumeExtent = 2048;
        caps.MaxTextureRepeat = 8192;
        caps.MaxAnisotropy = 16;
        caps.TextureOpCaps = upTo(D3DTEXOPCAPS_LERP);
        caps.MaxTextureBlendStages = 8;
        caps.MaxSimultaneousTextures = 8;
    }

    private static void pixelShaders(D3DCAPS9 caps) {
        caps.PixelShaderVersion = D3DPS_VERSION(3, 0);
        caps.PixelShader1xMaxValue = 65504;
        caps.PS20Caps.Caps = upTo(D3DPS20CAPS_NOTEXINSTRUCTIONLIMIT);
        caps.PS20Caps.DynamicFlowControlDepth = D3DPS20_MAX_DYNAMICFLOWCONTROLDEPTH;
        caps.PS20Caps.NumTemps = D3DPS20_MAX_NUMTEMPS;
        caps.PS20Caps.StaticFlowControlDepth = D3DPS20_MAX_STATICFLOWCONTROLDEPTH;
        caps.PS20Caps.NumInstructionSlots = D3DPS20_MAX_NUMINSTRUCTIONSLOTS;
        caps.MaxPShaderInstructionsExecuted = 65535;
        caps.MaxPixelShader30InstructionSlots = 4096;
    }

    /** That bit and every lower one. */
    private static int upTo(int bit) {
        return 2 * bit - 1;
    }
}
