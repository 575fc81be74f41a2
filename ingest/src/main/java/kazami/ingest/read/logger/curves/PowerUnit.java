package kazami.ingest.read.logger.curves;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The unit in which a file gives power. */
public enum PowerUnit {
    W("W", 0.001),
    KW("kW", 1),
    MW("MW", 1000);

    private static final Pattern WRITTEN = Pattern.compile("(?i)(?<![a-z])(kilo|mega|k|m)?[ _-]?w(?:atts?)?(?![a-z/])");

    final String symbol;
    final double inKw;

    PowerUnit(String symbol, double inKw) {
        this.symbol = symbol;
        this.inKw = inKw;
    }

    /** The first unit in a title. One that follows a number is a turbine's rating, as in "Power of the 3 MW model". */
    static @Nullable PowerUnit in(String title) {
        Matcher written = WRITTEN.matcher(title.replaceAll("(?i)\\d ?[km]w(?![a-z])", ""));
        if (!written.find()) {
            return null;
        }
        String prefix = Objects.requireNonNullElse(written.group(1), "").toLowerCase(Locale.ROOT);
        return prefix.isEmpty() ? W : prefix.startsWith("k") ? KW : MW;
    }
}
