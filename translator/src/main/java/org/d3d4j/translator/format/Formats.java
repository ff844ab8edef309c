package org.d3d4j.translator.format;

import static org.d3d4j.d3d8.D3D8Constants.D3DFMT_W11V11U10;
import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.translator.backend.PixelLayout.*;
import static org.d3d4j.translator.format.Use.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.backend.PixelLayout;
import org.d3d4j.translator.format.Format.Packing;
import org.jspecify.annotations.Nullable;

/** The table of formats. */
public final class Formats {
    public static final int ATI1 = 0x31495441;
    public static final int ATI2 = 0x32495441;
    public static final int YV12 = 0x32315659;
    public static final int NV12 = 0x3231564e;
    public static final int INTZ = 0x5a544e49;
    public static final int DF16 = 0x36314644;
    public static final int DF24 = 0x34324644;
    public static final int NULL = 0x4c4c554e;

    private static final int SCRATCH_ONLY = 0;
    private static final int SAMPLED = TEXTURE | CUBE | VOLUME | OFFSCREEN_PLAIN | FILTER | VERTEX_TEXTURE;
    private static final int DRAWN = SAMPLED | RENDER_TARGET | BLENDING | AUTOGEN_MIPS;
    private static final int SRGB = SRGB_READ | SRGB_WRITE;
    private static final int BUMP = SAMPLED | BUMP_MAP;
    private static final int COMPRESSED = SAMPLED | SRGB_READ | AUTOGEN_MIPS;
    private static final int VIDEO = TEXTURE | OFFSCREEN_PLAIN | FILTER;
    private static final int RAW_DEPTH = DEPTH_STENCIL | TEXTURE | FILTER;
    private static final int SHADOW = RAW_DEPTH | SHADOW_MAP;

    /** Every code that is not a FOURCC is below this. */
    private static final int NUMBERED = 128;

    private static final List<Format> ALL = new ArrayList<>();
    private static final @Nullable Format[] BY_NUMBER = new Format[NUMBERED];

    static {
        // The string gives the fields of a texel from its highest bit down; see Fields.
        plain(D3DFMT_A8R8G8B8, "A8R8G8B8", A8R8G8B8, DRAWN | SRGB);
        plain(D3DFMT_X8R8G8B8, "X8R8G8B8", A8R8G8B8, DRAWN | SRGB);
        plain(D3DFMT_R5G6B5, "R5G6B5", R5G6B5, DRAWN | SRGB);
        plain(D3DFMT_A1R5G5B5, "A1R5G5B5", A1R5G5B5, DRAWN | SRGB);
        plain(D3DFMT_X1R5G5B5, "X1R5G5B5", A1R5G5B5, DRAWN | SRGB);
        plain(D3DFMT_A4R4G4B4, "A4R4G4B4", A4R4G4B4, DRAWN | SRGB);
        plain(D3DFMT_X4R4G4B4, "X4R4G4B4", A4R4G4B4, DRAWN | SRGB);
        plain(D3DFMT_A2R10G10B10, "A2R10G10B10", A2R10G10B10, DRAWN);
        plain(D3DFMT_A2B10G10R10, "A2B10G10R10", A2B10G10R10, DRAWN);
        plain(D3DFMT_G16R16, "G16R16", G16R16, DRAWN);
        plain(D3DFMT_A16B16G16R16, "A16B16G16R16", A16B16G16R16, DRAWN);
        plain(D3DFMT_L8, "L8", L8, DRAWN | SRGB_READ | FETCH4);
        plain(D3DFMT_R16F, "R16F", R16F, DRAWN | FETCH4);
        plain(D3DFMT_G16R16F, "G16R16F", G16R16F, DRAWN);
        plain(D3DFMT_A16B16G16R16F, "A16B16G16R16F", A16B16G16R16F, DRAWN);
        plain(D3DFMT_R32F, "R32F", R32F, DRAWN | FETCH4);
        plain(D3DFMT_G32R32F, "G32R32F", G32R32F, DRAWN);
        plain(D3DFMT_A32B32G32R32F, "A32B32G32R32F", A32B32G32R32F, DRAWN);
        plain(D3DFMT_Q8W8V8U8, "Q8W8V8U8", Q8W8V8U8, BUMP);
        plain(D3DFMT_Q16W16V16U16, "Q16W16V16U16", Q16W16V16U16, BUMP);

        converted(D3DFMT_A8B8G8R8, "A8B8G8R8", A8R8G8B8, DRAWN | SRGB);
        converted(D3DFMT_X8B8G8R8, "X8B8G8R8", A8R8G8B8, DRAWN | SRGB);
        converted(D3DFMT_R8G8B8, "R8G8B8", A8R8G8B8, SAMPLED | SRGB_READ);
        converted(D3DFMT_R3G3B2, "R3G3B2", A8R8G8B8, SAMPLED);
        converted(D3DFMT_A8R3G3B2, "A8R3G3B2", A8R8G8B8, SAMPLED);
        converted(D3DFMT_A8, "A8", A8R8G8B8, SAMPLED | AUTOGEN_MIPS);

        converted(D3DFMT_A8L8, "A8L8", A8R8G8B8, SAMPLED | SRGB_READ | AUTOGEN_MIPS);
        converted(D3DFMT_A4L4, "A4L4", A8R8G8B8, SAMPLED);
        converted(D3DFMT_L16, "L16", A16B16G16R16, SAMPLED | FETCH4);
        converted(D3DFMT_P8, "P8", A8R8G8B8, SAMPLED);
        converted(D3DFMT_A8P8, "A8P8", A8R8G8B8, SAMPLED);
        converted(D3DFMT_V8U8, "V8U8", Q8W8V8U8, BUMP);
        converted(D3DFMT_V16U16, "V16U16", Q16W16V16U16, BUMP);
        converted(D3DFMT_L6V5U5, "L6V5U5", Q16W16V16U16, BUMP);
        converted(D3DFMT_X8L8V8U8, "X8L8V8U8", Q16W16V16U16, BUMP);
        converted(D3DFMT_W11V11U10, "W11V11U10", Q16W16V16U16, BUMP);
        converted(D3DFMT_A2W10V10U10, "A2W10V10U10", Q16W16V16U16, BUMP);
        converted(D3DFMT_CxV8U8, "V8U8", Q16W16V16U16, SAMPLED);

        coded(D3DFMT_DXT1, Packing.DXT, 8, COMPRESSED);
        coded(D3DFMT_DXT2, Packing.DXT, 16, COMPRESSED);
        coded(D3DFMT_DXT3, Packing.DXT, 16, COMPRESSED);
        coded(D3DFMT_DXT4, Packing.DXT, 16, COMPRESSED);
        coded(D3DFMT_DXT5, Packing.DXT, 16, COMPRESSED);
        coded(ATI1, Packing.ATI, 8, (SAMPLED & ~VOLUME) | FETCH4);
        coded(ATI2, Packing.ATI, 16, SAMPLED & ~VOLUME);
        coded(D3DFMT_YUY2, Packing.PAIRS, 4, VIDEO);
        coded(D3DFMT_UYVY, Packing.PAIRS, 4, VIDEO);
        coded(YV12, Packing.PLANES, 1, OFFSCREEN_PLAIN);
        coded(NV12, Packing.PLANES, 1, OFFSCREEN_PLAIN);

        plain(D3DFMT_D16_LOCKABLE, "D16", D16, SHADOW | LOCKABLE_DEPTH);
        plain(D3DFMT_D32F_LOCKABLE, "D32F", D32F, SHADOW | LOCKABLE_DEPTH);
        plain(D3DFMT_D16, "D16", D16, SHADOW);
        plain(D3DFMT_D24S8, "D24S8", D24S8, SHADOW);
        plain(D3DFMT_D24X8, "D24X8", D24S8, SHADOW);
        plain(D3DFMT_D24X4S4, "D24X4S4", D24S8, SHADOW);
        plain(D3DFMT_D24FS8, "D24S8", D24S8, SHADOW);
        converted(D3DFMT_D15S1, "D15S1", D24S8, SHADOW);
        converted(D3DFMT_D32, "D32", D32F, SHADOW);
        plain(INTZ, "D24S8", D24S8, RAW_DEPTH | VERTEX_TEXTURE | FETCH4);
        plain(DF16, "D16", D16, RAW_DEPTH | FETCH4);
        plain(DF24, "D24X8", D24S8, RAW_DEPTH | FETCH4);

        plain(NULL, "X32", A8R8G8B8, TEXTURE | RENDER_TARGET);
        converted(D3DFMT_D32_LOCKABLE, "D32", D32F, SCRATCH_ONLY);
        converted(D3DFMT_S8_LOCKABLE, "S8", D24S8, SCRATCH_ONLY);
    }

    private Formats() {}

    /** The row of a {@code D3DFORMAT} of either API, or null if the code is not that of a known pixel format. */
    public static @Nullable Format of(int code) {
        if (code >= 0 && code < NUMBERED) {
            return BY_NUMBER[code];
        }
        for (int i = 0; i < ALL.size(); i++) {
            if (ALL.get(i).code() == code) {
                return ALL.get(i);
            }
        }
        return null;
    }

    /** As {@link #of}, for a code that is known to be in the table. */
    public static Format get(int code) {
        Format format = of(code);
        if (format == null) {
            throw new IllegalArgumentException("Unknown pixel format " + code);
        }
        return format;
    }

    public static List<Format> all() {
        return List.copyOf(ALL);
    }

    /** A format whose bytes a backend takes as they are. */
    private static void plain(int code, String fields, PixelLayout layout, int uses) {
        add(new Format(code, Packing.TEXELS, layout.bytes(), new Fields(fields), layout, true, uses));
    }

    private static void converted(int code, String fields, PixelLayout layout, int uses) {
        Fields parsed = new Fields(fields);
        add(new Format(code, Packing.TEXELS, parsed.bytes(), parsed, layout, false, uses));
    }

    /** A format whose texels share bytes. Its fields are those that it decodes to. */
    private static void coded(int code, Packing packing, int blockBytes, int uses) {
        Fields decoded = new Fields(packing == Packing.DXT || code == ATI1 ? "A8R8G8B8" : "X8R8G8B8");
        add(new Format(code, packing, blockBytes, decoded, A8R8G8B8, false, uses));
    }

    private static void add(Format format) {
        ALL.add(format);
        if (format.code() < NUMBERED) {
            BY_NUMBER[format.code()] = format;
        }
    }
}
