package org.d3d4j.gl.queue;

import org.d3d4j.gl.render.GlDevice;

/** Work that is too rare to need an encoding of its own. */
public interface Task {
    /** Takes the address of the chunk's staged bytes. */
    void run(GlDevice gl, long staging);
}
