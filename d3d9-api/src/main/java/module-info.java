import org.jspecify.annotations.NullMarked;

/** What a program compiles against: Direct3D 8 and 9 under their native names. */
@NullMarked
module org.d3d4j.api {
    requires transitive org.jspecify;
    requires static com.sun.jna;

    exports org.d3d4j;
    exports org.d3d4j.com;
    exports org.d3d4j.d3d8;
    exports org.d3d4j.d3d9;
    exports org.d3d4j.d3dx;
    exports org.d3d4j.abi to
            org.d3d4j.replay;
    exports org.d3d4j.spi to
            org.d3d4j.translator,
            org.d3d4j.gl,
            org.d3d4j.replay,
            org.d3d4j.samples;

    uses org.d3d4j.spi.Direct3DProvider;
    uses org.d3d4j.spi.Direct3DRecorder;
    uses org.d3d4j.spi.ShaderAssembler;
    uses org.d3d4j.spi.ImageCodecs;
    uses org.d3d4j.spi.StageDescriber;
}
