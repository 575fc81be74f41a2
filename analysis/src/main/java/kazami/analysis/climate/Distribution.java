package kazami.analysis.climate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;

/**
 * How a series' records are spread over speed and direction. Shares are percent, and power densities W/m². A count is not
 * whole where records are weighted, or where compass points are shared among sectors.
 *
 * @param calm a share of the records with speed and direction, as the sectors' frequencies are
 * @param histogram bins of 1 m/s
 */
public record Distribution(
        double mean, Weibull weibull, double powerDensity, double calm, List<Sector> sectors, List<Bin> histogram) {
    /**
     * One sector of the wind rose, whose middle is {@code direction}. Calms belong to no sector.
     *
     * @param weight its records before rounding to {@code count}, since a record may be weighted or shared between sectors
     */
    public record Sector(
            String name,
            double direction,
            int count,
            double frequency,
            double mean,
            Weibull weibull,
            double powerDensity,
            double weight) {}

    /**
     * Speeds from {@code from} up to but not including {@code to}.
     *
     * @param frequency a share of all records
     * @param sectors the count of records in each sector, leaving out calms
     * @param powerDensity this bin's part of the whole, as in Fujita et al.'s figure 5
     * @param weights {@code sectors} before rounding
     */
    public record Bin(
            int from, int to, int count, double frequency, int[] sectors, double powerDensity, double[] weights) {}

    static Distribution of(Series series, Weighted records, WindRose rose, AirDensity air) {
        IntToDoubleFunction power = slot -> air.at(series.timeline().second(slot))
                * series.speed(slot)
                * series.speed(slot)
                * series.speed(slot)
                / 2;
        WindRose.Sorted sorted = rose.sort(records);
        double[] percents = sorted.percents();
        List<Sector> sectors = IntStream.range(0, rose.sectors)
                .mapToObj(sector -> {
                    Weighted own = sorted.sectors().get(sector);
                    return new Sector(
                            Directions.sectorName(sector, rose.sectors),
                            360.0 * sector / rose.sectors,
                            (int) Math.round(own.total()),
                            percents[sector],
                            own.mean(series::speed),
                            own.weibull(series),
                            own.mean(power),
                            own.total());
                })
                .toList();
        int bins = 1
                + Arrays.stream(records.slots())
                        .map(slot -> (int) series.speed(slot))
                        .max()
                        .orElseThrow();
        double total = records.total();
        double[] counts = bySpeed(series, records, bins, slot -> 1);
        double[] powers = bySpeed(series, records, bins, power);
        List<double[]> inSectors = sorted.sectors().stream()
                .map(own -> bySpeed(series, own, bins, slot -> 1))
                .toList();
        return new Distribution(
                records.mean(series::speed),
                records.weibull(series),
                records.mean(power),
                sorted.calmPercent(),
                sectors,
                IntStream.range(0, bins)
                        .mapToObj(from -> new Bin(
                                from,
                                from + 1,
                                (int) Math.round(counts[from]),
                                100 * counts[from] / total,
                                inSectors.stream()
                                        .mapToInt(own -> (int) Math.round(own[from]))
                                        .toArray(),
                                powers[from] / total,
                                inSectors.stream().mapToDouble(own -> own[from]).toArray()))
                        .toList());
    }

    private static double[] bySpeed(Series series, Weighted records, int bins, IntToDoubleFunction value) {
        double[] sums = new double[bins];
        for (int i = 0; i < records.slots().length; i++) {
            sums[(int) series.speed(records.slots()[i])] +=
                    records.weights()[i] * value.applyAsDouble(records.slots()[i]);
        }
        return sums;
    }
}
