package org.d3d4j.translator.core;

import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.d3d4j.D3DException;
import org.d3d4j.spi.Names;

/** Gives every failure its reason in words, logged once. Reasons read "Method: what is wrong". */
public final class Diagnostics {
    /** Reasons carry arguments, so a program that fails in ever new ways must not fill the heap or the log. */
    private static final int MAX_REASONS = 1000;

    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final boolean strict;
    private final int maxReasons;

    public Diagnostics(boolean strict) {
        this(strict, MAX_REASONS);
    }

    private Diagnostics(boolean strict, int maxReasons) {
        this.strict = strict;
        this.maxReasons = maxReasons;
    }

    /** Logs nothing, for trying a rule out. */
    public static Diagnostics silent() {
        return new Diagnostics(false, 0);
    }

    /** For a method that returns only an HRESULT: {@code return fail(...)}. Throws in strict mode. */
    public int fail(int hresult, String reason) {
        return fail(error(hresult, reason));
    }

    /** Turns what {@link #error} made back into an HRESULT. Throws it in strict mode. */
    public int fail(D3DException failure) {
        if (strict) {
            throw failure;
        }
        return failure.hresult();
    }

    /** For a method with an out-parameter: {@code throw error(...)}. */
    public D3DException error(int hresult, String reason) {
        if (isNew(reason)) {
            log(reason + " (" + Names.hresult(hresult) + ")");
        }
        return new D3DException(hresult, reason);
    }

    /** For a call that succeeds but is undefined, unportable or has no effect here. */
    public void warn(String reason) {
        if (isNew(reason)) {
            log(reason);
        }
    }

    private boolean isNew(String reason) {
        return logged.size() < maxReasons && logged.add(reason);
    }

    private static void log(String message) {
        System.getLogger("org.d3d4j").log(Level.WARNING, message);
    }
}
