package org.d3d4j.gl.context;

/** Runs work, in order, where a context is current. No GL call is made any other way, since one with no context aborts. */
public interface GlRunner {
    Driver driver();

    /** The work must not throw. */
    void submit(Runnable work);

    /** Whether work that this thread has submitted will finish if it waits. */
    boolean canWait();

    /** Notes who is about to use the context, and tells whether GL state is still as that user left it. */
    boolean enter(Object user);

    /** Ends one device's use, after its work. */
    void release();
}
