package org.d3d4j.replay.trace;

/** The types of recorded values. Scalars come first, so that one comparison tells them from the rest. */
public enum Kind {
    /** Not recorded, as the out-arguments of a failed call. */
    MISSING,
    NULL,
    BOOL,
    SINT,
    UINT,
    FLOAT,
    ENUM,
    BITMASK,
    POINTER,
    DOUBLE,
    STRING,
    /** Held as UTF-32, little-endian. */
    WSTRING,
    BLOB,
    /** One frame of a backtrace. */
    FRAME,
    /** Also a pointer to one value. */
    ARRAY,
    STRUCT,
    /** Two children: a form for people, then the form for the machine. */
    REPR
}
