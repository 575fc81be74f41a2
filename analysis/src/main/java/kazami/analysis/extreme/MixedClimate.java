package kazami.analysis.extreme;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import kazami.analysis.extreme.Peaks.Peak;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Typhoons and all other storms fitted apart, and combined as F = F(typhoon) · F(other), after Gomes and Vickery,
 * "Extreme wind speeds in mixed wind climates".
 *
 * @param years those that both the series and the best tracks cover
 * @param speed the combined wind of the return period, m/s
 */
public record MixedClimate(double years, Kind typhoon, Kind other, double speed) {
    private static final long WINDOW_SECONDS = 12 * 3600;
    private static final int LEAST_OF_A_KIND = 5;

    /**
     * @param count its annual maxima, or its storms
     * @param share the fraction of years that have one; its fit is of those years alone
     * @param speed of the return period, from this kind alone
     */
    public record Kind(int count, double share, double location, double scale, double speed) {
        private static Kind of(int count, double share, Gumbel fit, double returnPeriod) {
            return new Kind(
                    count,
                    share,
                    fit.location(),
                    fit.scale(),
                    returnPeriod * share > 1 ? fit.speed(returnPeriod * share) : Double.NaN);
        }

        public double below(double limit) {
            return 1 - share + share * new Gumbel(location, scale).below(limit);
        }
    }

    /**
     * Returns null where either kind is too rare to fit.
     *
     * @param series cut to the time that the best tracks cover
     * @param near the rising times at which a centre lay within 500 km
     */
    public static @Nullable MixedClimate of(Series series, ZoneId zone, long[] near, ExtremeWind.Settings settings) {
        LongPredicate typhoon =
                second -> new Period(second - WINDOW_SECONDS, second + WINDOW_SECONDS + 1).holdsAny(near);
        int years = series.size() == 0
                ? 0
                : Peaks.annual(series, zone, slot -> true).size();
        double period = settings.returnPeriod();
        List<Kind> kinds = new ArrayList<>();
        double length = years;
        if (years >= ExtremeWind.LEAST_YEARS && settings.method() != Gumbel.Fit.STORMS) {
            for (boolean kind : List.of(true, false)) {
                double[] maxima = Peaks.rising(Peaks.annual(
                        series, zone, slot -> typhoon.test(series.timeline().second(slot)) == kind));
                if (maxima.length >= LEAST_OF_A_KIND) {
                    kinds.add(Kind.of(
                            maxima.length,
                            (double) maxima.length / years,
                            Gumbel.of(maxima, settings.method()),
                            period));
                }
            }
        } else {
            length = series.validSlots().count() * (double) series.timeline().step() / (365.25 * 86400);
            List<Peak> all = Peaks.storms(series, zone, 1 + (int) Math.round(10 * length));
            for (boolean kind : List.of(true, false)) {
                double[] peaks = Peaks.rising(all.stream()
                        .limit(Math.max(0, all.size() - 1))
                        .filter(peak ->
                                typhoon.test(Objects.requireNonNull(peak.time()).getEpochSecond()) == kind)
                        .toList());
                if (peaks.length >= LEAST_OF_A_KIND) {
                    kinds.add(Kind.of(
                            peaks.length,
                            1,
                            Gumbel.ofStorms(peaks, all.get(all.size() - 1).speed(), length),
                            period));
                }
            }
        }
        return kinds.size() < 2
                ? null
                : new MixedClimate(
                        length,
                        kinds.get(0),
                        kinds.get(1),
                        new BrentSolver(1e-9)
                                .solve(
                                        500,
                                        speed -> kinds.get(0).below(speed)
                                                        * kinds.get(1).below(speed)
                                                - (1 - 1 / period),
                                        -1000,
                                        10_000));
    }
}
