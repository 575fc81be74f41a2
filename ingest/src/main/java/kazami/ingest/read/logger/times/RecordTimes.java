package kazami.ingest.read.logger.times;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.Zones;
import kazami.ingest.read.logger.table.RowFlaws;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/** The written times of a file's records, in its order, and their turning into UTC. */
public final class RecordTimes {
    /** The time of a record whose date does not exist. */
    static final long NONE = Long.MIN_VALUE;

    private static final int DAY = 86400;
    // An exchange of day and month shows only once the records pass the twelfth of a month.
    private static final int FEWEST_DAYS = 8;

    private record Entry(
            long line,
            WrittenTime.Date date,
            int second,
            @Nullable ZoneOffset offset) {}

    private final List<Entry> entries = new ArrayList<>();
    // Each date has one instance, which its records share.
    private final Map<WrittenTime.Date, WrittenTime.Date> dates = new LinkedHashMap<>();
    private String openExample = "";

    public void add(long line, WrittenTime time, String text) {
        if (openExample.isEmpty() && time.date().order() == null) {
            openExample = "line " + line + " ('" + UserText.excerpt(text) + "')";
        }
        entries.add(new Entry(line, dates.computeIfAbsent(time.date(), date -> date), time.second(), time.offset()));
    }

    public int size() {
        return entries.size();
    }

    public long line(int record) {
        return entries.get(record).line();
    }

    /** The offset that every record carries, or the first of them; null when some record carries none. */
    public @Nullable ZoneOffset ownOffset() {
        return entries.stream().anyMatch(entry -> entry.offset() == null)
                ? null
                : entries.get(0).offset();
    }

    /** Whether any time is written as 24:00. */
    public boolean closesADay() {
        return entries.stream().anyMatch(entry -> entry.second() == DAY);
    }

    public DateOrder.Settled settleOrder(@Nullable DateOrder given, @Nullable DateOrder usual, List<String> warnings) {
        boolean severalADay = entries.stream()
                .anyMatch(entry -> entry.second() != entries.get(0).second());
        // A date without its zeros was saved by a spreadsheet, which in the United States puts the month first.
        boolean respelled = usual == DateOrder.DMY && openExample.matches(".*['/]\\d/.*");
        return given != null
                ? new DateOrder.Settled(given, false)
                : DateOrders.settle(
                        List.copyOf(dates.keySet()), severalADay, respelled ? null : usual, openExample, warnings);
    }

    /** The times by the logger's own clock, as seconds since its 1970. */
    public record Local(long[] seconds) {
        public LocalDateTime first() {
            return at(Arrays.stream(seconds)
                    .filter(second -> second != NONE)
                    .min()
                    .orElseThrow());
        }

        public LocalDateTime last() {
            return at(Arrays.stream(seconds).max().orElseThrow());
        }

        /** Finds the first of these times that a change to summer time skips in the zone. */
        public Optional<LocalDateTime> firstAbsentFrom(ZoneId zone) {
            ZoneRules rules = zone.getRules();
            ZoneOffsetTransition next =
                    rules.nextTransition(first().minusDays(1).toInstant(ZoneOffset.UTC));
            return next == null
                    ? Optional.empty()
                    : Arrays.stream(seconds)
                            .filter(second -> second != NONE)
                            .mapToObj(RecordTimes::at)
                            .filter(time -> rules.getValidOffsets(time).isEmpty())
                            .findFirst();
        }
    }

    private static LocalDateTime at(long second) {
        return LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    }

    /**
     * A spreadsheet set to another country exchanges day and month wherever the day is 12 or less, and the records then leap
     * back and forth. Where exchanging them again puts every date in order, that is done.
     */
    public void mendExchangedDays(DateOrder order, List<String> warnings) {
        UnaryOperator<WrittenTime.Date> exchanged = date -> date.order() == DateOrder.YMD && date.last() <= 12
                ? new WrittenTime.Date(
                        date.first(), /* middle= */ date.last(), /* last= */ date.middle(), DateOrder.YMD)
                : date;
        if (dates.size() >= FEWEST_DAYS && !isInOrder(date -> date, order) && isInOrder(exchanged, order)) {
            entries.replaceAll(
                    entry -> new Entry(entry.line(), exchanged.apply(entry.date()), entry.second(), entry.offset()));
            warnings.add(
                    "Day and month were exchanged wherever the day is 12 or less, which alone puts the dates in order."
                            + " If that is wrong, import again with dateOrder.");
        }
    }

    /** Whether the dates, as they first come, only rise or only fall. */
    private boolean isInOrder(UnaryOperator<WrittenTime.Date> reading, DateOrder order) {
        List<LocalDate> days = dates.keySet().stream()
                .map(date -> reading.apply(date).in(order))
                .filter(Objects::nonNull)
                .toList();
        return IntStream.range(1, days.size())
                        .map(i -> Integer.signum(days.get(i).compareTo(days.get(i - 1))))
                        .distinct()
                        .count()
                <= 1;
    }

    public Local local(DateOrder order, RowFlaws impossible, List<String> warnings) {
        long[] seconds = new long[size()];
        RowFlaws midnights = new RowFlaws("at 00:00 with the date of the day before");
        for (int i = 0; i < seconds.length; i++) {
            Entry entry = entries.get(i);
            LocalDate day = entry.date().in(order);
            if (day == null) {
                impossible.add(
                        entry.line(),
                        entry.date().first() + "/" + entry.date().middle() + "/"
                                + entry.date().last());
                seconds[i] = NONE;
            } else if (closesDay(i)) {
                midnights.add(entry.line(), "");
                seconds[i] = (day.toEpochDay() + 1) * DAY;
            } else {
                seconds[i] = day.toEpochDay() * DAY + entry.second();
            }
        }
        midnights.warn(warnings, "They were read as 24:00.");
        return new Local(seconds);
    }

    /** Returns the times in seconds since 1970 UTC. A time that carries its own offset keeps it. */
    public long[] toUtc(Local local, ZoneId zone) {
        long[] seconds = local.seconds().clone();
        long previous = NONE;
        for (int i = 0; i < seconds.length; i++) {
            Entry entry = entries.get(i);
            if (seconds[i] != NONE) {
                seconds[i] = entry.offset() != null
                        ? seconds[i] - entry.offset().getTotalSeconds()
                        : inZone(at(seconds[i]), zone, previous, entry.line());
                previous = seconds[i];
            }
        }
        return seconds;
    }

    /** Whether a record at 00:00 carries on from the two before it, to the end of its own date. */
    private boolean closesDay(int record) {
        if (record < 2 || entries.get(record).second() != 0) {
            return false;
        }
        Entry last = entries.get(record - 1);
        Entry before = entries.get(record - 2);
        return last.date().equals(entries.get(record).date())
                && before.date().equals(last.date())
                && before.second() > 0
                && DAY - last.second() == last.second() - before.second();
    }

    private static long inZone(LocalDateTime local, ZoneId zone, long previous, long line) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw Refusal.unusable("line " + line + ": " + local + " does not exist in " + Zones.name(zone)
                            + ", so the logger kept no summer time. Give zone as a fixed offset, such as +01:00.")
                    .mendedBy("zone");
        }
        // The hour that comes twice in autumn is in its second round once the clock has gone back.
        long first = local.toEpochSecond(offsets.get(0));
        return first <= previous ? local.toEpochSecond(offsets.get(offsets.size() - 1)) : first;
    }
}
