package org.d3d4j.gl.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.D3DERR_INVALIDCALL;
import static org.d3d4j.d3dx.D3DXConstants.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.translator.backend.Region;

/** Resizes levels with one {@code D3DX_FILTER_}, a row at a time. Edges wrap, unless a mirror flag says otherwise. */
final class Scaler {
    private record Tap(int index, float weight) {}

    private final int flags;
    private final int kind;

    Scaler(int filter) {
        flags = filter;
        kind = filter & 0xffff;
        if (kind < D3DX_FILTER_NONE || kind > D3DX_FILTER_BOX) {
            throw new D3DException(D3DERR_INVALIDCALL, "0x" + Integer.toHexString(filter) + " is not a D3DX_FILTER_");
        }
    }

    /** Returns the source itself if there is nothing to do. */
    Level scale(Level source, int width, int height, int depth) {
        if (width == source.width()
                && height == source.height()
                && depth == source.depth()
                && has(D3DX_FILTER_SRGB_IN) == has(D3DX_FILTER_SRGB_OUT)) {
            return source;
        }
        Level from = source.as(source.workingFormat());
        Level to = Level.allocate(from.format(), width, height, depth);
        Tap[][] columns = taps(from.width(), width, has(D3DX_FILTER_MIRROR_U));
        Tap[][] rows = taps(from.height(), height, has(D3DX_FILTER_MIRROR_V));
        Tap[][] slices = taps(from.depth(), depth, has(D3DX_FILTER_MIRROR_W));
        for (int z = 0; z < depth; z++) {
            for (int y = 0; y < height; y++) {
                float[] row = blendColumns(blendRows(from, slices[z], rows[y]), columns);
                if (has(D3DX_FILTER_SRGB_OUT)) {
                    changeGamma(row, false);
                }
                to.slice(z).writeFloats(Region.of(0, y, width, 1), row, null);
            }
        }
        return to;
    }

    private float[] blendRows(Level from, Tap[] slices, Tap[] rows) {
        float[] sum = new float[4 * from.width()];
        for (Tap slice : slices) {
            for (Tap row : rows) {
                float[] rgba = from.slice(slice.index).readFloats(Region.of(0, row.index, from.width(), 1), null);
                if (has(D3DX_FILTER_SRGB_IN)) {
                    changeGamma(rgba, true);
                }
                float weight = slice.weight * row.weight;
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += weight * rgba[i];
                }
            }
        }
        return sum;
    }

    private static float[] blendColumns(float[] rgba, Tap[][] columns) {
        float[] sum = new float[4 * columns.length];
        for (int x = 0; x < columns.length; x++) {
            for (Tap tap : columns[x]) {
                for (int channel = 0; channel < 4; channel++) {
                    sum[4 * x + channel] += tap.weight * rgba[4 * tap.index + channel];
                }
            }
        }
        return sum;
    }

    private Tap[][] taps(int from, int to, boolean mirror) {
        Tap[][] taps = new Tap[to][];
        double step = (double) from / to;
        for (int i = 0; i < to; i++) {
            if (kind == D3DX_FILTER_NONE) {
                taps[i] = i < from ? new Tap[] {new Tap(i, 1)} : new Tap[0];
            } else if (kind == D3DX_FILTER_POINT) {
                taps[i] = new Tap[] {new Tap((int) ((long) i * from / to), 1)};
            } else {
                taps[i] = tapsAround((i + 0.5) * step, step, from, mirror);
            }
        }
        return taps;
    }

    private Tap[] tapsAround(double center, double step, int size, boolean mirror) {
        double reach = kind == D3DX_FILTER_BOX ? (step + 1) / 2 : kind == D3DX_FILTER_LINEAR ? 1 : Math.max(1, step);
        List<Tap> taps = new ArrayList<>();
        double total = 0;
        for (int i = (int) Math.floor(center - reach); i < center + reach; i++) {
            double tent = reach - Math.abs(i + 0.5 - center);
            // A box weighs a texel by how much of it the box covers.
            double weight = kind == D3DX_FILTER_BOX ? Math.min(tent, Math.min(1, step)) : tent;
            if (weight > 0) {
                int folded = Math.floorMod(i, mirror ? 2 * size : size);
                taps.add(new Tap(folded < size ? folded : 2 * size - 1 - folded, (float) weight));
                total += weight;
            }
        }
        Tap[] normalised = new Tap[taps.size()];
        for (int i = 0; i < normalised.length; i++) {
            normalised[i] = new Tap(taps.get(i).index, (float) (taps.get(i).weight / total));
        }
        return normalised;
    }

    private static void changeGamma(float[] rgba, boolean toLinear) {
        for (int i = 0; i < rgba.length; i++) {
            double value = rgba[i];
            boolean alpha = i % 4 == 3;
            if (!alpha && toLinear) {
                rgba[i] = (float) (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
            } else if (!alpha) {
                rgba[i] = (float) (value <= 0.0031308 ? value * 12.92 : 1.055 * Math.pow(value, 1 / 2.4) - 0.055);
            }
        }
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
