package kazami.ingest.query.area;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import kazami.ingest.query.point.ModelGround;

/**
 * The best grid points of an area.
 *
 * @param inside the points in the area that have wind
 * @param sparse how many of those were left out for having under two thirds of the steps
 * @param steps the time steps that the model has in the period
 */
public record Screening(int inside, int sparse, int steps, List<Cell> cells) {
    private static final double HALF_WORLD_KM = 20_100;
    private static final double YEAR_HOURS = 8760;

    public enum Over {
        ANY,
        LAND,
        SEA
    }

    /**
     * What a point must meet. Speeds are in m/s and distances in km.
     *
     * @param spacingKm the least distance between two results
     */
    public record Criteria(
            Statistic rankBy,
            PowerCurve turbine,
            double minSpeed,
            double maxSpeed,
            Over surface,
            double minShoreKm,
            double maxShoreKm,
            double spacingKm,
            int limit) {}

    /**
     * @param terrain the height of the model's terrain, m
     * @param count the time steps that the cell has
     */
    public record Cell(
            int rank,
            double lat,
            double lon,
            double meanSpeed,
            double powerDensity,
            double weibullA,
            double weibullK,
            double capacityFactor,
            double annualMwh,
            Over surface,
            double shoreKm,
            double terrain,
            int count) {}

    private record Point(Grid grid, int cell, float score) {
        double lat() {
            return grid.lat(cell);
        }

        double lon() {
            return grid.lon(cell);
        }
    }

    public static Screening of(Areas areas, ModelView view, Period period, Outline area, Criteria criteria)
            throws IOException {
        WindResource resource = areas.resource(view, period);
        List<SurfaceRaster> speeds = areas.planes(resource.surface(Statistic.MEAN_SPEED, criteria.turbine));
        List<SurfaceRaster> scores = areas.planes(resource.surface(criteria.rankBy, criteria.turbine));
        List<Point> points = new ArrayList<>();
        Map<Grid, ModelGround> grounds = new HashMap<>();
        int inside = 0;
        int sparse = 0;
        for (int place = 0; place < speeds.size(); place++) {
            SurfaceRaster speed = speeds.get(place);
            Grid grid = speed.grid();
            List<SurfaceRaster> finer = speeds.subList(0, place);
            int[] cells = Arrays.stream(area.cellsOn(grid))
                    .filter(cell ->
                            finer.stream().allMatch(other -> other.grid().nearest(grid.lat(cell), grid.lon(cell)) < 0))
                    .toArray();
            for (SurfaceRaster plane : List.of(speed, scores.get(place))) {
                Arrays.stream(cells).forEach(plane::want);
                plane.load();
            }
            grounds.put(grid, new ModelGround(view.model(), grid));
            for (int cell : cells) {
                inside += Float.isNaN(speed.value(cell)) ? 0 : 1;
                sparse += speed.sparse(cell) ? 1 : 0;
                if (!speed.sparse(cell)
                        && speed.value(cell) >= (float) criteria.minSpeed
                        && speed.value(cell) <= (float) criteria.maxSpeed) {
                    points.add(new Point(grid, cell, scores.get(place).value(cell)));
                }
            }
        }
        if (inside == 0) {
            throw area.holdsNoPoint(view.model());
        }
        points.sort(Comparator.comparingDouble(point -> -point.score));
        return new Screening(
                inside,
                sparse,
                resource.steps(),
                describe(pick(points, grounds, criteria), resource, grounds, criteria.turbine));
    }

    /** Picks the best points. The slow tests come last, and run only until enough points have passed. */
    private static List<Point> pick(List<Point> points, Map<Grid, ModelGround> grounds, Criteria criteria) {
        List<Point> picked = new ArrayList<>();
        double reach = criteria.maxShoreKm < HALF_WORLD_KM ? criteria.maxShoreKm + 1e-9 : criteria.minShoreKm;
        for (int i = 0; i < points.size() && picked.size() < criteria.limit; i++) {
            Point point = points.get(i);
            if ((criteria.surface != Over.ANY && over(point, grounds) != criteria.surface)
                    || (criteria.spacingKm > 0
                            && picked.stream()
                                    .anyMatch(other ->
                                            Sphere.distanceKm(point.lat(), point.lon(), other.lat(), other.lon())
                                                    < criteria.spacingKm))) {
                continue;
            }
            double shore = reach == 0 ? 0 : Coastline.shipped().distanceKm(point.lat(), point.lon(), reach);
            if (shore >= criteria.minShoreKm && shore <= criteria.maxShoreKm) {
                picked.add(point);
            }
        }
        return picked;
    }

    private static Over over(Point point, Map<Grid, ModelGround> grounds) {
        return Objects.requireNonNull(grounds.get(point.grid)).isLand(point.cell) ? Over.LAND : Over.SEA;
    }

    private static List<Cell> describe(
            List<Point> picked, WindResource resource, Map<Grid, ModelGround> grounds, PowerCurve turbine)
            throws IOException {
        Cell[] cells = new Cell[picked.size()];
        for (Map.Entry<Grid, ModelGround> grid : grounds.entrySet()) {
            int[] ranks = IntStream.range(0, cells.length)
                    .filter(rank -> picked.get(rank).grid.equals(grid.getKey()))
                    .toArray();
            WindResource.Reading reading = resource.new Reading(new SamplePoints(
                    grid.getKey(),
                    Arrays.stream(ranks).map(rank -> picked.get(rank).cell).toArray()));
            List<float[]> values = new ArrayList<>();
            for (Statistic statistic : List.of(
                    Statistic.MEAN_SPEED,
                    Statistic.POWER_DENSITY,
                    Statistic.WEIBULL_A,
                    Statistic.WEIBULL_K,
                    Statistic.CAPACITY_FACTOR)) {
                values.add(reading.values(statistic, turbine));
            }
            for (int i = 0; i < ranks.length; i++) {
                Point point = picked.get(ranks[i]);
                int sample = i;
                double[] own = values.stream()
                        .mapToDouble(all -> Math.rint(all[sample] * 1e4) / 1e4)
                        .toArray();
                cells[ranks[i]] = new Cell(
                        ranks[i] + 1,
                        point.lat(),
                        point.lon(),
                        own[0],
                        own[1],
                        own[2],
                        own[3],
                        own[4],
                        Math.rint(own[4] * turbine.ratedKw() * YEAR_HOURS / 1e4) / 10,
                        over(point, grounds),
                        Math.rint(10 * Coastline.shipped().distanceKm(point.lat(), point.lon(), HALF_WORLD_KM)) / 10,
                        grid.getValue().elevation(point.cell),
                        reading.count(i));
            }
        }
        return List.of(cells);
    }
}
