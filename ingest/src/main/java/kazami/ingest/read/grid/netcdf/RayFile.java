package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Group;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

/** A Doppler lidar's rays in NetCDF: CfRadial, flat or with a group a sweep, and ARM's. */
public final class RayFile {
    private static final int BLOCK_VALUES = 1 << 19;
    private static final int MOST_CHUNK_VALUES = 1 << 22;
    private static final String SPEED = "radial_wind_speed|radial_velocity|vel|vrad[hv]?|doppler_velocity";

    /**
     * Some rays. The float arrays have a value for each gate of each ray, and are empty where the file lacks them.
     *
     * @param first whether it opens its file
     * @param range the gates' ranges in m; it may hold one ray's values, which then serve all
     * @param quality ARM's bits, 0 where all is well
     * @param intensity SNR + 1
     */
    public record Block(
            boolean first,
            boolean toward,
            double[] seconds,
            double[] azimuth,
            double[] elevation,
            int gates,
            float[] range,
            float[] speed,
            float[] status,
            float[] confidence,
            float[] quality,
            float[] cnr,
            float[] intensity,
            float[] meanError,
            float[] width) {}

    private final List<NetcdfVariable> vars;
    private final NetcdfVariable speed;

    private RayFile(List<NetcdfVariable> vars, NetcdfVariable speed) {
        this.vars = vars;
        this.speed = speed;
    }

    public static boolean recognises(byte[] head) {
        return NetcdfFiles.recognises(head);
    }

    public static void read(Path path, Consumer<Block> sink) throws IOException {
        NetcdfFiles.read(path, file -> {
            Map<Group, List<NetcdfVariable>> groups = NetcdfVariable.allOf(file).stream()
                    .collect(Collectors.groupingBy(
                            var -> var.variable().getParentGroup(), LinkedHashMap::new, Collectors.toList()));
            boolean first = true;
            for (List<NetcdfVariable> vars : groups.values()) {
                Optional<NetcdfVariable> speed = vars.stream()
                        .filter(var ->
                                var.isNamed(SPEED) || var.standardName().startsWith("radial_velocity_of_scatterers"))
                        .findFirst();
                if (speed.isPresent()) {
                    new RayFile(vars, speed.get()).readAll(file, first, sink);
                    first = false;
                }
            }
            if (first) {
                throw Refusal.unusable(
                        "it has no radial_wind_speed or radial_velocity. Model grids go in with kazami ingest.");
            }
            return path;
        });
    }

    private void readAll(NetcdfFile file, boolean first, Consumer<Block> sink)
            throws IOException, InvalidRangeException {
        int[] shape = speed.shape();
        if (shape.length != 2) {
            throw Refusal.unusable(
                    "its " + speed.name() + " is not laid out as (time, range). Rays of varying length are not read.");
        }
        Limit.GRID_CELLS.check(shape[1] * 100L);
        double[] seconds = seconds(file, perRay("time"));
        double[] azimuth = perRay("azimuth").values();
        double[] elevation = perRay("elevation").values();
        NetcdfVariable range = vars.stream()
                .filter(var -> var.isNamed("range")
                        && (var.dimensions().equals(speed.dimensions())
                                || var.dimensions().equals(speed.dimensions().subList(1, 2))))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("it has no range for each gate."));
        // Whole chunks, so that none is inflated twice.
        int chunk = (long) speed.chunk()[0] * shape[1] <= MOST_CHUNK_VALUES ? speed.chunk()[0] : 1;
        int rows = chunk * Math.max(1, BLOCK_VALUES / Math.max(1, chunk * shape[1]));
        for (int from = 0; from < shape[0] && shape[1] > 0; from += rows) {
            int to = Math.min(shape[0], from + rows);
            int[] origin = {from, 0};
            int[] size = {to - from, shape[1]};
            float[] ranges =
                    range.shape().length == 2 ? range.read(origin, size) : range.read(new int[1], range.shape());
            for (int i = 0; i < ranges.length && range.units().matches("km|kilomet.*"); i++) {
                ranges[i] *= 1000;
            }
            sink.accept(new Block(
                    first && from == 0,
                    speed.standardName().contains("toward"),
                    Arrays.copyOfRange(seconds, from, to),
                    Arrays.copyOfRange(azimuth, from, to),
                    Arrays.copyOfRange(elevation, from, to),
                    shape[1],
                    ranges,
                    speed.read(origin, size),
                    field("(radial_wind_speed_)?status", origin, size),
                    field("radial_wind_speed_ci", origin, size),
                    field("qc_radial_velocity", origin, size),
                    field("cnr", origin, size),
                    field("intensity", origin, size),
                    field("doppler_spectrum_mean_error", origin, size),
                    field("doppler_spectrum_width|spectral_width", origin, size)));
        }
    }

    private NetcdfVariable perRay(String name) {
        return vars.stream()
                .filter(var -> var.isNamed(name)
                        && var.dimensions().equals(speed.dimensions().subList(0, 1)))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("it has no " + name + " for each ray."));
    }

    private float[] field(String name, int[] origin, int[] size) throws IOException, InvalidRangeException {
        Optional<NetcdfVariable> found = vars.stream()
                .filter(var -> var.isNamed(name) && var.dimensions().equals(speed.dimensions()))
                .findFirst();
        return found.isEmpty() ? new float[0] : found.get().read(origin, size);
    }

    /** Reads the rays' times. Vaisala's files name a variable that holds the origin. */
    private static double[] seconds(NetcdfFile file, NetcdfVariable time) throws IOException {
        String units = time.units();
        if (units.endsWith("time_reference")) {
            Variable own = time.variable().getParentGroup().findVariable("time_reference");
            Variable reference = own != null ? own : file.findVariable("time_reference");
            if (reference == null
                    || (reference.getDataType() != DataType.STRING && reference.getDataType() != DataType.CHAR)) {
                throw Refusal.unusable("its times count from time_reference, which it lacks.");
            }
            units = units.replace(
                    "time_reference", reference.readScalarString().strip().toLowerCase(Locale.ROOT));
        }
        return TimeUnits.exact(time, units);
    }
}
