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
import kazami.ingest.query.area.SitingLimits.Outcome;
import kazami.ingest.query.point.ModelGround;
import kazami.ingest.store.layers.StoredLayer;

/**
 * The best grid points of an area.
 *
 * @param inside the points in the area that have wind
 * @param sparse how many of those were left out for having under two thirds of the steps
 * @param steps the time steps that the model has in the period
 * @param sieve the points that meet every limit, and what each limit removed
 */
public record Screening(int inside, int sparse, int steps, Sieve sieve, List<Cell> cells) {
    private static final double HALF_WORLD_KM = 20_100;
    private static final double YEAR_HOURS = 8760;

    public enum Over {
        ANY,
        LAND,
        SEA
    }

    /**
     * What a point must meet, and how those that do are ranked.
     *
     * @param speeds the mean speed, m/s
     * @param spacingKm the least distance between two results
     */
    public record Criteria(
            Statistic rankBy,
            PowerCurve turbine,
            Bounds speeds,
            Over surface,
            SitingLimits siting,
            double spacingKm,
            int limit) {}

    /**
     * One result. Its depth, elevation and slope are NaN where no layer gives them.
     *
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
            int count,
            double depth,
            double elevation,
            double slope) {}

    private record Point(Grid grid, int cell, float score) {
        double kmTo(Point other) {
            return Sphere.distanceKm(
                    grid.lat(cell), grid.lon(cell), other.grid.lat(other.cell), other.grid.lon(other.cell));
        }
    }

    /** The wind that is screened: on the terrain layer, where there is one. */
    private record Wind(Areas areas, ModelView view, Period period, Criteria criteria) {
        Surface of(Statistic statistic) throws IOException {
            HeightLadder.Rungs plain = own -> areas.resource(own, period).surface(statistic, criteria.turbine);
            StoredLayer dem = criteria.siting.dem();
            return dem == null ? plain.at(view) : new HeightLadder(view, statistic, plain).on(dem, areas.ground(view));
        }

        SurfaceRaster loaded(Statistic statistic, Grid grid, int[] cells) throws IOException {
            SurfaceRaster plane = areas.planes(of(statistic)).stream()
                    .filter(one -> one.grid().equals(grid))
                    .findFirst()
                    .orElseThrow();
            Arrays.stream(cells).forEach(plane::want);
            plane.load();
            return plane;
        }
    }

    public static Screening of(Areas areas, ModelView view, Period period, Outline area, Criteria criteria)
            throws IOException {
        Wind wind = new Wind(areas, view, period, criteria);
        Map<Grid, SurfaceRaster> speeds = new HashMap<>();
        Sieve sieve = new Sieve();
        for (Grid grid : wind.of(Statistic.MEAN_SPEED).grids()) {
            List<Grid> finer = List.copyOf(speeds.keySet());
            int[] cells = Arrays.stream(area.cellsOn(grid))
                    .filter(cell -> finer.isEmpty()
                            || finer.stream().allMatch(other -> other.nearest(grid.lat(cell), grid.lon(cell)) < 0))
                    .toArray();
            SurfaceRaster speed = wind.loaded(Statistic.MEAN_SPEED, grid, cells);
            speeds.put(grid, speed);
            sieve.add(
                    grid,
                    Arrays.stream(cells)
                            .filter(cell -> !Float.isNaN(speed.value(cell)))
                            .toArray());
        }
        int inside = sieve.count();
        if (inside == 0) {
            throw area.holdsNoPoint(view.model());
        }
        int sparse = sieve.keepKnown(
                "little-data",
                points -> i -> Objects.requireNonNull(speeds.get(points.grid())).sparse(points.cells()[i])
                        ? Outcome.UNKNOWN
                        : Outcome.PASSES);
        if (criteria.surface != Over.ANY) {
            sieve.keep("surface", points -> {
                ModelGround ground = new ModelGround(view.model(), Objects.requireNonNull(points.grid()));
                return i -> Outcome.of(ground.isLand(points.cells()[i]) == (criteria.surface == Over.LAND));
            });
        }
        criteria.siting.apply(
                (reason, test) -> sieve.keep(reason, points -> test.of(points.allLats(), points.allLons())));
        if (criteria.speeds.given()) {
            sieve.keep(
                    "speed",
                    points -> i -> Outcome.of(criteria.speeds.hold(
                            Objects.requireNonNull(speeds.get(points.grid())).value(points.cells()[i]))));
        }
        return new Screening(
                inside, sparse, areas.resource(view, period).steps(), sieve, describe(best(sieve, wind), wind));
    }

    private static List<Point> best(Sieve sieve, Wind wind) throws IOException {
        List<Point> points = new ArrayList<>();
        for (Map.Entry<Grid, int[]> grid : sieve.left().entrySet()) {
            SurfaceRaster scores = wind.loaded(wind.criteria.rankBy, grid.getKey(), grid.getValue());
            Arrays.stream(grid.getValue())
                    .forEach(cell -> points.add(new Point(grid.getKey(), cell, scores.value(cell))));
        }
        points.sort(Comparator.comparingDouble(point -> -point.score));
        List<Point> picked = new ArrayList<>();
        double apart = wind.criteria.spacingKm;
        for (int i = 0; i < points.size() && picked.size() < wind.criteria.limit; i++) {
            Point point = points.get(i);
            if (apart == 0 || picked.stream().noneMatch(other -> point.kmTo(other) < apart)) {
                picked.add(point);
            }
        }
        return picked;
    }

    private static List<Cell> describe(List<Point> picked, Wind wind) throws IOException {
        Cell[] cells = new Cell[picked.size()];
        SitingLimits siting = wind.criteria.siting;
        for (Grid grid : picked.stream().map(Point::grid).distinct().toList()) {
            int[] ranks = IntStream.range(0, cells.length)
                    .filter(rank -> picked.get(rank).grid.equals(grid))
                    .toArray();
            SamplePoints points = new SamplePoints(
                    grid,
                    Arrays.stream(ranks).map(rank -> picked.get(rank).cell).toArray());
            double[] lats = points.allLats();
            double[] lons = points.allLons();
            List<float[]> values = new ArrayList<>();
            for (Statistic statistic : List.of(
                    Statistic.MEAN_SPEED,
                    Statistic.POWER_DENSITY,
                    Statistic.WEIBULL_A,
                    Statistic.WEIBULL_K,
                    Statistic.CAPACITY_FACTOR)) {
                values.add(wind.of(statistic).at(points).value());
            }
            List<float[]> ground =
                    List.of(siting.depthsAt(lats, lons), siting.elevationsAt(lats, lons), siting.slopesAt(lats, lons));
            WindResource.Reading reading = wind.areas.resource(wind.view, wind.period).new Reading(points);
            ModelGround model = new ModelGround(wind.view.model(), grid);
            for (int i = 0; i < ranks.length; i++) {
                int sample = i;
                int cell = points.cells()[i];
                double[] own = values.stream()
                        .mapToDouble(all -> Math.rint(all[sample] * 1e4) / 1e4)
                        .toArray();
                double[] site = ground.stream()
                        .mapToDouble(all -> Math.rint(all[sample] * 1e2) / 1e2)
                        .toArray();
                cells[ranks[i]] = new Cell(
                        ranks[i] + 1,
                        lats[i],
                        lons[i],
                        own[0],
                        own[1],
                        own[2],
                        own[3],
                        own[4],
                        Math.rint(own[4] * wind.criteria.turbine.ratedKw() * YEAR_HOURS / 1e4) / 10,
                        model.isLand(cell) ? Over.LAND : Over.SEA,
                        Math.rint(10 * Coastline.shipped().distanceKm(lats[i], lons[i], HALF_WORLD_KM)) / 10,
                        model.elevation(cell),
                        reading.count(i),
                        site[0],
                        site[1],
                        site[2]);
            }
        }
        return List.of(cells);
    }
}
