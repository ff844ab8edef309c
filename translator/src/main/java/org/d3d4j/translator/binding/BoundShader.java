package org.d3d4j.translator.binding;

import org.d3d4j.translator.core.Bindable;
import org.d3d4j.translator.glsl.ShaderHalf;

/** A vertex or pixel shader. */
public interface BoundShader extends Bindable {
    /** The translation, the same object on every call. */
    ShaderHalf half();
}
