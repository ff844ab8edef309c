import org.jspecify.annotations.NullMarked;

/** What Direct3D means, with no OpenGL in it. Nothing here is for programs to call. */
@NullMarked
module org.d3d4j.translator {
    requires transitive org.d3d4j.api;

    exports org.d3d4j.translator to
            org.d3d4j.gl,
            org.d3d4j.replay;
    exports org.d3d4j.translator.backend to
            org.d3d4j.gl,
            org.d3d4j.replay;
    exports org.d3d4j.translator.caps to
            org.d3d4j.replay;
    exports org.d3d4j.translator.core to
            org.d3d4j.replay;
    exports org.d3d4j.translator.state to
            org.d3d4j.replay;
    exports org.d3d4j.translator.glsl to
            org.d3d4j.gl,
            org.d3d4j.replay;
    exports org.d3d4j.translator.binding to
            org.d3d4j.gl,
            org.d3d4j.replay;
    exports org.d3d4j.translator.format to
            org.d3d4j.gl,
            org.d3d4j.replay;
    exports org.d3d4j.translator.device to
            org.d3d4j.replay;
    exports org.d3d4j.translator.d3d8 to
            org.d3d4j.replay;
    exports org.d3d4j.translator.resource to
            org.d3d4j.replay;
    exports org.d3d4j.translator.draw to
            org.d3d4j.replay;
    exports org.d3d4j.translator.cascade to
            org.d3d4j.replay;

    provides org.d3d4j.spi.StageDescriber with
            org.d3d4j.translator.cascade.DescriberService;
    provides org.d3d4j.spi.ShaderAssembler with
            org.d3d4j.translator.shader.AssemblyService;
}
