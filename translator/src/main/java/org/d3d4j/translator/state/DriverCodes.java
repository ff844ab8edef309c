package org.d3d4j.translator.state;

/** The values that switch on driver extensions, which Direct3D 9 smuggles through states that mean something else. */
public final class DriverCodes {
    /** In {@code D3DRS_ADAPTIVETESS_Y}, it turns the alpha test into alpha to coverage. As a format, it announces that. */
    public static final int ATOC = 0x434f5441;

    /** In {@code D3DRS_POINTSIZE}, it starts alpha to coverage. */
    public static final int A2M1 = 0x314d3241;

    /** In {@code D3DRS_POINTSIZE}, it ends alpha to coverage. */
    public static final int A2M0 = 0x304d3241;

    /** In {@code D3DRS_POINTSIZE}, it resolves the depth buffer into the texture of sampler 0. */
    public static final int RESOLVE_DEPTH = 0x7fa05000;

    /** As a format, it announces {@link #RESOLVE_DEPTH}. */
    public static final int RESZ = 0x5a534552;

    /** In {@code D3DSAMP_MIPMAPLODBIAS}, it makes a sample of a one-channel texture give four neighbouring texels. */
    public static final int GET4 = 0x34544547;

    private DriverCodes() {}
}
