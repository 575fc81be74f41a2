package kazami.ingest.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.field.Field;
import kazami.ingest.field.Field.Variable;
import kazami.ingest.field.Scan;
import kazami.ingest.field.Scan.Skip;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Level;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;

/** Finds the fields of a file that follows the CF conventions, or nearly: RISH, ERA5, MERRA-2 and others. */
final class CfFile {
    private static final String MEMBERS = "(?i)number|member|realization|ens(emble)?(_member)?";

    /** One level of one variable. */
    private record Layer(Var var, Meaning meaning, Level level, Planes planes) {}

    private final Path path;
    private final NetcdfFile file;
    private final Slabs slabs;
    private final List<Var> all;
    private final Scan scan = new Scan();
    private final Map<List<Var>, Horizontal> grids = new HashMap<>();
    private final Map<Var, Times> clocks = new HashMap<>();
    private final List<Layer> layers = new ArrayList<>();

    CfFile(Path path, NetcdfFile file, Slabs slabs) {
        this.path = path;
        this.file = file;
        this.slabs = slabs;
        all = Var.allOf(file);
    }

    Scan scan(@Nullable String model) throws IOException {
        for (Var var : all) {
            Optional<Meaning> meaning = Meaning.of(var);
            if (meaning.isPresent()) {
                addLayers(var, meaning.get(), model);
            } else if (var.shape().length > 2) {
                scan.skip(Skip.NOT_WIND);
            }
        }
        if (!layers.isEmpty()) {
            Layer first = layers.stream()
                    .min(Comparator.comparing(layer -> layer.meaning().variable()))
                    .orElseThrow();
            String owner = model != null
                    ? model
                    : NetcdfModels.recognise(
                            file,
                            first.var(),
                            first.planes().horizontal().grid(),
                            first.planes().times());
            layers.forEach(layer -> addFields(owner, layer));
        }
        // By time, so that the halves of each wind fall into the same batch.
        scan.fields().sort(Comparator.comparingLong(Field::valid));
        return scan;
    }

    private void addLayers(Var var, Meaning meaning, @Nullable String model) throws IOException {
        boolean wind = meaning.variable() == Variable.U || meaning.variable() == Variable.V;
        Optional<List<Var>> coordinates = Horizontal.coordinatesOf(var, all);
        Optional<Var> clock = Times.coordinateOf(var, all);
        if (coordinates.isEmpty() || (wind && clock.isEmpty())) {
            String lack = coordinates.isEmpty() ? "a latitude and a longitude" : "a time";
            scan.skip(wind ? new Skip("wind that lacks " + lack, true) : Skip.NOT_WIND);
            return;
        }
        Horizontal horizontal = grids.get(coordinates.get());
        if (horizontal == null) {
            horizontal =
                    Horizontal.of(coordinates.get().get(0), coordinates.get().get(1), NetcdfModels.cell(file, model));
            grids.put(coordinates.get(), horizontal);
        }
        if (clock.isPresent() && !clocks.containsKey(clock.get())) {
            clocks.put(clock.get(), Times.of(clock.get(), var, all));
        }
        Times times = clock.map(clocks::get).orElse(null);
        List<String> others = new ArrayList<>(var.dimensions());
        others.removeAll(List.of(horizontal.y(), horizontal.x(), Planes.VERSIONS));
        others.removeAll(times == null ? List.of() : times.dimensions());

        Map<Level, Map<String, Integer>> levels = levels(var, others, wind);
        for (Map.Entry<Level, Map<String, Integer>> entry : levels.entrySet()) {
            Level level = entry.getKey();
            // Geopotential at no level is the ground's, as in ERA5.
            boolean ground = meaning.variable() == Variable.LEVEL_HEIGHT
                    && level.equals(Level.GROUND)
                    && var.isNamed("z|hgt")
                    && others.isEmpty();
            Meaning settled = ground ? new Meaning(Variable.TERRAIN, meaning.factor(), false) : meaning;
            if (settled.variable().fixed() || (level.kept() && (wind || level.pressure()))) {
                layers.add(new Layer(
                        var,
                        settled,
                        level,
                        new Planes(
                                slabs,
                                path,
                                var.variable().getFullName(),
                                var.dimensions(),
                                var.shape(),
                                var.chunk(),
                                entry.getValue(),
                                horizontal,
                                times,
                                meaning.factor())));
            } else {
                scan.skip(wind ? Skip.OTHER_LEVEL : Skip.NOT_WIND);
            }
        }
    }

    /** Each level of the variable, and the indices that pick it out along the dimensions that are not space or time. */
    private Map<Level, Map<String, Integer>> levels(Var var, List<String> others, boolean wind) throws IOException {
        Map<Level, Map<String, Integer>> levels = new LinkedHashMap<>();
        for (String dimension : others) {
            Optional<Var> axis = all.stream()
                    .filter(other -> other.dimensions().equals(List.of(dimension)) && Meaning.levelOf(other, 1) != null)
                    .findFirst();
            int length = var.shape()[var.dimensions().indexOf(dimension)];
            if (axis.isPresent()) {
                double[] values = axis.get().values();
                for (int i = 0; i < length; i++) {
                    levels.put(Meaning.levelOf(axis.get(), values[i]), Map.of(dimension, i));
                }
            } else if (length > 1 && dimension.matches(MEMBERS)) {
                scan.warn("Of the ensemble members along '" + dimension + "', the first was taken.");
            } else if (length > 1) {
                scan.skip(
                        wind
                                ? new Skip("wind along '" + dimension + "', which is not a height or a pressure", false)
                                : Skip.NOT_WIND);
                return Map.of();
            }
        }
        return levels.isEmpty() ? Map.of(soleLevel(var, wind), Map.of()) : levels;
    }

    private Level soleLevel(Var var, boolean wind) throws IOException {
        List<String> listed = List.of(var.attribute("coordinates").split(" +", -1));
        Level named = Meaning.levelIn(var);
        // xarray lists a file's every scalar coordinate on each variable, so a level in the name goes first.
        for (Var other : named == null ? all : List.<Var>of()) {
            boolean applies = listed.contains(other.name().toLowerCase(Locale.ROOT))
                    || other.isNamed("height|level|plev|pressure_level|p");
            Level level = applies && other.variable().getSize() == 1 ? Meaning.levelOf(other, other.values()[0]) : null;
            if (level != null) {
                return level;
            }
        }
        if (named != null || !wind) {
            return named != null ? named : Level.GROUND;
        }
        if (var.isNamed("[uv]grd_.*|.*component_of_wind_.*")) {
            return Level.GROUND;
        }
        if (!var.isNamed("[uv]as") && !NetcdfModels.isRish(file)) {
            scan.warn("The file gives no height for its wind: 10 m was taken.");
        }
        return Level.ofMetres(10);
    }

    private void addFields(String model, Layer layer) {
        Planes planes = layer.planes();
        Variable variable = layer.meaning().variable();
        Times times = planes.times();
        if (variable.fixed()) {
            scan.add(Field.fixed(model, planes.horizontal().grid(), variable, () -> planes.read(0)));
            return;
        }
        if (times == null) {
            return;
        }
        Averaging averaging = Averaging.of(layer.var(), times);
        Skip skip = averaging.skip();
        if (skip != null) {
            scan.skip(variable == Variable.LEVEL_HEIGHT ? Skip.NOT_WIND : skip);
            return;
        }
        Timed values = layer.meaning().gridRelative() && planes.horizontal().grid() instanceof CurvedGrid
                ? turned(layer)
                : planes::read;
        for (int i = 0; i < times.valid().length; i++) {
            int time = i;
            if (!Double.isNaN(averaging.centres()[i])) {
                int lead = (int) Math.abs(times.leadSeconds()[i] / 60);
                scan.add(new Field(
                        model,
                        planes.horizontal().grid(),
                        variable,
                        layer.level(),
                        averaging.sampling(),
                        averaging.stampOf(averaging.centres()[i]),
                        lead,
                        () -> values.read(time),
                        null));
            }
        }
    }

    private interface Timed {
        float[] read(int time) throws IOException;
    }

    private Timed turned(Layer layer) {
        boolean eastward = layer.meaning().variable() == Variable.U;
        Planes own = layer.planes();
        Planes other = layers.stream()
                .filter(half -> half.meaning().gridRelative()
                        && half.meaning().variable() != layer.meaning().variable())
                .filter(half -> half.level().equals(layer.level())
                        && half.planes().dimensions().equals(own.dimensions()))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("its " + layer.var().name()
                        + " is along the grid, and cannot be turned to true north without the other component."))
                .planes();
        Turning turning = Turning.of(own.horizontal().grid());
        return time ->
                turning.component(eastward, (eastward ? own : other).read(time), (eastward ? other : own).read(time));
    }
}
