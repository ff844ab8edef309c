# Direct3D 8 on Windows CE .NET, which lacks the two bump-mapping operations.
Version = 1
Description = d3d4j Windows CE .NET

TextureOpCaps -= BUMPENVMAP BUMPENVMAPLUMINANCE
