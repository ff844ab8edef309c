package org.d3d4j.spi;

import java.nio.file.Path;

/** The service behind {@code D3DOptions.recording}. */
public interface Direct3DRecorder {
    /** Returns a provider whose objects write every call to the file and pass it on. */
    Direct3DProvider record(Direct3DProvider provider, Path file);
}
