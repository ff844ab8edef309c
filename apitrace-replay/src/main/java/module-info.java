import org.jspecify.annotations.NullMarked;

/** Trace files in and out, replay, comparison, the command line and the JUnit extension. */
@NullMarked
module org.d3d4j.replay {
    requires transitive org.d3d4j.api;
    requires org.d3d4j.gl;
    requires org.d3d4j.translator;
    requires aircompressor;
    requires static dec;
    requires static org.junit.jupiter.api;
    requires static info.picocli;

    provides org.d3d4j.spi.Direct3DRecorder with
            org.d3d4j.replay.record.Recorder;

    exports org.d3d4j.replay.cli to
            org.d3d4j.samples;
    exports org.d3d4j.junit;

    opens org.d3d4j.junit to
            org.junit.platform.commons;
    opens org.d3d4j.replay.cli to
            info.picocli;

    uses org.d3d4j.replay.cli.Subcommand;
}
