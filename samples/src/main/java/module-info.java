import org.jspecify.annotations.NullMarked;

/** Sample programs and benchmarks. */
@NullMarked
module org.d3d4j.samples {
    requires org.d3d4j.gl;
    requires org.d3d4j.replay;
    requires info.picocli;
}
