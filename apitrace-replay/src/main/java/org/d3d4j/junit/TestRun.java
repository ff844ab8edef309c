package org.d3d4j.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.gl.image.Png;
import org.d3d4j.replay.record.Recorder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** The device and the files of one test. */
final class TestRun {
    private static final int MAX_NAMED_LEAKS = 10;

    private final Direct3DTest settings;
    private final Path evidence;
    private final Path capture;
    private final Goldens goldens;
    private final D3DOptions options;
    private @Nullable TestDevice device;

    TestRun(ExtensionContext context, Direct3DTest settings) {
        this.settings = settings;
        evidence = folder(context, "d3d4j.failures", "target/d3d4j")
                .resolve(context.getRequiredTestClass().getName())
                .resolve(testName(context));
        capture = evidence.resolve("test.trace");
        String update = context.getConfigurationParameter("d3d4j.update")
                .orElse("false")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (!update.matches("|true|false")) {
            throw new IllegalArgumentException("d3d4j.update must be true or false, not \"" + update + "\"");
        }
        goldens = new Goldens(folder(context, "d3d4j.goldens", "src/test/goldens"), !update.equals("false"), evidence);
        D3DOptions given = D3DOptions.fromSystemProperties();
        options = given.withProfile(settings.profile().isEmpty() ? given.profile() : settings.profile())
                .withStrict(settings.strict() || given.strict())
                .withRecording(capture);
    }

    /** The test's one device, created on first use. */
    IUnknown device(Class<?> type) {
        if (device == null) {
            try {
                removeEvidence();
                Files.createDirectories(evidence);
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "cannot prepare " + evidence + "; d3d4j.failures names another folder", e);
            }
            device = TestDevice.create(type == IDirect3DDevice8.class, settings.width(), settings.height(), options);
        }
        if (!type.isInstance(device.device())) {
            throw new ParameterResolutionException("a test has one device: an IDirect3DDevice8 or an IDirect3DDevice9");
        }
        return device.device();
    }

    TestDevice device() {
        if (device == null) {
            throw new IllegalStateException(
                    "the test has no device yet: give it an IDirect3DDevice9 or IDirect3DDevice8 parameter");
        }
        return device;
    }

    Goldens goldens() {
        return goldens;
    }

    /** Checks for leaks, keeps the files of a test that failed, and destroys the device. */
    void finish(ExtensionContext context) throws IOException {
        if (device == null) {
            return;
        }
        Throwable thrown = context.getExecutionException().orElse(null);
        String leak;
        boolean failed;
        try {
            // A test that was cut short has not reached its own releases.
            leak = thrown == null ? leak(device) : null;
            failed = leak != null || (thrown != null && !(thrown instanceof TestAbortedException));
            if (failed && TestDevice.references(device.device()) > 0) {
                keepPicture(device);
            }
        } finally {
            device.destroy();
        }
        if (!failed) {
            removeEvidence();
            return;
        }
        String where = "The last picture and a capture of the test are in " + evidence;
        context.publishReportEntry("d3d4j.failure", evidence.toString());
        if (thrown == null) {
            throw new AssertionFailedError(leak + ". " + where);
        }
        thrown.addSuppressed(new Note(where));
    }

    /** Letters, digits and a few signs: a name that every file system takes. */
    static String fileName(String text) {
        return text.replaceAll("[^\\p{Alnum}_.-]+", "_");
    }

    private @Nullable String leak(TestDevice subject) {
        int references = TestDevice.references(subject.device());
        if (references == 0) {
            return "the test released the device, which belongs to the extension";
        }
        if (references == 1) {
            return TestDevice.references(subject.direct3D()) > 2
                    ? "the test did not release what GetDirect3D returned"
                    : null;
        }
        Recorder.flush(capture);
        List<String> objects = Leaks.in(capture, options);
        if (objects.isEmpty()) {
            return "the test did not release " + (references - 1)
                    + " of its references to the device, from AddRef or GetDevice";
        }
        String more = objects.size() > MAX_NAMED_LEAKS ? " and " + (objects.size() - MAX_NAMED_LEAKS) + " more" : "";
        return "the test did not release the objects from "
                + String.join(", ", objects.subList(0, Math.min(objects.size(), MAX_NAMED_LEAKS))) + more;
    }

    private void keepPicture(TestDevice subject) throws IOException {
        try {
            Png.write(subject.picture(), false, evidence.resolve("actual.png"));
            subject.present();
        } catch (D3DException e) {
            System.getLogger("org.d3d4j")
                    .log(System.Logger.Level.WARNING, "The failed test has no picture: " + e.getMessage());
        }
    }

    /** Removes only what the extension writes. */
    private void removeEvidence() throws IOException {
        if (!Files.isDirectory(evidence)) {
            return;
        }
        boolean empty = true;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(evidence)) {
            for (Path file : files) {
                if (file.getFileName()
                        .toString()
                        .matches("test\\.trace|actual\\.png|.*-(actual|expected|diff)\\.png")) {
                    Files.delete(file);
                } else {
                    empty = false;
                }
            }
        }
        if (empty) {
            Files.delete(evidence);
        }
    }

    private static Path folder(ExtensionContext context, String parameter, String fallback) {
        return Path.of(context.getConfigurationParameter(parameter).orElse(fallback))
                .toAbsolutePath()
                .normalize();
    }

    /** The method's name; with the invocation's number if it is repeated, and a mark of its parameters if overloaded. */
    private static String testName(ExtensionContext context) {
        String method = context.getRequiredTestMethod().getName();
        StringBuilder name = new StringBuilder(fileName(method));
        long namesakes = Arrays.stream(context.getRequiredTestClass().getDeclaredMethods())
                .filter(other -> other.getName().equals(method))
                .count();
        if (namesakes > 1 || !name.toString().equals(method)) {
            name.append('-')
                    .append(Integer.toHexString(
                            context.getRequiredTestMethod().toString().hashCode()));
        }
        Matcher invocations = Pattern.compile("invocation:#(\\d+)]").matcher(context.getUniqueId());
        while (invocations.find()) {
            name.append('-').append(invocations.group(1));
        }
        return name.toString();
    }

    /** A line under a test's own failure. */
    private static final class Note extends Exception {
        private static final long serialVersionUID = 1;

        Note(String text) {
            super(text, null, false, false);
        }
    }
}
