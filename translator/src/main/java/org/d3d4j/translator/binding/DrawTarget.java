package org.d3d4j.translator.binding;

import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.core.Bindable;
import org.jspecify.annotations.Nullable;

/** A surface that is bound as a render target or as the depth buffer. */
public interface DrawTarget extends Bindable {
    int width();

    int height();

    /** Whether the Direct3D format has stencil bits, whatever the image has. */
    boolean hasStencil();

    /** Whether {@code D3DRS_SRGBWRITEENABLE} applies to the format. */
    boolean writesSrgb();

    /**
     * Uploads what is stale, notes that the image is about to change, and returns its view; null for the NULL format.
     * Every draw and clear calls this, so it allocates nothing. The view may differ after a {@code Present}.
     */
    @Nullable
    ImageView prepareForDrawing();
}
