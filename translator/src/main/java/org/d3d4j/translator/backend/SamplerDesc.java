package org.d3d4j.translator.backend;

/**
 * How a texture is sampled. The address modes are {@code D3DTEXTUREADDRESS} values and the filters {@code
 * D3DTEXF_POINT} or {@code D3DTEXF_LINEAR}; the mip filter may also be {@code D3DTEXF_NONE}.
 */
public record SamplerDesc(
        int addressU,
        int addressV,
        int addressW,
        int magFilter,
        int minFilter,
        int mipFilter,
        int anisotropy,
        int borderColor,
        float lodBias,
        boolean compare) {}
