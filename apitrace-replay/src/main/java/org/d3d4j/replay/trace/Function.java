package org.d3d4j.replay.trace;

import java.util.List;

/** A recorded function or method. A trace has one instance for all calls to it. */
public final class Function {
    private final int index;
    private final String name;
    private final String owner;
    private final String method;
    private final List<String> parameters;
    private final boolean present;
    private final boolean draw;
    final int parameterCount;

    Function(int index, String name, List<String> parameters) {
        this.index = index;
        this.name = name;
        this.parameters = List.copyOf(parameters);
        parameterCount = parameters.size();
        int separator = name.indexOf("::");
        owner = separator < 0 ? "" : name.substring(0, separator);
        method = separator < 0 ? name : name.substring(separator + 2);
        present = (isOnDevice() || owner.startsWith("IDirect3DSwapChain")) && method.startsWith("Present");
        draw = isOnDevice() && method.startsWith("Draw");
    }

    /** Counts from 0 in the order of first use, so that it can index a table. */
    public int index() {
        return index;
    }

    /** Such as {@code IDirect3DDevice9::Clear}. */
    public String name() {
        return name;
    }

    /** The interface, or nothing for a plain function. */
    public String owner() {
        return owner;
    }

    /** The name without the interface. */
    public String method() {
        return method;
    }

    /** A method's first parameter is {@code this}. */
    public List<String> parameters() {
        return parameters;
    }

    public boolean isOnDevice() {
        return owner.startsWith("IDirect3DDevice");
    }

    public boolean isPresent() {
        return present;
    }

    /** Whether it draws primitives or patches; a {@code Clear} does not. */
    public boolean isDraw() {
        return draw;
    }

    /** What apitrace calls the end of a frame. */
    public boolean endsFrame() {
        return present || method.equals("GetRenderTargetData");
    }

    /** What apitrace calls a draw. */
    public boolean renders() {
        return draw || (method.equals("Clear") && isOnDevice());
    }

    /** What apitrace calls a change of render target. */
    public boolean swapsRenderTarget() {
        return present || (method.equals("SetRenderTarget") && isOnDevice());
    }

    @Override
    public String toString() {
        return name;
    }
}
