package org.d3d4j.translator.caps;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.spi.TextFiles.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.jspecify.annotations.Nullable;

/** Applies the lines of a profile file, which {@code docs/compatibility.md} describes. */
final class ProfileReader {
    static final int FORMAT_VERSION = 1;
    private static final Pattern SETTING = Pattern.compile("([^=]*?)\\s*([-+]?=)\\s*(.*)", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("[^\\s|,]+");
    private static final List<String> VERTEX_SHADER_VERSIONS = List.of("0.0", "1.0", "1.1", "2.0", "3.0");
    private static final List<String> PIXEL_SHADER_VERSIONS =
            List.of("0.0", "1.0", "1.1", "1.2", "1.3", "1.4", "2.0", "3.0");

    private final Profile profile;
    private final String source;
    private final D3DCAPS9 full = FullCaps.create();
    private final List<CapsField> fields = CapsField.all();

    private boolean changed;
    private int line;
    private String key = "";
    private String operator = "";
    private String value = "";

    ProfileReader(Profile profile, String source) {
        this.profile = profile;
        this.source = source;
    }

    void read(List<String> lines) {
        for (String text : lines) {
            line++;
            int comment = text.indexOf('#');
            String setting = (comment < 0 ? text : text.substring(0, comment)).strip();
            if (setting.isEmpty()) {
                continue;
            }
            Matcher parts = SETTING.matcher(setting);
            if (!parts.matches()) {
                throw error("expected KEY = VALUE, not " + quote(setting));
            }
            key = parts.group(1);
            operator = parts.group(2);
            value = parts.group(3);
            apply();
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException(source + " has no settings; for the full device, use the profile full");
        }
    }

    private void apply() {
        String name = key.toLowerCase(Locale.ROOT);
        if (value.isEmpty()) {
            throw error(quote(key) + " has no value");
        }
        switch (name) {
            case "version" -> version();
            case "base" -> base();
            case "description" -> profile.description = description();
            case "vendorid" -> profile.vendorId = quantity(0, 0xffff);
            case "deviceid" -> profile.deviceId = quantity(0, 0xffff);
            case "videomemory" -> profile.videoMemoryMegabytes = quantity(1, 4095);
            case "maxsamples" -> profile.maxSamples = Math.max(1, quantity(0, 16));
            case "formats" -> select(profile.formats, "D3DFMT_");
            case "queries" -> select(profile.queries, "D3DQUERYTYPE_");
            default -> cap(field());
        }
        changed |= !name.equals("version");
    }

    private void version() {
        int version = quantity(1, Integer.MAX_VALUE);
        if (version > FORMAT_VERSION) {
            throw error("format version " + version + " needs a later d3d4j; this one reads version " + FORMAT_VERSION);
        }
    }

    private void base() {
        if (changed) {
            throw error("Base must come before every other setting");
        }
        if (!profile.readBuiltIn(single())) {
            throw error("Base is one of " + String.join(", ", Profile.BUILT_IN) + ", not " + quote(value));
        }
    }

    private String description() {
        if (single().chars().anyMatch(Character::isISOControl) || value.length() > 500) {
            throw error("Description takes up to 500 printable characters");
        }
        return value;
    }

    private CapsField field() {
        String similar = "";
        String start = key.substring(0, Math.min(key.length(), Math.max(6, key.length() - 4)));
        for (CapsField field : fields) {
            if (field.name().equalsIgnoreCase(key)) {
                return field;
            }
            if (similar.isEmpty() && !key.isEmpty() && field.name().regionMatches(true, 0, start, 0, start.length())) {
                similar = "; did you mean " + field.name() + "?";
            }
        }
        throw error("unknown key " + quote(key) + similar);
    }

    private void cap(CapsField field) {
        String prefix = field.flagPrefix();
        Number limit = field.get(full);
        if (prefix != null) {
            field.set(profile.caps, flags(field, prefix));
        } else if (field.isVersion()) {
            field.set(profile.caps, shaderVersion(limit.intValue()));
        } else if (field.isFloat()) {
            field.set(profile.caps, decimal(limit.floatValue()));
        } else {
            field.set(profile.caps, quantity(minimum(field.name()), limit.intValue()));
        }
    }

    private static int minimum(String field) {
        return switch (field) {
            case "DeviceType",
                    "NumberOfAdaptersInGroup",
                    "MaxTextureWidth",
                    "MaxTextureHeight",
                    "MaxTextureBlendStages",
                    "MaxSimultaneousTextures",
                    "MaxPrimitiveCount",
                    "MaxVertexIndex",
                    "MaxStreams",
                    "MaxStreamStride",
                    "NumSimultaneousRTs" -> 1;
            default -> 0;
        };
    }

    private int flags(CapsField field, String prefix) {
        int bits = 0;
        for (String word : words()) {
            Integer named = constant(prefix, word);
            Long number = named != null ? Long.valueOf(named) : integer(word);
            if (number == null || (number != number.intValue() && number >>> 32 != 0)) {
                throw error(quote(word) + " is neither a number nor a " + prefix + " flag");
            }
            bits |= number.intValue();
        }
        int old = field.get(profile.caps).intValue();
        int result =
                switch (operator) {
                    case "+=" -> old | bits;
                    case "-=" -> old & ~bits;
                    default -> bits;
                };
        int available = field.get(full).intValue();
        List<String> missing = field.flagNames(result & ~(available | field.restrictions()));
        if (!missing.isEmpty()) {
            throw error("a profile cannot add what d3d4j lacks: " + String.join(", ", missing));
        }
        if ((result & field.countMask()) > (available & field.countMask())) {
            throw error(field.name() + " allows at most " + (available & field.countMask()) + " coordinate sets");
        }
        return result;
    }

    private void select(Profile.Selection selection, String prefix) {
        if (operator.equals("=")) {
            selection.clear();
        }
        boolean formats = selection == profile.formats;
        for (String word : words()) {
            Integer member = formats ? format(word) : constant(prefix, word);
            if (member == null) {
                throw error(quote(word) + " is no " + prefix + " name");
            }
            if (operator.equals("-=")) {
                selection.remove(member);
            } else if (formats ? Formats.of(member) != null : Hardware.isImplementedQuery(member)) {
                selection.add(member);
            } else {
                throw error("a profile cannot add what d3d4j lacks: " + quote(word));
            }
        }
    }

    /** The table also has formats that the header lacks, such as {@code ATI2}. */
    private static @Nullable Integer format(String word) {
        for (Format format : Formats.all()) {
            String name = format.toString();
            if (name.equalsIgnoreCase(word) || name.equalsIgnoreCase("D3DFMT_" + word)) {
                return format.code();
            }
        }
        return constant("D3DFMT_", word);
    }

    private int shaderVersion(int highest) {
        boolean pixel = highest == D3DPS_VERSION(3, 0);
        List<String> versions = pixel ? PIXEL_SHADER_VERSIONS : VERTEX_SHADER_VERSIONS;
        String version = single().equalsIgnoreCase("none") ? "0.0" : value.length() == 1 ? value + ".0" : value;
        if (!versions.contains(version)) {
            throw error(key + " is one of " + String.join(", ", versions) + ", not " + quote(value));
        }
        return (highest & 0xffff0000) | (version.charAt(0) - '0') << 8 | (version.charAt(2) - '0');
    }

    /** A number between 0 and the limit, which may be negative. */
    private float decimal(float limit) {
        if (single().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            float number = Float.parseFloat(value);
            if (number >= Math.min(0, limit) && number <= Math.max(0, limit)) {
                return number;
            }
        }
        throw error(key + " is a number from " + Math.min(0, limit) + " to " + Math.max(0, limit) + ", not "
                + quote(value));
    }

    private int quantity(int least, int most) {
        Long number = integer(single());
        if (number == null || number < least || number > most) {
            throw error(key + " is a whole number from " + least + " to " + most + ", not " + quote(value));
        }
        return number.intValue();
    }

    private String single() {
        if (!operator.equals("=")) {
            throw error(operator + " is for flags and lists; " + key + " takes =");
        }
        return value;
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(value); word.find(); ) {
            if (!word.group().equalsIgnoreCase("none")) {
                words.add(word.group());
            }
        }
        return words;
    }

    /** The constant of that family, named with or without the prefix. */
    private static @Nullable Integer constant(String prefix, String word) {
        for (var entry : Names.d3d9().family(prefix).entrySet()) {
            if (entry.getValue().equalsIgnoreCase(word) || entry.getValue().equalsIgnoreCase(prefix + word)) {
                return entry.getKey();
            }
        }
        return null;
    }

    private static @Nullable Long integer(String word) {
        boolean hex = word.regionMatches(true, 0, "0x", 0, 2);
        try {
            return hex ? Long.parseUnsignedLong(word.substring(2), 16) : Long.parseUnsignedLong(word);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(source + ", line " + line + ": " + problem);
    }
}
