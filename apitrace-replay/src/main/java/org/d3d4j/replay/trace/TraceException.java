package org.d3d4j.replay.trace;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is one line, for the user, and names the cause. */
public final class TraceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TraceException(String message) {
        super(message);
    }

    public TraceException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
