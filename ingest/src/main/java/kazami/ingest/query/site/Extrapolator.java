package kazami.ingest.query.site;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.Shear;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.height.ShearBy;
import kazami.analysis.series.Series;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.store.catalogue.Dataset;

/** Carries a dataset's wind to a height that it did not measure, from the nearest cup that is sound. */
final class Extrapolator {
    // A cup is passed over when rules and proposals leave it a smaller share of its records than this, beside the best
    // cup's.
    private static final double SOUND_SHARE = 0.85;

    final Dataset.Cup base;
    final Extrapolation how;
    final List<String> warnings = new ArrayList<>();
    private final WindSource source;
    private final Dataset dataset;
    private final AppliedRules rules;
    private final double height;
    private final IntToDoubleFunction exponents;

    Extrapolator(WindSource source, Dataset dataset, double height, WindSource.Options options) throws IOException {
        this.source = source;
        this.dataset = dataset;
        this.height = height;
        rules = options.rules();
        HeightCorrection correction = options.method().correction();
        List<Dataset.Cup> sound = soundCups();
        Dataset.Cup nearest = nearest(dataset.cups()).orElseGet(() -> dataset.cup(height, null));
        base = correction.base() != null
                ? dataset.cup(correction.base(), null)
                : nearest(sound).orElse(nearest);
        if (correction.base() == null && !base.equals(nearest)) {
            warnings.add("The nearest cup, at " + nearest.suffix()
                    + " m, is faulty for much of the record, so the one at " + base.suffix() + " m was extrapolated.");
        }
        ShearBy by = options.shearBy();
        Double given = correction.exponent();
        if (given != null) {
            how = new Extrapolation(heightOf(base), given, "given", null, List.of());
            exponents = slot -> given;
            return;
        }
        NavigableMap<Double, Series> column = column(sound);
        column = column.size() < 2 ? column(dataset.cups()) : column;
        double[] heights =
                column.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        List<Series> series = List.copyOf(column.values());
        double overall = overall(heights, series);
        how = new Extrapolation(heightOf(base), overall, "measured", by, List.copyOf(column.keySet()));
        exponents = by == null
                ? slot -> overall
                : by.exponents(heights, series, read(base, rules), source.site().zone(), overall);
    }

    private double overall(double[] heights, List<Series> series) {
        try {
            if (heights.length < 2) {
                throw source.tooFewHeights(Arrays.stream(heights).boxed().toList());
            }
            Shear shear = Shear.of(
                    heights,
                    series,
                    heights[heights.length - 1],
                    1,
                    source.site().zone());
            warnings.addAll(Shear.misfit(heights, shear.means()));
            return shear.exponent();
        } catch (Refusal refusal) {
            throw refusal.about("To extrapolate, give exponent; the shear cannot be measured");
        }
    }

    private static double heightOf(Dataset.Cup cup) {
        return Objects.requireNonNull(cup.channel().height());
    }

    private Optional<Dataset.Cup> nearest(List<Dataset.Cup> cups) {
        return cups.stream().min(Comparator.comparingDouble(cup -> Math.abs(Math.log(height / heightOf(cup)))));
    }

    private Series read(Dataset.Cup cup, AppliedRules applied) throws IOException {
        return Measurements.of(source.home())
                .measured(source.site(), source.name(), heightOf(cup), cup.which(), applied)
                .series();
    }

    private List<Dataset.Cup> soundCups() throws IOException {
        if (rules == AppliedRules.NONE) {
            return dataset.cups();
        }
        Map<Dataset.Cup, Double> kept = new LinkedHashMap<>();
        for (Dataset.Cup cup : dataset.cups()) {
            Optional<Series> cleaned =
                    Measurements.of(source.home()).ifCleaned(source.site(), source.name(), heightOf(cup), cup.which());
            Series left = cleaned.isPresent() ? cleaned.get() : read(cup, rules);
            kept.put(
                    cup,
                    Math.min(
                            1,
                            left.validSlots().count()
                                    / Math.max(1.0, (double) read(cup, AppliedRules.NONE)
                                            .validSlots()
                                            .count())));
        }
        double best = kept.values().stream().reduce(0.0, Math::max);
        kept.values().removeIf(share -> share < SOUND_SHARE * best);
        return List.copyOf(kept.keySet());
    }

    /** Returns the first cup at each height that has a valid record. */
    private NavigableMap<Double, Series> column(List<Dataset.Cup> cups) throws IOException {
        NavigableMap<Double, Series> column = new TreeMap<>();
        for (Dataset.Cup cup : cups) {
            Series series = read(cup, rules);
            if (series.validSlots().findAny().isPresent()) {
                column.putIfAbsent(heightOf(cup), series);
            }
        }
        return column;
    }

    /** Scales the speed to the height. Direction and standard deviation stay as they were measured. */
    Series apply(Series measured) {
        double ratio = height / how.base();
        return Series.ofSpeedDirectionStd(
                source.name() + "@" + Numbers.plain(height),
                measured.timeline(),
                measured.column(slot -> Math.pow(ratio, exponents.applyAsDouble(slot)) * measured.speed(slot)),
                measured.column(measured::direction),
                measured.column(measured::std));
    }
}
