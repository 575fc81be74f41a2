package kazami.server.request;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.kpi.KpiFilter;
import kazami.ingest.file.Decoding;
import kazami.ingest.grid.Position;

/** Reads the text of one parameter. Each refusal names the parameter and what it takes. */
public final class Values {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Duration LONGEST_STEP = Duration.ofDays(366);

    private Values() {}

    /** Refuses text in which a client has already put U+FFFD for characters that it could not read. */
    public static void requireDecoded(String name, String text) {
        if (Decoding.failed(text)) {
            throw Refusal.badParameter(name + ": '" + text + "' has characters that were lost in a wrong encoding."
                    + " Type it again, and send it as UTF-8.");
        }
    }

    public static Refusal bad(String name, String text, String wanted) {
        return Refusal.badParameter(
                name + ": '" + text.substring(0, Math.min(80, text.length())) + "' is not " + wanted + ".");
    }

    public static double number(String name, String text) {
        double value = NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw bad(name, text, "a number");
        }
        return value;
    }

    /** Both limits are inclusive. */
    public static double number(String name, String text, double least, double most) {
        double value = number(name, text);
        if (value < least || value > most) {
            throw bad(name, text, "between " + Numbers.plain(least) + " and " + Numbers.plain(most));
        }
        return value;
    }

    public static int whole(String name, String text, int least, int most) {
        double value = number(name, text, least, most);
        if (value != Math.rint(value)) {
            throw bad(name, text, "a whole number");
        }
        return (int) value;
    }

    /** Reads up to 360 numbers with commas between. */
    public static List<Double> list(String name, String text, double least, double most) {
        String[] parts = text.split(",", -1);
        if (parts.length > 360) {
            throw bad(name, text, "a list of at most 360 numbers");
        }
        return Arrays.stream(parts).map(part -> number(name, part, least, most)).toList();
    }

    /** Reads numbers with commas between, as many as {@code shape} ("W,S,E,N") has. */
    public static double[] numbers(String name, String text, String shape) {
        String[] parts = text.split(",", -1);
        if (parts.length != shape.split(",", -1).length) {
            throw bad(name, text, shape);
        }
        return Arrays.stream(parts).mapToDouble(part -> number(name, part)).toArray();
    }

    public static Position position(String name, String text) {
        double[] numbers = numbers(name, text, "LAT,LON");
        return new Position(numbers[0], numbers[1]);
    }

    public static double elevation(String text) {
        return number("elevation", text, -500, 9000);
    }

    /** Reads an ISO 8601 time. A bare date is midnight, and no offset means UTC. */
    public static Instant time(String name, String text) {
        // An unescaped "+" in a URL arrives as a space.
        String iso = text.strip()
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^(.{10}) ", "$1T")
                .replace(' ', '+')
                .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            if (iso.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            if (iso.matches("\\d{4}-.*T.*")) {
                return iso.matches(".*T[\\d:.]*")
                        ? LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC)
                        : OffsetDateTime.parse(iso).toInstant();
            }
        } catch (DateTimeException e) {
            throw bad(name, text, "a time that exists; write it as 2024-01-31 or 2024-01-31T09:00+09:00");
        }
        throw bad(name, text, "an ISO 8601 time, such as 2024-01-31 or 2024-01-31T09:00+09:00");
    }

    public static LocalDate date(String name, String text) {
        try {
            if (text.strip().matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(text.strip());
            }
        } catch (DateTimeException e) {
            throw bad(name, text, "a date that exists");
        }
        throw bad(name, text, "a date such as 2024-01-31");
    }

    public static Duration duration(String name, String text) {
        String wanted = "an ISO 8601 duration of whole seconds up to a year, such as PT10M, PT1H or P1D";
        try {
            Duration duration = Duration.parse(text.strip());
            if (duration.toSeconds() < 1 || duration.toNanosPart() != 0 || duration.compareTo(LONGEST_STEP) > 0) {
                throw bad(name, text, wanted);
            }
            return duration;
        } catch (DateTimeException e) {
            throw bad(name, text, wanted);
        }
    }

    /** Reads an http or https address with a host and no query. */
    public static URI webAddress(String name, String text) {
        String wanted = "an address such as https://wind.example.com/folder";
        try {
            URI address = new URI(text);
            if (!text.matches("https?://[^?#@]+") || address.getHost() == null || address.getPort() > 65535) {
                throw bad(name, text, wanted);
            }
            return address;
        } catch (URISyntaxException e) {
            throw bad(name, text, wanted);
        }
    }

    public static boolean flag(String name, String text) {
        if (!text.matches("(?i)|true|false")) {
            throw bad(name, text, "true or false");
        }
        return !text.equalsIgnoreCase("false");
    }

    public static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
        return choice(name, text, EnumSet.allOf(type));
    }

    public static <E extends Enum<?>> E choice(String name, String text, Collection<E> choices) {
        return choices.stream()
                .filter(constant -> spelling(constant).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> bad(
                        name,
                        text,
                        "one of " + choices.stream().map(Values::spelling).collect(Collectors.joining(", "))));
    }

    /** Spells a constant as parameters and answers do: BEST_PRACTICE is best-practice. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads a sector as its two directions, clockwise. */
    public static KpiFilter.Sector sector(String name, String text) {
        String[] ends = text.split("-", -1);
        if (ends.length != 2) {
            throw bad(name, text, "two directions, such as 225-250");
        }
        return new KpiFilter.Sector(number(name, ends[0], 0, 360), number(name, ends[1], 0, 360));
    }
}
