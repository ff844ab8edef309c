package org.d3d4j.replay.explain;

import org.d3d4j.translator.backend.ImageView;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.BoundShader;
import org.d3d4j.translator.binding.DrawTarget;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.core.Bindable;
import org.d3d4j.translator.glsl.ShaderHalf;

/** Stand-ins that a probe binds for the length of one draw. The program never sees them, so nothing counts them. */
interface Scratch extends Bindable {
    @Override
    default void retain() {}

    @Override
    default void drop() {}

    record Shader(ShaderHalf half) implements Scratch, BoundShader {}

    record Declaration(VertexFormat format) implements Scratch, BoundDeclaration {}

    record Target(ImageView view, boolean hasStencil) implements Scratch, DrawTarget {
        @Override
        public int width() {
            return view.image().desc().width();
        }

        @Override
        public int height() {
            return view.image().desc().height();
        }

        @Override
        public boolean writesSrgb() {
            return false;
        }

        @Override
        public ImageView prepareForDrawing() {
            return view;
        }
    }
}
