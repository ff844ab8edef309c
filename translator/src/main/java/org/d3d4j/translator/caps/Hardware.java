package org.d3d4j.translator.caps;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.translator.backend.BackendInfo;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Use;

/** A profile on a driver: the one source of the caps, the format checks and the limits that creation enforces. */
public final class Hardware {
    private static final int IMPOSSIBLE = -1;

    private final Profile profile;
    private final D3DCAPS9 caps;
    private final BackendInfo driver;
    private final int minSamples;
    private final int maxSamples;

    public Hardware(Profile profile, BackendInfo driver) {
        this.profile = profile;
        this.caps = new D3DCAPS9().set(profile.caps);
        this.driver = driver;
        // Software rasterisers, which stop at 4 samples, have no other count and would round 2 up.
        this.minSamples = driver.maxSamples() == 4 ? 4 : 2;
        this.maxSamples = Math.min(profile.maxSamples, driver.maxSamples());
        FullCaps.limit(caps, driver);
    }

    /** The full device on that driver. */
    public static Hardware full(BackendInfo driver) {
        return new Hardware(Profile.load("full"), driver);
    }

    /** What a device reports while the runtime, which has no card's limits, processes its vertices. */
    public Hardware withSoftwareVertices() {
        Hardware software = new Hardware(profile, driver);
        FullCaps.vertices(software.caps);
        FullCaps.limit(software.caps, driver);
        return software;
    }

    public BackendInfo driver() {
        return driver;
    }

    public Profile profile() {
        return profile;
    }

    /** Shared, so not to be changed or handed to the program. */
    public D3DCAPS9 caps() {
        return caps;
    }

    public long videoMemory() {
        return (long) profile.videoMemoryMegabytes << 20;
    }

    /**
     * Whether a resource of that {@code D3DRESOURCETYPE} and format can exist outside the scratch pool, with these
     * {@code D3DUSAGE} bits, queries included. {@code D3DUSAGE_AUTOGENMIPMAP} is ignored; see {@link #generatesMips}.
     */
    public boolean supports(int usage, int resourceType, int format) {
        Format row = Formats.of(format);
        if (row == null || !profile.formats.contains(format) || !allows(usage, resourceType)) {
            return false;
        }
        return row.supports(uses(resourceType, usage, row) | uses(usage));
    }

    public boolean generatesMips(int format) {
        Format row = Formats.of(format);
        return row != null && row.supports(Use.AUTOGEN_MIPS) && has(caps.Caps2, D3DCAPS2_CANAUTOGENMIPMAP);
    }

    /** The number of quality levels of a {@code D3DMULTISAMPLE_TYPE} on a target of that format; 0 if it is missing. */
    public int qualityLevels(int format, int type) {
        if (type == D3DMULTISAMPLE_NONE) {
            return 1;
        }
        Format row = Formats.of(format);
        if (row == null
                || row.supports(Use.LOCKABLE_DEPTH)
                || !supports(row.isDepth() ? D3DUSAGE_DEPTHSTENCIL : D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, format)) {
            return 0;
        }
        if (type == D3DMULTISAMPLE_NONMASKABLE) {
            return 32 - Integer.numberOfLeadingZeros(maxSamples / minSamples);
        }
        return type >= minSamples && type <= maxSamples && Integer.bitCount(type) == 1 ? 1 : 0;
    }

    /** The samples in a pixel, for a type and quality that {@link #qualityLevels} allows. */
    public int samples(int type, int quality) {
        return type == D3DMULTISAMPLE_NONMASKABLE ? minSamples << quality : Math.max(1, type);
    }

    /** It came with the cards of shader model 3. */
    public boolean hasAlphaToCoverage() {
        return maxSamples >= minSamples && D3DSHADER_VERSION_MAJOR(caps.PixelShaderVersion) >= 3;
    }

    public boolean supportsQuery(int type) {
        return isImplementedQuery(type) && profile.queries.contains(type);
    }

    /** Whether a back buffer of that format can be presented on a display of the other. */
    public boolean presents(int backBufferFormat, int displayFormat, boolean windowed) {
        if (!DisplayModes.isDisplayFormat(displayFormat)
                || !supports(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, backBufferFormat)) {
            return false;
        }
        int natural = DisplayModes.displayFormat(backBufferFormat);
        return windowed
                ? natural != D3DFMT_UNKNOWN && displayFormat != D3DFMT_A2R10G10B10
                : natural == displayFormat && DisplayModes.count(displayFormat) > 0;
    }

    /** Whether {@code StretchRect} and {@code Present} convert between the formats. */
    public boolean converts(int sourceFormat, int targetFormat) {
        Format source = Formats.of(sourceFormat);
        return source != null
                && !source.isDepth()
                && !source.isNull()
                && (source.isYuv()
                        ? supports(0, D3DRTYPE_SURFACE, sourceFormat)
                        : supports(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, sourceFormat))
                && targetFormat != Formats.NULL
                && supports(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, targetFormat);
    }

    /** Whether the two can be bound together. */
    public boolean matches(int renderTargetFormat, int depthFormat) {
        return supports(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, renderTargetFormat)
                && supports(D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, depthFormat);
    }

    public static boolean isImplementedQuery(int type) {
        return type >= D3DQUERYTYPE_EVENT && type <= D3DQUERYTYPE_TIMESTAMPFREQ;
    }

    private boolean allows(int usage, int resourceType) {
        boolean type =
                switch (resourceType) {
                    case D3DRTYPE_CUBETEXTURE -> has(caps.TextureCaps, D3DPTEXTURECAPS_CUBEMAP);
                    case D3DRTYPE_VOLUME, D3DRTYPE_VOLUMETEXTURE ->
                        has(caps.TextureCaps, D3DPTEXTURECAPS_VOLUMEMAP)
                                && !has(usage, D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL);
                    default -> true;
                };
        boolean plain = resourceType == D3DRTYPE_SURFACE && !has(usage, D3DUSAGE_RENDERTARGET);
        return type
                && !(plain && has(usage, D3DUSAGE_QUERY_SRGBWRITE))
                && !has(usage, D3DUSAGE_DMAP)
                && (!has(usage, D3DUSAGE_DYNAMIC) || has(caps.Caps2, D3DCAPS2_DYNAMICTEXTURES))
                && (!has(usage, D3DUSAGE_QUERY_VERTEXTEXTURE) || caps.VertexTextureFilterCaps != 0)
                && (!has(usage, D3DUSAGE_QUERY_LEGACYBUMPMAP)
                        || has(caps.TextureOpCaps, D3DTEXOPCAPS_BUMPENVMAP | D3DTEXOPCAPS_BUMPENVMAPLUMINANCE));
    }

    private static int uses(int resourceType, int usage, Format format) {
        return switch (resourceType) {
            case D3DRTYPE_SURFACE ->
                has(usage, D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL) || format.supports(Use.DEPTH_STENCIL)
                        ? 0
                        : Use.OFFSCREEN_PLAIN;
            case D3DRTYPE_TEXTURE -> Use.TEXTURE;
            case D3DRTYPE_CUBETEXTURE -> Use.CUBE;
            case D3DRTYPE_VOLUME, D3DRTYPE_VOLUMETEXTURE -> Use.VOLUME;
            default -> IMPOSSIBLE;
        };
    }

    private static int uses(int usage) {
        return (has(usage, D3DUSAGE_RENDERTARGET) ? Use.RENDER_TARGET : 0)
                | (has(usage, D3DUSAGE_DEPTHSTENCIL) ? Use.DEPTH_STENCIL : 0)
                | (has(usage, D3DUSAGE_QUERY_FILTER) ? Use.FILTER : 0)
                | (has(usage, D3DUSAGE_QUERY_SRGBREAD) ? Use.SRGB_READ : 0)
                | (has(usage, D3DUSAGE_QUERY_SRGBWRITE) ? Use.SRGB_WRITE : 0)
                | (has(usage, D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING) ? Use.BLENDING : 0)
                | (has(usage, D3DUSAGE_QUERY_VERTEXTEXTURE) ? Use.VERTEX_TEXTURE : 0)
                | (has(usage, D3DUSAGE_QUERY_LEGACYBUMPMAP) ? Use.BUMP_MAP : 0);
    }

    private static boolean has(int bits, int any) {
        return (bits & any) != 0;
    }
}
