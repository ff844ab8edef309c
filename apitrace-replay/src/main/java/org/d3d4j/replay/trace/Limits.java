package org.d3d4j.replay.trace;

/** What a trace may ask of the reader. Each is far above real use; {@code docs/replay.md} lists them. */
final class Limits {
    static final int VERSION = 6;
    static final int CHUNK_BYTES = 32 << 20;
    static final int BLOB_BYTES = 1 << 30;
    static final int STRING_BYTES = 16 << 20;
    static final int NAME_BYTES = 64 << 10;
    static final int ARRAY_LENGTH = 1 << 20;
    static final int NESTING = 32;
    static final int SIGNATURE_ID = (1 << 20) - 1;
    static final int ARGUMENTS = 256;
    static final int MEMBERS = 1 << 16;
    static final int SIGNATURE_BYTES = 32 << 20;
    static final int OPEN_CALLS = 1024;

    /** Of the calls that are open at one time. */
    static final int VALUES = 1 << 21;

    private Limits() {}
}
