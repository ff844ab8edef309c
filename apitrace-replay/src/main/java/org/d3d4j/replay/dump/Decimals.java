package org.d3d4j.replay.dump;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers as C does, so that text can be compared with apitrace's. */
public final class Decimals {
    private Decimals() {}

    /** As {@code %.*g}. */
    public static String general(double value, int digits) {
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return sign + (Double.isNaN(value) ? "nan" : "inf");
        }
        if (size < 1e6 && size == Math.rint(size)) {
            return sign + (long) size;
        }
        BigDecimal rounded = new BigDecimal(size, new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < digits) {
            return sign + rounded.toPlainString();
        }
        String power = (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
        return sign + rounded.scaleByPowerOfTen(-exponent).toPlainString() + power;
    }
}
