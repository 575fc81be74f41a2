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
    // For each record, how many of the first references are hidden from it.
    private final int[] hidden;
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
        hidden = hiddenAsInGaps();
        long[] opens = IntStream.range(1, COUNT)
                .mapToLong(run -> target.timeline().second(slots[start(run)]))
                .toArray();
        for (Campaign.Reference reference : campaign.references()) {
            runOfPair.add(Arrays.stream(reference.overlap().seconds())
                    .mapToInt(second -> Math.abs(Arrays.binarySearch(opens, second) + 1))
                    .toArray());
        }
    }

    /**
     * A reference that is missing in the real gaps cannot fill them, so each record takes the pattern of one real gap. The
     * patterns are dealt out evenly.
     */
    private int[] hiddenAsInGaps() {
        Series target = campaign.target();
        List<Campaign.Reference> references = campaign.references();
        int[] inGaps = IntStream.range(0, target.size())
                .filter(slot -> Double.isNaN(target.speed(slot)))
                .flatMap(slot -> IntStream.range(0, references.size())
                        .filter(place ->
                                !Double.isNaN(references.get(place).aligned().speed(slot)))
                        .limit(1))
                .sorted()
                .toArray();
        return IntStream.range(0, slots.length)
                .map(i -> inGaps.length == 0 ? 0 : inGaps[(int) (i * Scatter.GOLDEN % 1 * inGaps.length)])
                .toArray();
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

    double[] deviations() {
        return Arrays.stream(slots).mapToDouble(campaign.target()::std).toArray();
    }

    double[] predictDeviations(IntPredicate kept) {
        return pooled(kept, (reference, rows) -> {
            DeviationFit fit = DeviationFit.of(reference.overlap(), rows);
            Series own = reference.aligned();
            return i -> fit == null ? Double.NaN : fit.at(own.std(slots[i]), own.direction(slots[i]));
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
        // A record that none of the later references has takes a hidden one after all.
        List<IntToDoubleFunction> inOrder = new ArrayList<>();
        for (int place = 0; place < predictions.size(); place++) {
            int own = place;
            inOrder.add(i -> own < hidden[i] ? Double.NaN : predictions.get(own).applyAsDouble(i));
        }
        inOrder.addAll(predictions.subList(0, predictions.size() - 1));
        return PooledPrediction.of(slots.length, inOrder).values();
    }
}
