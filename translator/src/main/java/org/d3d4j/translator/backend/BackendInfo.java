package org.d3d4j.translator.backend;

/** The driver and its limits. */
public record BackendInfo(
        String vendor,
        String renderer,
        String version,
        int maxTextureSize,
        int maxVolumeSize,
        int maxSamples,
        int maxAnisotropy,
        float maxPointSize,

        boolean zeroToOneDepth) {}
