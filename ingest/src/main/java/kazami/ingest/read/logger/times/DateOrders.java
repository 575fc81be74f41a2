package kazami.ingest.read.logger.times;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/** Decides the order of day, month and year in a date such as 07/10/2011, from the rest of the file. */
public final class DateOrders {
    private record Reading(DateOrder order, List<LocalDate> days) {
        /** How many of the days are followed by the next one. */
        long continuity() {
            long[] sorted =
                    days.stream().mapToLong(LocalDate::toEpochDay).sorted().toArray();
            return IntStream.range(1, sorted.length)
                    .filter(i -> sorted[i] - sorted[i - 1] == 1)
                    .count();
        }
    }

    // No other refusal names this mend, so it marks the files that their neighbours may settle.
    private static final String OPTION = "dateOrder";

    private DateOrders() {}

    /** Whether a file was refused for want of its order of day and month. */
    public static boolean leftOpen(Refusal refusal) {
        return refusal.mends().contains(OPTION);
    }

    /**
     * @param dates the file's distinct dates
     * @param severalADay whether the time of day varies; if not, monthly records would pass for daily ones
     * @param usual the habit of the file's format, taken when the dates leave it open
     * @param example names a line and its date
     */
    public static DateOrder.Settled settle(
            List<WrittenTime.Date> dates,
            boolean severalADay,
            @Nullable DateOrder usual,
            String example,
            List<String> warnings) {
        List<WrittenTime.Date> open =
                dates.stream().filter(date -> date.order() == null).toList();
        List<Reading> readings = new ArrayList<>();
        for (DateOrder order : DateOrder.values()) {
            List<LocalDate> days = open.stream()
                    .map(date -> date.in(order))
                    .filter(Objects::nonNull)
                    .toList();
            if (readings.stream().noneMatch(other -> other.days().equals(days))) {
                readings.add(new Reading(order, days));
            }
        }
        int most = readings.stream()
                .mapToInt(reading -> reading.days().size())
                .max()
                .orElse(0);
        boolean ruledOut = readings.removeIf(reading -> reading.days().size() < most);
        if (readings.size() == 1) {
            DateOrder only = readings.get(0).order();
            // 07/07/2011 is one day in either order, and shows nothing of other files.
            return new DateOrder.Settled(
                    only, ruledOut && open.stream().anyMatch(date -> date.first() != date.middle()));
        }
        readings.sort(Comparator.comparing(Reading::continuity).reversed());
        long best = readings.get(0).continuity();
        if (severalADay && 2 * best >= most - 1 && best > 2 * readings.get(1).continuity()) {
            warnings.add("Dates were read as " + name(readings.get(0)) + ", the only order in which the days follow one"
                    + " another. If that is wrong, import again with dateOrder.");
            return new DateOrder.Settled(readings.get(0).order(), true);
        }
        if (readings.stream().anyMatch(reading -> reading.order() == usual)) {
            return new DateOrder.Settled(Objects.requireNonNull(usual), false);
        }
        throw Refusal.unusable("the order of day, month and year is ambiguous, as at " + example + ". Give dateOrder="
                        + readings.stream().map(DateOrders::name).collect(Collectors.joining(" or dateOrder=")) + ".")
                .mendedBy(OPTION);
    }

    private static String name(Reading reading) {
        return reading.order().name().toLowerCase(Locale.ROOT);
    }
}
