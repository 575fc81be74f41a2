package kazami.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers as names and messages spell them: {@code 58} and {@code 97.5}, in every locale. */
public final class Numbers {
    private static final double[] TENS = {1, 10, 100, 1e3, 1e4, 1e5, 1e6};

    private Numbers() {}

    /** Writes a number with at most six decimals and no trailing zeros. */
    public static String plain(double value) {
        return plain(value, 6);
    }

    public static String plain(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        double scaled = decimals >= 0 && decimals < TENS.length ? Math.abs(value) * TENS[decimals] : Double.NaN;
        // Away from a tie, the binary number rounds as its decimal spelling does, and that spelling is slow to find.
        if (scaled < 1e12 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-3) {
            long digits = Math.round(scaled);
            int places = decimals;
            for (; places > 0 && digits % 10 == 0; places--) {
                digits /= 10;
            }
            return BigDecimal.valueOf(value < 0 ? -digits : digits, places).toPlainString();
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String list(Collection<Double> values) {
        return values.stream().map(Numbers::plain).collect(Collectors.joining(", "));
    }
}
