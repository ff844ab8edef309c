package org.d3d4j;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The settings that Direct3D has no place for. Each has a system property, so a program needs no change. Immutable. */
public final class D3DOptions {
    private final String profile;
    private final boolean strict;
    private final boolean merging;
    private final @Nullable Path recording;

    private D3DOptions(String profile, boolean strict, boolean merging, @Nullable Path recording) {
        this.profile = profile;
        this.strict = strict;
        this.merging = merging;
        this.recording = recording;
    }

    /** Reads {@code d3d4j.profile}, {@code d3d4j.strict}, {@code d3d4j.merge} and {@code d3d4j.record}. */
    public static D3DOptions fromSystemProperties() {
        String recording = System.getProperty("d3d4j.record", "");
        return new D3DOptions(
                System.getProperty("d3d4j.profile", "full"),
                flag("d3d4j.strict", false),
                flag("d3d4j.merge", true),
                recording.isEmpty() ? null : Path.of(recording));
    }

    /** The hardware that the program meets: the name of a built-in caps profile, or the path of a profile file. */
    public String profile() {
        return profile;
    }

    /** Whether every failure throws {@link D3DException}, also in methods that return an HRESULT. */
    public boolean strict() {
        return strict;
    }

    /** Whether draws that share state are merged. The pixels are the same either way. */
    public boolean merging() {
        return merging;
    }

    /** The apitrace file that receives every call, or null. Recording needs the {@code apitrace-replay} module. */
    public @Nullable Path recording() {
        return recording;
    }

    /** A copy with another {@link #profile}. */
    public D3DOptions withProfile(String nameOrPath) {
        return new D3DOptions(nameOrPath, strict, merging, recording);
    }

    /** A copy with {@link #strict} on or off. */
    public D3DOptions withStrict(boolean on) {
        return new D3DOptions(profile, on, merging, recording);
    }

    /** A copy with {@link #merging} on or off. */
    public D3DOptions withMerging(boolean on) {
        return new D3DOptions(profile, strict, on, recording);
    }

    /** A copy with another {@link #recording}. */
    public D3DOptions withRecording(@Nullable Path file) {
        return new D3DOptions(profile, strict, merging, file);
    }

    private static boolean flag(String property, boolean fallback) {
        String value = System.getProperty(property);
        if (value == null) {
            return fallback;
        }
        if (value.isEmpty() || value.equalsIgnoreCase("true")) {
            return true;
        }
        if (value.equalsIgnoreCase("false")) {
            return false;
        }
        throw new IllegalArgumentException(property + " must be true or false, not \"" + value + "\"");
    }
}
