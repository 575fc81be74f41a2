package kazami.analysis.kpi;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/** How much of a campaign was recorded, and how much is valid. A part month counts only its slots in the campaign. */
public record Availability(Instant first, Instant last, int slots, Shares overall, List<Month> monthly, Stage stage) {
    /**
     * Shares of the slots, in percent.
     *
     * @param system those that have a record, even an invalid one
     * @param postProcessed those with a valid speed
     */
    public record Shares(double system, double postProcessed) {
        boolean reaches(double leastSystem, double leastPostProcessed) {
            return system >= leastSystem && postProcessed >= leastPostProcessed;
        }
    }

    public record Month(YearMonth month, int slots, double system, double postProcessed) {}

    /**
     * @param campaign the slots from the first record to the last
     * @param recorded whether a slot of the campaign has a record
     */
    public static Availability of(Series campaign, IntPredicate recorded, Period period, ZoneId zone) {
        Timeline timeline = campaign.timeline();
        int from = timeline.slotAtOrAfter(period.from());
        int to = timeline.slotAtOrAfter(period.to());
        if (from >= to) {
            throw Refusal.unusable(campaign.name() + " has no records between from and to.");
        }
        List<Month> months = new ArrayList<>();
        Shares worst = new Shares(100, 100);
        int start = from;
        while (start < to) {
            YearMonth month = YearMonth.from(timeline.time(start).atZone(zone));
            long next = month.plusMonths(1).atDay(1).atStartOfDay(zone).toEpochSecond();
            int end = Math.min(to, timeline.slotAtOrAfter(next));
            Shares shares = shares(campaign, recorded, start, end);
            months.add(new Month(month, end - start, shares.system(), shares.postProcessed()));
            worst = new Shares(
                    Math.min(worst.system(), shares.system()), Math.min(worst.postProcessed(), shares.postProcessed()));
            start = end;
        }
        Shares overall = shares(campaign, recorded, from, to);
        return new Availability(
                timeline.time(from),
                timeline.time(to - 1),
                to - from,
                overall,
                months,
                Stage.ofOverallAndWorstMonth(overall, worst));
    }

    /** Returns the same shares with another stage. */
    public Availability at(Stage other) {
        return new Availability(first, last, slots, overall, monthly, other);
    }

    private static Shares shares(Series series, IntPredicate recorded, int from, int to) {
        long records = IntStream.range(from, to).filter(recorded).count();
        long valid = IntStream.range(from, to)
                .filter(slot -> !Double.isNaN(series.speed(slot)))
                .count();
        return new Shares(100.0 * records / (to - from), 100.0 * valid / (to - from));
    }
}
