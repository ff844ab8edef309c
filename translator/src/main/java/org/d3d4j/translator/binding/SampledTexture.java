package org.d3d4j.translator.binding;

import org.d3d4j.translator.backend.Image;
import org.d3d4j.translator.core.Bindable;
import org.jspecify.annotations.Nullable;

/** A texture on a sampler. */
public interface SampledTexture extends Bindable {
    /**
     * Uploads what is stale and returns the image, the same one for the texture's life; null if it cannot be sampled.
     * Every draw calls this for each texture that it reads, so the clean case is a test of a flag.
     */
    @Nullable
    Image prepareForSampling(@Nullable Palette palette);

    /** The most detailed level that may be sampled, from {@code SetLOD}. */
    int lod();

    /** Whether sampling compares the third coordinate with the stored depth. */
    boolean isShadowMap();

    /** Whether the Fetch4 extension applies to the format. */
    boolean fetchesFour();

    /** Whether {@code D3DSAMP_SRGBTEXTURE} applies to the format. */
    boolean readsSrgb();
}
