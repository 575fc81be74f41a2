package kazami.ingest.netcdf;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;

/** Which model a CF file's variable belongs to. */
final class NetcdfModels {
    // RISH packs wind by this factor in every year's files, which say nothing else of where they are from.
    private static final String RISH_SCALE = "0.00611620";
    private static final AxisGrid.Cell MERRA2_CELL = new AxisGrid.Cell(0.5, 0.625);

    private NetcdfModels() {}

    static String recognise(NetcdfFile file, Var var, Grid grid, @Nullable Times times) {
        String about = about(file);
        if (about.contains("merra")) {
            return "merra2";
        }
        boolean inJapan = grid.lon(0) >= 120 && grid.lon(0) <= 150 && grid.lat(0) >= 22.4 && grid.lat(0) <= 47.6;
        if (inJapan && (isRish(file) || hasSteps(grid, 0.05, 0.0625))) {
            return "msm";
        }
        boolean ecmwf = about.matches("(?s).*(ecmwf|ecmf|european centre|era-?5).*")
                && !about.matches("(?s).*(\\bkwbc\\b|\\brjtd\\b|interim).*");
        if (ecmwf || (about.isBlank() && var.attribute("long_name").matches("\\d+ metre [uv] wind component"))) {
            boolean forecast =
                    times != null && Arrays.stream(times.leadSeconds()).anyMatch(lead -> lead > 0);
            // ERA5-Land is another model, on a grid of its own.
            return hasSteps(grid, 0.1, 0.1) && !about.matches("(?s).*era-?5(?!.land).*")
                    ? "era5-land"
                    : forecast ? "ifs" : "era5";
        }
        throw Refusal.unusable("nothing in it tells which model it is from; name it with --model.");
    }

    /** The model's cell, for a file of one row or column; null when it is not known. */
    static AxisGrid.@Nullable Cell cell(NetcdfFile file, @Nullable String model) {
        return "merra2".equals(model) || about(file).contains("merra") ? MERRA2_CELL : null;
    }

    private static String about(NetcdfFile file) {
        return file.getGlobalAttributes().stream()
                .map(NetcdfFiles::text)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    /** Kyoto University's daily MSM files, whose wind with no height is at 10 m. */
    static boolean isRish(NetcdfFile file) {
        return Var.allOf(file).stream()
                .anyMatch(var -> var.standardName().equals("forecaset_reference_time")
                        || (var.isNamed("u") && var.attribute("scale_factor").startsWith(RISH_SCALE)));
    }

    private static boolean hasSteps(Grid grid, double lat, double lon) {
        return grid.rows() > 1
                && grid.columns() > 1
                && Math.abs(grid.spacing() - lat) < 1e-4
                && Math.abs(grid.lon(1) - grid.lon(0) - lon) < 1e-4;
    }
}
