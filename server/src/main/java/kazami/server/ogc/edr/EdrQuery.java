package kazami.server.ogc.edr;

import static kazami.server.ogc.edr.EdrParameters.BBOX;
import static kazami.server.ogc.edr.EdrParameters.COORDS;
import static kazami.server.ogc.edr.EdrParameters.DATETIME;
import static kazami.server.ogc.edr.EdrParameters.EDR_CRS;
import static kazami.server.ogc.edr.EdrParameters.F;
import static kazami.server.ogc.edr.EdrParameters.PARAMETER_NAME;
import static kazami.server.ogc.edr.EdrParameters.Z;
import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.LEVEL;
import static kazami.server.request.SharedParameters.N;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.Limit;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.WindPart;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Subset;
import kazami.ingest.query.export.NetcdfWindWriter;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.map.Layer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.TimeRange;
import kazami.server.request.Values;

/** One data query of OGC API EDR on a model. */
public final class EdrQuery {
    public static final List<Parameter> PARAMETERS =
            List.of(COORDS, BBOX, Z, LEVEL, DATETIME, PARAMETER_NAME, EDR_CRS, F, EXPONENT, N, BASE);
    public static final String COVERAGE_JSON = CoverageJson.TYPE;

    private final Home home;
    private final StoredModel model;
    private final Request request;
    private final Level level;
    private final Period period;
    private final List<WindPart> parts;

    public EdrQuery(Home home, String model, Request request) throws IOException {
        this.home = home;
        this.model = home.archive().model(model);
        this.request = request;
        Level standard = Layer.defaultLevel(this.model);
        level = request.number(Z, 0.1, 10_000)
                .map(z -> standard.pressure() ? Level.ofHectopascals(z) : Level.ofMetres(z))
                .or(request::level)
                .orElse(standard);
        if (request.text(Z).isPresent() && request.level().isPresent()) {
            throw Refusal.badParameter("Give z or level, not both.");
        }
        period = request.read(DATETIME, TimeRange::parse).orElse(Period.ALL);
        parts = request.read(
                        PARAMETER_NAME,
                        (name, text) -> Arrays.stream(text.split(",", -1))
                                .map(part -> Values.choice(name, part, WindPart.class))
                                .distinct()
                                .toList())
                .orElse(List.of(WindPart.values()));
        request.text(EDR_CRS).filter(crs -> !crs.matches("(?i).*CRS:?84")).ifPresent(crs -> {
            throw Values.bad("crs", crs, "CRS84");
        });
    }

    public boolean wantsNetcdf() {
        String format = request.text(F).orElse("json");
        if (!format.matches("(?i)netcdf[34]?|nc|(cov|coverage)?json")) {
            throw Values.bad("f", format, "CoverageJSON or NetCDF");
        }
        return format.matches("(?i)n.*");
    }

    public Object position() throws IOException {
        if (wantsNetcdf()) {
            throw Refusal.badParameter("f: a position is given as CoverageJSON. For NetCDF ask for an area or a cube.");
        }
        List<Object> coverages = new ArrayList<>();
        long values = 0;
        for (Position position : Outline.pointsOfWkt(request.required(COORDS))) {
            PointWind wind = Points.read(
                    model, new PointQuery(model.id(), position, level, Double.NaN, null, request.method(), period));
            Series series = wind.series();
            int[] slots = series.validSlots().toArray();
            values += slots.length;
            Limit.SUBSET_VALUES.check(10 * values);
            float[] speed = new float[slots.length];
            float[] direction = new float[slots.length];
            for (int i = 0; i < slots.length; i++) {
                speed[i] = (float) series.speed(slots[i]);
                direction[i] = (float) series.direction(slots[i]);
            }
            GridPoint point = wind.account().gridPoint();
            coverages.add(titled(
                    CoverageJson.coverage(
                            "PointSeries",
                            Map.of(
                                    "x",
                                    Map.of("values", List.of(point.lon())),
                                    "y",
                                    Map.of("values", List.of(point.lat()))),
                            level,
                            Arrays.stream(slots)
                                    .mapToLong(series.timeline()::second)
                                    .toArray(),
                            Map.of("t", slots.length),
                            parts,
                            speed,
                            direction),
                    wind.account().warnings()));
        }
        return coverages.size() == 1
                ? coverages.get(0)
                : Map.of("type", "CoverageCollection", "domainType", "PointSeries", "coverages", coverages);
    }

    private String title() {
        return (home.synthetic() ? "SYNTHETIC " : "") + model.id() + " wind at " + level;
    }

    private Map<String, Object> titled(Map<String, Object> coverage, List<String> warnings) {
        coverage.put("title", Map.of("en", title()));
        if (!warnings.isEmpty()) {
            coverage.put("description", Map.of("en", String.join(" ", warnings)));
        }
        return coverage;
    }

    /** Selects the cells within {@code bbox} for a cube, and otherwise those within {@code coords}. */
    public Subset subset(boolean cube) throws IOException {
        double[] box = cube ? Values.numbers("bbox", request.required(BBOX), "W,S,E,N") : new double[0];
        Outline area = cube ? Outline.ofBox(box[0], box[1], box[2], box[3]) : Outline.ofWkt(request.required(COORDS));
        try {
            return Subset.of(Areas.of(home).view(model, level, request.correction(), period), period, area);
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.TOO_LARGE ? refusal.about("Narrow datetime or the area") : refusal;
        }
    }

    public Object coverage(Subset subset) throws IOException {
        Grid grid = subset.grid();
        long[] times = subset.times();
        int[] cells = IntStream.range(0, grid.cells())
                .filter(cell -> !grid.repeats(cell))
                .toArray();
        float[] speed = new float[times.length * cells.length];
        Arrays.fill(speed, Float.NaN);
        float[] direction = speed.clone();
        subset.read((time, speeds, directions) -> {
            for (int i = 0; i < cells.length; i++) {
                speed[time * cells.length + i] = speeds[cells[i]];
                direction[time * cells.length + i] = directions[cells[i]];
            }
        });
        Map<String, Integer> shape = new LinkedHashMap<>(Map.of("t", times.length));
        if (grid instanceof AxisGrid) {
            shape.put("y", grid.rows());
            shape.put("x", grid.columns());
            return titled(
                    CoverageJson.coverage(
                            "Grid",
                            Map.of("x", Map.of("values", grid.longitudes()), "y", Map.of("values", grid.latitudes())),
                            level,
                            times,
                            shape,
                            parts,
                            speed,
                            direction),
                    subset.warnings());
        }
        shape.put("composite", cells.length);
        return titled(
                CoverageJson.coverage(
                        "MultiPointSeries",
                        Map.of(
                                "composite",
                                Map.of(
                                        "dataType",
                                        "tuple",
                                        "coordinates",
                                        List.of("x", "y", "z"),
                                        "values",
                                        Arrays.stream(cells)
                                                .mapToObj(cell ->
                                                        new double[] {grid.lon(cell), grid.lat(cell), level.value()})
                                                .toList())),
                        level,
                        times,
                        shape,
                        parts,
                        speed,
                        direction),
                subset.warnings());
    }

    public void writeNetcdf(Subset subset, Path path) throws IOException {
        Double exponent = request.correction().exponent();
        try (NetcdfWindWriter file = new NetcdfWindWriter(
                path,
                subset.grid(),
                subset.times(),
                level,
                Map.of(
                        "title",
                        title(),
                        "source",
                        "Kazami",
                        "comment",
                        subset.warnings().stream().map(warning -> warning + " ").collect(Collectors.joining())
                                + (level.pressure()
                                        ? "As stored."
                                        : "Where this is not a stored height: by the power law from "
                                                + request.text(BASE)
                                                        .map(base -> base + " m")
                                                        .orElse("the nearest that is")
                                                + ", with "
                                                + (exponent == null
                                                        ? "the model's own exponent, else 0.2 over land and 0.1 at sea."
                                                        : "the exponent " + Numbers.plain(exponent) + "."))))) {
            subset.read(file::put);
        }
    }
}
