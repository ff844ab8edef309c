package org.d3d4j.replay.bindings;

/** Thrown by a handler that cannot make its call. The message says why, in the same words every time. */
public final class SkippedCall extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SkippedCall(String reason) {
        super(reason, null, false, false);
    }
}
