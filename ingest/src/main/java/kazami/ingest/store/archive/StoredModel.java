package kazami.ingest.store.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import org.hipparchus.util.ArithmeticUtils;

/**
 * What the archive holds of one model at one moment.
 *
 * @param grids finest first; some may hold terrain alone
 * @param parts the arrays that have wind, by grid in that order, then upward
 */
public record StoredModel(String id, List<StoredGrid> grids, List<Part> parts) {
    private static final long HOUR = 3600;

    /** @param seconds its stored times, rising */
    public record Part(StoredGrid grid, WindArray array, long[] seconds) {
        public Level level() {
            return array.level();
        }
    }

    static StoredModel of(String id, List<StoredGrid> grids) throws IOException {
        List<Part> parts = new ArrayList<>();
        for (StoredGrid grid : grids) {
            for (WindArray array : grid.arrays()) {
                if (array.hasShards()) {
                    parts.add(new Part(grid, array, array.seconds()));
                }
            }
        }
        return new StoredModel(id, grids, parts);
    }

    /**
     * Returns a cache key that equals an earlier one only while no process has changed the model. Its arrays compare by
     * identity.
     */
    List<Object> state() throws IOException {
        List<Object> state = new ArrayList<>();
        parts.forEach(part -> state.add(part.seconds()));
        for (StoredGrid grid : grids) {
            state.add(Optional.ofNullable(grid.fixed(Field.Variable.TERRAIN)));
            state.add(Optional.ofNullable(grid.fixed(Field.Variable.LAND)));
        }
        return state;
    }

    /** The same model with only some of its wind. */
    public StoredModel only(Predicate<Part> keep) {
        return new StoredModel(id, grids, parts.stream().filter(keep).toList());
    }

    /** Returns the finest kind of wind that the model has: instants, daily means or monthly means. */
    public Sampling sampling() {
        return parts.stream()
                .map(part -> part.array().sampling())
                .min(Comparator.naturalOrder())
                .orElse(Sampling.INSTANT);
    }

    /**
     * Returns the model without its daily or monthly means if it has anything finer, since the two cannot form one
     * series.
     */
    public StoredModel finest() {
        return of(sampling());
    }

    /** All its wind of one kind, which may be none. */
    public StoredModel of(Sampling sampling) {
        return only(part -> part.array().sampling() == sampling);
    }

    /** Its wind of one kind, without the means whose day or month has anything finer. */
    public StoredModel visible(Sampling sampling) {
        StoredModel kind = of(sampling);
        if (sampling == sampling() || kind.parts.isEmpty()) {
            return kind;
        }
        long[] finer =
                only(part -> part.array().sampling().compareTo(sampling) < 0).seconds();
        List<Part> left = new ArrayList<>();
        for (Part part : kind.parts) {
            long[] own = Arrays.stream(part.seconds())
                    .filter(second -> !new Period(second, sampling.end(second)).holdsAny(finer))
                    .toArray();
            if (own.length > 0) {
                left.add(own.length == part.seconds().length ? part : new Part(part.grid(), part.array(), own));
            }
        }
        return new StoredModel(id, grids, left);
    }

    /** The finest kind of wind that is visible in the period, or else the finest of all. */
    public StoredModel finestIn(Period period) {
        return Arrays.stream(Sampling.values())
                .map(this::visible)
                .filter(kind -> kind.parts.stream().anyMatch(part -> period.holdsAny(part.seconds())))
                .findFirst()
                .orElseGet(this::finest);
    }

    /** Every visible time of these kinds, rising. */
    public long[] visibleSeconds(Predicate<Sampling> kinds) {
        List<Part> visible = Arrays.stream(Sampling.values())
                .filter(kinds)
                .flatMap(kind -> visible(kind).parts.stream())
                .toList();
        return new StoredModel(id, grids, visible).seconds();
    }

    /** Returns the model with only its heights above ground, or all of it if it has only pressure levels. */
    public StoredModel surfaceOrAll() {
        StoredModel surface = only(part -> !part.level().pressure() && part.seconds().length > 0);
        return surface.parts.isEmpty() ? only(part -> part.seconds().length > 0) : surface;
    }

    /** Heights in m, rising, or pressure levels in hPa, falling. */
    public List<Double> levels(boolean pressure) {
        TreeSet<Level> levels = new TreeSet<>();
        parts.forEach(part -> levels.add(part.level()));
        return levels.stream()
                .filter(level -> level.pressure() == pressure)
                .map(Level::value)
                .toList();
    }

    /** The grids that have wind, finest first. */
    public List<Grid> windGrids() {
        return parts.stream().map(part -> part.grid().grid()).distinct().toList();
    }

    public Box bounds() {
        return Box.around(windGrids().stream().map(Grid::bounds).toList());
    }

    /** Every time that has wind at some level, rising. */
    public long[] seconds() {
        long[] all = new long[0];
        for (Part part : parts) {
            all = all.length == 0 || Arrays.equals(all, part.seconds()) ? part.seconds() : union(all, part.seconds());
        }
        return all;
    }

    private static long[] union(long[] a, long[] b) {
        long[] both = new long[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            long next = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i] : b[j];
            both[count++] = next;
            i += i < a.length && a[i] == next ? 1 : 0;
            j += j < b.length && b[j] == next ? 1 : 0;
        }
        return Arrays.copyOf(both, count);
    }

    /**
     * The step in seconds that the times share. A few scattered times count as hourly with gaps, so that an instant is
     * never paired with the mean of days of measurement.
     */
    public long step() {
        if (sampling() != Sampling.INSTANT) {
            return 24 * HOUR;
        }
        long[] seconds = seconds();
        long step = 0;
        for (int i = 1; i < seconds.length; i++) {
            long gap = seconds[i] - seconds[i - 1];
            step = gap == step ? step : ArithmeticUtils.gcd(step, gap);
        }
        return step > 0 && 6 * HOUR % step == 0 ? step : ArithmeticUtils.gcd(step, HOUR);
    }
}
