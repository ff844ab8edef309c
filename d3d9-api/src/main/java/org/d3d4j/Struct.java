package org.d3d4j;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The base of the mirrored structs: they are mutable, and compare and print by their public fields. */
public abstract class Struct {
    /** For the mirrored structs. */
    protected Struct() {}

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Struct struct
                && Arrays.equals(fields(), struct.fields())
                && Arrays.deepEquals(values(), struct.values());
    }

    @Override
    public final int hashCode() {
        return Arrays.deepHashCode(values());
    }

    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", getClass().getSimpleName() + "{", "}");
        for (Field field : fields()) {
            Object value = read(field);
            text.add(field.getName() + "=" + (value instanceof int[] array ? Arrays.toString(array) : value));
        }
        return text.toString();
    }

    private Field[] fields() {
        return Arrays.stream(getClass().getFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toArray(Field[]::new);
    }

    private Object[] values() {
        return Arrays.stream(fields()).map(this::read).toArray();
    }

    private @Nullable Object read(Field field) {
        try {
            return field.get(this);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("A struct must be a public class: " + getClass(), e);
        }
    }
}
