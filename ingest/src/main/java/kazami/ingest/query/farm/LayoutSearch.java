package kazami.ingest.query.farm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Directions;
import kazami.analysis.wake.FarmYield;
import kazami.analysis.wake.Rotor;
import kazami.analysis.wake.WakeSettings;
import kazami.analysis.wake.WindTable;
import kazami.ingest.Limit;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.query.area.Bounds;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Screening;
import kazami.ingest.query.area.SitingLimits;
import kazami.ingest.records.Farm;
import org.jspecify.annotations.Nullable;

/** Fills an area with rows of turbines, and tries their bearing and stagger for the best waked yield. */
public final class LayoutSearch {
    private static final int BEARING_STEP = 10;
    private static final double[] STAGGERS = {0, 0.25, 0.5};
    // The rough table ranks all the layouts, and the full one the best few.
    private static final int FINALISTS = 4;
    private static final int MOST_PLACES = 40_000;

    /**
     * @param spacing the diameters between neighbours in a row
     * @param rowSpacing the diameters between rows
     * @param count the most turbines; null for all that fit
     * @param speeds the limits on a place's mean speed, m/s
     */
    public record Order(
            PowerCurve curve,
            double hubHeight,
            double spacing,
            double rowSpacing,
            @Nullable Integer count,
            Outline area,
            Screening.Over surface,
            SitingLimits limits,
            Bounds speeds) {}

    /**
     * One layout that was tried, with its yield on the rough table.
     *
     * @param bearing of its rows, in degrees from north
     * @param stagger the share of the spacing by which each row is moved along from the last
     */
    public record Trial(
            int bearing,
            double stagger,
            List<Farm.Turbine> turbines,
            List<Rotor> rotors,
            double[][] speedUps,
            double roughMwh) {}

    public record Result(Trial best, int tried, double worstShare) {}

    private record Spot(Farm.Turbine turbine, Rotor rotor, double[] speedUps, double meanSpeed) {}

    private final Order order;
    private final FarmPlane plane;
    private final WindTable table;
    private final SpeedUps speedUps;
    private final WakeSettings settings;
    private final double[] speedByDegree;

    public LayoutSearch(Order order, WindTable table, SpeedUps speedUps, WakeSettings settings) {
        this.order = order;
        this.table = table;
        this.speedUps = speedUps;
        this.settings = settings;
        plane = new FarmPlane(centreOf(order.area));
        double[] parts = IntStream.range(0, table.directions().length)
                .mapToDouble(row -> IntStream.range(0, table.speeds()[row].length)
                        .mapToDouble(s -> table.speeds()[row][s] * table.weights()[row][s])
                        .sum())
                .toArray();
        double total = Arrays.stream(parts).sum();
        speedByDegree = Arrays.stream(parts).map(part -> part / total).toArray();
    }

    public static Position centreOf(Outline area) {
        Box box = area.box();
        return new Position((box.south() + box.north()) / 2, Sphere.longitude(box.west() + box.width() / 2));
    }

    public Result run() throws IOException {
        Box box = order.area.box();
        double reach = Stream.of(plane.metres(box.south(), box.west()), plane.metres(box.north(), box.west()))
                .mapToDouble(corner -> Math.hypot(corner[0], corner[1]))
                .max()
                .orElseThrow();
        double diameter = order.curve.diameter();
        if (reach > 75_000
                || 4 * reach * reach / (order.spacing * order.rowSpacing * diameter * diameter) > MOST_PLACES) {
            throw Refusal.tooLarge(
                    "The area is over 150 km across, or has room for tens of thousands of turbines. Screen it first, and fill a smaller one.");
        }
        WindTable rough = table.coarse();
        List<Trial> trials = new ArrayList<>();
        for (int bearing = 0; bearing < 180; bearing += BEARING_STEP) {
            for (double stagger : STAGGERS) {
                List<Spot> spots = spots(bearing, stagger, reach);
                if (!spots.isEmpty()) {
                    List<Rotor> rotors = spots.stream().map(Spot::rotor).toList();
                    double[][] factors = spots.stream().map(Spot::speedUps).toArray(double[][]::new);
                    trials.add(new Trial(
                            bearing,
                            stagger,
                            spots.stream().map(Spot::turbine).toList(),
                            rotors,
                            factors,
                            FarmYield.of(rotors, rotors.size(), factors, rough, settings, 1)
                                    .wakedMwh()));
                }
            }
        }
        if (trials.isEmpty()) {
            throw Refusal.unusable("No turbine fits in the area within the limits.");
        }
        trials.sort(Comparator.comparingDouble(trial -> -trial.roughMwh));
        Trial best = trials.stream()
                .limit(FINALISTS)
                .map(trial -> Map.entry(
                        trial,
                        FarmYield.of(trial.rotors, trial.rotors.size(), trial.speedUps, table, settings, 1)
                                .wakedMwh()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return new Result(best, trials.size(), trials.get(trials.size() - 1).roughMwh / best.roughMwh);
    }

    private List<Spot> spots(int bearing, double stagger, double reach) throws IOException {
        double along = order.spacing * order.curve.diameter();
        double across = order.rowSpacing * order.curve.diameter();
        double sine = Math.sin(Math.toRadians(bearing));
        double cosine = Math.cos(Math.toRadians(bearing));
        List<Spot> spots = new ArrayList<>();
        for (int row = (int) -(reach / across); row <= reach / across; row++) {
            for (int place = (int) -(reach / along) - 1; place <= reach / along + 1; place++) {
                double out = (place + row * stagger % 1) * along;
                double x = out * sine + row * across * cosine;
                double y = out * cosine - row * across * sine;
                double[] at = plane.degrees(x, y);
                if (order.area.contains(at[0], at[1])
                        && (order.surface == Screening.Over.ANY
                                || Coastline.shipped().isLand(at[0], at[1])
                                        == (order.surface == Screening.Over.LAND))) {
                    spots.add(new Spot(
                            new Farm.Turbine("", at[1], at[0], order.hubHeight, order.curve.name()),
                            new Rotor(x, y, order.hubHeight, order.curve),
                            new double[0],
                            0));
                }
            }
        }
        order.limits.apply((reason, test) -> {
            IntFunction<SitingLimits.Outcome> outcomes = test.of(
                    spots.stream().mapToDouble(spot -> spot.turbine.y()).toArray(),
                    spots.stream().mapToDouble(spot -> spot.turbine.x()).toArray());
            List<Spot> kept = IntStream.range(0, spots.size())
                    .filter(i -> outcomes.apply(i) == SitingLimits.Outcome.PASSES)
                    .mapToObj(spots::get)
                    .toList();
            spots.clear();
            spots.addAll(kept);
        });
        return windiest(spots);
    }

    /** Keeps the windiest places, to a hundredth of a m/s, and among equals those nearest the middle. They stay in their rows' order. */
    private List<Spot> windiest(List<Spot> places) throws IOException {
        List<Spot> spots = new ArrayList<>();
        IdentityHashMap<double[], Double> means = new IdentityHashMap<>();
        for (Spot place : places) {
            double[] factors = speedUps.at(place.turbine);
            double mean = means.computeIfAbsent(
                    factors,
                    own -> table.meanSpeed()
                            * IntStream.range(0, speedByDegree.length)
                                    .mapToDouble(row -> speedByDegree[row]
                                            * own[Directions.sector(table.directions()[row], own.length)])
                                    .sum());
            if (order.speeds.hold((float) mean)) {
                spots.add(new Spot(place.turbine, place.rotor, factors, mean));
            }
        }
        if (order.count == null) {
            try {
                Limit.TURBINES.check(spots.size());
            } catch (Refusal refusal) {
                throw refusal.about("count");
            }
            return spots;
        }
        Set<Spot> kept = spots.stream()
                .sorted(Comparator.comparingDouble((Spot spot) -> -Math.rint(100 * spot.meanSpeed))
                        .thenComparingDouble(spot -> Math.hypot(spot.rotor.x(), spot.rotor.y())))
                .limit(order.count)
                .collect(Collectors.toSet());
        return spots.stream().filter(kept::contains).toList();
    }
}
