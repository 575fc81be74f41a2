package kazami.ingest.read.grid.grib;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which model a field belongs to. A name is given on positive evidence alone. */
final class GribModels {
    private static final int OPERATIONAL = 0;
    private static final int REANALYSIS = 3;
    private static final int JRA_PROJECT = 241;
    private static final int JRA55_PROCESS = 201;
    private static final Pattern JRA_FILE = Pattern.compile("(anl|fcst)_(surf|p|mdl)(125|25)?(_[a-z]+)?\\.\\d{6,10}");
    // The reanalyses were made with older cycles, so they have lower numbers.
    private static final int FIRST_UNLABELLED_IFS = 151;

    /** A model's name. {@code doubt} says what it rests on, where that is weaker than the maker's own identifier. */
    record Name(String id, @Nullable String doubt) {}

    /**
     * One of JMA's forecast models.
     *
     * @param inFileName stands in for a process number that is not confirmed
     * @param finest the least row spacing, degrees
     */
    private record Forecast(String id, int process, String inFileName, double finest, double coarsest) {}

    private static final List<Forecast> JMA_FORECASTS = List.of(
            new Forecast("meps", 61, "_MEPS_GPV_", 0, 1),
            new Forecast("msm", 31, "_MSM_GPV_", 0.045, 0.15),
            new Forecast("lfm", 41, "_LFM_GPV_", 0, 0.045),
            new Forecast("gsm", 2, "_GSM_GPV_", 0, 0.22),
            new Forecast("gsm-global", 2, "_GSM_GPV_", 0.22, 90));

    private GribModels() {}

    static Optional<Name> recognise(Origin origin, GribGrid grid, String fileName) {
        return switch (origin.centre()) {
            case Origin.JMA -> jma(origin, grid, fileName);
            case Origin.NCEP -> certain(isGfs(origin, grid) ? "gfs" : null);
            case Origin.ECMWF -> ecmwf(origin);
            default -> Optional.empty();
        };
    }

    private static Optional<Name> certain(@Nullable String id) {
        return Optional.ofNullable(id).map(known -> new Name(known, null));
    }

    /**
     * Whether a field of NCEP's is from GFS. Reanalyses and ensembles have sub-centres of their own. Nests that inherit
     * its process number are finer, and climate runs that do are on coarser Gaussian grids.
     */
    private static boolean isGfs(Origin origin, GribGrid grid) {
        double spacing = grid.grid().spacing();
        return (origin.process() == 81 || origin.process() == 96)
                && origin.subCentre() == 0
                && !origin.member()
                && (origin.status() == OPERATIONAL || origin.status() == Origin.MISSING)
                && spacing > 0.105
                && (grid.kind() != GribGrid.Kind.GAUSSIAN || spacing < 0.9);
    }

    private static Optional<Name> ecmwf(Origin origin) {
        if (origin.mars() != null) {
            return certain(origin.mars().model());
        }
        return origin.status() == OPERATIONAL && origin.process() >= FIRST_UNLABELLED_IFS && origin.process() < 200
                ? Optional.of(new Name(
                        "ifs",
                        "it has no MARS label, and was taken for ifs by its process number. If it is another of ECMWF's"
                                + " products, name it with --model."))
                : Optional.empty();
    }

    private static Optional<Name> jma(Origin origin, GribGrid grid, String fileName) {
        if (origin.edition() == 1) {
            return certain(origin.subCentre() == JRA_PROJECT && origin.process() == JRA55_PROCESS ? "jra55" : null);
        }
        if (origin.status() == REANALYSIS
                || origin.subCentre() == JRA_PROJECT
                || JRA_FILE.matcher(fileName).matches()) {
            return Optional.ofNullable(reanalysis(origin, grid))
                    .map(id -> new Name(
                            id,
                            "it was taken for " + id + ", being a reanalysis of JMA's in GRIB2 on that product's grid."
                                    + " If it is another, name it with --model."));
        }
        double spacing = grid.grid().spacing();
        List<Forecast> possible = JMA_FORECASTS.stream()
                .filter(model -> spacing > model.finest() && spacing <= model.coarsest())
                .toList();
        return possible.stream()
                .filter(model -> model.process() == origin.background())
                .findFirst()
                .or(() -> possible.stream()
                        .filter(model -> fileName.contains(model.inFileName()))
                        .findFirst())
                .map(model -> new Name(model.id(), null));
    }

    private static @Nullable String reanalysis(Origin origin, GribGrid grid) {
        double spacing = grid.grid().spacing();
        // JRA-55 that was converted to edition 2 shares the grids of latitude and longitude, and keeps its process.
        boolean mayBeJra55 = origin.process() == JRA55_PROCESS;
        return switch (grid.kind()) {
            case CONIC -> grid.grid().columns() == 721 && grid.grid().rows() == 577 ? "dsjra55" : null;
            case GAUSSIAN -> Math.abs(spacing - 0.375) < 0.005 ? "jra3q" : null;
            case LATITUDE_LONGITUDE ->
                !mayBeJra55 && (Math.abs(spacing - 1.25) < 1e-4 || Math.abs(spacing - 2.5) < 1e-4) ? "jra3q" : null;
            default -> null;
        };
    }
}
