package kazami.ingest.query.area;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.climate.Weibull;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.sums.CellSums;
import kazami.ingest.store.sums.Histogram;
import kazami.ingest.store.sums.MonthFile;
import kazami.ingest.store.sums.MonthlySums;
import kazami.ingest.store.sums.ScaledLevels;

/** The wind climate of a period, over an area: whole months from stored sums, and the other times from the archive. */
public final class WindResource {
    private final ModelView view;
    private final MonthlySums store;
    private final Period period;
    private final List<GridPeriod> gridPeriods;
    private final IdentityHashMap<ScaledLevels, MonthlySums.Split> splits = new IdentityHashMap<>();
    private final int steps;
    private volatile boolean prepared;

    WindResource(ModelView view, MonthlySums store, Period period) throws IOException {
        this.view = view;
        this.store = store;
        this.period = period;
        gridPeriods = view.gridPeriods(period);
        for (GridPeriod gridPeriod : gridPeriods) {
            for (GridPeriod.Offer offer : gridPeriod.offers()) {
                splits.put(
                        offer.scaledLevels(), store.split(view.model().id(), offer.scaledLevels(), gridPeriod.times()));
            }
        }
        steps = gridPeriods.stream()
                .mapToInt(gridPeriod -> gridPeriod.times().length)
                .sum();
    }

    /** Returns the number of time steps that the model has in the period. */
    public int steps() {
        return steps;
    }

    /** Maps a statistic. Whether a cell is sparse is judged against the steps that the model has. */
    public Surface surface(Statistic statistic, PowerCurve turbine) {
        return surface(statistic, turbine, 1);
    }

    /** Maps a statistic. {@code stored} is the share of the period asked for that the model's steps cover. */
    public Surface surface(Statistic statistic, PowerCurve turbine, double stored) {
        return new Surface() {
            @Override
            public List<Grid> grids() {
                return GridPeriod.grids(view.model(), gridPeriods);
            }

            @Override
            public Object key() {
                return List.of(
                        view.key(),
                        period,
                        stored,
                        statistic,
                        statistic == Statistic.CAPACITY_FACTOR
                                ? List.of(
                                        DoubleBuffer.wrap(turbine.speeds()),
                                        DoubleBuffer.wrap(turbine.power()),
                                        turbine.density())
                                : "");
            }

            @Override
            public void prepare() throws IOException {
                if (!prepared) {
                    store.ensure(splits.values().stream()
                            .flatMap(split -> split.months().stream())
                            .toList());
                    prepared = true;
                }
            }

            @Override
            public Values at(SamplePoints samplePoints) throws IOException {
                Reading reading = new Reading(samplePoints);
                BitSet sparse = new BitSet();
                for (int sample = 0; sample < samplePoints.size(); sample++) {
                    sparse.set(sample, reading.count(sample) > 0 && 3.0 * reading.count(sample) * stored < 2.0 * steps);
                }
                return new Values(reading.values(statistic, turbine), new float[0], sparse);
            }
        };
    }

    /** The sums of some points at the height, and the grids' shares that they came from. */
    final class Reading {
        private final List<GridPeriod.Share> shares = new ArrayList<>();
        private final CellSums total;

        Reading(SamplePoints samplePoints) throws IOException {
            total = new CellSums(samplePoints.size());
            for (GridPeriod gridPeriod : gridPeriods) {
                for (GridPeriod.Share share : gridPeriod.share(samplePoints, offered -> {
                    int[] count = sums(gridPeriod, offered).count();
                    return i -> count[i] > 0;
                })) {
                    shares.add(share);
                    CellSums own = sums(gridPeriod, share);
                    double[] factors = view.factors(share.scaledLevels(), share.cells());
                    share.wins().stream().forEach(i -> {
                        int sample = share.samplePoints()[i];
                        total.count()[sample] += own.count()[i];
                        total.sum()[sample] += factors[i] * own.sum()[i];
                        total.cube()[sample] += factors[i] * factors[i] * factors[i] * own.cube()[i];
                    });
                }
            }
        }

        int count(int sample) {
            return total.count()[sample];
        }

        private double mean(int sample) {
            return total.sum()[sample] / count(sample);
        }

        float[] values(Statistic statistic, PowerCurve turbine) throws IOException {
            double rated = turbine.ratedKw();
            double[] sums =
                    switch (statistic) {
                        case MEAN_SPEED, POWER_DENSITY -> new double[0];
                        case WEIBULL_A, WEIBULL_K ->
                            sum(
                                    (sample, speed) -> speed > mean(sample) + 1e-9 ? 1 : 0,
                                    (sample, factor) -> bin -> Histogram.above(bin, mean(sample) / factor));
                        case CAPACITY_FACTOR -> {
                            Map<Double, double[]> byFactor = new HashMap<>();
                            yield sum((sample, speed) -> turbine.kw(speed), (sample, factor) -> {
                                double[] kw = byFactor.computeIfAbsent(
                                        factor, unused -> Histogram.means(speed -> turbine.kw(factor * speed)));
                                return bin -> kw[bin];
                            });
                        }
                    };
            float[] values = new float[total.count().length];
            for (int sample = 0; sample < values.length; sample++) {
                int count = count(sample);
                values[sample] = count == 0
                        ? Float.NaN
                        : (float)
                                switch (statistic) {
                                    case MEAN_SPEED -> mean(sample);
                                    case POWER_DENSITY -> AirDensity.STANDARD / 2 * total.cube()[sample] / count;
                                    case WEIBULL_A ->
                                        Weibull.ofMoments(
                                                        mean(sample),
                                                        total.cube()[sample] / count,
                                                        sums[sample] / count)
                                                .a();
                                    case WEIBULL_K ->
                                        Weibull.ofMoments(
                                                        mean(sample),
                                                        total.cube()[sample] / count,
                                                        sums[sample] / count)
                                                .k();
                                    case CAPACITY_FACTOR -> 100 * sums[sample] / count / rated;
                                };
            }
            return values;
        }

        /** Returns, for each point, the sum of a function of its speeds at the height. */
        private double[] sum(OfSpeed exact, OfBins binned) throws IOException {
            double[] sums = new double[total.count().length];
            for (GridPeriod.Share share : shares) {
                double[] factors = view.factors(share.scaledLevels(), share.cells());
                int[] wins = share.wins().stream().toArray();
                int[] counts = new int[split(share).months().isEmpty() ? 0 : share.cells().length * Histogram.BINS];
                read(share, month -> month.addHistograms(share.cells(), counts), (speeds, base) -> {
                    for (int i : wins) {
                        sums[share.samplePoints()[i]] +=
                                Double.isNaN(speeds[i]) ? 0 : exact.at(share.samplePoints()[i], factors[i] * speeds[i]);
                    }
                });
                for (int i : counts.length == 0 ? new int[0] : wins) {
                    IntToDoubleFunction weight = binned.at(share.samplePoints()[i], factors[i]);
                    for (int bin = 0; bin < Histogram.BINS; bin++) {
                        sums[share.samplePoints()[i]] += counts[i * Histogram.BINS + bin] * weight.applyAsDouble(bin);
                    }
                }
            }
            return sums;
        }
    }

    private interface OfSpeed {
        double at(int sample, double speed);
    }

    private interface OfBins {
        /** Returns the function's mean in each bin of the unscaled speeds. */
        IntToDoubleFunction at(int sample, double factor);
    }

    private interface Stored {
        boolean add(MonthFile month) throws IOException;
    }

    private MonthlySums.Split split(GridPeriod.Share share) {
        return Objects.requireNonNull(splits.get(share.scaledLevels()));
    }

    /** Returns a share's sums. They are remembered before scaling, so that another height costs no reading. */
    private CellSums sums(GridPeriod gridPeriod, GridPeriod.Share share) throws IOException {
        long[] times = gridPeriod.times();
        ScaledLevels scaledLevels = share.scaledLevels();
        return view.cache()
                .getOnce(
                        List.of(
                                view.state(),
                                scaledLevels.grid(),
                                scaledLevels.name(),
                                times[0],
                                times[times.length - 1],
                                times.length,
                                IntBuffer.wrap(share.cells())),
                        () -> {
                            CellSums sums = new CellSums(share.cells().length);
                            read(
                                    share,
                                    month -> month.addSums(share.cells(), sums),
                                    (speeds, base) -> sums.add(speeds));
                            return sums;
                        });
    }

    private void read(GridPeriod.Share share, Stored stored, ScaledLevels.Sink loose) throws IOException {
        for (MonthFile month : split(share).months()) {
            if (!stored.add(month)) {
                prepared = false;
                share.scaledLevels().scan(month.times(), share.cells(), loose);
            }
        }
        share.scaledLevels().scan(split(share).loose(), share.cells(), loose);
    }
}
