package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import kazami.analysis.height.LogProfile;
import kazami.analysis.height.LogProfile.Sample;
import kazami.ingest.grid.Field;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFile;

/**
 * One time of WRF output. U and V lie on the cells' sides and geopotential on their tops and bottoms; all are brought
 * to the centres.
 *
 * @param names the file's variables
 * @param timeless those of them that have no time axis
 * @param levels how many model levels, from the ground up, are needed
 */
record WrfStep(
        SlabReader slabs,
        Path file,
        Set<String> names,
        Set<String> timeless,
        HorizontalAxes horizontal,
        int time,
        int levels) {
    // WRF's own value.
    private static final double GRAVITY = 9.81;
    // Levels are pressure surfaces, which sink in cold weather.
    private static final double HEADROOM = 1.4;

    /** How many levels it takes to pass this height everywhere, judged on the first time. */
    static int levelsUpTo(double height, NetcdfFile file) throws IOException, InvalidRangeException {
        NetcdfVariable base = new NetcdfVariable(file.findVariable("PHB"));
        int[] shape = base.shape();
        int[] size = {1, 1, shape[2], shape[3]};
        float[] ground = base.read(new int[4], size);
        for (int level = 1; level < shape[1] - 1; level++) {
            float[] bottom = base.read(new int[] {0, level, 0, 0}, size);
            if (IntStream.range(0, ground.length)
                    .allMatch(i -> (bottom[i] - ground[i]) / GRAVITY > HEADROOM * height)) {
                return level + 1;
            }
        }
        return shape[1] - 1;
    }

    /** A two-dimensional variable, in the grid's order. */
    float[] plane(String name) throws IOException {
        return arrange(raw(name));
    }

    /** Returns the wind along the grid's x or y axis, at a height above the ground. */
    float[] wind(boolean alongX, int height) throws IOException {
        return arrange(height == 10 ? raw(alongX ? "U10" : "V10") : aloft(height)[alongX ? 0 : 1]);
    }

    /** The angles that COSALPHA and SINALPHA stand for, read when first needed. */
    Field.Values turn() {
        AtomicReference<float[]> known = new AtomicReference<>();
        return () -> {
            float[] angles = known.get();
            if (angles == null) {
                float[] cosine = plane("COSALPHA");
                angles = plane("SINALPHA");
                for (int cell = 0; cell < angles.length; cell++) {
                    angles[cell] = (float) Math.atan2(angles[cell], cosine[cell]);
                }
                known.set(angles);
            }
            return angles;
        };
    }

    private float[][] aloft(int height) throws IOException {
        int rows = horizontal.grid().rows();
        int columns = horizontal.grid().columns();
        int cells = rows * columns;
        float[] u = box("U", levels, rows, columns + 1);
        float[] v = box("V", levels, rows + 1, columns);
        float[] perturbation = box("PH", levels + 1, rows, columns);
        float[] base = box("PHB", levels + 1, rows, columns);
        float[][] surface =
                names.containsAll(List.of("U10", "V10")) ? new float[][] {raw("U10"), raw("V10")} : new float[0][];
        float[][] wind = new float[2][cells];
        List<Sample> column = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            column.clear();
            double ground = (double) perturbation[cell] + base[cell];
            double z = 0;
            for (int level = 0; level < levels && z < height; level++) {
                int below = level * cells + cell;
                z = (((double) perturbation[below] + base[below] + perturbation[below + cells] + base[below + cells])
                                        / 2
                                - ground)
                        / GRAVITY;
                if (level == 0 && z > 10 && surface.length > 0) {
                    column.add(new Sample(10, surface[0][cell], surface[1][cell]));
                }
                int west = (level * rows + cell / columns) * (columns + 1) + cell % columns;
                int south = level * (cells + columns) + cell;
                column.add(new Sample(z, (u[west] + u[west + 1]) / 2.0, (v[south] + v[south + columns]) / 2.0));
            }
            Sample sample = LogProfile.at(height, column);
            wind[0][cell] = sample == null ? Float.NaN : (float) sample.u();
            wind[1][cell] = sample == null ? Float.NaN : (float) sample.v();
        }
        return wind;
    }

    private float[] box(String name, int depth, int rows, int columns) throws IOException {
        return slabs.read(file, name, new int[] {time, 0, 0, 0}, new int[] {1, depth, rows, columns});
    }

    private float[] raw(String name) throws IOException {
        int rows = horizontal.grid().rows();
        int columns = horizontal.grid().columns();
        return timeless.contains(name)
                ? slabs.read(file, name, new int[2], new int[] {rows, columns})
                : slabs.read(file, name, new int[] {time, 0, 0}, new int[] {1, rows, columns});
    }

    private float[] arrange(float[] raw) {
        return horizontal.arrange(raw, 0, horizontal.grid().columns(), 1);
    }
}
