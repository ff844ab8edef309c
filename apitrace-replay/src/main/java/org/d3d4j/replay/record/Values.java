package org.d3d4j.replay.record;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a trace that Java has no type for. {@link TraceWriter} also takes null, {@code Boolean}, {@code Integer}
 * and {@code Long} (as signed numbers), {@code Float}, {@code Double}, {@code String}, {@code byte[]} and
 * {@code ByteBuffer} (as blobs), and {@code List} (as an array).
 */
public final class Values {
    /** An argument that an event leaves out, or the result of a function that has none. */
    public static final Object ABSENT = new Object();

    private Values() {}

    /** A pointer to one value, which a trace holds as an array of one. */
    public static List<@Nullable Object> ref(@Nullable Object value) {
        return Collections.singletonList(value);
    }

    /** An array, whose elements may be null. */
    public static List<@Nullable Object> array(@Nullable Object... elements) {
        return Arrays.asList(elements);
    }

    /** The name of a function and of its arguments, or of a struct and of its members. */
    public record Signature(String name, List<String> members) {
        /** Takes the members one by one. */
        public Signature(String name, String... members) {
            this(name, List.of(members));
        }
    }

    /** An opaque address; 0 is written as null. */
    public record Address(long value) {}

    /** A struct, with one value for each member of its signature. */
    public record Structure(Signature signature, List<@Nullable Object> values) {}

    /** A number with the names of its enumeration. */
    public record Enumerated(Labels labels, long value) {}

    /** A number with the names of its bits. */
    public record Bitmask(Labels labels, long value) {}

    /** One value in two forms: dumps print the first, and replay uses the second. */
    public record Represented(Object forPeople, Object forMachines) {}

    /** The names of an enumeration or a bitmask, in order. A file holds each instance once. */
    public static final class Labels {
        final Map<String, Long> values;

        /** Copies the names and their values. */
        public Labels(Map<String, Long> values) {
            this.values = new LinkedHashMap<>(values);
        }
    }
}
