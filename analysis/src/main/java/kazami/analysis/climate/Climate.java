package kazami.analysis.climate;

import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * The wind climate of a series, with the tables of Uchida and Kawashima. Shares are percent, power densities W/m².
 *
 * @param meanOfMonthlyMeans the mean of the calendar months that have records, each pooled over the years
 * @param density the mean density of the air, kg/m³
 * @param betzPowerDensity what an ideal rotor could take of the power density
 * @param calm a share of the records with speed and direction, as the sectors' frequencies are
 * @param hourly the mean at each hour of the day, from 0
 * @param histogram bins of 1 m/s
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
        List<Sector> sectors,
        List<Monthly> monthly,
        List<Daily> monthByHour,
        double[] hourly,
        List<Bin> histogram) {
    public static final double BETZ_LIMIT = 16.0 / 27;

    /** One sector of the wind rose, whose middle is {@code direction}. Calms belong to no sector. */
    public record Sector(
            String name,
            double direction,
            int count,
            double frequency,
            double mean,
            Weibull weibull,
            double powerDensity) {}

    /**
     * @param missing the share of the month's slots, between the first record and the last, that have no speed
     * @param sectors frequencies, which sum to 100 with {@code calm}
     */
    public record Monthly(YearMonth month, int count, double mean, double missing, double calm, double[] sectors) {}

    /** The mean speed at each hour of the day, from 0, in one calendar month, from 1. The years are pooled. */
    public record Daily(int month, int count, double mean, double[] hours) {}

    /**
     * Speeds from {@code from} up to but not including {@code to}.
     *
     * @param frequency a share of all records
     * @param sectors the count of records in each sector, leaving out calms
     */
    public record Bin(int from, int to, int count, double frequency, int[] sectors) {}

    public static Climate of(Series series, ZoneId zone, int sectors, AirDensity air, List<String> warnings) {
        Coverage coverage = Coverage.of(series, zone, warnings);
        if (16 % sectors != 0 && Directions.inCompassPoints(series)) {
            coverage = coverage.warning("The directions are the 16 compass points, which " + sectors
                    + " sectors share out unevenly. Take 16 sectors.");
        }
        Timeline timeline = series.timeline();
        int[] valid = series.validSlots().toArray();
        int[] sectorOf = WindRose.sectors(series, sectors);
        IntToDoubleFunction power = slot -> air.at(timeline.second(slot)) * Math.pow(series.speed(slot), 3) / 2;
        Map<Integer, int[]> bySector = SlotGroups.by(valid, slot -> sectorOf[slot]);
        int known = valid.length - SlotGroups.get(bySector, WindRose.UNKNOWN).length;
        List<Sector> rose = new ArrayList<>();
        for (int sector = 0; sector < sectors; sector++) {
            int[] slots = SlotGroups.get(bySector, sector);
            rose.add(new Sector(
                    Directions.sectorName(sector, sectors),
                    360.0 * sector / sectors,
                    slots.length,
                    100.0 * slots.length / known,
                    SlotGroups.mean(slots, series::speed),
                    weibull(series, slots),
                    SlotGroups.mean(slots, power)));
        }
        List<Daily> monthByHour = monthByHour(series, valid, zone);
        double powerDensity = SlotGroups.mean(valid, power);
        return new Climate(
                coverage,
                SlotGroups.mean(valid, series::speed),
                monthByHour.stream().mapToDouble(Daily::mean).average().orElseThrow(),
                weibull(series, valid),
                SlotGroups.mean(valid, slot -> air.at(timeline.second(slot))),
                powerDensity,
                BETZ_LIMIT * powerDensity,
                100.0 * SlotGroups.get(bySector, WindRose.CALM).length / known,
                rose,
                monthly(series, zone, sectorOf, sectors),
                monthByHour,
                hourly(series, valid, zone),
                histogram(series, valid, sectorOf, sectors));
    }

    private static Weibull weibull(Series series, int[] slots) {
        return Weibull.ofSpeeds(Arrays.stream(slots).mapToDouble(series::speed).toArray());
    }

    private static int[] counts(int[] slots, int[] sectorOf, int sectors) {
        int[] counts = new int[sectors];
        Arrays.stream(slots).filter(slot -> sectorOf[slot] >= 0).forEach(slot -> counts[sectorOf[slot]]++);
        return counts;
    }

    private static List<Monthly> monthly(Series series, ZoneId zone, int[] sectorOf, int sectors) {
        List<Monthly> months = new ArrayList<>();
        SlotGroups.byTime(IntStream.range(0, series.size()).toArray(), series.timeline(), zone, YearMonth::from)
                .forEach((month, all) -> {
                    int[] valid = Arrays.stream(all)
                            .filter(slot -> !Double.isNaN(series.speed(slot)))
                            .toArray();
                    int[] counts = counts(valid, sectorOf, sectors);
                    long calm = Arrays.stream(valid)
                            .filter(slot -> sectorOf[slot] == WindRose.CALM)
                            .count();
                    long known = calm + Arrays.stream(counts).sum();
                    months.add(new Monthly(
                            month,
                            valid.length,
                            SlotGroups.mean(valid, series::speed),
                            100.0 * (all.length - valid.length) / all.length,
                            100.0 * calm / known,
                            Arrays.stream(counts)
                                    .mapToDouble(count -> 100.0 * count / known)
                                    .toArray()));
                });
        return months;
    }

    private static List<Daily> monthByHour(Series series, int[] valid, ZoneId zone) {
        List<Daily> months = new ArrayList<>();
        SlotGroups.byTime(valid, series.timeline(), zone, ZonedDateTime::getMonthValue)
                .forEach((month, slots) -> months.add(new Daily(
                        month, slots.length, SlotGroups.mean(slots, series::speed), hourly(series, slots, zone))));
        return months;
    }

    private static double[] hourly(Series series, int[] slots, ZoneId zone) {
        Map<Integer, int[]> byHour = SlotGroups.byTime(slots, series.timeline(), zone, ZonedDateTime::getHour);
        return IntStream.range(0, 24)
                .mapToDouble(hour -> SlotGroups.mean(SlotGroups.get(byHour, hour), series::speed))
                .toArray();
    }

    private static List<Bin> histogram(Series series, int[] valid, int[] sectorOf, int sectors) {
        Map<Integer, int[]> bySpeed = SlotGroups.by(valid, slot -> (int) series.speed(slot));
        return IntStream.rangeClosed(0, Collections.max(bySpeed.keySet()))
                .mapToObj(from -> {
                    int[] slots = SlotGroups.get(bySpeed, from);
                    return new Bin(
                            from,
                            from + 1,
                            slots.length,
                            100.0 * slots.length / valid.length,
                            counts(slots, sectorOf, sectors));
                })
                .toList();
    }
}
