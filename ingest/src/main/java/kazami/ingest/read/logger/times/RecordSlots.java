package kazami.ingest.read.logger.times;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kazami.analysis.Refusal;
import kazami.ingest.read.logger.table.RowFlaws;
import org.jspecify.annotations.Nullable;

/**
 * A file's records put in order, with one record for each time. Records of ten minutes or more are put on evenly spaced
 * times.
 *
 * @param records indices in the file's order
 * @param seconds the stamp of each
 */
public record RecordSlots(long step, int[] records, long[] seconds) {
    private static final long MINUTE = 60;
    private static final long FIVE_MINUTES = 300;
    private static final long DEFAULT_STEP = 600;
    private static final long STRAY_GAP = 2 * 366 * 86400L;
    private static final long HALF_HOUR = 1800;
    private static final int TOLERATED_PERCENT = 2;
    private static final int HALF_HOURS_PERCENT = 10;
    private static final int SPECIALS_PERCENT = 40;

    /** Whether two records hold the same values. */
    public interface Same {
        boolean test(int record, int other);
    }

    /** {@code repeatMend} is what to tell the user when many rows share their times. */
    public static RecordSlots of(
            long[] stamps,
            @Nullable Duration givenStep,
            IntToLongFunction line,
            Same same,
            String repeatMend,
            List<String> warnings) {
        int[] sorted = IntStream.range(0, stamps.length)
                .filter(i -> stamps[i] != RecordTimes.NONE)
                .boxed()
                .sorted(Comparator.comparingLong(i -> stamps[i]))
                .mapToInt(i -> i)
                .toArray();
        int[] order = withoutStrays(sorted, stamps, line, warnings);
        long[] times = Arrays.stream(order).mapToLong(i -> stamps[i]).toArray();
        long step = givenStep != null ? givenStep.toSeconds() : step(times, warnings);
        // Finer records are only averaged, so they need no even times. Other records are aligned to the clock's
        // five-minute marks.
        boolean fine = step < TenMinutes.SECONDS;
        long common = commonest(Arrays.stream(times).map(time -> Math.floorMod(round(time, MINUTE), step)));
        long phase = common % FIVE_MINUTES == 0 ? common : round(common, 2 * FIVE_MINUTES);

        RowFlaws moved = new RowFlaws("off the clock's " + Duration.ofSeconds(step) + " slots");
        RowFlaws off = new RowFlaws("between the records of a " + Duration.ofSeconds(step) + " spacing");
        RowFlaws repeated = new RowFlaws("repeating an earlier record");
        RowFlaws conflicting = new RowFlaws("with the time of an earlier row but other values");
        int[] records = new int[order.length];
        long[] seconds = new long[order.length];
        int count = 0;
        int odd = 0;
        for (int i = 0; i < order.length; i++) {
            int record = order[i];
            long slot = fine ? times[i] : round(times[i] - phase, step) + phase;
            // A clock that drifts by seconds, or a spreadsheet's rounding, still means the slot.
            if (2 * Math.abs(times[i] - slot) > MINUTE) {
                boolean taken = (count > 0 && seconds[count - 1] == slot)
                        || (i + 1 < times.length && Math.abs(times[i + 1] - slot) < Math.abs(times[i] - slot));
                (taken ? off : moved).add(line.applyAsLong(record), "");
                if (taken) {
                    odd += round(times[i], MINUTE) % FIVE_MINUTES == 0 ? 0 : 1;
                    continue;
                }
            }
            if (count > 0 && seconds[count - 1] == slot) {
                count--;
                (same.test(records[count], record) ? repeated : conflicting).add(line.applyAsLong(record), "");
            }
            records[count] = record;
            seconds[count++] = slot;
        }
        // An airport reports between its hours whenever the weather changes, at any minute, and for some months at half
        // past.
        off.refuseAbove(
                step < HALF_HOUR
                        ? TOLERATED_PERCENT
                        : givenStep != null || 2 * odd > off.count() ? SPECIALS_PERCENT : HALF_HOURS_PERCENT,
                order.length,
                "Split the file where its interval changes, or give step.",
                "step");
        conflicting.refuseAbove(TOLERATED_PERCENT, order.length, "Kazami needs one row a time. " + repeatMend, "where");
        moved.warn(warnings, "Each was moved to the nearest.");
        off.warn(warnings, "They were set aside. A shorter step would keep those that fall on it.");
        repeated.warn(warnings, "Each time counts once.");
        conflicting.warn(warnings, "The later row was kept.");
        return new RecordSlots(step, Arrays.copyOf(records, count), Arrays.copyOf(seconds, count));
    }

    /** A logger that lost its clock, or a slip of the hand, leaves a few records years from the rest. */
    private static int[] withoutStrays(int[] order, long[] stamps, IntToLongFunction line, List<String> warnings) {
        int few = Math.min(Math.max(1, order.length * TOLERATED_PERCENT / 100), (order.length - 1) / 2);
        int from = 0;
        int to = order.length;
        for (int i = 1; i < order.length; i++) {
            if (stamps[order[i]] - stamps[order[i - 1]] > STRAY_GAP) {
                from = i <= few ? i : from;
                to = i >= order.length - few ? Math.min(to, i) : to;
            }
        }
        RowFlaws strays = new RowFlaws("dated years from all the others");
        IntStream.concat(IntStream.range(0, from), IntStream.range(to, order.length))
                .forEach(i -> strays.add(
                        line.applyAsLong(order[i]),
                        Instant.ofEpochSecond(stamps[order[i]]).toString()));
        strays.warn(warnings, "They were set aside.");
        return Arrays.copyOfRange(order, from, to);
    }

    /** The commonest gap between records. */
    private static long step(long[] times, List<String> warnings) {
        long[] gaps = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .filter(gap -> gap > 0)
                .map(gap -> gap > 0.9 * MINUTE ? round(gap, MINUTE) : gap)
                .toArray();
        if (gaps.length == 0) {
            warnings.add("One record does not show the interval: 10 minutes was taken. If that is wrong, give step.");
            return DEFAULT_STEP;
        }
        long step = commonest(Arrays.stream(gaps));
        if (step < MINUTE) {
            // A scanning cycle varies, and its commonest length may be its shortest.
            return Math.max(
                    step,
                    Arrays.stream(gaps)
                            .sorted()
                            .skip(gaps.length / 2)
                            .findFirst()
                            .orElseThrow());
        }
        if (step > 86400) {
            throw Refusal.unusable(
                            "its records are " + step / 86400 + " days apart, and Kazami reads records of a day or"
                                    + " less. If they are short records with gaps, give step; if the dates are misread, dateOrder.")
                    .mendedBy("step");
        }
        return step;
    }

    /** Returns the commonest value, or the least of those that are equally common. */
    private static long commonest(LongStream values) {
        Map<Long, Integer> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static long round(long value, long multiple) {
        return Math.floorDiv(value + multiple / 2, multiple) * multiple;
    }
}
