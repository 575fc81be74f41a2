package kazami.server.ogc.edr;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.WindPart;
import kazami.ingest.query.area.Subset;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.PointWind;
import kazami.server.request.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * The wind of an EDR answer. The arrays run by time, then by level, then by place, and are NaN where there is none.
 *
 * @param grid the grid whose cells the places are; null for a lone point
 */
public record WindCube(
        @Nullable Grid grid,
        double[] lats,
        double[] lons,
        long[] times,
        List<Level> levels,
        float[] speed,
        float[] direction,
        List<String> warnings) {
    private static WindCube empty(
            @Nullable Grid grid,
            double[] lats,
            double[] lons,
            long[] times,
            List<Level> levels,
            List<String> warnings) {
        float[] speed = new float[times.length * levels.size() * lats.length];
        Arrays.fill(speed, Float.NaN);
        return new WindCube(grid, lats, lons, times, levels, speed, speed.clone(), warnings);
    }

    /** {@code winds} has one for each level, and the point is that of the first. */
    static WindCube ofPoint(List<Level> levels, List<PointWind> winds) {
        long[] times = winds.stream()
                .map(PointWind::series)
                .flatMapToLong(series -> series.validSlots().mapToLong(series.timeline()::second))
                .sorted()
                .distinct()
                .toArray();
        GridPoint point = winds.get(0).account().gridPoint();
        WindCube cube = empty(
                null,
                new double[] {point.lat()},
                new double[] {point.lon()},
                times,
                levels,
                winds.stream()
                        .flatMap(wind -> wind.account().warnings().stream())
                        .distinct()
                        .toList());
        for (int level = 0; level < levels.size(); level++) {
            Series series = winds.get(level).series();
            for (int slot : series.validSlots().toArray()) {
                int at = Arrays.binarySearch(times, series.timeline().second(slot)) * levels.size() + level;
                cube.speed[at] = (float) series.speed(slot);
                cube.direction[at] = (float) series.direction(slot);
            }
        }
        return cube;
    }

    /** {@code subsets} has one for each level. */
    static WindCube ofArea(List<Level> levels, List<Subset> subsets) throws IOException {
        Grid grid = subsets.get(0).grid();
        long[] times = subsets.get(0).times();
        if (!subsets.stream().allMatch(subset -> subset.grid().equals(grid) && Arrays.equals(subset.times(), times))) {
            throw Refusal.unusable("z: these levels do not have the same grid and times. Ask for one at a time.");
        }
        int[] cells = IntStream.range(0, grid.cells())
                .filter(cell -> !grid.repeats(cell))
                .toArray();
        WindCube cube = empty(
                grid,
                Arrays.stream(cells).mapToDouble(grid::lat).toArray(),
                Arrays.stream(cells).mapToDouble(grid::lon).toArray(),
                times,
                levels,
                subsets.get(0).warnings());
        for (int i = 0; i < levels.size(); i++) {
            int level = i;
            subsets.get(level).read((time, speeds, directions) -> {
                for (int place = 0, at = (time * levels.size() + level) * cells.length;
                        place < cells.length;
                        place++, at++) {
                    cube.speed[at] = speeds[cells[place]];
                    cube.direction[at] = directions[cells[place]];
                }
            });
        }
        return cube;
    }

    /** Writes a line for each time, level and place that has wind. */
    void writeCsv(List<WindPart> parts, PrintWriter out) {
        for (int at = 0; at < speed.length; at++) {
            if (!Float.isNaN(speed[at])) {
                int place = at % lats.length;
                out.print(TimeRange.iso(times[at / lats.length / levels.size()]) + "," + Numbers.plain(lats[place])
                        + "," + Numbers.plain(lons[place]) + ","
                        + Numbers.plain(
                                levels.get(at / lats.length % levels.size()).value()));
                for (WindPart part : parts) {
                    double value = part.of(speed[at], direction[at]);
                    out.print(Double.isNaN(value) ? "," : "," + Numbers.plain(value, 4));
                }
                out.print("\r\n");
            }
        }
    }
}
