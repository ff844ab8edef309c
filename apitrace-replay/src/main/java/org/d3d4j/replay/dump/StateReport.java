package org.d3d4j.replay.dump;

import java.util.Map;
import org.d3d4j.IUnknown;

/** The state of a device. */
public final class StateReport {
    private StateReport() {}

    public static Map<String, Object> of(IUnknown device) {
        throw new IllegalArgumentException("--dump-state is not implemented yet");
    }
}
