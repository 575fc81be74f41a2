package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.Positive;
import kazami.ingest.gis.RasterGrid;
import kazami.ingest.gis.RasterSink;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Variable;

/** Reads one grid of depths or elevations from a NetCDF file, such as GEBCO's or ETOPO's. */
public final class NetcdfRaster {
    private static final String HEIGHTS = "elevation|z|depth|topo|height|bathymetry|band1|rose|altitude|dem";
    // An axis may be this share of a cell off even, beyond the rounding of single precision.
    private static final double UNEVEN = 0.05;

    public interface Systems {
        /** Settles the coordinate system. {@code stated} is blank where the file names none. */
        CoordinateSystem of(String stated, boolean inDegrees);
    }

    private NetcdfRaster() {}

    public static boolean recognises(byte[] head) {
        return NetcdfFiles.recognises(head);
    }

    /** {@code unread} hears the names of the file's other grids. */
    public static void read(Path path, Systems systems, Consumer<String> unread, RasterSink sink) throws IOException {
        NetcdfFiles.read(path, file -> {
            List<NetcdfVariable> all = NetcdfVariable.allOf(file);
            List<NetcdfVariable> grids =
                    all.stream().filter(one -> isGrid(one, all)).toList();
            List<NetcdfVariable> named = grids.size() == 1
                    ? grids
                    : grids.stream().filter(one -> one.isNamed(HEIGHTS)).toList();
            if (named.size() != 1) {
                throw Refusal.unusable("it has no one grid of depths or elevations on two axes. Its variables are "
                        + Names.some(all.stream().map(NetcdfVariable::name).toList()) + ".");
            }
            grids.stream().filter(one -> !named.contains(one)).forEach(one -> unread.accept(one.name()));
            String stated = file.getVariables().stream()
                    .filter(one ->
                            one.getShortName().equalsIgnoreCase(named.get(0).attribute("grid_mapping")))
                    .map(NetcdfRaster::system)
                    .findFirst()
                    .orElse("");
            read(named.get(0), all, stated, systems, sink);
            return path;
        });
    }

    /** Any dimension before the last two must have one step. */
    private static boolean isGrid(NetcdfVariable variable, List<NetcdfVariable> all) {
        int[] shape = variable.shape();
        return shape.length >= 2
                && Arrays.stream(shape, 0, shape.length - 2).allMatch(size -> size == 1)
                && axis(variable, all, 1).isPresent()
                && axis(variable, all, 2).isPresent();
    }

    private static Optional<NetcdfVariable> axis(NetcdfVariable variable, List<NetcdfVariable> all, int fromEnd) {
        String dimension = variable.dimensions().get(variable.shape().length - fromEnd);
        return all.stream()
                .filter(one -> one.dimensions().equals(List.of(dimension)))
                .max(Comparator.comparing(one -> one.name().equals(dimension)));
    }

    private static void read(
            NetcdfVariable heights, List<NetcdfVariable> all, String stated, Systems systems, RasterSink sink)
            throws IOException, InvalidRangeException {
        NetcdfVariable last = axis(heights, all, 1).orElseThrow();
        boolean turned = last.isNamed("lat.*|y") || last.units().matches("degrees?_?n.*");
        NetcdfVariable across = axis(heights, all, turned ? 2 : 1).orElseThrow();
        NetcdfVariable down = axis(heights, all, turned ? 1 : 2).orElseThrow();
        double[] x = across.values();
        double[] y = down.values();
        double width = step(across, x);
        double height = step(down, y);

        CoordinateSystem crs = systems.of(stated, across.units().startsWith("degree") || across.isNamed("lon.*"));
        sink.start(
                new RasterGrid(
                        crs,
                        x[0] - width / 2,
                        Math.max(y[0], y[y.length - 1]) + Math.abs(height) / 2,
                        width,
                        Math.abs(height)),
                y.length,
                x.length);
        String said = heights.attribute("positive") + " " + heights.standardName();
        if (said.matches("down .*| .*depth_below.*")) {
            sink.stated(Positive.DOWN);
        } else if (said.matches("up .*| .*(height_above|altitude).*")) {
            sink.stated(Positive.UP);
        }
        float metres = (float) RasterSink.metresIn(heights.units());
        int rank = heights.shape().length;
        int rowAxis = rank - (turned ? 1 : 2);
        int most = Math.max(1, RasterSink.BAND_CELLS / x.length);
        for (int first = 0; first < y.length; first += most) {
            int count = Math.min(most, y.length - first);
            int[] origin = new int[rank];
            int[] size = heights.shape();
            origin[rowAxis] = first;
            size[rowAxis] = count;
            float[] stored = heights.read(origin, size);
            float[] values = new float[stored.length];
            for (int row = 0; row < count; row++) {
                int to = (height > 0 ? count - 1 - row : row) * x.length;
                for (int column = 0; column < x.length; column++) {
                    values[to + column] = metres * stored[turned ? column * count + row : row * x.length + column];
                }
            }
            try {
                sink.band(height > 0 ? y.length - first - count : first, values);
            } catch (IOException e) {
                // A full disk is not to be taken for a damaged file.
                throw new UncheckedIOException(e);
            }
        }
    }

    private static String system(Variable mapping) {
        return Stream.of("epsg_code", "crs_wkt", "spatial_ref")
                .map(name -> NetcdfFiles.text(mapping.findAttributeIgnoreCase(name)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static double step(NetcdfVariable axis, double[] values) {
        int last = values.length - 1;
        double step = last < 1 ? Double.NaN : (values[last] - values[0]) / last;
        if (last < 1
                || !IntStream.rangeClosed(0, last)
                        .allMatch(i -> Math.abs(values[i] - values[0] - i * step)
                                <= UNEVEN * Math.abs(step) + Math.ulp((float) values[i]))) {
            throw Refusal.unusable(
                    "its axis " + axis.name() + " is not evenly spaced. Resample it first, with gdalwarp.");
        }
        return step;
    }
}
