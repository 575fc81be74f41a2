package kazami.ingest.query.farm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.wake.Rotor;
import kazami.ingest.Limit;
import kazami.ingest.grid.Coastline;
import kazami.ingest.records.Farm;
import kazami.ingest.store.Home;
import org.jspecify.annotations.Nullable;

/**
 * A farm's turbines, and then its neighbours', with their curves on one plane.
 *
 * @param plane null for a local farm
 */
public record PlacedFarm(
        Farm farm, @Nullable FarmPlane plane, List<Farm.Turbine> turbines, List<Rotor> rotors, List<String> warnings) {
    // Past this, north turns by over a degree across the plane, and one wind no longer holds.
    private static final double WIDEST_METRES = 150_000;
    // The models describe the far wake, which begins some three diameters downwind.
    private static final double NEAR_WAKE = 3;

    /** Refuses a farm that no wake model can take. */
    public static PlacedFarm of(Home home, Farm farm, List<Farm> neighbours) throws IOException {
        if (farm.turbines().isEmpty()) {
            throw Refusal.unusable("The layout has no turbine.");
        } else if (neighbours.stream().anyMatch(other -> other.local() != farm.local())) {
            throw Refusal.unusable("neighbour: a local farm and one on the earth have no distance between them.");
        }
        List<Farm.Turbine> turbines = Stream.concat(
                        farm.turbines().stream(),
                        neighbours.stream()
                                .flatMap(other -> other.turbines().stream()
                                        .map(one -> new Farm.Turbine(
                                                other.name() + "/" + one.id(),
                                                one.x(),
                                                one.y(),
                                                one.hubHeight(),
                                                one.curve()))))
                .toList();
        Limit.TURBINES.check(turbines.size());
        FarmPlane plane = farm.local() ? null : FarmPlane.around(farm.turbines());
        List<String> warnings = new ArrayList<>();
        Map<String, PowerCurve> curves = new HashMap<>();
        List<Rotor> rotors = new ArrayList<>();
        for (Farm.Turbine one : turbines) {
            if (!curves.containsKey(one.curve())) {
                curves.put(one.curve(), curve(home, one.curve(), warnings));
            }
            double[] at = plane == null ? new double[] {one.x(), one.y()} : plane.metres(one.y(), one.x());
            Rotor rotor = new Rotor(at[0], at[1], one.hubHeight(), Objects.requireNonNull(curves.get(one.curve())));
            if (!(rotor.hubHeight() > rotor.curve().diameter() / 2 && rotor.hubHeight() <= 1000)) {
                throw Refusal.unusable("Turbine " + one.id() + " has a hub of " + Numbers.plain(rotor.hubHeight())
                                + " m. It must be above the rotor's radius, "
                                + Numbers.plain(rotor.curve().diameter() / 2) + " m, and at most 1000 m.")
                        .mendedBy("hubHeight");
            }
            rotors.add(rotor);
        }
        requireSpaced(turbines, rotors, warnings);
        return new PlacedFarm(farm, plane, turbines, rotors, warnings);
    }

    /** Returns a stored curve with a diameter and a thrust. */
    public static PowerCurve curve(Home home, String name, List<String> warnings) throws IOException {
        PowerCurve curve = home.turbines().get(name);
        double[] thrust = curve.thrust();
        if (Double.isNaN(curve.diameter())) {
            throw Refusal.unusable("The turbine " + name
                    + " has no rotor diameter, which wakes need. Add its curve again with diameter.");
        } else if (thrust == null) {
            warnings.add("The turbine " + name
                    + " has no thrust curve, so one was made from its power. Add its curve again with a ct column.");
            return curve.withThrustOfItsPower();
        } else if (Arrays.stream(thrust).anyMatch(ct -> ct > 1)) {
            warnings.add(
                    "The turbine " + name
                            + " has thrust coefficients above 1, as real curves do near the cut-in. The models hold a wake's deficit to the whole wind.");
        }
        return curve;
    }

    private static void requireSpaced(List<Farm.Turbine> turbines, List<Rotor> rotors, List<String> warnings) {
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rotors.size(); i++) {
            for (int j = 0; j < i; j++) {
                double east = rotors.get(i).x() - rotors.get(j).x();
                double north = rotors.get(i).y() - rotors.get(j).y();
                double metres = Math.sqrt(east * east + north * north);
                double diameters = 2
                        * metres
                        / (rotors.get(i).curve().diameter()
                                + rotors.get(j).curve().diameter());
                closest = Math.min(closest, diameters);
                if (diameters < 1 - 1e-9 || metres > WIDEST_METRES) {
                    throw Refusal.unusable("Turbines " + turbines.get(j).id() + " and "
                            + turbines.get(i).id() + " are " + Numbers.plain(metres, 0)
                            + (diameters < 1
                                    ? " m apart, under a diameter, so their rotors would meet. Check their places, and crs."
                                    : " m apart, and a farm spans at most 150 km. Check their places, and crs."));
                }
            }
        }
        if (closest < NEAR_WAKE - 0.005) {
            warnings.add("The closest turbines are " + Numbers.plain(closest, 1)
                    + " diameters apart. Under three, the wake models do not hold.");
        }
    }

    public int own() {
        return farm.turbines().size();
    }

    /** Returns the most common hub height among its own turbines. */
    public double hubHeight() {
        return Collections.max(
                        farm.turbines().stream()
                                .collect(Collectors.groupingBy(
                                        Farm.Turbine::hubHeight, TreeMap::new, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
    }

    /** Whether most of its turbines stand on land. A local farm is taken to be at sea. */
    public boolean onLand() {
        return plane != null
                && 2
                                * farm.turbines().stream()
                                        .filter(one -> Coastline.shipped().isLand(one.y(), one.x()))
                                        .count()
                        > own();
    }

    public PlacedFarm alone() {
        return new PlacedFarm(farm, plane, farm.turbines(), rotors.subList(0, own()), warnings);
    }
}
