package org.d3d4j.translator.caps;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.spi.TextFiles;
import org.jspecify.annotations.Nullable;

/** The hardware that a program meets, before the driver's limits apply. It never exceeds the full device. */
public final class Profile {
    public static final List<String> BUILT_IN = List.of("full", "fixed-function", "sm1", "wince");

    final D3DCAPS9 caps = FullCaps.create();
    final Selection formats = new Selection();
    final Selection queries = new Selection();
    String description = "d3d4j";
    int vendorId;
    int deviceId;
    int maxSamples = 16;
    int videoMemoryMegabytes = 2047;

    private final String name;

    private Profile(String name) {
        this.name = name;
    }

    /**
     * Takes the name of a built-in profile or the path of a file.
     *
     * @throws IllegalArgumentException if there is neither, or with the line of the file that is wrong
     */
    public static Profile load(String nameOrPath) {
        Profile profile = new Profile(nameOrPath);
        if (!profile.readBuiltIn(nameOrPath)) {
            new ProfileReader(profile, nameOrPath).read(lines(nameOrPath));
        }
        return profile;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public int vendorId() {
        return vendorId;
    }

    public int deviceId() {
        return deviceId;
    }

    /** Returns false if there is no built-in profile of that name. */
    boolean readBuiltIn(String anyCase) {
        String builtIn = anyCase.strip().toLowerCase(Locale.ROOT);
        if (!BUILT_IN.contains(builtIn)) {
            return false;
        }
        if (!builtIn.equals("full")) {
            try (InputStream in = Objects.requireNonNull(Profile.class.getResourceAsStream(builtIn + ".profile"))) {
                new ProfileReader(this, builtIn)
                        .read(TextFiles.decode(in.readAllBytes()).lines().toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return true;
    }

    private static List<String> lines(String path) {
        try {
            if (!path.isEmpty() && Files.exists(Path.of(path))) {
                return TextFiles.lines(Path.of(path));
            }
        } catch (IOException | InvalidPathException e) {
            throw new IllegalArgumentException("The caps profile cannot be read: " + e.getMessage(), e);
        }
        throw new IllegalArgumentException("The caps profile " + TextFiles.quote(path)
                + " is neither a file nor one of " + String.join(", ", BUILT_IN));
    }

    /** A subset of what is implemented. It starts as all of it, so a profile follows what later releases add. */
    static final class Selection {
        private final Set<Integer> removed = new HashSet<>();
        private @Nullable Set<Integer> listed;

        boolean contains(int value) {
            return (listed == null || listed.contains(value)) && !removed.contains(value);
        }

        void clear() {
            listed = new HashSet<>();
        }

        void add(int value) {
            removed.remove(value);
            if (listed != null) {
                listed.add(value);
            }
        }

        void remove(int value) {
            removed.add(value);
        }
    }
}
