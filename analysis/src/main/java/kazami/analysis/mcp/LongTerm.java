package kazami.analysis.mcp;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Homogeneity;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The fit applied to the whole of one reference.
 *
 * @param years how long the reference's valid records last together
 * @param overlapMean the target's measured mean on the pairs of the fit
 * @param residuals whether the climate and the energy have the fit's scatter put back
 * @param homogeneity of the reference
 * @param monthly null where the overlap has too few whole months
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
        boolean residuals,
        Yield energy,
        Homogeneity homogeneity,
        @Nullable MonthlyFit monthly,
        @Message List<String> includes,
        @Message List<String> excludes,
        List<Year> yearly,
        @Message List<String> warnings) {
    /**
     * @param period the part of the reference to take
     * @param density of the air, kg/m³
     * @param byMonth whether the mean is that of the monthly fit
     */
    public record Settings(
            Period period, PowerCurve turbine, long seed, boolean residuals, double density, boolean byMonth) {}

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
                residuals,
                energy,
                homogeneity,
                monthly,
                includes,
                excludes,
                yearly,
                Stream.concat(more.stream(), warnings.stream()).distinct().toList());
    }

    /** The confidence interval of the mean, from a block bootstrap. {@code confidence} is in percent. */
    public record Interval(
            double low, double high, double confidence, int draws, int blocks, Duration block, long seed) {}

    /**
     * One turbine's energy in MWh a year.
     *
     * @param p90Mwh the P90 of the long-term average
     * @param p90OneYearMwh the P90 of a single year; NaN where the reference has under three whole years
     * @param overlapError percent by which the prediction's energy exceeds the measurement's, on their overlap
     * @param methodError the standard deviation in percent that cross-validation adds to the bootstrap's
     */
    public record Yield(
            String turbine,
            String basis,
            double density,
            double p50Mwh,
            double p90Mwh,
            double p90OneYearMwh,
            double capacityFactor,
            double overlapError,
            double methodError) {}

    /**
     * @param coverage percent of the year's slots
     * @param whole whether it has 90 % of them or more
     * @param mean the mean speed predicted for the target
     */
    public record Year(int year, int count, double coverage, boolean whole, double referenceMean, double mean) {}
}
