# A shader model 1.1 card of 2001.
Version = 1
Description = d3d4j shader model 1.1
VideoMemory = 64

VertexShaderVersion = 1.1
MaxVertexShaderConst = 96
MaxVShaderInstructionsExecuted = 0
MaxVertexShader30InstructionSlots = 0
VS20Caps.Caps = none
VS20Caps.DynamicFlowControlDepth = 0
VS20Caps.NumTemps = 0
VS20Caps.StaticFlowControlDepth = 0
VertexTextureFilterCaps = none
PixelShaderVersion = 1.1
PixelShader1xMaxValue = 1
MaxPShaderInstructionsExecuted = 0
MaxPixelShader30InstructionSlots = 0
PS20Caps.Caps = none
PS20Caps.DynamicFlowControlDepth = 0
PS20Caps.NumTemps = 0
PS20Caps.StaticFlowControlDepth = 0
PS20Caps.NumInstructionSlots = 0

DeclTypes = none
MaxPrimitiveCount = 0xFFFFF
MaxVertexIndex = 0xFFFFF
MaxStreamStride = 255
MaxUserClipPlanes = 6
MaxVertexBlendMatrixIndex = 0
MaxPointSize = 64
VertexProcessingCaps -= TWEENING

MaxSimultaneousTextures = 4
TextureOpCaps -= PREMODULATE
TextureCaps += POW2 NONPOW2CONDITIONAL CUBEMAP_POW2 VOLUMEMAP_POW2
TextureAddressCaps -= MIRRORONCE
VolumeTextureAddressCaps -= MIRRORONCE
MaxTextureWidth = 4096
MaxTextureHeight = 4096
MaxTextureAspectRatio = 4096
MaxVolumeExtent = 512
MaxAnisotropy = 8

NumSimultaneousRTs = 1
MaxSamples = 4
PrimitiveMiscCaps -= PERSTAGECONSTANT SEPARATEALPHABLEND
PrimitiveMiscCaps -= INDEPENDENTWRITEMASKS MRTINDEPENDENTBITDEPTHS MRTPOSTPIXELSHADERBLENDING
StencilCaps -= TWOSIDED

Formats = A8R8G8B8 X8R8G8B8 R5G6B5 X1R5G5B5 A1R5G5B5 A4R4G4B4 A8 L8 A8L8 P8
Formats += V8U8 L6V5U5 X8L8V8U8 Q8W8V8U8 DXT1 DXT2 DXT3 DXT4 DXT5 UYVY YUY2
Formats += D16 D16_LOCKABLE D24S8 D24X8
Queries = EVENT OCCLUSION
