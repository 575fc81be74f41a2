package kazami.ingest.store.sums;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.archive.WindStep;
import org.jspecify.annotations.Nullable;

/**
 * The stored levels of one grid, and how they are scaled to give the speed at a height. Where the exponent is the same
 * at every step, that is one stored level times a factor, so that level's sums serve every height.
 *
 * @param parts the arrays to read
 * @param heights the heights of the levels that the grid has, rising
 * @param scaled how they are corrected over land
 */
public record ScaledLevels(
        Grid grid,
        List<StoredModel.Part> parts,
        double[] heights,
        Level level,
        HeightCorrection correction,
        HeightCorrection.Scaled scaled) {
    private static final long DAY = 86400;
    // A grid this small has many days in a shard, which are best read together.
    private static final int SMALL_GRID = 1024;

    public interface Sink {
        /** Receives one time step. The array is reused. {@code base} is the stored level whose direction holds. */
        void accept(double[] speeds, WindStep base);
    }

    /** Returns null when the levels cannot give that height. The parts must all be of one grid. */
    public static @Nullable ScaledLevels of(List<StoredModel.Part> parts, Level level, HeightCorrection correction) {
        double[] heights = parts.stream()
                .mapToDouble(part -> part.level().value())
                .distinct()
                .sorted()
                .toArray();
        HeightCorrection.Scaled scaled = correction.apply(level.value(), heights, ones(heights), true);
        if (scaled == null) {
            return null;
        }
        ScaledLevels all = new ScaledLevels(parts.get(0).grid().grid(), parts, heights, level, correction, scaled);
        return all.stepwise()
                ? all
                : new ScaledLevels(
                        all.grid,
                        parts.stream()
                                .filter(part -> part.level().value() == all.base())
                                .toList(),
                        heights,
                        level,
                        correction,
                        scaled);
    }

    private static double[] ones(double[] heights) {
        return Arrays.stream(heights).map(height -> 1).toArray();
    }

    private double base() {
        return heights[scaled.from()];
    }

    /** Whether each step has its own exponent, so that speeds come already corrected. */
    boolean stepwise() {
        return scaled.source() == HeightCorrection.Source.MODEL && base() != level.value();
    }

    /** Returns the factor from the speeds that {@link #scan} gives to those that were asked for. */
    public double factor(boolean land) {
        return stepwise()
                ? 1
                : Objects.requireNonNull(correction.apply(level.value(), heights, ones(heights), land))
                        .speed();
    }

    /** Says what {@link #scan} gives, and is safe as a folder's name. */
    public String name() {
        String from = Numbers.plain(base()) + (level.pressure() ? "hPa" : "m");
        return !stepwise()
                ? from
                : "at_" + Numbers.plain(level.value()) + "m_from_" + from + "_of_"
                        + Arrays.stream(heights).mapToObj(Numbers::plain).collect(Collectors.joining("_"));
    }

    /** Hands over each of these stored times in order. */
    public void scan(long[] times, int[] cells, Sink sink) throws IOException {
        double[] speeds = new double[cells.length];
        long window = grid.cells() <= SMALL_GRID && cells.length <= SMALL_GRID ? 128 * DAY : DAY;
        for (int from = 0, to = 0; from < times.length; from = to) {
            while (to < times.length && Math.floorDiv(times[to], window) == Math.floorDiv(times[from], window)) {
                to++;
            }
            for (WindStep[] steps : read(Arrays.copyOfRange(times, from, to), cells)) {
                WindStep base = steps[scaled.from()];
                // An ingest or a removal may have taken the step away since the times were listed.
                if (base != null) {
                    fill(speeds, steps, base);
                    sink.accept(speeds, base);
                }
            }
        }
    }

    /** Reads the steps, indexed by time and then by level. */
    private WindStep[][] read(long[] times, int[] cells) throws IOException {
        WindStep[][] steps = new WindStep[times.length][heights.length];
        for (StoredModel.Part part : parts) {
            int place = Arrays.binarySearch(heights, part.level().value());
            part.array().read(cells, new Period(times[0], times[times.length - 1] + 1), step -> {
                int time = Arrays.binarySearch(times, step.second());
                if (time >= 0
                        && (steps[time][place] == null || step.leadMinutes() < steps[time][place].leadMinutes())) {
                    steps[time][place] = step;
                }
            });
        }
        return steps;
    }

    private void fill(double[] speeds, WindStep[] steps, WindStep base) {
        if (!stepwise()) {
            for (int i = 0; i < speeds.length; i++) {
                speeds[i] = base.speed(i);
            }
            return;
        }
        double[] stored = new double[heights.length];
        for (int i = 0; i < speeds.length; i++) {
            for (int place = 0; place < stored.length; place++) {
                stored[place] = steps[place] == null ? Double.NaN : steps[place].speed(i);
            }
            HeightCorrection.Scaled one = correction.apply(level.value(), heights, stored, true);
            // Where a level is masked, the exponent would depend on land or sea, and stored sums must not depend on
            // that.
            speeds[i] = one == null || one.source() != HeightCorrection.Source.MODEL ? Double.NaN : one.speed();
        }
    }
}
