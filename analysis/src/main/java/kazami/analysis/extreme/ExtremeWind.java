package kazami.analysis.extreme;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.extreme.Peaks.Peak;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Series;
import org.hipparchus.stat.StatUtils;

/**
 * The speed that is passed once in a return period, on average. Speeds are in m/s.
 *
 * @param years how many the fit rests on
 * @param maxima of the whole years
 * @param storms the peaks that were fitted, where the method is that of storms
 * @param highest the highest record of all
 */
public record ExtremeWind(
        Gumbel.Fit method,
        double returnPeriod,
        double years,
        List<Peak> maxima,
        List<Peak> storms,
        double location,
        double scale,
        double speed,
        Interval interval,
        double highest,
        List<ByMethod> methods,
        @Message List<String> warnings) {
    public static final int LEAST_YEARS = 10;
    private static final int LEAST_MAXIMA = 3;
    // These three are Kazami's own: enough storms to steady the fit, and few enough that all are real storms.
    private static final int STORMS_A_YEAR = 10;
    private static final int LEAST_STORMS = 8;
    private static final int DRAWS = 2000;
    // The best of many trial steps needs more standard errors than one trend does.
    private static final double TREND_ERRORS = 2.5;
    private static final double STEP_ERRORS = 3.5;

    /** A bootstrap interval. {@code confidence} is in percent. */
    public record Interval(double low, double high, double confidence, int draws, long seed) {}

    public record ByMethod(Gumbel.Fit method, double speed) {}

    public record Settings(Gumbel.Fit method, double returnPeriod, long seed) {}

    /** Under ten whole years, the fit is of independent storms whatever method is asked for. */
    public static ExtremeWind of(Series series, ZoneId zone, Settings settings) {
        List<Peak> maxima = series.size() == 0 ? List.of() : Peaks.annual(series, zone, slot -> true);
        double years = series.validSlots().count() * (double) series.timeline().step() / (365.25 * 86400);
        double highest = series.validSlots().mapToDouble(series::speed).max().orElse(Double.NaN);
        if (maxima.size() >= LEAST_YEARS && settings.method != Gumbel.Fit.STORMS) {
            return of(maxima, highest, settings);
        }
        List<Peak> peaks =
                Peaks.storms(series, zone, 1 + Math.max(LEAST_STORMS, (int) Math.round(STORMS_A_YEAR * years)));
        if (peaks.size() <= LEAST_STORMS) {
            throw Refusal.unusable(series.name() + " has " + peaks.size()
                    + " storms that are 48 hours apart, too few for an extreme wind. It takes some months of records.");
        }
        double threshold = peaks.get(peaks.size() - 1).speed();
        List<Peak> storms = peaks.subList(0, peaks.size() - 1);
        Function<double[], Gumbel> fit = speeds -> Gumbel.ofStorms(speeds, threshold, years);
        List<String> warnings = new ArrayList<>();
        if (maxima.size() < LEAST_YEARS) {
            warnings.add(
                    "With under ten whole years, the fit is of independent storms. Its interval is wide, and still too narrow: a few years can miss the typhoons that set the extreme.");
        }
        if (years < 0.9) {
            warnings.add("The records span under a year, and may lack the stormy season.");
        }
        return fitted(
                new Settings(Gumbel.Fit.STORMS, settings.returnPeriod, settings.seed),
                years,
                maxima,
                storms,
                Peaks.rising(storms),
                fit,
                highest,
                List.of(),
                warnings);
    }

    /** Fits annual maxima that are in order of year. {@code highest} may come from a year that is not whole. */
    public static ExtremeWind of(List<Peak> maxima, double highest, Settings settings) {
        if (settings.method == Gumbel.Fit.STORMS) {
            throw Refusal.badParameter("method: storms needs a series, and this is a table of annual maxima.");
        } else if (maxima.size() < LEAST_MAXIMA) {
            throw Refusal.unusable(
                    "There are " + maxima.size() + " annual maxima, and a fit needs three at the very least.");
        }
        double[] speeds = Peaks.rising(maxima);
        List<String> warnings = new ArrayList<>(changes(maxima));
        if (maxima.size() < LEAST_YEARS) {
            warnings.add("There are under ten annual maxima, so the interval is wide, and still too narrow.");
        }
        List<ByMethod> methods = Stream.of(Gumbel.Fit.values())
                .filter(fit -> fit != Gumbel.Fit.STORMS)
                .map(fit -> new ByMethod(fit, Gumbel.of(speeds, fit).speed(settings.returnPeriod)))
                .toList();
        return fitted(
                settings,
                maxima.size(),
                maxima,
                List.of(),
                speeds,
                sample -> Gumbel.of(sample, settings.method),
                highest,
                methods,
                warnings);
    }

    private static ExtremeWind fitted(
            Settings settings,
            double years,
            List<Peak> maxima,
            List<Peak> storms,
            double[] speeds,
            Function<double[], Gumbel> fit,
            double highest,
            List<ByMethod> methods,
            List<String> warnings) {
        if (speeds[0] == speeds[speeds.length - 1]) {
            throw Refusal.unusable("All the maxima are equal, so nothing can be fitted.");
        }
        Gumbel gumbel = fit.apply(speeds);
        double speed = gumbel.speed(settings.returnPeriod);
        if (highest > gumbel.speed(50)) {
            warnings.add(
                    0,
                    "The highest record, " + Numbers.plain(highest, 1) + " m/s, is above the fitted 50-year wind of "
                            + Numbers.plain(gumbel.speed(50), 1)
                            + " m/s. The fit may miss a rarer kind of storm, such as typhoons, or the record may be a fault.");
        }
        return new ExtremeWind(
                settings.method,
                settings.returnPeriod,
                years,
                maxima,
                storms,
                gumbel.location(),
                gumbel.scale(),
                speed,
                interval(settings, gumbel, speeds, fit),
                highest,
                methods,
                warnings);
    }

    /**
     * Draws samples from the fit, and takes their errors in units of their own fitted scale. That error has one distribution
     * whatever the true location and scale, so the interval holds its level with few years, which resampling does not.
     */
    private static Interval interval(
            Settings settings, Gumbel gumbel, double[] speeds, Function<double[], Gumbel> fit) {
        Random random = new Random(settings.seed);
        boolean storms = settings.method == Gumbel.Fit.STORMS;
        double threshold = StatUtils.mean(speeds) - gumbel.scale();
        double speed = gumbel.speed(settings.returnPeriod);
        double[] errors = IntStream.range(0, DRAWS)
                .mapToDouble(draw -> {
                    Gumbel drawn = fit.apply(random.doubles(speeds.length, 1e-12, 1)
                            .map(chance -> storms
                                    ? threshold - gumbel.scale() * Math.log(chance)
                                    : gumbel.location() - gumbel.scale() * Math.log(-Math.log(chance)))
                            .sorted()
                            .toArray());
                    return (speed - drawn.speed(settings.returnPeriod)) / drawn.scale();
                })
                .sorted()
                .toArray();
        return new Interval(
                speed + gumbel.scale() * errors[DRAWS / 40],
                speed + gumbel.scale() * errors[DRAWS - 1 - DRAWS / 40],
                95,
                DRAWS,
                settings.seed);
    }

    /** Returns a warning of a trend or a step in the maxima, whichever fits them better. */
    private static List<String> changes(List<Peak> maxima) {
        int n = maxima.size();
        Moments trend = regression(maxima, i -> maxima.get(i).year());
        int at = IntStream.rangeClosed(4, n - 4)
                .boxed()
                .max(Comparator.comparingDouble(first -> errors(regression(maxima, i -> i < first ? 0 : 1))))
                .orElse(0);
        Moments step = regression(maxima, i -> i < at ? 0 : 1);
        if (n >= LEAST_YEARS && errors(step) > STEP_ERRORS && errors(step) > errors(trend)) {
            return List.of("The maxima step by " + Numbers.plain(step.covariance() / step.varianceX(), 1) + " m/s at "
                    + maxima.get(at).year()
                    + ", as when an anemometer is moved or changed. The fit takes all years as alike.");
        }
        return n >= LEAST_YEARS && errors(trend) > TREND_ERRORS
                ? List.of("The maxima have a trend of " + Numbers.plain(10 * trend.covariance() / trend.varianceX(), 2)
                        + " m/s a decade. The fit takes all years as alike.")
                : List.of();
    }

    private static Moments regression(List<Peak> maxima, IntToDoubleFunction x) {
        Moments moments = new Moments();
        IntStream.range(0, maxima.size())
                .forEach(i -> moments.add(x.applyAsDouble(i), maxima.get(i).speed()));
        return moments;
    }

    private static double errors(Moments line) {
        double r = line.correlation();
        return Math.abs(r) * Math.sqrt((line.count() - 2) / (1 - r * r));
    }

    public ExtremeWind withWarnings(List<String> more) {
        return new ExtremeWind(
                method,
                returnPeriod,
                years,
                maxima,
                storms,
                location,
                scale,
                speed,
                interval,
                highest,
                methods,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList());
    }
}
