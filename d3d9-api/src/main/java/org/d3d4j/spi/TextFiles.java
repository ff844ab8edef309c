package org.d3d4j.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Reads the small text files that users write, however their editor or shell saved them. */
public final class TextFiles {
    private static final int MAX_BYTES = 64 << 20;

    private TextFiles() {}

    /** The file's lines, the first at index 0. The message of a failure names the file and the cause. */
    public static List<String> lines(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder, not a file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new IOException(file + " does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException(file + " may not be read", e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IOException(file + " is larger than 64 MiB, too large for a text file");
        }
        String text = decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new IOException(file + " is not a text file");
        }
        return text.lines().toList();
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; what is none of them is read as Latin-1.
     * Marks, zero-width spaces and the end-of-file byte of DOS are dropped, and no-break spaces become spaces.
     */
    public static String decode(byte[] bytes) {
        Charset charset = charset(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, charset.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : charset);
        }
        return text.replace("\ufeff", "")
                .replace("\u200b", "")
                .replace("\u001a", "")
                .replace('\u00a0', ' ');
    }

    /** The text in quotes, cut short and with control characters escaped, for a message on a terminal. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int shown = Math.min(text.length(), 80);
        for (int i = 0; i < shown; i++) {
            char letter = text.charAt(i);
            if (Character.isISOControl(letter)) {
                quoted.append(letter < 16 ? "\\x0" : "\\x").append(Integer.toHexString(letter));
            } else {
                quoted.append(letter);
            }
        }
        return quoted.append(shown < text.length() ? "...\"" : "\"").toString();
    }

    /** With no mark, the zero bytes of the first character, which is ASCII in every format of ours, tell the width. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        boolean littleEndian = first == 0xfffe || (first != 0 && bytes[1] == 0);
        if (bytes.length >= 4 && (first == 0 || (littleEndian && bytes[2] == 0 && bytes[3] == 0))) {
            return Charset.forName(littleEndian ? "UTF-32LE" : "UTF-32BE");
        }
        if (littleEndian) {
            return StandardCharsets.UTF_16LE;
        }
        return first == 0xfeff || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
