package kazami.ingest.read.logger.columns;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kazami.analysis.Numbers;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.RecordSlots;
import kazami.ingest.records.Quantity;

/**
 * Follows JMA's homogeneity number (均質番号) of one speed, which changes where the station moved or its instrument did.
 * Two numbers can be compared only within one download.
 */
final class JmaHomogeneity {
    private static final DateTimeFormatter JST =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'JST'", Locale.ROOT).withZone(ZoneOffset.ofHours(9));
    private static final int MOST_LISTED = 10;

    private final ValueColumn speed;
    private final int column;
    private final Map<Integer, String> numbers = new HashMap<>();

    JmaHomogeneity(ValueColumn speed, int column) {
        this.speed = speed;
        this.column = column;
    }

    void set(int record, Row row) {
        numbers.put(record, row.cell(column).intern());
    }

    /** Warns where the number changes. Call it once the speeds are in the order of the slots. */
    void warn(RecordSlots recordSlots, Findings findings) {
        double[] speeds = speed.converted().values();
        List<Integer> starts = new ArrayList<>();
        String last = "";
        for (int i = 0; i < speeds.length; i++) {
            String number = numbers.getOrDefault(recordSlots.records()[i], "");
            if (Quantity.SPEED.isValid(speeds[i]) && !number.isEmpty() && !number.equals(last)) {
                starts.add(i);
                last = number;
            }
        }
        starts.add(speeds.length);
        for (int part = 1; part < Math.min(starts.size() - 1, MOST_LISTED + 1); part++) {
            int at = starts.get(part);
            findings.doubt(
                    speed.name,
                    "JMA's 均質番号 changes at "
                            + JST.format(Instant.ofEpochSecond(recordSlots.seconds()[at]))
                            + ": the mean is "
                            + mean(speeds, starts.get(part - 1), at) + " m/s before and "
                            + mean(speeds, at, starts.get(part + 1))
                            + " after. The station or its instrument changed, so the two parts are not one reference.",
                    true);
        }
    }

    private static String mean(double[] speeds, int from, int to) {
        return Numbers.plain(
                Arrays.stream(speeds, from, to)
                        .filter(Quantity.SPEED::isValid)
                        .average()
                        .orElseThrow(),
                3);
    }
}
