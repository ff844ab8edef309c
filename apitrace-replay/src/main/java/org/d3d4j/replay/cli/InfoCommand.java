package org.d3d4j.replay.cli;

import org.d3d4j.D3DOptions;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.caps.ProfileText;
import org.d3d4j.translator.device.Direct3D9;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code d3d4j info}: the driver, as comments, and the caps, as a profile file. */
@Command(
        name = "info",
        description = "Print the OpenGL driver and the caps.",
        footer = {
            "",
            "The output is a profile file, to edit into one of your own.",
            "",
            "Examples:",
            "  d3d4j info",
            "  d3d4j info --profile sm1 > card.profile"
        })
final class InfoCommand implements Subcommand {
    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "full, fixed-function, sm1, wince, or a profile file.")
    @Nullable
    String profile;

    @Override
    public int run(Terminal terminal) {
        D3DOptions options = D3DOptions.fromSystemProperties();
        try (Direct3D9 direct3D =
                (Direct3D9) Replays.openGl().create9(profile == null ? options : options.withProfile(profile))) {
            Hardware hardware = direct3D.hardware();
            terminal.println("# OpenGL vendor:   " + hardware.driver().vendor());
            terminal.println("# OpenGL renderer: " + hardware.driver().renderer());
            terminal.println("# OpenGL version:  " + hardware.driver().version());
            ProfileText.lines(hardware).forEach(terminal::println);
        }
        return DONE;
    }
}
