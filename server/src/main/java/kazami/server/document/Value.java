package kazami.server.document;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.kpi.Grade;
import kazami.analysis.kpi.Stage;
import kazami.ingest.Zones;
import kazami.server.language.Lang;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** What stands in a cell, a key figure or a sentence's slot. It keeps its type until a writer spells it. */
public interface Value {
    Pattern COMMON_NOUN = Pattern.compile("(?!Weibull|Betz)[A-Z][a-z]");

    String text(Wording wording);

    /** A number that is missing where it is not finite. {@code padded} keeps trailing zeros. */
    record Decimal(double value, int decimals, boolean padded) implements Value {
        @Override
        public String text(Wording wording) {
            if (!Double.isFinite(value)) {
                return wording.polished() ? "–" : "-";
            }
            // What rounds to nothing has no sign.
            double shown = Math.abs(value) * Math.pow(10, decimals) < 0.5 ? 0 : value;
            String digits = padded
                    ? String.format(Locale.ROOT, (wording.polished() ? "%,." : "%.") + decimals + "f", shown)
                    : Numbers.plain(value, decimals);
            return wording.polished() ? digits.replace('-', '−') : digits;
        }
    }

    record Time(Instant instant) implements Value {
        @Override
        public String text(Wording wording) {
            return wording.polished() ? Wording.CLOCK.format(instant.atZone(wording.zone())) : instant.toString();
        }
    }

    /** A constant of the API, such as {@code best-practice}. A page colours one that is {@code graded}. */
    record Constant(String spelling, boolean graded) implements Value {
        @Override
        public String text(Wording wording) {
            return wording.terse() ? spelling : wording.lang().word(spelling);
        }
    }

    /** A grid point, which the browser marks on its map. */
    record Place(double lat, double lon, boolean used) implements Value {
        @Override
        public String text(Wording wording) {
            return Numbers.plain(lat, 4) + ", " + Numbers.plain(lon, 4);
        }
    }

    /** Null is a missing value. A string is the user's own text, which is never translated. */
    static Value of(@Nullable Object value) {
        if (value == null || value instanceof Double) {
            return plain(value == null ? Double.NaN : (Double) value, 6);
        } else if (value instanceof Value typed) {
            return typed;
        } else if (value instanceof Number count) {
            return fixed(count.doubleValue(), 0);
        } else if (value instanceof Instant instant) {
            return new Time(instant);
        } else if (value instanceof Enum<?> constant) {
            return new Constant(Values.spelling(constant), constant instanceof Grade || constant instanceof Stage);
        } else if (value instanceof Collection<?> several) {
            return joined(", ", several);
        } else if (value instanceof ZoneId zone) {
            return wording -> wording.polished() ? Wording.nameOf(zone) : Zones.name(zone);
        } else if (value instanceof Duration step && step.toSecondsPart() == 0) {
            return wording -> wording.polished() ? step.toMinutes() + " min" : step.toString();
        }
        return wording -> value.toString();
    }

    static Value fixed(double value, int decimals) {
        return new Decimal(value, decimals, true);
    }

    /** A number with at most these decimals, and no trailing zeros. */
    static Value plain(double value, int decimals) {
        return new Decimal(value, decimals, false);
    }

    /** A sentence of Kazami's own, whose slots {0}, {1} and so on take the values. See {@link Lang#fill}. */
    static Value phrase(String template, @Nullable Object... values) {
        return wording -> wording.lang().fill(template, texts(Arrays.asList(values), wording));
    }

    /** A title or a row's name, as a page has it. CSV and the terminal start it small, unless with a person's name. */
    static Value label(String template, @Nullable Object... values) {
        boolean common = COMMON_NOUN.matcher(template).lookingAt();
        return wording -> {
            String text = phrase(template, values).text(wording);
            return common && wording.terse() ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
        };
    }

    /** A string is a label as it stands, where {@link #of} would take it for a user's text. */
    static Value title(Object title) {
        return title instanceof String label ? wording -> wording.lang().label(label) : of(title);
    }

    static Value span(Instant first, Instant last) {
        return phrase("from {0} to {1}", first, last);
    }

    /** A message that another module wrote in English, such as a warning. */
    static Value prose(String english) {
        return wording -> wording.lang().message(english);
    }

    /** A constant of the API that is no enum in Java. */
    static Value word(String spelling) {
        return new Constant(spelling, false);
    }

    /** Parameters with their values, as "minRays 3, zone JST". */
    static String settings(Map<String, ?> settings) {
        return settings.entrySet().stream()
                .map(one -> one.getKey() + " " + of(one.getValue()).text(Wording.plain(Lang.EN)))
                .collect(Collectors.joining(", "));
    }

    static Value joined(String separator, Collection<?> values) {
        return wording -> String.join(separator, texts(values, wording));
    }

    private static List<String> texts(Collection<?> values, Wording wording) {
        return values.stream().map(value -> of(value).text(wording)).toList();
    }
}
