package kazami.analysis.climate;

import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * How much of the year a series has seen.
 *
 * @param count records with a speed
 * @param seasonallyBiased whether the series is under a year long, or some calendar month has records on fewer than
 *     half of its days, or balancing the months moves the mean by over 1 %
 */
public record Coverage(
        int count,
        Instant first,
        Instant last,
        boolean seasonallyBiased,
        @Message List<String> warnings) {
    private static final long YEAR_SECONDS = 365 * 86400;
    private static final long HOUR_SECONDS = 3600;
    private static final double NOTABLE_CHANGE = 0.01;

    static Coverage of(Series series, ZoneId zone, List<String> ofSource) {
        int[] slots = series.validSlots().toArray();
        Coverage plain = of(series, slots, zone, ofSource);
        Weighted bySeason = Weighted.bySeason(slots, series.timeline(), zone);
        double mean = SlotGroups.mean(slots, series::speed);
        double balanced = bySeason == null ? mean : bySeason.mean(series::speed);
        if (plain.seasonallyBiased || Math.abs(balanced - mean) <= NOTABLE_CHANGE * mean) {
            return plain;
        }
        String uneven = "The record holds some seasons more than others, so it is seasonally biased: its mean is "
                + Numbers.plain(mean, 2) + " m/s, and " + Numbers.plain(balanced, 2) + " with the months balanced.";
        return new Coverage(
                plain.count,
                plain.first,
                plain.last,
                true,
                Stream.concat(Stream.of(uneven), plain.warnings.stream()).toList());
    }

    /** {@code ofSource} are the warnings that the series came with. */
    static Coverage of(Series series, int[] slots, ZoneId zone, List<String> ofSource) {
        if (slots.length == 0) {
            throw Refusal.unusable(series.name() + " has no valid speed in the period. Check from and to.");
        }
        Timeline timeline = series.timeline();
        // A bit for each day of each calendar month.
        int[] days = new int[12];
        for (int slot : slots) {
            ZonedDateTime time = timeline.time(slot).atZone(zone);
            days[time.getMonthValue() - 1] |= 1 << time.getDayOfMonth();
        }
        List<String> thin = Arrays.stream(Month.values())
                .filter(month -> 2 * Integer.bitCount(days[month.getValue() - 1]) < month.minLength())
                .map(month -> month.getDisplayName(java.time.format.TextStyle.SHORT, Locale.ENGLISH))
                .toList();
        int last = slots[slots.length - 1];
        long span = timeline.second(last + 1) - timeline.second(slots[0]);
        List<String> warnings = new ArrayList<>();
        if (span < YEAR_SECONDS) {
            warnings.add("The record spans " + Numbers.plain(span / 86400.0, 1)
                    + " days, under a year, so it is seasonally biased.");
        } else if (!thin.isEmpty()) {
            warnings.add(
                    "The record has little or nothing of " + String.join(", ", thin) + ", so it is seasonally biased.");
        }
        boolean biased = !warnings.isEmpty();
        warnings.addAll(ofSource);
        if (timeline.period() > HOUR_SECONDS) {
            warnings.add("Each record is a mean over " + Duration.ofSeconds(timeline.period())
                    + ", which narrows the distribution and understates power.");
        }
        return new Coverage(slots.length, timeline.time(slots[0]), timeline.time(last), biased, warnings);
    }

    Coverage warning(String message) {
        return new Coverage(
                count,
                first,
                last,
                seasonallyBiased,
                Stream.concat(warnings.stream(), Stream.of(message)).toList());
    }
}
