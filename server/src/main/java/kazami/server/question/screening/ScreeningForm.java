package kazami.server.question.screening;

import static kazami.server.question.screening.ScreeningParameters.DEPTH;
import static kazami.server.question.screening.ScreeningParameters.EXCLUDE;
import static kazami.server.question.screening.ScreeningParameters.LEAST_MEAN;
import static kazami.server.question.screening.ScreeningParameters.LIMIT;
import static kazami.server.question.screening.ScreeningParameters.MAX_DEPTH;
import static kazami.server.question.screening.ScreeningParameters.MAX_ELEVATION;
import static kazami.server.question.screening.ScreeningParameters.MAX_SHORE;
import static kazami.server.question.screening.ScreeningParameters.MAX_SLOPE;
import static kazami.server.question.screening.ScreeningParameters.MIN_DEPTH;
import static kazami.server.question.screening.ScreeningParameters.MIN_ELEVATION;
import static kazami.server.question.screening.ScreeningParameters.MIN_SHORE;
import static kazami.server.question.screening.ScreeningParameters.MOST_MEAN;
import static kazami.server.question.screening.ScreeningParameters.RANK_BY;
import static kazami.server.question.screening.ScreeningParameters.SPACING;
import static kazami.server.question.screening.ScreeningParameters.SURFACE;
import static kazami.server.question.screening.ScreeningParameters.WITHIN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.layer.AreaReader;
import kazami.ingest.query.area.Bounds;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Screening;
import kazami.ingest.query.area.SitingLimits;
import kazami.ingest.query.area.Statistic;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** Reads a screening's area and limits from a request. */
public final class ScreeningForm {
    // A depth of nothing is the shore, and rasters of depth often give it to all land.
    private static final double SHALLOWEST = Float.MIN_NORMAL;

    private ScreeningForm() {}

    public static Screening.Criteria criteria(Home home, Request request) throws IOException {
        Statistic rankBy = request.read(
                        RANK_BY,
                        (name, text) -> Values.choice(
                                name,
                                text,
                                List.of(Statistic.MEAN_SPEED, Statistic.POWER_DENSITY, Statistic.CAPACITY_FACTOR)))
                .orElse(Statistic.MEAN_SPEED);
        return new Screening.Criteria(
                rankBy,
                request.turbine(home),
                bounds(request, LEAST_MEAN, MOST_MEAN, 0, 1000),
                request.choice(SURFACE, Screening.Over.class).orElse(Screening.Over.ANY),
                siting(home, request),
                request.number(SPACING, 0, 3000).orElse(0.0),
                request.whole(LIMIT, 1, 10_000, 20));
    }

    private static SitingLimits siting(Home home, Request request) throws IOException {
        StoredLayer depth =
                layers(home, request, DEPTH, true).stream().findFirst().orElse(null);
        StoredLayer dem = request.refinement(home).dem();
        Bounds depths = bounds(request, MIN_DEPTH, MAX_DEPTH, 0, 11_000);
        Bounds elevations = bounds(request, MIN_ELEVATION, MAX_ELEVATION, -11_000, 9000);
        Bounds slopes =
                new Bounds(Bounds.NONE.least(), request.number(MAX_SLOPE, 0, 90).orElse(Bounds.NONE.most()));
        if (depth == null && depths.given()) {
            throw Refusal.badParameter("minDepth and maxDepth need depth, the name of a layer.");
        } else if (dem == null && (elevations.given() || slopes.given())) {
            throw Refusal.badParameter("minElevation, maxElevation and maxSlope need dem, the name of a layer.");
        }
        return new SitingLimits(
                layers(home, request, EXCLUDE, false),
                layers(home, request, WITHIN, false),
                depth,
                depths.given() && depths.least() < 0 ? new Bounds(SHALLOWEST, depths.most()) : depths,
                dem,
                elevations,
                slopes,
                bounds(request, MIN_SHORE, MAX_SHORE, 0, 3000));
    }

    private static Bounds bounds(Request request, Parameter least, Parameter most, double lowest, double highest) {
        Bounds bounds = new Bounds(
                request.number(least, lowest, highest).orElse(Bounds.NONE.least()),
                request.number(most, lowest, highest).orElse(Bounds.NONE.most()));
        if (bounds.least() > bounds.most()) {
            throw Refusal.badParameter(
                    "A least value is above its greatest: check " + least.key() + " and " + most.key() + ".");
        }
        return bounds;
    }

    private static List<StoredLayer> layers(Home home, Request request, Parameter parameter, boolean rasters)
            throws IOException {
        List<StoredLayer> layers = new ArrayList<>();
        for (String id : request.all(parameter).stream()
                .filter(text -> !text.isBlank())
                .distinct()
                .toList()) {
            StoredLayer layer = home.layers().get(id);
            try {
                layer.requireRaster(rasters);
            } catch (Refusal refusal) {
                throw refusal.about(parameter.key());
            }
            layers.add(layer);
        }
        return layers;
    }

    /** Reads the area's files, and adds what is to be said of them. With none, a zone is looked for in the whole world. */
    public static Outline area(Home home, List<NamedFile> files, Request request, List<String> warnings)
            throws IOException {
        if (files.isEmpty()) {
            if (request.text(WITHIN).isEmpty()) {
                throw Refusal.badParameter(
                        "Give an area as GeoJSON, a zipped Shapefile, a GeoPackage, KML or KMZ, or name a layer as within.");
            }
            return Outline.ofBox(-180, -90, 180, 90);
        }
        AreaReader.Area area = AreaReader.read(home, files, request.crs());
        warnings.addAll(area.warnings());
        return Outline.of(area.polygons());
    }
}
