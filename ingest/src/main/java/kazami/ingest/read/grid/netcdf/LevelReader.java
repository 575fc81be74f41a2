package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one level of a variable, a horizontal plane at a time.
 *
 * @param chosen the index to take along each dimension that is not horizontal, time or {@link #VERSIONS}; else 0
 * @param times null for a variable that has none
 * @param factor the factor from the file's unit to the one that is stored
 * @param shift added after the factor
 */
record LevelReader(
        SlabReader slabs,
        Path file,
        String variable,
        List<String> dimensions,
        int[] shape,
        int[] chunk,
        Map<String, Integer> chosen,
        HorizontalAxes horizontal,
        @Nullable ValidTimes times,
        double factor,
        double shift) {
    /** Old ERA5 files that mix final and preliminary data have two versions, each missing where the other is not. */
    static final String VERSIONS = "expver";

    private static final int MOST_STEPS_AT_ONCE = 2048;

    float[] read(int time) throws IOException {
        int[] origin = new int[shape.length];
        int[] size = new int[shape.length];
        for (int i = 0; i < shape.length; i++) {
            String name = dimensions.get(i);
            boolean whole = name.equals(horizontal.y()) || name.equals(horizontal.x()) || name.equals(VERSIONS);
            size[i] = whole ? shape[i] : 1;
            origin[i] = times != null && times.dimensions().contains(name)
                    ? times.along(name, time)
                    : chosen.getOrDefault(name, 0);
        }
        int axis = times == null || times.dimensions().isEmpty()
                ? -1
                : dimensions.indexOf(times.dimensions().get(times.dimensions().size() - 1));
        float[] plane =
                axis < 0 ? arrange(slabs.read(file, variable, origin, size), size, 0) : fromRun(origin, size, axis);
        for (int i = 0; (factor != 1 || shift != 0) && i < plane.length; i++) {
            plane[i] = (float) (plane[i] * factor + shift);
        }
        return plane;
    }

    /**
     * Reads a run of time steps around the wanted one, which later calls will then find in memory or among the inflated
     * chunks.
     */
    private float[] fromRun(int[] origin, int[] size, int axis) throws IOException {
        // A chunk is inflated whole anyway, so a small grid's long chunk is kept in memory.
        int fit = (int) Math.max(
                1,
                Math.min(
                        Math.max(MOST_STEPS_AT_ONCE, chunk[axis]),
                        SlabReader.VALUES / horizontal.grid().cells()));
        int y = dimensions.indexOf(horizontal.y());
        int x = shape.length - 1;
        boolean spilled = chunk[axis] > fit
                && y > axis
                && dimensions.indexOf(horizontal.x()) == x
                && !dimensions.contains(VERSIONS);
        int run = spilled ? chunk[axis] : chunk[axis] > fit ? fit : fit - fit % chunk[axis];
        int step = origin[axis] % run;
        origin[axis] -= step;
        size[axis] = Math.min(run, shape[axis] - origin[axis]);
        if (spilled) {
            float[] rows = slabs.inflatedChunks()
                    .plane(new InflatedChunks.Block(file, variable, origin, size, axis, y, chunk[y], chunk[x]), step);
            return horizontal.arrange(rows, 0, shape[x], 1);
        }
        return arrange(slabs.read(file, variable, origin, size), size, step * stride(size, axis));
    }

    private float[] arrange(float[] slab, int[] size, int start) {
        int yStride = stride(size, dimensions.indexOf(horizontal.y()));
        int xStride = stride(size, dimensions.indexOf(horizontal.x()));
        float[] plane = horizontal.arrange(slab, start, yStride, xStride);
        int versions = dimensions.indexOf(VERSIONS);
        for (int version = 1; versions >= 0 && version < shape[versions]; version++) {
            float[] other = horizontal.arrange(slab, start + version * stride(size, versions), yStride, xStride);
            for (int i = 0; i < plane.length; i++) {
                plane[i] = Float.isNaN(plane[i]) ? other[i] : plane[i];
            }
        }
        return plane;
    }

    /** How far apart a box's values lie along an axis; 0 for an axis that it lacks. */
    private static int stride(int[] size, int axis) {
        int stride = axis < 0 ? 0 : 1;
        for (int i = axis + 1; i < size.length; i++) {
            stride *= size[i];
        }
        return stride;
    }
}
