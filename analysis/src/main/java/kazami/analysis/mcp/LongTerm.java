package kazami.analysis.mcp;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * The fit applied to the whole of one reference.
 *
 * @param years how long the reference's valid records last together
 * @param overlapMean the target's measured mean on the pairs of the fit
 * @param includes what the interval and P90 allow for
 * @param excludes what they do not allow for
 */
public record LongTerm(
        String reference,
        Instant first,
        Instant last,
        Duration step,
        int count,
        double years,
        double mean,
        double overlapMean,
        double referenceMean,
        Interval interval,
        Yield energy,
        @Message List<String> includes,
        @Message List<String> excludes,
        List<Year> yearly,
        @Message List<String> warnings) {
    private static final double YEAR_HOURS = 8760;
    private static final int LONG_YEARS = 10;
    private static final double NOTABLE_PERCENT = 1;

    /** {@code series} makes the predicted series for a climate, and adds to a list what is doubtful about it. */
    public record Corrected(LongTerm summary, Function<List<String>, Series> series) {}

    public LongTerm withWarnings(List<String> more) {
        return new LongTerm(
                reference,
                first,
                last,
                step,
                count,
                years,
                mean,
                overlapMean,
                referenceMean,
                interval,
                energy,
                includes,
                excludes,
                yearly,
                Stream.concat(more.stream(), warnings.stream()).toList());
    }

    /** The confidence interval of the mean, from a block bootstrap. {@code confidence} is in percent. */
    public record Interval(
            double low, double high, double confidence, int draws, int blocks, Duration block, long seed) {}

    /**
     * One turbine's energy in MWh a year, at standard air density.
     *
     * @param p90Mwh the P90 of the long-term average
     * @param p90OneYearMwh the P90 of a single year; NaN where the reference has under three whole years
     * @param overlapError percent by which the prediction's energy exceeds the measurement's, on their overlap
     */
    public record Yield(
            String turbine,
            String basis,
            double p50Mwh,
            double p90Mwh,
            double p90OneYearMwh,
            double capacityFactor,
            double overlapError) {}

    /**
     * @param coverage percent of the year's slots
     * @param whole whether it has 90 % of them or more
     * @param mean the mean speed predicted for the target
     */
    public record Year(int year, int count, double coverage, boolean whole, double referenceMean, double mean) {}

    static LongTerm of(
            Series predicted,
            ConcurrentPairs overlap,
            AnnualSums years,
            Bootstrap draws,
            PowerCurve turbine,
            double speedError,
            double energyError) {
        Timeline timeline = predicted.timeline();
        IntSummaryStatistics valid = predicted.validSlots().summaryStatistics();
        double length = years.count() * (double) timeline.step() / (365.25 * 86400);
        double mean = years.mean(AnnualSums.Sums::speed);
        double kw = years.mean(AnnualSums.Sums::kw);
        double p50 = kw * YEAR_HOURS / 1000;
        List<String> includes = new ArrayList<>(List.of("the scatter of the fit between blocks of the overlap"));
        List<String> excludes = new ArrayList<>(List.of(
                "the instruments' error",
                "the method's own bias",
                "seasons that the overlap lacks",
                "drift of the reference and of the climate",
                "extrapolation to other heights and places",
                "air density",
                "the power curve's error",
                "wakes and all other losses"));
        (draws.yearsDrawn() ? includes : excludes).add("the variation between the reference's years");
        return new LongTerm(
                predicted.name(),
                timeline.time(valid.getMin()),
                timeline.time(valid.getMax()),
                Duration.ofSeconds(timeline.step()),
                years.count(),
                length,
                mean,
                overlap.moments().meanY(),
                years.mean(AnnualSums.Sums::reference),
                new Interval(
                        mean * Bootstrap.percentile(draws.speed(), 2.5),
                        mean * Bootstrap.percentile(draws.speed(), 97.5),
                        95,
                        draws.speed().length,
                        draws.blocks(),
                        draws.block(),
                        draws.seed()),
                new Yield(
                        turbine.name(),
                        "gross",
                        p50,
                        p50 * Bootstrap.percentile(draws.energy(), 10),
                        p50
                                * Math.min(
                                        Bootstrap.percentile(draws.oneYear(), 10),
                                        Bootstrap.percentile(draws.energy(), 10)),
                        100 * kw / turbine.ratedKw(),
                        energyError),
                includes,
                excludes,
                years.all().stream()
                        .map(year -> new Year(
                                year.year(),
                                year.count(),
                                year.coverage(),
                                year.whole(),
                                year.reference() / year.count(),
                                year.speed() / year.count()))
                        .toList(),
                warnings(predicted.name(), length, overlap, draws, speedError, energyError));
    }

    private static List<String> warnings(
            String reference,
            double years,
            ConcurrentPairs overlap,
            Bootstrap draws,
            double speedError,
            double energyError) {
        List<String> warnings = new ArrayList<>();
        if (years < LONG_YEARS - 0.05) {
            warnings.add(
                    reference + " has " + Numbers.plain(years, 2) + " years of records, and a long-term mean wants "
                            + LONG_YEARS + " or more."
                            + (draws.yearsDrawn()
                                    ? ""
                                    : " With under " + Bootstrap.FEWEST_YEARS
                                            + " whole years, the interval and P90 leave out the variation between years and are too narrow."));
        }
        double span = (overlap.seconds()[overlap.size() - 1] - overlap.seconds()[0] + overlap.step()) / 86400.0;
        double days = overlap.size() * overlap.step() / 86400.0;
        if (span < 360 || days < 240) {
            warnings.add("The fit rests on " + Numbers.plain(days, 1) + " days of records in a span of "
                    + Numbers.plain(span, 1) + ", short of a year, and may not hold in other seasons.");
        }
        if (Math.abs(speedError) > NOTABLE_PERCENT) {
            warnings.add("On the overlap this method misses the mean speed by " + Numbers.plain(speedError, 1)
                    + " %, and the long-term mean shares that bias.");
        }
        if (Math.abs(energyError) > NOTABLE_PERCENT) {
            warnings.add("On the overlap this method gives " + Numbers.plain(Math.abs(energyError), 1) + " % "
                    + (energyError < 0 ? "less" : "more")
                    + " energy than was measured, and P50 shares that bias. Rank the methods to find a better one.");
        }
        return warnings;
    }
}
