package org.d3d4j.translator.backend;

/** Vertex or index memory of a backend. The id is above 0, and is reused after the buffer is destroyed. */
public record GpuBuffer(int id, int size) {
    /** What an upload promises about earlier draws. */
    public enum Hint {
        /** Nothing. */
        KEEP,
        /** No later draw needs the bytes outside this upload. */
        DISCARD,
        /** No earlier draw read the bytes of this upload. */
        NO_OVERWRITE
    }
}
