import org.jspecify.annotations.NullMarked;

/** Direct3D on OpenGL 3.3 core, and the windows that it draws to. */
@NullMarked
module org.d3d4j.gl {
    requires transitive org.d3d4j.api;
    requires org.d3d4j.translator;
    requires org.lwjgl;
    requires org.lwjgl.egl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;
    requires org.lwjgl.stb;

    // Nothing else would bring the native libraries into a program's module graph.
    requires org.lwjgl.natives;
    requires org.lwjgl.glfw.natives;
    requires org.lwjgl.opengl.natives;
    requires org.lwjgl.stb.natives;

    provides org.d3d4j.spi.Direct3DProvider with
            org.d3d4j.gl.backend.GlProvider;

    exports org.d3d4j.gl;
    exports org.d3d4j.gl.backend to
            org.d3d4j.replay;
    exports org.d3d4j.gl.context to
            org.d3d4j.samples;
    exports org.d3d4j.gl.image to
            org.d3d4j.replay,
            org.d3d4j.samples;

    provides org.d3d4j.spi.ImageCodecs with
            org.d3d4j.gl.d3dx.TextureCodecs;
}
