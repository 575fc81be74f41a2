package kazami.analysis.climate;

import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * The wind climate of a series, with the tables of Uchida and Kawashima. Shares are percent, power densities W/m².
 *
 * @param meanOfMonthlyMeans the mean of the calendar months that have records, each pooled over the years
 * @param density the mean density of the air, kg/m³
 * @param betzPowerDensity what an ideal rotor could take of the power density
 * @param calm a share of the records with speed and direction, as the sectors' frequencies are
 * @param hourly the mean at each hour of the day, from 0
 * @param histogram bins of 1 m/s
 * @param balanced with each calendar month weighted by its days; null unless all twelve have records
 */
public record Climate(
        Coverage coverage,
        double mean,
        double meanOfMonthlyMeans,
        Weibull weibull,
        double density,
        double powerDensity,
        double betzPowerDensity,
        double calm,
        List<Distribution.Sector> sectors,
        List<Monthly> monthly,
        List<Daily> monthByHour,
        double[] hourly,
        List<Distribution.Bin> histogram,
        @Nullable Distribution balanced) {
    public static final double BETZ_LIMIT = 16.0 / 27;

    /**
     * @param missing the share of the month's slots, between the first record and the last, that have no speed
     * @param sectors frequencies, which sum to 100 with {@code calm}
     */
    public record Monthly(YearMonth month, int count, double mean, double missing, double calm, double[] sectors) {}

    /**
     * One calendar month, from 1, with the years pooled.
     *
     * @param hours the mean speed at each hour of the day, from 0
     * @param sectors the month's wind rose: frequencies, which sum to 100 with {@code calm}
     */
    public record Daily(int month, int count, double mean, double[] hours, double calm, double[] sectors) {}

    public static Climate of(Series series, ZoneId zone, int sectors, AirDensity air, List<String> warnings) {
        Coverage coverage = Coverage.of(series, zone, warnings);
        WindRose rose = new WindRose(series, sectors);
        if (rose.spreadsPoints) {
            coverage = coverage.warning(
                    "The directions are the 16 compass points. Each was spread evenly over its 22.5°, to share it among "
                            + sectors + " sectors.");
        }
        int[] valid = series.validSlots().toArray();
        Distribution plain = Distribution.of(series, Weighted.equally(valid), rose, air);
        Weighted bySeason = Weighted.bySeason(valid, series.timeline(), zone);
        List<Daily> monthByHour = monthByHour(series, valid, zone, rose);
        return new Climate(
                coverage,
                plain.mean(),
                monthByHour.stream().mapToDouble(Daily::mean).average().orElseThrow(),
                plain.weibull(),
                SlotGroups.mean(valid, slot -> air.at(series.timeline().second(slot))),
                plain.powerDensity(),
                BETZ_LIMIT * plain.powerDensity(),
                plain.calm(),
                plain.sectors(),
                monthly(series, zone, rose),
                monthByHour,
                hourly(series, valid, zone),
                plain.histogram(),
                bySeason == null ? null : Distribution.of(series, bySeason, rose, air));
    }

    /** Returns the distribution of the records as they are. */
    public Distribution plain() {
        return new Distribution(mean, weibull, powerDensity, calm, sectors, histogram);
    }

    private static List<Monthly> monthly(Series series, ZoneId zone, WindRose rose) {
        List<Monthly> months = new ArrayList<>();
        SlotGroups.byTime(IntStream.range(0, series.size()).toArray(), series.timeline(), zone, YearMonth::from)
                .forEach((month, all) -> {
                    int[] valid = Arrays.stream(all)
                            .filter(slot -> !Double.isNaN(series.speed(slot)))
                            .toArray();
                    WindRose.Sorted sorted = rose.sort(Weighted.equally(valid));
                    months.add(new Monthly(
                            month,
                            valid.length,
                            SlotGroups.mean(valid, series::speed),
                            100.0 * (all.length - valid.length) / all.length,
                            sorted.calmPercent(),
                            sorted.percents()));
                });
        return months;
    }

    private static List<Daily> monthByHour(Series series, int[] valid, ZoneId zone, WindRose rose) {
        List<Daily> months = new ArrayList<>();
        SlotGroups.byTime(valid, series.timeline(), zone, ZonedDateTime::getMonthValue)
                .forEach((month, slots) -> {
                    WindRose.Sorted sorted = rose.sort(Weighted.equally(slots));
                    months.add(new Daily(
                            month,
                            slots.length,
                            SlotGroups.mean(slots, series::speed),
                            hourly(series, slots, zone),
                            sorted.calmPercent(),
                            sorted.percents()));
                });
        return months;
    }

    private static double[] hourly(Series series, int[] slots, ZoneId zone) {
        Map<Integer, int[]> byHour = SlotGroups.byTime(slots, series.timeline(), zone, ZonedDateTime::getHour);
        return IntStream.range(0, 24)
                .mapToDouble(hour -> SlotGroups.mean(SlotGroups.get(byHour, hour), series::speed))
                .toArray();
    }
}
