package kazami.ingest.load.batch;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.read.grid.KnownModels;
import kazami.ingest.store.archive.Archive;
import kazami.ingest.store.archive.StoredModel;

/** Checks that a file's wind is plausibly of the model that it is about to join. */
final class ModelMatchCheck {
    private static final int MOST_POINTS = 400;
    // Root mean square differences, m/s. On one grid, packing and a preliminary issue leave less than the first.
    // Regridding leaves less than the second, and two models differ by more.
    private static final double SAME_GRID = 0.5;
    private static final double OTHER_GRID = 1.5;
    private static final String MEND =
            " Give this file another name with --model. If it is the stored data that is misnamed,"
                    + " see \"A wrong name\" in the manual's page on model grids.";

    /**
     * Values that are already known for a field's time, to compare it with. They are read only at the cells that are
     * compared.
     */
    private record Rival(Grid grid, Reader reader) {}

    private interface Reader {
        double[] at(int[] cells) throws IOException;
    }

    private final Archive archive;
    private final boolean again;
    private final SummaryBuilder summaryBuilder;
    private final Map<String, StoredModel> stored = new HashMap<>();
    // These are the fields of the files in this batch, which the archive does not have yet.
    private final Map<List<Object>, Field> pending = new HashMap<>();

    ModelMatchCheck(Archive archive, boolean again, SummaryBuilder summaryBuilder) {
        this.archive = archive;
        this.again = again;
        this.summaryBuilder = summaryBuilder;
    }

    /** Throws a refusal for a file that cannot be of its model, and warns of one that may not be. */
    void check(SourceFile source, List<Field> fields) throws IOException {
        Set<List<Object>> grids = new HashSet<>();
        // A file that has changed, or is read again, is meant to differ.
        boolean compared = again || source.input().changed();
        for (Field field : fields) {
            if (field.variable().wind() && grids.add(List.of(field.model(), field.grid()))) {
                checkSpacing(source, field);
            }
            if (!compared && isComparable(field)) {
                Optional<Rival> rival = rivalOf(field);
                rival.ifPresent(found -> compare(source, field, found));
                compared = rival.isPresent();
            }
        }
        fields.stream().filter(ModelMatchCheck::isComparable).forEach(field -> pending.putIfAbsent(key(field), field));
    }

    /** Forgets the batch's fields. Call it when the batch has been written. */
    void forget() {
        stored.clear();
        pending.clear();
    }

    private static boolean isComparable(Field field) {
        return field.variable() == Variable.SPEED || (field.variable() == Variable.U && field.turn() == null);
    }

    private static List<Object> key(Field field) {
        return List.of(
                field.model(), field.variable(), field.level(), field.sampling(), field.valid(), field.leadMinutes());
    }

    private StoredModel stored(String model) throws IOException {
        StoredModel found = stored.get(model);
        if (found == null) {
            found = archive.find(model);
            stored.put(model, found);
        }
        return found;
    }

    /** Checks the grid's spacing. The finer grid always wins, so one that is too fine would hide the true model. */
    private void checkSpacing(SourceFile source, Field field) throws IOException {
        String model = field.model();
        List<Grid> grids = stored(model).windGrids();
        if (!KnownModels.isTooFine(model, field.grid())) {
            if (grids.stream().anyMatch(grid -> KnownModels.isTooFine(model, grid))) {
                summaryBuilder.warn(
                        source.name(),
                        "The stored " + model
                                + " has a grid finer than that model's, which hides this file where they overlap."
                                + " See \"A wrong name\" in the manual's page on model grids.");
            }
        } else if (!again
                && !grids.contains(field.grid())
                && Stream.concat(
                                grids.stream(),
                                pending.values().stream()
                                        .filter(other -> other.model().equals(model))
                                        .map(Field::grid))
                        .anyMatch(grid -> !KnownModels.isTooFine(model, grid))) {
            throw Refusal.unusable("its grid, at " + Numbers.plain(field.grid().spacing(), 3)
                    + "°, is finer than any of " + model + ", and would hide the stored one." + MEND);
        }
    }

    /**
     * Finds known values of the same level, time and lead, which must agree with the field if both are of one model.
     */
    private Optional<Rival> rivalOf(Field field) throws IOException {
        for (StoredModel.Part part : stored(field.model()).parts()) {
            if (part.level().equals(field.level())
                    && part.array().sampling() == field.sampling()
                    && Arrays.binarySearch(part.seconds(), field.valid()) >= 0
                    && part.array().leads().applyAsInt(field.valid()) == field.leadMinutes()
                    && overlap(field.grid(), part.grid().grid())) {
                return Optional.of(new Rival(part.grid().grid(), cells -> {
                    double[] values = Series.missing(cells.length);
                    part.array()
                            .read(
                                    cells,
                                    new Period(field.valid(), field.valid() + 1),
                                    step -> Arrays.setAll(
                                            values, i -> field.variable() == Variable.U ? step.u(i) : step.speed(i)));
                    return values;
                }));
            }
        }
        return Optional.ofNullable(pending.get(key(field)))
                .filter(other -> overlap(field.grid(), other.grid()))
                .map(ModelMatchCheck::asRival);
    }

    private static boolean overlap(Grid a, Grid b) {
        return a.equals(b)
                || a.nearest(b.lat(b.cells() / 2), b.lon(b.cells() / 2)) >= 0
                || b.nearest(a.lat(a.cells() / 2), a.lon(a.cells() / 2)) >= 0;
    }

    private static Rival asRival(Field field) {
        return new Rival(field.grid(), cells -> {
            float[] values = field.values().read();
            return Arrays.stream(cells).mapToDouble(cell -> values[cell]).toArray();
        });
    }

    private void compare(SourceFile source, Field field, Rival rival) {
        double difference;
        try {
            boolean finer = field.grid().spacing() < rival.grid().spacing();
            difference = finer ? difference(asRival(field), rival) : difference(rival, asRival(field));
        } catch (Refusal | IOException damaged) {
            // Damage is reported when the field is written.
            return;
        }
        if (difference > (field.grid().equals(rival.grid()) ? SAME_GRID : OTHER_GRID)) {
            String differs = "wind at " + field.level() + " for " + Instant.ofEpochSecond(field.valid())
                    + " differs by " + Numbers.plain(difference, 1) + " m/s from the " + field.model()
                    + " that came before it, so they ";
            // A forecast may be issued again, and under a name of their own users may join whatever they like.
            if (KnownModels.isReanalysis(field.model())) {
                throw Refusal.unusable("its " + differs + "cannot both be that model." + MEND);
            }
            summaryBuilder.warn(source.name(), "Its " + differs + "may be of different models.");
        }
    }

    /**
     * Returns the root mean square difference at the coarser grid's points, between its values and those interpolated
     * from the finer grid.
     */
    private static double difference(Rival fine, Rival coarse) throws IOException {
        Grid grid = fine.grid();
        // Neither a pole nor one meridian should make up the sample.
        int stride = grid.cells() <= MOST_POINTS ? 1 : grid.cells() / MOST_POINTS | 1;
        int[] cells = IntStream.iterate(0, cell -> cell < grid.cells(), cell -> cell + stride)
                .map(cell -> coarse.grid().nearest(grid.lat(cell), grid.lon(cell)))
                .filter(cell -> cell >= 0
                        && grid.nearest(coarse.grid().lat(cell), coarse.grid().lon(cell)) >= 0)
                .distinct()
                .toArray();
        if (cells.length == 0) {
            return Double.NaN;
        }
        List<List<Grid.Corner>> corners = Arrays.stream(cells)
                .mapToObj(cell ->
                        grid.around(coarse.grid().lat(cell), coarse.grid().lon(cell)))
                .toList();
        double[] own = coarse.reader().at(cells);
        double[] around = fine.reader()
                .at(corners.stream()
                        .flatMap(List::stream)
                        .mapToInt(Grid.Corner::cell)
                        .toArray());
        int next = 0;
        for (int i = 0; i < own.length; i++) {
            for (Grid.Corner corner : corners.get(i)) {
                own[i] -= corner.weight() * around[next++];
            }
        }
        return Math.sqrt(Arrays.stream(own)
                .filter(Double::isFinite)
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }
}
