package kazami.analysis.climate;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * Gross energy of one turbine: no wakes and no losses.
 *
 * @param annualMwh the mean power over 8,760 hours
 * @param capacityFactor percent of the curve's greatest power
 * @param peakPowerCoefficient the curve's greatest power coefficient, a fraction to compare with {@code betzLimit}
 * @param monthly calendar months, from 1, pooled over the years
 * @param balanced with each calendar month weighted by its days; null unless all twelve have records
 */
public record Energy(
        Coverage coverage,
        String turbine,
        String basis,
        double ratedKw,
        double meanSpeed,
        double density,
        double meanKw,
        double annualMwh,
        double capacityFactor,
        double peakPowerCoefficient,
        double betzLimit,
        List<Monthly> monthly,
        @Nullable Balanced balanced) {
    public static final double YEAR_HOURS = 8760;

    public record Balanced(double annualMwh, double capacityFactor, double meanSpeed) {}

    /** Returns the balanced figures where there are any, and otherwise those of the records as they are. */
    public Balanced headline() {
        return balanced != null ? balanced : new Balanced(annualMwh, capacityFactor, meanSpeed);
    }

    public record Monthly(int month, int count, double meanKw, double capacityFactor) {}

    public static Energy of(Series series, PowerCurve curve, AirDensity air, ZoneId zone, List<String> warnings) {
        Coverage coverage = Coverage.of(series, zone, warnings);
        int[] slots = series.validSlots().toArray();
        IntToDoubleFunction density = slot -> air.at(series.timeline().second(slot));
        IntToDoubleFunction kw = slot -> curve.kw(series.speed(slot), density.applyAsDouble(slot));
        double rated = curve.ratedKw();
        List<Monthly> monthly = new ArrayList<>();
        SlotGroups.byTime(slots, series.timeline(), zone, ZonedDateTime::getMonthValue)
                .forEach((month, members) -> {
                    double mean = SlotGroups.mean(members, kw);
                    monthly.add(new Monthly(month, members.length, mean, 100 * mean / rated));
                });
        double mean = SlotGroups.mean(slots, kw);
        Weighted bySeason = Weighted.bySeason(slots, series.timeline(), zone);
        double balanced = bySeason == null ? Double.NaN : bySeason.mean(kw);
        return new Energy(
                coverage,
                curve.name(),
                "gross",
                rated,
                SlotGroups.mean(slots, series::speed),
                SlotGroups.mean(slots, density),
                mean,
                mean * YEAR_HOURS / 1000,
                100 * mean / rated,
                curve.peakPowerCoefficient(),
                Climate.BETZ_LIMIT,
                monthly,
                bySeason == null
                        ? null
                        : new Balanced(
                                balanced * YEAR_HOURS / 1000, 100 * balanced / rated, bySeason.mean(series::speed)));
    }
}
