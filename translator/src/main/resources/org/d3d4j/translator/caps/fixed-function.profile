# A card of 2000 with hardware transform and lighting, two texture stages and no shaders.
Version = 1
Base = sm1
Description = d3d4j fixed function
VideoMemory = 32

VertexShaderVersion = none
MaxVertexShaderConst = 0
PixelShaderVersion = none
PixelShader1xMaxValue = 0

MaxPrimitiveCount = 0xFFFF
MaxVertexIndex = 0xFFFF
MaxVertexBlendMatrices = 2

MaxTextureBlendStages = 2
MaxSimultaneousTextures = 2
TextureOpCaps -= BUMPENVMAP BUMPENVMAPLUMINANCE MULTIPLYADD LERP
PrimitiveMiscCaps -= TSSARGTEMP
TextureCaps -= VOLUMEMAP MIPVOLUMEMAP VOLUMEMAP_POW2
VolumeTextureFilterCaps = none
VolumeTextureAddressCaps = none
TextureAddressCaps -= BORDER
MaxTextureWidth = 2048
MaxTextureHeight = 2048
MaxTextureAspectRatio = 2048
MaxVolumeExtent = 0
MaxAnisotropy = 2

MaxSamples = 1
RasterCaps -= MULTISAMPLE_TOGGLE
SrcBlendCaps -= BLENDFACTOR
DestBlendCaps -= BLENDFACTOR

Formats -= V8U8 L6V5U5 X8L8V8U8 Q8W8V8U8
Queries = EVENT
