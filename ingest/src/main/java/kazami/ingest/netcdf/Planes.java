package kazami.ingest.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One level of a variable: a plane for each time.
 *
 * @param chosen the index to take along each dimension that is not horizontal, time or {@link #VERSIONS}; else 0
 * @param times null for a variable that has none
 * @param factor to the unit that is stored
 */
record Planes(
        Slabs slabs,
        Path file,
        String variable,
        List<String> dimensions,
        int[] shape,
        Map<String, Integer> chosen,
        Horizontal horizontal,
        @Nullable Times times,
        double factor) {
    /** Old ERA5 files that mix final and preliminary data have two versions, each missing where the other is not. */
    static final String VERSIONS = "expver";

    float[] read(int time) throws IOException {
        int rank = shape.length;
        int[] origin = new int[rank];
        int[] size = new int[rank];
        int[] stride = new int[rank];
        int start = 0;
        for (int i = rank - 1; i >= 0; i--) {
            String name = dimensions.get(i);
            stride[i] = i == rank - 1 ? 1 : stride[i + 1] * size[i + 1];
            boolean whole = name.equals(horizontal.y()) || name.equals(horizontal.x()) || name.equals(VERSIONS);
            size[i] = whole ? shape[i] : 1;
            origin[i] = whole ? 0 : chosen.getOrDefault(name, 0);
            if (times != null && times.dimensions().contains(name)) {
                int index = times.along(name, time);
                boolean fastest =
                        times.dimensions().indexOf(name) == times.dimensions().size() - 1;
                int run = fastest
                        ? (int) Math.max(1, Slabs.VALUES / horizontal.grid().cells())
                        : 1;
                origin[i] = index - index % run;
                size[i] = Math.min(run, shape[i] - origin[i]);
                start += (index - origin[i]) * stride[i];
            }
        }
        float[] slab = slabs.read(file, variable, origin, size);
        int yStride = along(stride, horizontal.y(), 0);
        int xStride = along(stride, horizontal.x(), 0);
        float[] plane = horizontal.arrange(slab, start, yStride, xStride);
        for (int version = 1; version < along(shape, VERSIONS, 1); version++) {
            float[] other = horizontal.arrange(slab, start + version * along(stride, VERSIONS, 0), yStride, xStride);
            for (int i = 0; i < plane.length; i++) {
                plane[i] = Float.isNaN(plane[i]) ? other[i] : plane[i];
            }
        }
        for (int i = 0; factor != 1 && i < plane.length; i++) {
            plane[i] = (float) (plane[i] * factor);
        }
        return plane;
    }

    private int along(int[] values, String dimension, int otherwise) {
        return dimensions.contains(dimension) ? values[dimensions.indexOf(dimension)] : otherwise;
    }
}
