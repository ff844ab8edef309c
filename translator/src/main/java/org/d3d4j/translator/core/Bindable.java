package org.d3d4j.translator.core;

/** An object that device state can keep alive without changing the count that the program sees. */
public interface Bindable {
    /** Adds a private reference. The device's lock is held. */
    void retain();

    /** Drops a private reference. The device's lock is held. */
    void drop();
}
