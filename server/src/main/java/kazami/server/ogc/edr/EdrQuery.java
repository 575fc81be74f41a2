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
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.ingest.Limit;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.WindPart;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Subset;
import kazami.ingest.query.export.NetcdfWindWriter;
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
    public static final List<Parameter> PARAMETERS = List.of(
            COORDS,
            BBOX,
            Z,
            LEVEL,
            DATETIME,
            PARAMETER_NAME,
            EDR_CRS,
            F,
            EXPONENT,
            N,
            BASE,
            EdrParameters.WITHIN,
            EdrParameters.WITHIN_UNITS);
    public static final String COVERAGE_JSON = CoverageJson.TYPE;

    private final Home home;
    private final StoredModel model;
    private final Request request;
    private final List<Level> levels;
    private final Period period;
    private final List<WindPart> parts;

    public EdrQuery(Home home, String model, Request request) throws IOException {
        this.home = home;
        this.model = home.archive().model(model);
        this.request = request;
        Level standard = Layer.defaultLevel(this.model);
        boolean pressure = standard.pressure();
        List<Double> stored = this.model.levels(pressure);
        levels = request.read(
                        Z,
                        (name, text) -> EdrHeights.of(name, text, stored, pressure).stream()
                                .map(z -> pressure ? Level.ofHectopascals(z) : Level.ofMetres(z))
                                .toList())
                .or(() -> request.level().map(List::of))
                .orElse(List.of(standard));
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

    public enum Format {
        JSON,
        CSV,
        NETCDF
    }

    /** The queries that give an area's grid points. */
    public enum Shape {
        AREA,
        CUBE,
        RADIUS
    }

    public Format format() {
        String format = request.text(F).orElse("json");
        if (!format.matches("(?i)netcdf[34]?|nc|(cov|coverage)?json|(text/)?csv")) {
            throw Values.bad("f", format, "CoverageJSON, CSV or NetCDF");
        }
        return format.matches("(?i)n.*") ? Format.NETCDF : format.matches("(?i).*csv") ? Format.CSV : Format.JSON;
    }

    public List<WindCube> position() throws IOException {
        if (format() == Format.NETCDF) {
            throw Refusal.badParameter(
                    "f: a position is given as CoverageJSON or CSV. For NetCDF ask for an area or a cube.");
        }
        List<WindCube> cubes = new ArrayList<>();
        long values = 0;
        for (Position position : Outline.pointsOfWkt(request.required(COORDS))) {
            List<PointWind> winds = new ArrayList<>();
            for (Level level : levels) {
                winds.add(Points.read(
                        model,
                        new PointQuery(model.id(), position, level, Double.NaN, null, request.method(), period)));
                values += winds.get(winds.size() - 1).series().validSlots().count();
                Limit.SUBSET_VALUES.check(10 * values);
            }
            cubes.add(WindCube.ofPoint(levels, winds));
        }
        return cubes;
    }

    private String title() {
        return (home.synthetic() ? "SYNTHETIC " : "") + model.id() + " wind at "
                + levels.stream().map(Level::toString).collect(Collectors.joining(", "));
    }

    public Object coverages(List<WindCube> cubes) {
        List<Object> coverages = new ArrayList<>();
        for (WindCube cube : cubes) {
            Map<String, Object> coverage = CoverageJson.coverage(cube, parts);
            coverage.put("title", Map.of("en", title()));
            if (!cube.warnings().isEmpty()) {
                coverage.put("description", Map.of("en", String.join(" ", cube.warnings())));
            }
            coverages.add(coverage);
        }
        return coverages.size() == 1
                ? coverages.get(0)
                : Map.of(
                        "type",
                        "CoverageCollection",
                        "domainType",
                        levels.size() == 1 ? "PointSeries" : "Grid",
                        "coverages",
                        coverages);
    }

    public void writeCsv(List<WindCube> cubes, PrintWriter out) {
        out.print("time,lat,lon," + (levels.get(0).pressure() ? "level," : "height,")
                + parts.stream().map(WindPart::key).collect(Collectors.joining(",")) + "\r\n");
        cubes.forEach(cube -> cube.writeCsv(parts, out));
    }

    private Outline area(Shape shape) {
        if (shape == Shape.CUBE) {
            double[] box = Values.numbers("bbox", request.required(BBOX), "W,S,E,N");
            return Outline.ofBox(box[0], box[1], box[2], box[3]);
        } else if (shape == Shape.AREA) {
            return Outline.ofWkt(request.required(COORDS));
        }
        String unit = request.text(EdrParameters.WITHIN_UNITS).orElse("km");
        List<Position> centres = Outline.pointsOfWkt(request.required(COORDS));
        if (!unit.matches("(?i)k?m") || centres.size() != 1) {
            throw Refusal.badParameter("A radius takes one POINT as coords, and km or m as within-units.");
        }
        double km = unit.length() == 1 ? 0.001 : 1;
        return Outline.ofCircle(
                centres.get(0),
                km * Values.number("within", request.required(EdrParameters.WITHIN), 0.001 / km, 3000 / km));
    }

    /** Returns a subset for each level. */
    public List<Subset> subsets(Shape shape) throws IOException {
        if (format() == Format.NETCDF && levels.size() > 1) {
            throw Refusal.badParameter(
                    "z: a NetCDF file has one level. Ask for each in turn, or for CoverageJSON or CSV.");
        }
        Outline area = area(shape);
        List<Subset> subsets = new ArrayList<>();
        try {
            for (Level level : levels) {
                Subset subset =
                        Subset.of(Areas.of(home).view(model, level, request.correction(), period), period, area);
                Limit.SUBSET_VALUES.check((long) levels.size() * subset.grid().cells() * subset.times().length);
                subsets.add(subset);
            }
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.TOO_LARGE ? refusal.about("Narrow datetime or the area") : refusal;
        }
        return subsets;
    }

    public WindCube cube(List<Subset> subsets) throws IOException {
        return WindCube.ofArea(levels, subsets);
    }

    public void writeNetcdf(Subset subset, Path path) throws IOException {
        Level level = levels.get(0);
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
