package org.d3d4j;

/**
 * A reference-counted object. Use after the last release throws {@link IllegalStateException}.
 *
 * <p>The mirrored interfaces are for calling: later releases may add methods to them.
 */
public interface IUnknown extends AutoCloseable {
    /** Returns this object as that interface, with a new reference, or throws {@code E_NOINTERFACE}. */
    <T extends IUnknown> T QueryInterface(Class<T> riid);

    /** Adds a reference and returns the new count. */
    int AddRef();

    /** Drops a reference and returns the new count. */
    int Release();

    /** The same as {@link #Release}. */
    @Override
    default void close() {
        Release();
    }
}
