package kazami.analysis.quality;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A cup or a vane beside its neighbours, from which a person can judge a proposal. Values are medians. Cups are compared
 * by their ratio and vanes by their difference in degrees, in wind of 4 m/s or more.
 *
 * @param time the start of each block of records
 * @param marked the share of each block's records that is flagged, from 0 to 1
 * @param directions the middle of each sector of {@code byDirection}
 */
public record Evidence(
        boolean cup,
        List<Instant> time,
        double[] values,
        double[] marked,
        double[] directions,
        List<Neighbour> neighbours) {
    public static final int MOST_NEIGHBOURS = 3;
    private static final int MOST_BLOCKS = 600;
    private static final double LEAST_WIND = 4;

    public record Neighbour(String column, double[] values, double[] throughTime, double[] byDirection) {}

    /**
     * @param sensors by title: the one in question, and then its neighbours
     * @param guide the nearest vane to a cup, or the nearest cup to a vane
     */
    public static Evidence of(
            Timeline timeline,
            Period period,
            boolean cup,
            Map<String, Sensor> sensors,
            @Nullable Sensor guide,
            BitSet marked) {
        int from = timeline.slotAtOrAfter(period.from());
        int to = timeline.slotAtOrAfter(period.to());
        if (from >= to) {
            throw Refusal.unusable("The dataset has no records between from and to.");
        }
        int block = (to - from + MOST_BLOCKS - 1) / MOST_BLOCKS;
        int[] starts =
                IntStream.iterate(from, slot -> slot < to, slot -> slot + block).toArray();
        Function<IntToDoubleFunction, double[]> medians = value -> Arrays.stream(starts)
                .mapToDouble(start -> Medians.of(start, Math.min(to, start + block), 1, value))
                .toArray();
        IntToDoubleFunction guiding = slot -> guide == null ? Double.NaN : guide.trusted(slot);
        Sensor own = sensors.values().iterator().next();
        List<Neighbour> neighbours = sensors.entrySet().stream()
                .skip(1)
                .map(named -> {
                    Sensor other = named.getValue();
                    IntToDoubleFunction apart = slot -> cup
                            ? TowerShadow.ratio(own, other, slot)
                            : guiding.applyAsDouble(slot) < LEAST_WIND
                                    ? Double.NaN
                                    : Directions.difference(own.trusted(slot), other.trusted(slot));
                    IntToDoubleFunction direction = cup ? guiding : other::trusted;
                    return new Neighbour(
                            named.getKey(),
                            medians.apply(other::trusted),
                            medians.apply(apart),
                            Medians.bySector(
                                    to - from,
                                    TowerShadow.SECTORS,
                                    5,
                                    i -> direction.applyAsDouble(from + i),
                                    i -> apart.applyAsDouble(from + i)));
                })
                .toList();
        return new Evidence(
                cup,
                Arrays.stream(starts).mapToObj(timeline::time).toList(),
                medians.apply(own::trusted),
                Arrays.stream(starts)
                        .mapToDouble(start -> (double) marked.get(start, Math.min(to, start + block))
                                        .cardinality()
                                / Math.min(block, to - start))
                        .toArray(),
                IntStream.range(0, TowerShadow.SECTORS)
                        .mapToDouble(sector -> 360.0 * sector / TowerShadow.SECTORS)
                        .toArray(),
                neighbours);
    }
}
