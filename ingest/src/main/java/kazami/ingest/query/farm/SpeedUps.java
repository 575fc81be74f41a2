package kazami.ingest.query.farm;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.records.Farm;

/** How the free wind differs across a farm. */
public interface SpeedUps {
    /** Returns a turbine's free speed over that of the farm's table, in each of some even sectors. */
    double[] at(Farm.Turbine turbine) throws IOException;

    /** The wind is the same everywhere, and follows a power law from the table's height. */
    static SpeedUps byHeight(double height, double exponent) {
        Map<Double, double[]> byHub = new HashMap<>();
        return turbine ->
                byHub.computeIfAbsent(turbine.hubHeight(), hub -> new double[] {Math.pow(hub / height, exponent)});
    }

    default double[][] at(List<Farm.Turbine> turbines) throws IOException {
        double[][] all = new double[turbines.size()][];
        for (int i = 0; i < all.length; i++) {
            all[i] = at(turbines.get(i));
        }
        return all;
    }
}
