package org.d3d4j.translator.caps;

import static org.d3d4j.d3d9.D3D9.*;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.d3d4j.Struct;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.spi.Names;
import org.jspecify.annotations.Nullable;

/** A number in {@link D3DCAPS9} by name, such as {@code TextureOpCaps} or {@code PS20Caps.NumTemps}. */
public final class CapsField {
    private final @Nullable Field outer;
    private final Field field;

    private CapsField(@Nullable Field outer, Field field) {
        this.outer = outer;
        this.field = field;
    }

    /** In the order of the struct. */
    public static List<CapsField> all() {
        List<CapsField> fields = new ArrayList<>();
        for (Field field : D3DCAPS9.class.getFields()) {
            if (Struct.class.isAssignableFrom(field.getType())) {
                for (Field inner : field.getType().getFields()) {
                    fields.add(new CapsField(field, inner));
                }
            } else {
                fields.add(new CapsField(null, field));
            }
        }
        return fields;
    }

    public String name() {
        return outer == null ? field.getName() : outer.getName() + "." + field.getName();
    }

    /** The value as a profile would give it. */
    List<String> words(D3DCAPS9 caps) {
        Number value = get(caps);
        if (isVersion()) {
            return List.of(D3DSHADER_VERSION_MAJOR(value.intValue()) + "." + D3DSHADER_VERSION_MINOR(value.intValue()));
        }
        return flagPrefix() == null ? List.of(value.toString()) : flags(caps);
    }

    /** The full names of the bits that are set; none for a field that holds a quantity. */
    public List<String> flagNames(int bits) {
        List<String> names = new ArrayList<>();
        String prefix = flagPrefix();
        if (prefix != null) {
            Map<Integer, String> family = Names.d3d9().family(prefix);
            for (int rest = bits & ~countMask(); rest != 0; rest &= rest - 1) {
                int bit = Integer.lowestOneBit(rest);
                names.add(
                        family.getOrDefault(bit, "0x" + Integer.toHexString(bit).toUpperCase(Locale.ROOT)));
            }
        }
        return names;
    }

    public Number get(D3DCAPS9 caps) {
        try {
            return (Number) field.get(outer == null ? caps : outer.get(caps));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    void set(D3DCAPS9 caps, Number value) {
        try {
            field.set(outer == null ? caps : outer.get(caps), value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean isFloat() {
        return field.getType() == float.class;
    }

    boolean isVersion() {
        return field.getName().endsWith("ShaderVersion");
    }

    /** The part of a field of flags that is a count. */
    int countMask() {
        return name().equals("FVFCaps") ? D3DFVFCAPS_TEXCOORDCOUNTMASK : 0;
    }

    /** The bits that take an ability away, so that a profile may set them though the full device does not. */
    int restrictions() {
        return switch (name()) {
            case "TextureCaps" ->
                D3DPTEXTURECAPS_POW2
                        | D3DPTEXTURECAPS_SQUAREONLY
                        | D3DPTEXTURECAPS_NONPOW2CONDITIONAL
                        | D3DPTEXTURECAPS_CUBEMAP_POW2
                        | D3DPTEXTURECAPS_VOLUMEMAP_POW2
                        | D3DPTEXTURECAPS_NOPROJECTEDBUMPENV;
            case "VertexProcessingCaps" -> D3DVTXPCAPS_NO_TEXGEN_NONLOCALVIEWER;
            default -> 0;
        };
    }

    /** What the names of its bits start with; null for a quantity. */
    @Nullable
    String flagPrefix() {
        return switch (name()) {
            case "Caps" -> "D3DCAPS_";
            case "Caps2" -> "D3DCAPS2_";
            case "Caps3" -> "D3DCAPS3_";
            case "PresentationIntervals" -> "D3DPRESENT_INTERVAL_";
            case "CursorCaps" -> "D3DCURSORCAPS_";
            case "DevCaps" -> "D3DDEVCAPS_";
            case "DevCaps2" -> "D3DDEVCAPS2_";
            case "PrimitiveMiscCaps" -> "D3DPMISCCAPS_";
            case "RasterCaps" -> "D3DPRASTERCAPS_";
            case "ZCmpCaps", "AlphaCmpCaps" -> "D3DPCMPCAPS_";
            case "SrcBlendCaps", "DestBlendCaps" -> "D3DPBLENDCAPS_";
            case "ShadeCaps" -> "D3DPSHADECAPS_";
            case "TextureCaps" -> "D3DPTEXTURECAPS_";
            case "TextureAddressCaps", "VolumeTextureAddressCaps" -> "D3DPTADDRESSCAPS_";
            case "LineCaps" -> "D3DLINECAPS_";
            case "StencilCaps" -> "D3DSTENCILCAPS_";
            case "FVFCaps" -> "D3DFVFCAPS_";
            case "TextureOpCaps" -> "D3DTEXOPCAPS_";
            case "VertexProcessingCaps" -> "D3DVTXPCAPS_";
            case "DeclTypes" -> "D3DDTCAPS_";
            case "VS20Caps.Caps" -> "D3DVS20CAPS_";
            case "PS20Caps.Caps" -> "D3DPS20CAPS_";
            default -> name().endsWith("FilterCaps") ? "D3DPTFILTERCAPS_" : null;
        };
    }

    private List<String> flags(D3DCAPS9 caps) {
        int bits = get(caps).intValue();
        List<String> flags = new ArrayList<>();
        if ((bits & countMask()) != 0) {
            flags.add(Integer.toString(bits & countMask()));
        }
        String prefix = String.valueOf(flagPrefix());
        for (String name : flagNames(bits)) {
            flags.add(name.replace(prefix, ""));
        }
        return flags;
    }
}
