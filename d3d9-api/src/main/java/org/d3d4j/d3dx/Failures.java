package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.D3DERR_INVALIDCALL;
import static org.d3d4j.d3d9.D3D9Constants.D3D_OK;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;

/** Failures of the helpers, reported as the device reports its own: logged once, or thrown in strict mode. */
final class Failures {
    private static final int MAX_REMEMBERED = 1000;
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private Failures() {}

    static D3DException invalid(String reason) {
        return new D3DException(D3DERR_INVALIDCALL, reason);
    }

    /** Throws if a device call failed; the device has logged why. */
    static void check(int hresult, String call) {
        if (hresult < 0) {
            throw new D3DException(hresult, call + " failed");
        }
    }

    /** Runs the body of a function that returns only an HRESULT. */
    static int hresult(String function, Runnable body) {
        try {
            body.run();
            return D3D_OK;
        } catch (D3DException e) {
            return report(new D3DException(e.hresult(), function + ": " + e.reason(), e));
        }
    }

    static int invalidCall(String reason) {
        return report(invalid(reason));
    }

    private static int report(D3DException failure) {
        if (D3DOptions.fromSystemProperties().strict()) {
            throw failure;
        }
        if (LOGGED.size() < MAX_REMEMBERED && LOGGED.add(failure.reason())) {
            System.getLogger("org.d3d4j").log(System.Logger.Level.WARNING, failure.getMessage());
        }
        return failure.hresult();
    }
}
