package org.d3d4j.replay.cli;

import java.io.IOException;

/**
 * A command of {@code d3d4j}: a class with picocli's annotations. {@link Main} lists those of this module, and finds those
 * of later modules as services.
 */
public interface Subcommand {
    int DONE = 0;
    int DIFFERENT = 1;
    int FAILED = 2;

    /** Returns the exit status. An exception becomes one line and {@link #FAILED}, so its message is for the user. */
    int run(Terminal terminal) throws IOException;
}
