package kazami.analysis.mcp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.budget.NetEnergy;
import kazami.analysis.climate.Energy;
import kazami.analysis.series.Homogeneity;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Applies a fit to the whole of one reference, and works out how far the result can be trusted. */
final class LongTermCorrection {
    private static final int LONG_YEARS = 10;
    private static final double NOTABLE_PERCENT = 1;
    private static final double NOTABLE_MONTHLY_PERCENT = 2;

    private final Series target;
    private final Campaign.Reference reference;
    private final Series whole;
    private final LongTerm.Settings settings;
    private final @Nullable MonthlyFit monthly;
    private final Series scattered;
    private final AnnualSums years;
    private final Bootstrap draws;
    private final double energyError;
    private final double methodError;

    /** {@code whole} is the part of the reference that the long term is of. */
    LongTermCorrection(
            Campaign campaign,
            Method method,
            Campaign.Reference reference,
            TransferFunction transfer,
            Series whole,
            LongTerm.Settings settings) {
        this.reference = reference;
        this.whole = whole;
        this.settings = settings;
        target = campaign.target();
        DoubleUnaryOperator kw = speed -> settings.turbine().kw(speed, settings.density());
        monthly = MonthlyFit.of(target, reference.aligned(), mean(whole));
        MeasuredRecords records = MeasuredRecords.of(target, reference.whole());
        double[] onOverlap = records.predicted(transfer.speed());
        Scatter scatter = settings.residuals() && onOverlap.length > 0 ? new Scatter(onOverlap, records.speed()) : null;
        Series line = transfer.predict(whole);
        double factor = settings.byMonth() ? monthlyMean() / mean(line) : 1;
        scattered = (scatter == null ? line : scatter.addedTo(line)).scaledBy(factor);
        DoubleUnaryOperator expectedKw = scatter == null ? kw : scatter.meanOf(kw);
        years = AnnualSums.of(whole, line.scaledBy(factor), scattered, kw, campaign.zone());
        draws = Bootstrap.of(method, reference.overlap(), whole, years, expectedKw, settings.seed());
        energyError = records.error(onOverlap, expectedKw, kw);
        // The bootstrap has the fit's random error already, so only what cross-validation finds beyond it is added.
        MeasuredRecords.HiddenError hidden = records.crossValidate(method, reference.overlap(), scatter != null, kw);
        double drawn = 1e4 * StatUtils.variance(draws.energyOfFit());
        methodError = Math.sqrt(
                hidden.bias() * hidden.bias() + Math.max(0, hidden.standardError() * hidden.standardError() - drawn));
    }

    private double monthlyMean() {
        if (monthly == null || monthly.mean() <= 0) {
            throw Refusal.unusable("A monthly correlation needs " + MonthlyFit.FEWEST_MONTHS
                    + " months in which two thirds of the records are concurrent, and whose means differ.");
        }
        return monthly.mean();
    }

    private static double mean(Series series) {
        return series.validSlots().mapToDouble(series::speed).average().orElse(Double.NaN);
    }

    /** {@code speedError} is that of the predicted mean on the overlap, in percent. */
    LongTerm.Corrected result(double speedError) {
        Timeline timeline = whole.timeline();
        IntSummaryStatistics valid = whole.validSlots().summaryStatistics();
        double length = years.count() * (double) timeline.step() / (365.25 * 86400);
        double mean = years.mean(AnnualSums.Sums::speed);
        List<String> includes = new ArrayList<>(List.of(
                "the scatter of the fit between blocks of the overlap",
                "for P90 the method's own error in blocks that it did not see"));
        List<String> excludes = new ArrayList<>(List.of(
                "the instruments' error",
                "seasons that the overlap lacks",
                "drift of the reference and of the climate",
                "extrapolation to other heights and places",
                "air density",
                "the power curve's error",
                "wakes and all other losses"));
        (draws.yearsDrawn() ? includes : excludes).add("the variation between the reference's years");
        Homogeneity homogeneity = Homogeneity.of(timeline, whole::speed);
        List<String> warnings = warnings(length, mean, speedError);
        warnings.addAll(homogeneity.warnings(whole.name()));
        LongTerm summary = new LongTerm(
                whole.name(),
                timeline.time(valid.getMin()),
                timeline.time(valid.getMax()),
                Duration.ofSeconds(timeline.step()),
                years.count(),
                length,
                mean,
                reference.overlap().moments().meanY(),
                years.mean(AnnualSums.Sums::reference),
                new LongTerm.Interval(
                        mean * Bootstrap.percentile(draws.speed(), 2.5),
                        mean * Bootstrap.percentile(draws.speed(), 97.5),
                        95,
                        draws.speed().length,
                        draws.blocks(),
                        draws.block(),
                        draws.seed()),
                settings.residuals(),
                energy(),
                homogeneity,
                monthly,
                includes,
                excludes,
                years.all().stream()
                        .map(year -> new LongTerm.Year(
                                year.year(),
                                year.count(),
                                year.coverage(),
                                year.whole(),
                                year.reference() / year.count(),
                                year.speed() / year.count()))
                        .toList(),
                warnings);
        return new LongTerm.Corrected(summary, doubts -> {
            Filling.warnOfFit(target, reference, doubts);
            return LongTermDirections.complete(scattered, whole, doubts);
        });
    }

    private LongTerm.Yield energy() {
        double kw = years.mean(AnnualSums.Sums::kw);
        double p50 = kw * Energy.YEAR_HOURS / 1000;
        double average = Bootstrap.percentile(draws.energy(), 10);
        DoubleUnaryOperator p90 =
                drawn -> p50 * Math.max(0, 1 - Math.hypot(1 - drawn, NetEnergy.Z_90 * methodError / 100));
        return new LongTerm.Yield(
                settings.turbine().name(),
                "gross",
                settings.density(),
                p50,
                p90.applyAsDouble(average),
                p90.applyAsDouble(Math.min(Bootstrap.percentile(draws.oneYear(), 10), average)),
                100 * kw / settings.turbine().ratedKw(),
                energyError,
                methodError);
    }

    private List<String> warnings(double length, double mean, double speedError) {
        List<String> warnings = new ArrayList<>();
        if (length < LONG_YEARS - 0.05) {
            warnings.add(
                    whole.name() + " has " + Numbers.plain(length, 2) + " years of records, and a long-term mean wants "
                            + LONG_YEARS + " or more."
                            + (draws.yearsDrawn()
                                    ? ""
                                    : " With under " + Bootstrap.FEWEST_YEARS
                                            + " whole years, the interval and the gross P90 leave out the variation between years and are too narrow."));
        }
        ConcurrentPairs overlap = reference.overlap();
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
        if (monthly != null
                && monthly.r2() > overlap.moments().leastSquares().r2()
                && 100 * Math.abs(monthly.mean() / mean - 1) > NOTABLE_MONTHLY_PERCENT) {
            warnings.add("Monthly means correlate better, and give a long-term mean of "
                    + Numbers.plain(monthly.mean(), 2) + " m/s. To take that, give step=P1M.");
        }
        return warnings;
    }
}
