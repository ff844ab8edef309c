package org.d3d4j;

import org.d3d4j.spi.Names;
import org.jspecify.annotations.Nullable;

/** The failure of a method that has an out-parameter or, in strict mode, of any method. */
public final class D3DException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int hresult;
    private final String reason;

    /** Takes the failure code and its reason in words. */
    public D3DException(int hresult, String reason) {
        this(hresult, reason, null);
    }

    /** Takes the failure code, its reason in words and what caused it. */
    public D3DException(int hresult, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.hresult = hresult;
        this.reason = reason;
    }

    /** What the native method returns, such as {@code D3DERR_INVALIDCALL}. */
    public int hresult() {
        return hresult;
    }

    /** The reason in words, without the name of the HRESULT. */
    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason + " (" + Names.hresult(hresult) + ")";
    }
}
