package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.FieldScan.Skip;
import kazami.ingest.read.grid.KnownModels;
import kazami.ingest.read.grid.ReadHints;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;

/** Finds the fields of a file that follows the CF conventions, or nearly: RISH, ERA5, MERRA-2 and others. */
final class CfFile {
    // Seconds. Beyond a seasonal forecast, the run that a file names is only the origin of its times.
    private static final double LONGEST_LEAD = 400 * 86400;

    private static final Pattern NOT_THE_WIND = Pattern.compile(
            "cdo [^\n]*?(?<![\\w/.])((?:tim|timsel|run|hour|day|mon|seas|year|y(?:hour|day|mon|seas)|ens|fld|zon|mer)(?:std1?|var1?|pctl|range|min|max|sum|sub)|(?:fld|zon|mer)(?:mean|avg))(?=[ ,])");

    /** One level of one variable at one place. */
    private record Layer(NetcdfVariable var, VariableRole meaning, VerticalLevels.Found at, LevelReader planes) {
        Variable variable() {
            return meaning.variable();
        }

        /**
         * Returns a key that is equal for the two halves of one wind, and for other winds at the same level and place.
         */
        List<Object> site() {
            return List.of(at.level(), planes.horizontal().grid());
        }
    }

    private final Path path;
    private final NetcdfFile file;
    private final SlabReader slabs;
    private final ReadHints hints;
    private final List<NetcdfVariable> all;
    private final FieldScan scan = new FieldScan();
    private final GridLocator places;
    private final VerticalLevels vertical;
    private final WindAxes axes;
    private final Map<NetcdfVariable, ValidTimes> clocks = new HashMap<>();
    private final List<Layer> layers = new ArrayList<>();

    CfFile(Path path, NetcdfFile file, SlabReader slabs, ReadHints hints) {
        this.path = path;
        this.file = file;
        this.slabs = slabs;
        this.hints = hints;
        all = NetcdfVariable.allOf(file);
        places = new GridLocator(file, all, scan, NetcdfModels.cell(file, hints.model()));
        vertical = new VerticalLevels(all, hints, scan, NetcdfModels.isRish(file));
        axes = new WindAxes(file, hints, scan);
    }

    FieldScan scan() throws IOException {
        for (NetcdfVariable var : all) {
            Optional<VariableRole> meaning = VariableRole.of(var, hints.names());
            if (meaning.isPresent()) {
                addLayers(var, meaning.get());
            } else if (var.shape().length > 2) {
                scan.skip(Skip.NOT_WIND);
            }
            if (var.shape().length > 0
                    && !var.dimensions().equals(List.of(var.name()))
                    && meaning.filter(found -> found.variable().wind()).isEmpty()) {
                scan.sawOther(var.name());
            }
        }
        dropSurplus();
        if (!layers.isEmpty()) {
            String model = hints.model() != null ? hints.model() : recognise();
            for (Layer layer : layers) {
                addFields(model, layer);
            }
        }
        // Fields are sorted by time, so that the halves of each wind fall into the same batch.
        scan.fields().sort(Comparator.comparingLong(Field::valid));
        return scan;
    }

    private void addLayers(NetcdfVariable var, VariableRole meaning) throws IOException {
        boolean wind = meaning.variable().wind();
        List<HorizontalAxes> horizontals = places.of(var);
        Optional<NetcdfVariable> clock = ValidTimes.coordinateOf(var, all);
        Optional<ValidTimes> ofNcl = NclTimes.of(var, clock, all);
        if (horizontals.isEmpty() || (wind && clock.isEmpty() && ofNcl.isEmpty())) {
            String lack =
                    horizontals.isEmpty() ? "a latitude and a longitude, or x and y with a grid mapping" : "a time";
            // A speed beside U and V may be a map of the mean, or a mast's record.
            boolean fault = meaning.variable().component();
            scan.skip(wind ? new Skip("wind that lacks " + lack, fault) : Skip.NOT_WIND);
            return;
        }
        if (clock.isPresent() && !clocks.containsKey(clock.get())) {
            clocks.put(
                    clock.get(), ConverterRuns.complete(ValidTimes.of(clock.get(), var, all), clock.get(), var, file));
        }
        ValidTimes times = ofNcl.or(() -> clock.map(clocks::get)).orElse(null);
        if (times != null
                && !Collections.disjoint(times.dimensions(), horizontals.get(0).dimensions())) {
            scan.skip(
                    wind
                            ? new Skip(
                                    "wind whose time differs from place to place, as along a satellite's track", true)
                            : Skip.NOT_WIND);
            return;
        }
        if (times != null) {
            Limit.SERIES_SLOTS.check((long) horizontals.size() * times.valid().length);
        }
        List<String> others = new ArrayList<>(var.dimensions());
        others.removeAll(horizontals.get(0).dimensions());
        others.remove(LevelReader.VERSIONS);
        others.removeAll(times == null ? List.of() : times.dimensions());

        for (VerticalLevels.Found at : vertical.levels(var, others, wind)) {
            Level level = at.level();
            // Geopotential at no level is the ground's, as in ERA5.
            boolean ground = meaning.variable() == Variable.LEVEL_HEIGHT
                    && level.equals(Level.GROUND)
                    && var.isNamed("z|hgt")
                    && others.isEmpty();
            VariableRole settled = ground ? new VariableRole(Variable.TERRAIN, meaning.factor(), 0) : meaning;
            if (!settled.variable().fixed() && !(level.kept() && (wind || level.pressure()))) {
                scan.skip(wind ? Skip.OTHER_LEVEL : Skip.NOT_WIND);
                continue;
            }
            for (HorizontalAxes horizontal : horizontals) {
                Map<String, Integer> chosen = new HashMap<>(at.chosen());
                chosen.putAll(horizontal.station());
                layers.add(new Layer(
                        var,
                        settled,
                        at,
                        new LevelReader(
                                slabs,
                                path,
                                var.variable().getFullName(),
                                var.dimensions(),
                                var.shape(),
                                var.chunk(),
                                chosen,
                                horizontal,
                                times,
                                meaning.factor(),
                                meaning.shift())));
            }
        }
    }

    /** Leaves one wind for each level and place: U and V before a speed, and a stated height before an assumed one. */
    private void dropSurplus() {
        layers.sort(Comparator.comparing((Layer layer) -> layer.at().assumed()));
        Map<List<Object>, Map<Variable, Layer>> sites = new HashMap<>();
        for (Layer layer : layers) {
            sites.computeIfAbsent(layer.site(), site -> new EnumMap<>(Variable.class))
                    .putIfAbsent(layer.variable(), layer);
        }
        Predicate<Map<Variable, Layer>> hasComponents =
                site -> site.containsKey(Variable.U) && site.containsKey(Variable.V);
        Predicate<Map<Variable, Layer>> hasPolar =
                site -> site.containsKey(Variable.SPEED) && site.containsKey(Variable.DIRECTION);
        boolean anyWhole = sites.values().stream().anyMatch(hasComponents.or(hasPolar));
        boolean anyWind = layers.stream().anyMatch(layer -> layer.variable().wind());
        layers.removeIf(layer -> {
            Map<Variable, Layer> site = sites.getOrDefault(layer.site(), Map.of());
            Layer first = site.getOrDefault(layer.variable(), layer);
            boolean polar = layer.variable().polar();
            Skip skip = null;
            if (polar && (hasComponents.test(site) || (anyWhole && !hasPolar.test(site)))) {
                skip = new Skip(
                        hasComponents.test(site)
                                ? "speeds and directions beside U and V"
                                : "speeds without a direction, or directions without a speed",
                        false);
            } else if (layer.variable().wind()
                    && !first.var().equals(layer.var())
                    && Objects.equals(first.planes().times(), layer.planes().times())) {
                scan.warn("Both " + first.var().name() + " and " + layer.var().name() + " are wind at "
                        + layer.at().level() + ". The first was taken; --u and --v choose.");
                skip = new Skip("a second variable for the same wind", false);
            } else if (layer.variable() == Variable.LAND
                    && !anyWind
                    && !VariableRole.isWeatherModelsMask(layer.var())) {
                skip = Skip.NOT_WIND;
            }
            Optional.ofNullable(skip).ifPresent(scan::skip);
            return skip != null;
        });
    }

    private String recognise() {
        Layer first = layers.stream().min(Comparator.comparing(Layer::variable)).orElseThrow();
        boolean tenMetresOnly = layers.stream()
                .allMatch(
                        layer -> !layer.variable().wind() || layer.at().level().equals(Level.ofMetres(10)));
        NetcdfModels.Named named = new NetcdfModels(
                        file,
                        first.var(),
                        first.planes().horizontal().grid(),
                        first.planes().times(),
                        tenMetresOnly)
                .recognise()
                .orElseThrow(() -> Refusal.unusable(
                        "nothing in it tells for certain which model it is from; name it with --model."));
        scan.recognise(named.model(), named.evidence());
        return named.model();
    }

    /**
     * Returns the reason to skip a variable that is a statistic of the wind. CDO leaves no cell method for most of its
     * statistics, and keeps the names of the wind on all of them.
     */
    private @Nullable Skip derived(NetcdfVariable var) {
        Matcher operator = NOT_THE_WIND.matcher(NetcdfFiles.history(file));
        if (operator.find()) {
            return new Skip(
                    "what CDO's " + operator.group(1)
                            + " made of the wind (if it is the wind itself, name it with --u and --v)",
                    false);
        }
        return var.attribute("GRIB_dataType").equals("es") ? new Skip("the spread of an ensemble", false) : null;
    }

    private void addFields(String model, Layer layer) throws IOException {
        LevelReader planes = layer.planes();
        Variable variable = layer.variable();
        Grid grid = planes.horizontal().grid();
        ValidTimes times = planes.times();
        if (variable.fixed()) {
            scan.add(Field.fixed(model, grid, variable, () -> planes.read(0)));
            return;
        }
        if (times == null) {
            return;
        }
        TimeSampling averaging = TimeSampling.of(
                layer.var(),
                times,
                NetcdfFiles.history(file),
                NetcdfFiles.global(file, "title").toLowerCase(Locale.ROOT));
        Skip skip = averaging.skip() != null || !hints.names().isEmpty() ? averaging.skip() : derived(layer.var());
        if (skip != null) {
            scan.skip(variable == Variable.LEVEL_HEIGHT ? Skip.NOT_WIND : skip);
            return;
        }
        if (layer.at().assumed() && hints.height() == null) {
            scan.warn("The file gives no height for its wind: 10 m was taken. If that is wrong, give --height.");
        }
        Field.Values turn = variable.wind() ? axes.turnOf(layer.var(), variable, planes.horizontal()) : null;
        // A mean has no single run, and the run that a converter leaves in a reanalysis gives no true lead.
        boolean leadless = averaging.sampling() != Sampling.INSTANT || KnownModels.isReanalysis(model);
        for (int i = 0; i < times.valid().length; i++) {
            int time = i;
            double lead = times.leadSeconds()[i];
            if (!Double.isNaN(averaging.centres()[i])) {
                scan.add(new Field(
                        model,
                        grid,
                        variable,
                        layer.at().level(),
                        averaging.sampling(),
                        averaging.stampOf(averaging.centres()[i]),
                        leadless && !times.statesRun()
                                ? 0
                                : lead >= 0 && lead <= LONGEST_LEAD ? (int) (lead / 60) : Field.UNKNOWN_LEAD,
                        () -> planes.read(time),
                        turn));
            }
        }
    }
}
