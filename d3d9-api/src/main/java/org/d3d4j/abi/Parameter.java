package org.d3d4j.abi;

import org.jspecify.annotations.Nullable;

/**
 * A parameter of a native method.
 *
 * @param javaIndex its place among the Java method's parameters, or -1 if it is an output
 * @param constant what an output always receives, or null
 */
public record Parameter(
        String name,
        NativeType type,
        Direction direction,
        TraceForm traceForm,
        int javaIndex,
        @Nullable Integer constant) {

    /** Which way the data goes. */
    public enum Direction {
        IN,
        INOUT,
        OUT,
        /** An output that the caller may decline. */
        OPTIONAL_OUT,
        /** Receives the size of the output array before it. */
        SIZE;

        public boolean isOutput() {
            return this != IN && this != INOUT;
        }
    }

    /** How a trace holds an array. */
    public enum TraceForm {
        ELEMENTS,
        BLOB,
        OPAQUE
    }

    /** Whether the C argument is the address of a value of {@link #type}, and not the value. */
    public boolean isIndirect() {
        return direction != Direction.IN
                || type instanceof NativeType.Layout
                || type instanceof NativeType.Array
                || type == NativeType.Basic.GUID
                || type == NativeType.Basic.IID;
    }
}
