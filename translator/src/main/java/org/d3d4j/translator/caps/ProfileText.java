package org.d3d4j.translator.caps;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.format.Format;
import org.d3d4j.translator.format.Formats;
import org.d3d4j.translator.format.Use;

/** Describes hardware as a profile file, which reads back as the same hardware. */
public final class ProfileText {
    private static final int COLUMNS = 100;

    private final List<String> lines = new ArrayList<>();

    private ProfileText() {}

    public static List<String> lines(Hardware hardware) {
        Profile profile = hardware.profile();
        ProfileText text = new ProfileText();
        text.lines.add("Version = " + ProfileReader.FORMAT_VERSION);
        text.lines.add("Description = " + profile.description);
        text.lines.add("VendorId = 0x" + Integer.toHexString(profile.vendorId));
        text.lines.add("DeviceId = 0x" + Integer.toHexString(profile.deviceId));
        text.lines.add("VideoMemory = " + profile.videoMemoryMegabytes);
        text.lines.add(
                "MaxSamples = " + Math.min(profile.maxSamples, hardware.driver().maxSamples()));
        for (CapsField field : CapsField.all()) {
            text.list(field.name(), field.words(hardware.caps()));
        }
        text.list("Formats", formats(profile));
        text.list("Queries", queries(hardware));
        return text.lines;
    }

    private static List<String> formats(Profile profile) {
        List<String> names = new ArrayList<>();
        for (Format format : Formats.all()) {
            boolean usable = format.supports(Use.TEXTURE) || format.supports(Use.OFFSCREEN_PLAIN);
            if (usable && profile.formats.contains(format.code())) {
                names.add(format.toString().replace("D3DFMT_", ""));
            }
        }
        return names;
    }

    private static List<String> queries(Hardware hardware) {
        List<String> names = new ArrayList<>();
        Names.d3d9().family("D3DQUERYTYPE_").forEach((type, name) -> {
            if (hardware.supportsQuery(type)) {
                names.add(name.replace("D3DQUERYTYPE_", ""));
            }
        });
        return names;
    }

    private void list(String key, List<String> words) {
        StringBuilder line = new StringBuilder(key).append(words.isEmpty() ? " = none" : " =");
        for (String word : words) {
            if (line.length() + word.length() >= COLUMNS) {
                lines.add(line.toString());
                line = new StringBuilder(key).append(" +=");
            }
            line.append(' ').append(word);
        }
        lines.add(line.toString());
    }
}
