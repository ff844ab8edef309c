package org.d3d4j.replay.trace;

import java.util.HexFormat;
import org.d3d4j.GUID;
import org.jspecify.annotations.Nullable;

/** Recorded GUIDs, and the interfaces that they name. */
public final class Guids {
    private static final String INTERFACES = """
            0000000000000000c000000000000046 IUnknown
            1dd9e8da1c774d40b0cf98fefdff9512 IDirect3D8
            7385e5df8fe841d586b6d7b48547b6cf IDirect3DDevice8
            1b36bb7b09b7410ab4457d1430d7b33f IDirect3DResource8
            8aeeeac705f944d4b591000b0df1cb95 IDirect3DVertexBuffer8
            bd7349f514f142e49c79972380db40c0 IDirect3DVolume8
            928c088b76b94c6ba536a590853876cd IDirect3DSwapChain8
            b96eebcab3264ea5882f2ff5bae021dd IDirect3DSurface8
            0e689c9a053d44a09d92db0e3d750f86 IDirect3DIndexBuffer8
            b4211cfa51b94a9fab78db99b2bb678e IDirect3DBaseTexture8
            e4cdd57528664f01b12e7eece1ec9358 IDirect3DTexture8
            3ee5b9682aca4c348bb57e0c3d19b750 IDirect3DCubeTexture8
            4b8aaafa140f42ba9131597eafaa2ead IDirect3DVolumeTexture8
            81bdcbca64d4426dae8dad0147f4275c IDirect3D9
            d0223b96bf7a43fd92bda43b0d82b9eb IDirect3DDevice9
            05eec05d8f7d4362b999d1baf357c704 IDirect3DResource9
            b64bb1b5fd704df6bf9119d0a12455e3 IDirect3DVertexBuffer9
            24f416e61f674aa7b88ed33f6f3128a1 IDirect3DVolume9
            794950f2adfc458a905e10a10b0b503b IDirect3DSwapChain9
            0cfbaf3a9ff6429a99b3a2796af8b89b IDirect3DSurface9
            7c9dd65ed3f74529acee785830acde35 IDirect3DIndexBuffer9
            580ca87e1d3c4d54991db7d3e3c298ce IDirect3DBaseTexture9
            85c312273de54f009b3af11ac38c18b5 IDirect3DTexture9
            fff32f81d953473a922393d652aba93f IDirect3DCubeTexture9
            2518526ce7894111a7b947ef328d13e6 IDirect3DVolumeTexture9
            dd13c59c36fa4098a8fbc7ed39dc8546 IDirect3DVertexDeclaration9
            efc5557e626546138a9443857889eb36 IDirect3DVertexShader9
            6d3bdbdc5b024415b852ce5e8bccb289 IDirect3DPixelShader9
            b07c4fe5310d4ba8a23c4f0f206f218b IDirect3DStateBlock9
            d9771460a6954f26bbd327b840b541cc IDirect3DQuery9
            0217724169fc400c8ff193a44df6861d IDirect3D9Ex
            91886caf1c3d4d2ea0ab3e4c7d8d3303 IDirect3DSwapChain9Ex
            b18b10ce2649405a870f95f777d4313a IDirect3DDevice9Ex
            """;

    private Guids() {}

    /** Reads a {@code GUID} struct, or a pointer to one. */
    public static GUID read(Value value) {
        Leaves in = value.cursor();
        long high = in.nextLong() << 32 | (in.nextLong() & 0xffff) << 16 | (in.nextLong() & 0xffff);
        long low = 0;
        for (int i = 0; i < 8; i++) {
            low = low << 8 | (in.nextLong() & 0xff);
        }
        return new GUID(high, low);
    }

    /** Such as {@code IDirect3DDevice9}; null if the identifier is not one of Direct3D 8 or 9. */
    public static @Nullable String interfaceName(GUID id) {
        String key = HexFormat.of().toHexDigits(id.high()) + HexFormat.of().toHexDigits(id.low()) + ' ';
        int at = INTERFACES.indexOf(key);
        return at < 0 ? null : INTERFACES.substring(at + key.length(), INTERFACES.indexOf('\n', at));
    }
}
