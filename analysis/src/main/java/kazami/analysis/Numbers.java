package kazami.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers as names and messages spell them: {@code 58} and {@code 97.5}, in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Writes a number with at most six decimals and no trailing zeros. */
    public static String plain(double value) {
        return plain(value, 6);
    }

    public static String plain(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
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
