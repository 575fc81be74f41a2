package kazami.ingest.read.raw;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.RadialSign;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.TextTable;

/**
 * Reads Halo Photonics' .hpl: a header, then a line for each ray followed by a line for each of its gates. Speeds are
 * positive away from the lidar, and times are in UTC.
 */
final class HaloRays {
    /** This is an SNR of 0.008, in dB. It is Kazami's own choice: below it these lidars' speeds are mostly noise. */
    static final double MIN_CNR = -21;

    private static final int MOST_HEADER_ROWS = 40;
    private static final Pattern GATE_LENGTH = Pattern.compile("(?i)range gate length \\(m\\):\\s*(\\d+(?:\\.\\d+)?)");
    private static final Pattern START = Pattern.compile("(?i)start time:\\s*(\\d{8})\\s+(\\d\\d?):");
    // Files of overlapping gates state their own spacing.
    private static final Pattern OVERLAPPING = Pattern.compile("(?i)\\(range gate [x*] (\\d+(?:\\.\\d+)?)\\)");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private HaloRays() {}

    static boolean recognises(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .toLowerCase(Locale.ROOT)
                .contains("range gate length");
    }

    /** Converts the file's intensity, which is SNR + 1, to dB. */
    static double decibels(double intensity) {
        return intensity <= 1 ? Double.NEGATIVE_INFINITY : 10 * Math.log10(intensity - 1);
    }

    static void read(Path file, RaySink sink, List<String> warnings) throws IOException {
        try (Table table = TextTable.open(file)) {
            String header = Stream.generate(table::next)
                    .takeWhile(row -> row != null && !row.cell(0).startsWith("****"))
                    .limit(MOST_HEADER_ROWS)
                    .map(Row::text)
                    .collect(Collectors.joining("\n"));
            Matcher length = GATE_LENGTH.matcher(header);
            Matcher start = START.matcher(header);
            if (!length.find() || !start.find()) {
                throw Refusal.unusable("its Halo header lacks the gate length or the start time.");
            }
            double gate = Double.parseDouble(length.group(1));
            Matcher overlapping = OVERLAPPING.matcher(header);
            double spacing = overlapping.find() ? Double.parseDouble(overlapping.group(1)) : gate;
            long midnight = midnight(
                    start.group(1), Objects.requireNonNullElse(sink.times().zone(), ZoneOffset.UTC));
            sink.begin("halo", RadialSign.AWAY, MIN_CNR);
            readRays(table, sink, midnight, Double.parseDouble(start.group(2)), gate, spacing, warnings);
        }
    }

    private static long midnight(String date, ZoneId zone) {
        try {
            return LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE)
                    .atStartOfDay(zone)
                    .toEpochSecond();
        } catch (DateTimeParseException e) {
            throw Refusal.unusable("its start time, " + date + ", is no date.");
        }
    }

    private static void readRays(
            Table table,
            RaySink sink,
            long midnight,
            double startHour,
            double gate,
            double spacing,
            List<String> warnings) {
        NumberParser figures = NumberParser.of(List.of(), new int[0]);
        double hours = startHour;
        long unread = 0;
        for (Row row = table.next(), next; row != null; row = next) {
            next = table.next();
            List<String> words = row.size() > 2 ? row.cells() : List.of(SPACES.split(row.text(), -1));
            double[] numbers = words.stream()
                    .limit(5)
                    .mapToDouble(word -> figures.parse(word.strip()))
                    .toArray();
            if (numbers.length < 3
                    || Double.isNaN(numbers[0])
                    || (next == null && table.mayBeCutShort() && numbers.length < 4)) {
                unread++;
                // It may have been a ray's line, and its gates must not join the ray before.
                sink.end();
            } else if (words.get(0).indexOf('.') >= 0) {
                // The hours start again at midnight.
                hours = numbers[0] + 24 * Math.rint((hours - numbers[0]) / 24);
                sink.ray(midnight + 3600 * hours, numbers[1], numbers[2]);
            } else {
                sink.gate(
                        gate / 2 + numbers[0] * spacing,
                        numbers[1],
                        1,
                        decibels(numbers[2]),
                        Double.NaN,
                        numbers.length > 4 ? numbers[4] : Double.NaN);
            }
        }
        if (unread > 0) {
            warnings.add(unread + " lines cannot be read. They were set aside with the rest of their rays.");
        }
    }
}
