package org.d3d4j.samples;

import java.nio.ByteBuffer;

/** A program that draws frames. What it draws depends only on the time and the keys, so a still is repeatable. */
interface Sample extends AutoCloseable {
    /** Draws the back buffer. */
    void draw(float seconds);

    /** The back buffer as a PNG file. */
    ByteBuffer screenshot();

    void present();

    /** Resets the device to the window's new size. */
    void resize();

    /** Takes a pressed key, as a virtual key. */
    default void key(int key) {}

    @Override
    void close();
}
