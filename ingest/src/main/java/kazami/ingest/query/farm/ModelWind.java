package kazami.ingest.query.farm;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.validation.Refinement;
import kazami.ingest.records.Farm;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;

/**
 * A model's wind across a farm: the series at its centre, and for each turbine the ratio of its own grid point's mean to
 * that, in each sector.
 */
public final class ModelWind implements SpeedUps {
    private static final int SECTORS = 12;
    // Elevations are rounded to this many metres, so that turbines on like ground share one reading.
    private static final double ELEVATION_STEP = 10;

    private final Home home;
    private final StoredModel model;
    private final List<Grid> grids;
    private final PointQuery central;
    private final Refinement refinement;
    private final PointWind wind;
    private final Map<List<Double>, double[]> known = new HashMap<>();

    public ModelWind(Home home, PointQuery central, Refinement refinement) throws IOException {
        this.home = home;
        this.central = central;
        this.refinement = refinement;
        model = home.archive().model(central.model());
        grids = model.surfaceOrAll().finest().windGrids();
        wind = read(at(central.position(), central.level().value()));
    }

    public PointWind wind() {
        return wind;
    }

    /** Returns the query of a place's grid point, so that a turbine that is moved within its cell costs no reading. */
    private PointQuery at(Position position, double hubHeight) throws IOException {
        double elevation = refinement
                .placed(new PointQuery(
                        model.id(), position, central.level(), Double.NaN, null, central.method(), central.period()))
                .elevation();
        Position point = grids.stream()
                .filter(grid -> grid.nearest(position.lat(), position.lon()) >= 0)
                .findFirst()
                .map(grid -> {
                    int cell = grid.nearest(position.lat(), position.lon());
                    return new Position(grid.lat(cell), grid.lon(cell));
                })
                .orElse(position);
        return new PointQuery(
                model.id(),
                point,
                Level.ofMetres(hubHeight),
                Math.rint(elevation / ELEVATION_STEP) * ELEVATION_STEP,
                null,
                central.method(),
                central.period());
    }

    private PointWind read(PointQuery query) throws IOException {
        Refinement corrected = new Refinement(home, null, refinement.corrected());
        return home.archive()
                .remembered(
                        model,
                        List.of(query, refinement.corrected() ? home.sites().revision() : ""),
                        () -> corrected.read(model, query));
    }

    @Override
    public double[] at(Farm.Turbine turbine) throws IOException {
        PointQuery query = at(new Position(turbine.y(), turbine.x()), turbine.hubHeight());
        List<Double> key =
                List.of(query.position().lat(), query.position().lon(), turbine.hubHeight(), query.elevation());
        double[] ratios = known.get(key);
        if (ratios == null) {
            Pairs pairs = Pairs.ofTestAndReference(read(query).series(), wind.series(), Period.ALL);
            double[][] sums = new double[2][SECTORS];
            for (int pair = 0; pair < pairs.size(); pair++) {
                double direction = pairs.referenceDirection(pair);
                if (!Double.isNaN(direction)) {
                    sums[0][Directions.sector(direction, SECTORS)] += pairs.testSpeed(pair);
                    sums[1][Directions.sector(direction, SECTORS)] += pairs.referenceSpeed(pair);
                }
            }
            ratios = IntStream.range(0, SECTORS)
                    .mapToDouble(sector -> sums[1][sector] > 0 ? sums[0][sector] / sums[1][sector] : 1)
                    .toArray();
            known.put(key, ratios);
        }
        return ratios;
    }
}
