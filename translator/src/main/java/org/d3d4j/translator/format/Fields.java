package org.d3d4j.translator.format;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The bit fields of a texel, parsed from a name such as {@code A2W10V10U10}, and their conversion to and from floats.
 *
 * <p>R, G, B and A are unsigned; U, V, W and Q are the same channels, signed. L is luminance, or blue beside U and V.
 * P is a palette index and D depth, both read as red; S is stencil, read as green. X is unused. A final F makes every
 * field a float.
 */
final class Fields {
    private final int[] shifts = new int[4];
    private final int[] sizes = new int[4];
    private final boolean[] signed = new boolean[4];
    private final boolean floats;
    private final boolean grey;
    private final boolean paletted;
    private final int bytes;

    /** For each channel, its values as signed 16-bit numbers. Made on first use. */
    private volatile char @Nullable [][] widened;

    Fields(String name) {
        floats = name.endsWith("F");
        grey = name.indexOf('L') >= 0 && name.indexOf('U') < 0;
        paletted = name.indexOf('P') >= 0;
        int shift = 0;
        for (int end = name.length() - (floats ? 1 : 0); end > 0; ) {
            int letter = end - 1;
            while (name.charAt(letter) <= '9') {
                letter--;
            }
            int size = Integer.parseInt(name, letter + 1, end, 10);
            int channel = channelOf(name.charAt(letter));
            if (channel >= 0) {
                shifts[channel] = shift;
                sizes[channel] = size;
                signed[channel] = "UVWQ".indexOf(name.charAt(letter)) >= 0;
            }
            shift += size;
            end = letter;
        }
        bytes = shift / 8;
    }

    int bytes() {
        return bytes;
    }

    int bits(int channel) {
        return sizes[grey && channel < 3 ? 0 : channel];
    }

    boolean isFloat() {
        return floats;
    }

    boolean isPaletted() {
        return paletted;
    }

    /** Reads texels as a sampler does: a missing channel is 1, but the colour of an alpha-only texel is black. */
    void read(ByteBuffer source, int at, int count, float[] rgba, int to) {
        float missing = sizes[0] == 0 && sizes[3] != 0 ? 0 : 1;
        for (int i = 0; i < count; i++, at += bytes, to += 4) {
            long texel = floats ? 0 : load(source, at);
            for (int channel = 0; channel < 4; channel++) {
                rgba[to + channel] = sizes[channel] == 0
                        ? missing
                        : floats ? loadFloat(source, at, channel) : normalise(texel, channel);
            }
            if (grey) {
                rgba[to + 1] = rgba[to];
                rgba[to + 2] = rgba[to];
            }
        }
    }

    /** Rounds to the nearest value. Unused bits become 0. */
    void write(float[] rgba, int from, int count, ByteBuffer target, int at) {
        for (int i = 0; i < count; i++, at += bytes, from += 4) {
            long texel = 0;
            for (int channel = 0; channel < 4; channel++) {
                if (sizes[channel] == 0) {
                    continue;
                }
                float value = grey && channel == 0 ? luminance(rgba, from) : rgba[from + channel];
                if (floats) {
                    storeFloat(target, at, channel, value);
                } else {
                    texel |= quantise(value, channel);
                }
            }
            if (!floats) {
                store(target, at, texel);
            }
        }
    }

    /** Converts texels whose fields have at most 11 bits to Q16W16V16U16, as two ints each. */
    void widenToSigned(ByteBuffer source, int at, int count, int[] out, int to) {
        char[][] tables = widened;
        if (tables == null) {
            tables = new char[][] {signedTable(0), signedTable(1), signedTable(2), signedTable(3)};
            widened = tables;
        }
        for (int i = 0; i < count; i++, at += bytes) {
            int texel = (int) load(source, at);
            out[to++] = lookUp(tables, texel, 1) << 16 | lookUp(tables, texel, 0);
            out[to++] = lookUp(tables, texel, 3) << 16 | lookUp(tables, texel, 2);
        }
    }

    private int lookUp(char[][] tables, int texel, int channel) {
        return tables[channel][(texel >>> shifts[channel]) & (tables[channel].length - 1)];
    }

    private char[] signedTable(int channel) {
        char[] table = new char[1 << sizes[channel]];
        for (int bits = 0; bits < table.length; bits++) {
            float value = sizes[channel] == 0 ? 1 : normalise((long) bits << shifts[channel], channel);
            table[bits] = (char) Math.round(value * Short.MAX_VALUE);
        }
        return table;
    }

    private int channelOf(char letter) {
        return switch (letter) {
            case 'R', 'U', 'P', 'D' -> 0;
            case 'G', 'V', 'S' -> 1;
            case 'B', 'W' -> 2;
            case 'A', 'Q' -> 3;
            case 'L' -> grey ? 0 : 2;
            default -> -1;
        };
    }

    /** The weights are those of D3DX. */
    private static float luminance(float[] rgba, int at) {
        return 0.2125f * rgba[at] + 0.7154f * rgba[at + 1] + 0.0721f * rgba[at + 2];
    }

    private float normalise(long texel, int channel) {
        int size = sizes[channel];
        long top = texel << (64 - size - shifts[channel]);
        long value = signed[channel] ? top >> (64 - size) : top >>> (64 - size);
        return Math.max(-1f, (float) value / (float) unit(channel, value < 0));
    }

    private long quantise(float value, int channel) {
        long mask = (1L << sizes[channel]) - 1;
        double clamped = Math.max(signed[channel] ? -1 : 0, Math.min(1, value));
        return (Math.round(clamped * (double) unit(channel, value < 0)) & mask) << shifts[channel];
    }

    /** The value that stands for 1 or -1. Cards widen five signed bits to a byte first, so there -1 is the lowest. */
    private long unit(int channel, boolean negative) {
        long half = 1L << (sizes[channel] - 1);
        return !signed[channel] ? 2 * half - 1 : negative && sizes[channel] < 8 ? half : half - 1;
    }

    private float loadFloat(ByteBuffer source, int at, int channel) {
        int field = at + shifts[channel] / 8;
        return sizes[channel] == 16 ? Half.toFloat(source.getShort(field)) : source.getFloat(field);
    }

    private void storeFloat(ByteBuffer target, int at, int channel, float value) {
        int field = at + shifts[channel] / 8;
        if (sizes[channel] == 16) {
            target.putShort(field, Half.fromFloat(value));
        } else {
            target.putFloat(field, value);
        }
    }

    private long load(ByteBuffer source, int at) {
        return switch (bytes) {
            case 1 -> source.get(at);
            case 2 -> source.getShort(at);
            case 3 -> (source.getShort(at) & 0xffff) | source.get(at + 2) << 16;
            case 4 -> source.getInt(at);
            default -> source.getLong(at);
        };
    }

    private void store(ByteBuffer target, int at, long texel) {
        switch (bytes) {
            case 1 -> target.put(at, (byte) texel);
            case 2 -> target.putShort(at, (short) texel);
            case 3 -> target.putShort(at, (short) texel).put(at + 2, (byte) (texel >> 16));
            case 4 -> target.putInt(at, (int) texel);
            default -> target.putLong(at, texel);
        }
    }
}
