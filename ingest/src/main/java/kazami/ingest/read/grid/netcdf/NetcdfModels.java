package kazami.ingest.read.grid.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Grid;
import kazami.ingest.read.grid.KnownModels;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;

/**
 * Which model a CF file is from. Only what a file says of itself counts: a summary, a comment or a file's name in its history
 * may speak of any other model.
 */
final class NetcdfModels {
    // RISH packs wind by this factor in every year's files, which say nothing else of where they are from.
    private static final String RISH_SCALE = "0.00611620";
    private static final AxisGrid.Cell MERRA2_CELL = new AxisGrid.Cell(0.5, 0.625);
    private static final String OWN_NAME = "(?i)(.*[._])?(title|source|source_id|model|dataset|shortname|filename)";
    private static final Pattern DERIVED =
            Pattern.compile("downscal|driven|forc(ed|ing)|correct|blend|adjust|based|derived|wrf|nudg|boundar");
    private static final Pattern OTHER_OF_ECMWF = Pattern.compile(
            "interim|era-?(40|20c)|cera|\\bcams\\b|cerra|carra|uerra|seas\\d|seasonal|tigge|\\bs2s\\b|webmars|mars-atls|aifs");
    private static final Map<String, String> TITLES = Map.of(
            "era5", "(ecmwf )?era-?5(?!.?land)\\b",
            "era5-land", "(ecmwf )?era-?5.?land",
            "merra2", "merra-?2|m2[tic][1-6mu]n[pxv]",
            "jra3q", "jra-?3q|(the )?japanese reanalysis for three quarters",
            "jra55", "jra-?55(?![-_ ]?(do|c|amip)\\b)\\b|(the )?japanese 55-year reanalysis",
            "dsjra55", "dsjra-?55");

    /** @param evidence what the name rests on, for the user */
    record Named(String model, String evidence) {}

    private final NetcdfFile file;
    private final NetcdfVariable var;
    private final Grid grid;
    private final @Nullable ValidTimes times;
    private final boolean tenMetresOnly;

    /** {@code var} is its first wind variable, on that grid and at those times. */
    NetcdfModels(NetcdfFile file, NetcdfVariable var, Grid grid, @Nullable ValidTimes times, boolean tenMetresOnly) {
        this.file = file;
        this.var = var;
        this.grid = grid;
        this.times = times;
        this.tenMetresOnly = tenMetresOnly;
    }

    Optional<Named> recognise() {
        if (NetcdfFiles.global(file, "title").startsWith("OUTPUT FROM WRF")) {
            return Optional.of(new Named("wrf", "it calls itself so"));
        }
        return byTitle(file)
                .filter(named -> !KnownModels.isTooFine(named.model(), grid)
                        && (!(grid instanceof CurvedGrid) || named.model().equals("dsjra55")))
                .or(this::ofNcar)
                .or(() -> isFromEcmwf() ? ofEcmwf() : ofJma());
    }

    private static Optional<Named> byTitle(NetcdfFile file) {
        List<String> names = file.getGlobalAttributes().stream()
                .filter(attribute -> attribute.getShortName().matches(OWN_NAME))
                .map(attribute -> NetcdfFiles.text(attribute).toLowerCase(Locale.ROOT))
                .toList();
        String title = NetcdfFiles.global(file, "title").toLowerCase(Locale.ROOT);
        // In a file with another title, the source only names what the file was made from.
        return (title.isEmpty() ? names : List.of(title))
                .stream()
                        .filter(name -> name.startsWith("dsjra")
                                || !DERIVED.matcher(name).find())
                        .flatMap(name -> TITLES.keySet().stream()
                                .filter(model -> name.matches("(?s)(" + TITLES.get(model) + ").*")))
                        .findFirst()
                        .map(model -> new Named(model, "it calls itself so"));
    }

    private Optional<Named> ofNcar() {
        if (var.isNamed("[a-z0-9]+-(hgt|pres|sfc)-(an|fc)-(gauss|ll125)(-mn)?")) {
            return Optional.of(new Named("jra3q", "its variables have NCAR's names for JRA-3Q"));
        }
        return var.attribute("rda_dataset").matches("ds?633.*")
                ? Optional.of(new Named("era5", "it is NCAR's dataset 633"))
                : Optional.empty();
    }

    private Optional<Named> ofJma() {
        if (grid.lon(0) < 120 || grid.lon(0) > 150 || grid.lat(0) < 22.4 || grid.lat(0) > 47.6) {
            return Optional.empty();
        }
        if (isRish(file)) {
            return Optional.of(new Named("msm", "it has the form of RISH's MSM files"));
        }
        // Any model can be regridded onto JMA's spacing.
        if (NetcdfFiles.isRegridded(file) || !centre().matches("(?s)|rjtd.*|.*(jma|japan|tokyo).*")) {
            return Optional.empty();
        }
        return hasSteps(0.05, 0.0625)
                ? Optional.of(new Named("msm", "it has MSM's spacing, which MEPS shares"))
                : hasSteps(0.02, 0.025) || hasSteps(0.01, 0.0125)
                        ? Optional.of(new Named("lfm", "it has LFM's spacing"))
                        : Optional.empty();
    }

    private String centre() {
        return Stream.of("GRIB_centre", "institution", "Originating_or_generating_Center")
                .map(name -> NetcdfFiles.global(file, name).toLowerCase(Locale.ROOT))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private boolean isFromEcmwf() {
        if (!centre().isEmpty()) {
            return centre().matches("(?s)(ecmw?f\\b|european cent(re|er) for medium).*");
        }
        // The old CDS left only its converter's command line, and xarray may drop even that.
        return NetcdfFiles.history(file).matches("(?s).*grib_to_netcdf.*(/opt/ecmwf|adaptor\\.mars|/cache/).*")
                || (file.getGlobalAttributes().stream()
                                .allMatch(attribute -> attribute.getShortName().matches("_.*|Conventions"))
                        && var.attribute("long_name").matches("\\d+ metre [uv] wind component")
                        && hasSteps(0.25, 0.25)
                        && isHourly()
                        && longestLead() == 0);
    }

    private Optional<Named> ofEcmwf() {
        String said = file.getGlobalAttributes().stream()
                .map(NetcdfFiles::text)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        String type = var.attribute("GRIB_dataType");
        String title = NetcdfFiles.global(file, "title");
        if (grid instanceof CurvedGrid
                || OTHER_OF_ECMWF.matcher(said).find()
                || !type.matches("|an|fc|cf")
                || DERIVED.matcher(title.toLowerCase(Locale.ROOT)).find()) {
            return Optional.empty();
        }
        // ERA5-Land is a day's forecast from 00 UTC, and has wind at 10 m alone.
        boolean land = hasSteps(0.1, 0.1)
                && tenMetresOnly
                && !type.matches("an|cf")
                && (times == null
                        || !times.statesRun()
                        || Arrays.stream(times.leadSeconds()).allMatch(lead -> lead > 0 && lead <= 86400));
        if (land) {
            return Optional.of(new Named("era5-land", "it is ECMWF's, at 0.1° and 10 m alone"));
        }
        // CDO counts a forecast's times from its run, and an analysis's from the first of them.
        boolean startsLate = times != null && Arrays.stream(times.leadSeconds()).allMatch(lead -> lead > 0);
        boolean lone = grid.rows() == 1 || grid.columns() == 1;
        if (lone && tenMetresOnly && type.equals("fc") && longestLead() == 0) {
            // It may be ERA5-Land or the IFS.
            return Optional.empty();
        }
        if (longestLead() > 0 || startsLate || type.matches("fc|cf")) {
            return Optional.of(new Named("ifs", "it is a forecast of ECMWF's"));
        }
        // ECMWF's other analyses are six-hourly, and come at 0.75°, 0.4° or 0.1°.
        boolean fromCds = NetcdfFiles.history(file).matches("(?s).*(adaptor\\.mars|\"source\": \"[^\"]*data\\.grib).*")
                && !hasSteps(0.75, 0.75);
        boolean era5 = isHourly() || fromCds || hasSteps(0.25, 0.25) || lone;
        return era5 && !KnownModels.isTooFine("era5", grid)
                ? Optional.of(new Named(
                        "era5",
                        "it is an analysis of ECMWF's, in the form that the CDS gives ERA5"
                                + (lone && tenMetresOnly ? "; one point of ERA5-Land can look the same" : "")))
                : Optional.empty();
    }

    private double longestLead() {
        return times == null || !times.statesRun()
                ? 0
                : Arrays.stream(times.leadSeconds())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }

    private boolean isHourly() {
        return times != null
                && Arrays.stream(times.valid()).anyMatch(second -> second % 3600 == 0 && second % 10800 != 0);
    }

    /** The model's cell, for a file of one row or column; null when it is not known. */
    static AxisGrid.@Nullable Cell cell(NetcdfFile file, @Nullable String model) {
        return "merra2".equals(model)
                        || byTitle(file)
                                .filter(named -> named.model().equals("merra2"))
                                .isPresent()
                ? MERRA2_CELL
                : null;
    }

    /** Whether it is one of Kyoto University's daily MSM files, whose wind with no height is at 10 m. */
    static boolean isRish(NetcdfFile file) {
        return NetcdfVariable.allOf(file).stream()
                .anyMatch(var -> var.standardName().equals("forecaset_reference_time")
                        || (var.isNamed("u") && var.attribute("scale_factor").startsWith(RISH_SCALE)));
    }

    private boolean hasSteps(double lat, double lon) {
        // cfgrib keeps the steps of a grid that has been cut to a point.
        if (grid.rows() == 1 || grid.columns() == 1) {
            return var.number("GRIB_jDirectionIncrementInDegrees", var.number("GRIB_iDirectionIncrementInDegrees"))
                            == lat
                    && var.number("GRIB_iDirectionIncrementInDegrees") == lon;
        }
        return Math.abs(grid.spacing() - lat) < 1e-4 && Math.abs(grid.lon(1) - grid.lon(0) - lon) < 1e-4;
    }
}
