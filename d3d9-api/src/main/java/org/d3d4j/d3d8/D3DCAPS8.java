package org.d3d4j.d3d8;

import org.d3d4j.Struct;

/** What a device can do. */
public final class D3DCAPS8 extends Struct {
    public int DeviceType;
    public int AdapterOrdinal;
    public int Caps;
    public int Caps2;
    public int Caps3;
    public int PresentationIntervals;
    public int CursorCaps;
    public int DevCaps;
    public int PrimitiveMiscCaps;
    public int RasterCaps;
    public int ZCmpCaps;
    public int SrcBlendCaps;
    public int DestBlendCaps;
    public int AlphaCmpCaps;
    public int ShadeCaps;
    public int TextureCaps;
    public int TextureFilterCaps;
    public int CubeTextureFilterCaps;
    public int VolumeTextureFilterCaps;
    public int TextureAddressCaps;
    public int VolumeTextureAddressCaps;
    public int LineCaps;
    public int MaxTextureWidth;
    public int MaxTextureHeight;
    public int MaxVolumeExtent;
    public int MaxTextureRepeat;
    public int MaxTextureAspectRatio;
    public int MaxAnisotropy;
    public float MaxVertexW;
    public float GuardBandLeft;
    public float GuardBandTop;
    public float GuardBandRight;
    public float GuardBandBottom;
    public float ExtentsAdjust;
    public int StencilCaps;
    public int FVFCaps;
    public int TextureOpCaps;
    public int MaxTextureBlendStages;
    public int MaxSimultaneousTextures;
    public int VertexProcessingCaps;
    public int MaxActiveLights;
    public int MaxUserClipPlanes;
    public int MaxVertexBlendMatrices;
    public int MaxVertexBlendMatrixIndex;
    public float MaxPointSize;
    public int MaxPrimitiveCount;
    public int MaxVertexIndex;
    public int MaxStreams;
    public int MaxStreamStride;
    public int VertexShaderVersion;
    public int MaxVertexShaderConst;
    public int PixelShaderVersion;
    public float MaxPixelShaderValue;

    /** Starts with every field at zero. */
    public D3DCAPS8() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DCAPS8 set(D3DCAPS8 other) {
        DeviceType = other.DeviceType;
        AdapterOrdinal = other.AdapterOrdinal;
        Caps = other.Caps;
        Caps2 = other.Caps2;
        Caps3 = other.Caps3;
        PresentationIntervals = other.PresentationIntervals;
        CursorCaps = other.CursorCaps;
        DevCaps = other.DevCaps;
        PrimitiveMiscCaps = other.PrimitiveMiscCaps;
        RasterCaps = other.RasterCaps;
        ZCmpCaps = other.ZCmpCaps;
        SrcBlendCaps = other.SrcBlendCaps;
        DestBlendCaps = other.DestBlendCaps;
        AlphaCmpCaps = other.AlphaCmpCaps;
        ShadeCaps = other.ShadeCaps;
        TextureCaps = other.TextureCaps;
        TextureFilterCaps = other.TextureFilterCaps;
        CubeTextureFilterCaps = other.CubeTextureFilterCaps;
        VolumeTextureFilterCaps = other.VolumeTextureFilterCaps;
        TextureAddressCaps = other.TextureAddressCaps;
        VolumeTextureAddressCaps = other.VolumeTextureAddressCaps;
        LineCaps = other.LineCaps;
        MaxTextureWidth = other.MaxTextureWidth;
        MaxTextureHeight = other.MaxTextureHeight;
        MaxVolumeExtent = other.MaxVolumeExtent;
        MaxTextureRepeat = other.MaxTextureRepeat;
        MaxTextureAspectRatio = other.MaxTextureAspectRatio;
        MaxAnisotropy = other.MaxAnisotropy;
        MaxVertexW = other.MaxVertexW;
        GuardBandLeft = other.GuardBandLeft;
        GuardBandTop = other.GuardBandTop;
        GuardBandRight = other.GuardBandRight;
        GuardBandBottom = other.GuardBandBottom;
        ExtentsAdjust = other.ExtentsAdjust;
        StencilCaps = other.StencilCaps;
        FVFCaps = other.FVFCaps;
        TextureOpCaps = other.TextureOpCaps;
        MaxTextureBlendStages = other.MaxTextureBlendStages;
        MaxSimultaneousTextures = other.MaxSimultaneousTextures;
        VertexProcessingCaps = other.VertexProcessingCaps;
        MaxActiveLights = other.MaxActiveLights;
        MaxUserClipPlanes = other.MaxUserClipPlanes;
        MaxVertexBlendMatrices = other.MaxVertexBlendMatrices;
        MaxVertexBlendMatrixIndex = other.MaxVertexBlendMatrixIndex;
        MaxPointSize = other.MaxPointSize;
        MaxPrimitiveCount = other.MaxPrimitiveCount;
        MaxVertexIndex = other.MaxVertexIndex;
        MaxStreams = other.MaxStreams;
        MaxStreamStride = other.MaxStreamStride;
        VertexShaderVersion = other.VertexShaderVersion;
        MaxVertexShaderConst = other.MaxVertexShaderConst;
        PixelShaderVersion = other.PixelShaderVersion;
        MaxPixelShaderValue = other.MaxPixelShaderValue;
        return this;
    }
}
