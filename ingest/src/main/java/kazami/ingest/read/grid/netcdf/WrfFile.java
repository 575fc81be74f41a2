package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;
import org.jspecify.annotations.Nullable;
import ucar.ma2.ArrayChar;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFile;

/** Finds the fields of WRF's own output. In a moving nest each time has a grid of its own. */
final class WrfFile {
    private static final List<Integer> HEIGHTS = List.of(20, 40, 60, 80, 100, 120, 150, 200, 250, 300);

    private WrfFile() {}

    static boolean recognises(NetcdfFile file) {
        // A file that was cut down may have lost Times, and kept XTIME.
        boolean cut = Stream.of("U10", "V10", "XLAT", "XLONG").allMatch(name -> file.findVariable(name) != null)
                && clockOf(file).isPresent();
        // A statistic over time is read as any CF file's is.
        boolean statistic = NetcdfVariable.allOf(file).stream()
                .anyMatch(var ->
                        var.isNamed("u10|u") && !var.attribute("cell_methods").matches("|.*: point"));
        return !statistic
                && (hasStamps(file) || cut)
                && file.findDimension("west_east") != null
                && file.findDimension("south_north") != null;
    }

    private static boolean hasStamps(NetcdfFile file) {
        ucar.nc2.Variable times = file.findVariable("Times");
        return times != null && times.getRank() == 2;
    }

    private static Optional<NetcdfVariable> clockOf(NetcdfFile file) {
        return NetcdfVariable.allOf(file).stream()
                .filter(var -> var.isNamed("x?time") && TimeUnits.isTime(var))
                .findFirst();
    }

    private static long[] times(NetcdfFile file) throws IOException {
        if (!hasStamps(file)) {
            return Arrays.stream(TimeUnits.read(clockOf(file).orElseThrow()))
                    .mapToLong(Math::round)
                    .toArray();
        }
        ArrayChar stamps = (ArrayChar) file.findVariable("Times").read();
        return IntStream.range(0, stamps.getShape()[0])
                .mapToLong(time -> second(stamps.getString(time)))
                .toArray();
    }

    static FieldScan scan(Path path, NetcdfFile file, SlabReader slabs, ReadHints hints)
            throws IOException, InvalidRangeException {
        String model = Objects.requireNonNullElse(hints.model(), "wrf");
        Set<String> names =
                NetcdfVariable.allOf(file).stream().map(NetcdfVariable::name).collect(Collectors.toSet());
        if (!names.containsAll(List.of("XLAT", "XLONG"))) {
            throw Refusal.unusable("it is WRF output without XLAT and XLONG, so its place is unknown.");
        }
        int rows = file.findDimension("south_north").getLength();
        int columns = file.findDimension("west_east").getLength();
        Limit.GRID_CELLS.check((long) rows * columns);
        boolean surface = names.containsAll(List.of("U10", "V10"));
        boolean aloft = names.containsAll(List.of("U", "V", "PH", "PHB"));
        int levels = aloft ? WrfStep.levelsUpTo(HEIGHTS.get(HEIGHTS.size() - 1), file) : 0;
        Set<String> timeless = NetcdfVariable.allOf(file).stream()
                .filter(var -> var.shape().length == 2)
                .map(NetcdfVariable::name)
                .collect(Collectors.toSet());

        FieldScan scan = new FieldScan();
        if (!aloft && surface) {
            scan.warn("Only the 10 m wind was stored: greater heights need U, V, PH and PHB.");
        }
        names.forEach(scan::sawOther);
        long[] times = times(file);
        String start = NetcdfFiles.global(file, "SIMULATION_START_DATE");
        Optional<GridMapping> mapping = GridMapping.ofWrf(file);
        Field.Values turn = null;
        WrfStep step = null;
        float[][] place = {};
        for (int time = 0; time < times.length; time++) {
            float[][] now = {plane(file, "XLAT", time), plane(file, "XLONG", time)};
            boolean moved = step == null || !Arrays.deepEquals(now, place);
            HorizontalAxes horizontal = moved || step == null
                    ? HorizontalAxes.ofPoints("south_north", "west_east", rows, columns, widen(now[0]), widen(now[1]))
                    : step.horizontal();
            place = now;
            step = new WrfStep(slabs, path, names, timeless, horizontal, time, levels);
            if (moved) {
                addGround(scan, model, step);
                turn = hints.axes() == ReadHints.Axes.NORTH
                        ? null
                        : names.containsAll(List.of("COSALPHA", "SINALPHA"))
                                ? step.turn()
                                : WindAxes.of(horizontal, mapping, false);
            }
            long valid = times[time];
            int lead = start.isEmpty() ? Field.UNKNOWN_LEAD : (int) (Math.abs(valid - second(start)) / 60);
            for (int height : Stream.concat(
                            surface ? Stream.of(10) : Stream.empty(), aloft ? HEIGHTS.stream() : Stream.empty())
                    .toList()) {
                addWind(scan, model, step, height, valid, lead, turn);
            }
        }
        return scan;
    }

    private static void addGround(FieldScan scan, String model, WrfStep step) {
        Grid grid = step.horizontal().grid();
        if (step.names().contains("HGT")) {
            scan.add(Field.fixed(model, grid, Variable.TERRAIN, () -> step.plane("HGT")));
        }
        if (step.names().contains("LANDMASK")) {
            scan.add(Field.fixed(model, grid, Variable.LAND, () -> step.plane("LANDMASK")));
        }
    }

    private static void addWind(
            FieldScan scan, String model, WrfStep step, int height, long valid, int lead, Field.@Nullable Values turn) {
        for (Variable variable : List.of(Variable.U, Variable.V)) {
            scan.add(new Field(
                    model,
                    step.horizontal().grid(),
                    variable,
                    Level.ofMetres(height),
                    Sampling.INSTANT,
                    valid,
                    lead,
                    () -> step.wind(variable == Variable.U, height),
                    turn));
        }
    }

    private static float[] plane(NetcdfFile file, String name, int time) throws IOException, InvalidRangeException {
        NetcdfVariable var = new NetcdfVariable(file.findVariable(name));
        int[] size = var.shape();
        int[] origin = new int[size.length];
        if (size.length == 3) {
            origin[0] = time;
            size[0] = 1;
        }
        return var.read(origin, size);
    }

    private static double[] widen(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }

    static long second(String stamp) {
        try {
            return LocalDateTime.parse(stamp.strip().replace('_', 'T')).toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw Refusal.unusable("its time '" + stamp + "' is no date; WRF may still be writing it.");
        }
    }
}
