package kazami.ingest.read.grid;

import java.util.Map;
import java.util.Set;
import kazami.ingest.grid.Grid;

/** What holds for every file of a model that Kazami knows by name. */
public final class KnownModels {
    // This is the finest spacing of rows, in degrees, at which each model is published, with a margin. The CDS regrids
    // to 0.1° on request.
    private static final Map<String, Double> FINEST = Map.ofEntries(
            Map.entry("era5", 0.09),
            Map.entry("era5-land", 0.06),
            Map.entry("merra2", 0.2),
            Map.entry("jra55", 0.2),
            Map.entry("jra3q", 0.2),
            Map.entry("dsjra55", 0.03),
            Map.entry("msm", 0.03),
            Map.entry("meps", 0.03),
            Map.entry("gsm", 0.09),
            Map.entry("gsm-global", 0.09),
            Map.entry("gfs", 0.09),
            Map.entry("ifs", 0.06));
    private static final Set<String> REANALYSES = Set.of("era5", "era5-land", "merra2", "jra55", "jra3q", "dsjra55");

    private KnownModels() {}

    /** A reanalysis has one true value for each time, so a file that names no run holds no stale forecast. */
    public static boolean isReanalysis(String model) {
        return REANALYSES.contains(model);
    }

    /** Whether a grid is finer than any on which the model is published. */
    public static boolean isTooFine(String model, Grid grid) {
        return grid.knowsSpacing() && grid.spacing() < FINEST.getOrDefault(model, 0.0);
    }
}
