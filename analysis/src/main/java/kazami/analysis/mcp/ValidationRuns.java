package kazami.analysis.mcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;

/** The records that have both a measurement and a prediction, cut into ten equal runs to fit on some and test on others. */
final class ValidationRuns {
    static final int COUNT = 10;

    private final Campaign campaign;
    private final int[] slots;
    // For each reference, the run of each of its pairs.
    private final List<int[]> runOfPair = new ArrayList<>();

    ValidationRuns(Campaign campaign) {
        this.campaign = campaign;
        Series target = campaign.target();
        slots = target.validSlots()
                .filter(slot -> campaign.references().stream()
                        .anyMatch(one -> !Double.isNaN(one.aligned().speed(slot))))
                .toArray();
        int pairs = campaign.references().stream()
                .mapToInt(one -> one.overlap().size())
                .max()
                .orElseThrow();
        if (Math.min(slots.length, pairs) < COUNT * SectorCurve.FEWEST_PAIRS) {
            throw Refusal.unusable("Too little overlap to cut into ten runs: there are " + Math.min(slots.length, pairs)
                    + " pairs, and that needs " + COUNT * SectorCurve.FEWEST_PAIRS + ".");
        }
        long[] opens = IntStream.range(1, COUNT)
                .mapToLong(run -> target.timeline().second(slots[start(run)]))
                .toArray();
        for (Campaign.Reference reference : campaign.references()) {
            runOfPair.add(Arrays.stream(reference.overlap().seconds())
                    .mapToInt(second -> Math.abs(Arrays.binarySearch(opens, second) + 1))
                    .toArray());
        }
    }

    int size() {
        return slots.length;
    }

    /** Returns the index of a run's first record. Run ten, which does not exist, gives the end. */
    int start(int run) {
        return (int) ((long) run * slots.length / COUNT);
    }

    double[] speeds() {
        return Arrays.stream(slots).mapToDouble(campaign.target()::speed).toArray();
    }

    double[] directions() {
        return Arrays.stream(slots).mapToDouble(campaign.target()::direction).toArray();
    }

    /**
     * Predicts every record's speed from a fit on the kept runs. It is NaN where no reference that could be fitted has
     * a value.
     */
    double[] predictSpeeds(Method method, IntPredicate kept) {
        return pooled(kept, (reference, rows) -> {
            SpeedFit fit = SpeedFit.of(method, reference.overlap(), rows);
            Series own = reference.aligned();
            return i -> fit == null ? Double.NaN : fit.at(own.speed(slots[i]), own.direction(slots[i]));
        });
    }

    double[] predictDirections(IntPredicate kept) {
        return pooled(kept, (reference, rows) -> {
            VeerFit fit = VeerFit.of(reference.overlap(), rows);
            return i -> fit == null ? Double.NaN : fit.at(reference.aligned().direction(slots[i]));
        });
    }

    private double[] pooled(IntPredicate kept, BiFunction<Campaign.Reference, int[], IntToDoubleFunction> fit) {
        List<IntToDoubleFunction> predictions = new ArrayList<>();
        for (int place = 0; place < runOfPair.size(); place++) {
            int[] runs = runOfPair.get(place);
            int[] rows = IntStream.range(0, runs.length)
                    .filter(row -> kept.test(runs[row]))
                    .toArray();
            predictions.add(fit.apply(campaign.references().get(place), rows));
        }
        return PooledPrediction.of(slots.length, predictions).values();
    }
}
