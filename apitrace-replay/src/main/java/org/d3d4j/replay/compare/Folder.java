package org.d3d4j.replay.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;

/** The PNG files of a folder. If their names are one prefix and a number, as {@code d3dretrace -s} writes, that is the call. */
final class Folder implements Frames {
    private static final Pattern NUMBERED =
            Pattern.compile("(.*?)(\\d{1,10})\\.png", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final Path path;
    private final List<Frame> frames = new ArrayList<>();

    /** A folder that does not exist has no pictures. */
    Folder(Path path) throws IOException {
        this.path = path;
        List<String> files = Files.exists(path) ? pictureFiles(path) : List.of();
        Set<String> prefixes = new HashSet<>();
        TreeMap<Long, Frame> numbered = new TreeMap<>();
        for (String file : files) {
            Matcher parts = NUMBERED.matcher(file);
            if (parts.matches()) {
                long number = Long.parseLong(parts.group(2));
                prefixes.add(parts.group(1));
                numbered.put(number, new Frame(file, number, 0));
            }
        }
        if (numbered.size() == files.size() && prefixes.size() == 1) {
            frames.addAll(numbered.values());
        } else {
            files.forEach(file -> frames.add(new Frame(file, -1, 0)));
        }
    }

    Path path() {
        return path;
    }

    @Override
    public List<Frame> list() {
        return frames;
    }

    @Override
    public Picture picture(Frame frame) throws IOException {
        return Images.read(path.resolve(frame.file()));
    }

    @Override
    public String label(Frame frame) {
        return frame.file();
    }

    @Override
    public void close() {}

    /** Leaves out what {@code apitrace diff-images} puts beside the snapshots. */
    private static List<String> pictureFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !Files.isDirectory(file))
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".png"))
                    .filter(name ->
                            !name.startsWith(".") && !name.endsWith(".diff.png") && !name.endsWith(".thumb.png"))
                    .sorted()
                    .toList();
        }
    }
}
