package org.d3d4j;

import java.util.Locale;
import java.util.UUID;

/**
 * A globally unique identifier.
 *
 * @param high {@code Data1}, {@code Data2} and {@code Data3}, in the order in which they are printed
 * @param low the eight bytes of {@code Data4}, the first one highest
 */
public record GUID(long high, long low) {
    /** Reads {@code 12345678-9abc-def0-1234-56789abcdef0}, with or without braces. */
    public static GUID parse(String text) {
        UUID id = UUID.fromString(text.replace("{", "").replace("}", "").strip());
        return new GUID(id.getMostSignificantBits(), id.getLeastSignificantBits());
    }

    @Override
    public String toString() {
        return "{" + new UUID(high, low).toString().toUpperCase(Locale.ROOT) + "}";
    }
}
