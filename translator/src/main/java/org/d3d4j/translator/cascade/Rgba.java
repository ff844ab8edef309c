package org.d3d4j.translator.cascade;

/** A colour as the stages see it: four floats, where 1 is full. */
public record Rgba(float r, float g, float b, float a) {
    public static final Rgba ZERO = new Rgba(0, 0, 0, 0);
    public static final Rgba ONE = new Rgba(1, 1, 1, 1);

    public static Rgba of(int argb) {
        return new Rgba((argb >> 16 & 255) / 255f, (argb >> 8 & 255) / 255f, (argb & 255) / 255f, (argb >>> 24) / 255f);
    }

    public static Rgba all(float value) {
        return new Rgba(value, value, value, value);
    }

    /** Clamps and rounds to a {@code D3DCOLOR}. */
    public int argb() {
        Rgba c = saturated().times(255);
        return Math.round(c.a) << 24 | Math.round(c.r) << 16 | Math.round(c.g) << 8 | Math.round(c.b);
    }

    public Rgba plus(Rgba other) {
        return new Rgba(r + other.r, g + other.g, b + other.b, a + other.a);
    }

    public Rgba plus(float value) {
        return plus(all(value));
    }

    public Rgba minus(Rgba other) {
        return plus(other.times(-1));
    }

    public Rgba times(Rgba other) {
        return new Rgba(r * other.r, g * other.g, b * other.b, a * other.a);
    }

    public Rgba times(float value) {
        return times(all(value));
    }

    Rgba min(Rgba other) {
        return new Rgba(Math.min(r, other.r), Math.min(g, other.g), Math.min(b, other.b), Math.min(a, other.a));
    }

    public Rgba complement() {
        return ONE.minus(this);
    }

    /** This colour where the weight is 1, and the other where it is 0. */
    public Rgba over(Rgba other, Rgba weight) {
        return times(weight).plus(other.times(weight.complement()));
    }

    public Rgba withAlpha(float alpha) {
        return new Rgba(r, g, b, alpha);
    }

    public Rgba saturated() {
        return new Rgba(saturate(r), saturate(g), saturate(b), saturate(a));
    }

    static float saturate(float value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
