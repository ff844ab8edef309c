package org.d3d4j.replay.compare;

import java.io.IOException;
import java.util.List;
import org.d3d4j.gl.image.Picture;

/** One side of a comparison. */
interface Frames extends AutoCloseable {
    /**
     * One picture.
     *
     * @param file the name that it has, or would have, in a folder
     * @param number its call, or -1 if its name tells none
     * @param position in a capture, how many calls come before it
     */
    record Frame(String file, long number, long position) {
        /** What pairs it with a picture of the other side. */
        String key() {
            return number < 0 ? file : Long.toString(number);
        }

        String stem() {
            return file.substring(0, file.length() - ".png".length());
        }
    }

    /** In order. */
    List<Frame> list();

    /** Pictures are quickest to get in order. */
    Picture picture(Frame frame) throws IOException;

    /** How messages name it. */
    String label(Frame frame);

    @Override
    void close();
}
