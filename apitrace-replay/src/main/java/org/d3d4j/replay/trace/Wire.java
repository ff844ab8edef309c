package org.d3d4j.replay.trace;

/** The tag bytes of apitrace's format, for the reader and the writer. */
public final class Wire {
    // Events
    public static final int ENTER = 0;
    public static final int LEAVE = 1;

    // The details of an event
    public static final int END = 0;
    public static final int ARGUMENT = 1;
    public static final int RESULT = 2;
    public static final int THREAD = 3;
    public static final int BACKTRACE = 4;
    public static final int FLAGS = 5;

    // Values
    public static final int NULL = 0;
    public static final int FALSE = 1;
    public static final int TRUE = 2;
    public static final int NEGATIVE = 3;
    public static final int POSITIVE = 4;
    public static final int FLOAT = 5;
    public static final int DOUBLE = 6;
    public static final int STRING = 7;
    public static final int BLOB = 8;
    public static final int ENUM = 9;
    public static final int BITMASK = 10;
    public static final int ARRAY = 11;
    public static final int STRUCT = 12;
    public static final int POINTER = 13;
    public static final int REPR = 14;
    public static final int WSTRING = 15;

    private Wire() {}
}
