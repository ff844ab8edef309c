package org.d3d4j.translator.binding;

import org.d3d4j.translator.core.Bindable;

/** A vertex declaration, given as elements or as an FVF code. */
public interface BoundDeclaration extends Bindable {
    VertexFormat format();
}
