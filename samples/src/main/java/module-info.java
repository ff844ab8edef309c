import org.jspecify.annotations.NullMarked;

/** Sample programs and benchmarks. */
@NullMarked
module org.d3d4j.samples {
    requires org.d3d4j.gl;
    requires org.d3d4j.replay;
    requires com.sun.jna;
    requires info.picocli;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;

    opens org.d3d4j.samples to
            info.picocli;

    provides org.d3d4j.replay.cli.Subcommand with
            org.d3d4j.samples.SampleCommand;
}
