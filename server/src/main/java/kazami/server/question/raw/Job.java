package kazami.server.question.raw;

import static kazami.server.question.raw.RawParameters.AZIMUTHS;
import static kazami.server.question.raw.RawParameters.CLOCK_OFFSET;
import static kazami.server.question.raw.RawParameters.CUP_HEIGHT;
import static kazami.server.question.raw.RawParameters.DISTANCE_CONSTANT;
import static kazami.server.question.raw.RawParameters.ELEVATIONS;
import static kazami.server.question.raw.RawParameters.GATES;
import static kazami.server.question.raw.RawParameters.GATE_2;
import static kazami.server.question.raw.RawParameters.INTO;
import static kazami.server.question.raw.RawParameters.LIDAR_HEIGHT;
import static kazami.server.question.raw.RawParameters.LIDAR_HEIGHT_2;
import static kazami.server.question.raw.RawParameters.MAX_CLOCK_OFFSET;
import static kazami.server.question.raw.RawParameters.MAX_CNR;
import static kazami.server.question.raw.RawParameters.MAX_DISPERSION;
import static kazami.server.question.raw.RawParameters.MAX_MEAN_ERROR;
import static kazami.server.question.raw.RawParameters.MAX_SIGMA;
import static kazami.server.question.raw.RawParameters.MAX_TIME_CONSTANT;
import static kazami.server.question.raw.RawParameters.MIN_CNR;
import static kazami.server.question.raw.RawParameters.MIN_CYCLES;
import static kazami.server.question.raw.RawParameters.MIN_RAYS;
import static kazami.server.question.raw.RawParameters.MIN_SECONDS;
import static kazami.server.question.raw.RawParameters.MIN_SECTOR;
import static kazami.server.question.raw.RawParameters.MIN_SWEEPS;
import static kazami.server.question.raw.RawParameters.POINTING;
import static kazami.server.question.raw.RawParameters.POINTING_2;
import static kazami.server.question.raw.RawParameters.POINT_AZIMUTH;
import static kazami.server.question.raw.RawParameters.POINT_RANGE;
import static kazami.server.question.raw.RawParameters.RAW_FORMAT;
import static kazami.server.question.raw.RawParameters.RAW_ZONE;
import static kazami.server.question.raw.RawParameters.SIGMA;
import static kazami.server.question.raw.RawParameters.SIGN;
import static kazami.server.question.raw.RawParameters.SONIC_COLUMN;
import static kazami.server.question.raw.RawParameters.SPEED_COLUMN;
import static kazami.server.question.raw.RawParameters.SWEEPS;
import static kazami.server.question.raw.RawParameters.WEATHER_STAMP;
import static kazami.server.request.SharedParameters.DATE_ORDER;
import static kazami.server.request.SharedParameters.LANG;
import static kazami.server.request.SharedParameters.SEED;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/**
 * Work on an instrument's raw files. One row here is both a command, {@code kazami GROUP NAME}, and a POST to
 * {@code /api/v1/GROUP/NAME}.
 *
 * @param first the name of its main input, which may be many files
 * @param second the name of its other input; empty where it has none
 */
public record Job(
        String group,
        String name,
        String help,
        String first,
        String second,
        Needs needs,
        List<Parameter> parameters,
        Handler handler) {
    /** How the second input is given. */
    public enum Needs {
        NO_SECOND,
        /** The second input comes as the second of two files, or by its name. */
        SECOND,
        /** The same, but it may be absent. */
        SECOND_OR_NONE,
        /** The second input comes by its name alone, since the first is often many files. */
        SECOND_BY_NAME
    }

    public interface Handler {
        RawAnswer run(RawInput input) throws IOException;
    }

    private static final List<Parameter> OF_RAYS = List.of(SIGN, MIN_CNR, MAX_CNR, MAX_MEAN_ERROR, MAX_DISPERSION);
    private static final List<Parameter> OF_SWEEPS = List.of(GATES, ELEVATIONS, AZIMUTHS, MIN_SECTOR, MIN_SWEEPS);

    public static final List<Job> ALL = List.of(
            new Job(
                    "lidar",
                    "ppi",
                    "Ten-minute wind from one lidar's sector scans.",
                    "rays",
                    "",
                    Needs.NO_SECOND,
                    all(List.of(INTO, LIDAR_HEIGHT, POINTING, SWEEPS, MIN_RAYS), OF_SWEEPS, OF_RAYS),
                    LidarJobs::ppi),
            new Job(
                    "lidar",
                    "dual",
                    "Ten-minute wind and turbulence where two lidars' beams cross.",
                    "first",
                    "second",
                    Needs.SECOND,
                    all(
                            List.of(
                                    INTO,
                                    GATES,
                                    GATE_2,
                                    AZIMUTHS,
                                    LIDAR_HEIGHT,
                                    LIDAR_HEIGHT_2,
                                    POINTING,
                                    POINTING_2,
                                    MAX_SIGMA,
                                    MIN_SECONDS),
                            OF_RAYS),
                    LidarJobs::dual),
            new Job(
                    "lidar",
                    "floating",
                    "Ten-minute wind from a lidar on a buoy, with its motion taken out.",
                    "beams",
                    "motion",
                    Needs.SECOND,
                    all(List.of(INTO, LIDAR_HEIGHT, CLOCK_OFFSET, MAX_CLOCK_OFFSET, POINTING, MIN_CYCLES), OF_RAYS),
                    LidarJobs::floating),
            new Job(
                    "lidar",
                    "calibrate",
                    "A scanner's pointing errors, from surveyed hard targets.",
                    "targets",
                    "",
                    Needs.NO_SECOND,
                    List.of(POINT_RANGE, POINT_AZIMUTH, RAW_FORMAT, LANG),
                    LidarJobs::calibrate),
            new Job(
                    "lidar",
                    "thin",
                    "How much accuracy fewer rays and sweeps would cost.",
                    "rays",
                    "",
                    Needs.NO_SECOND,
                    all(List.of(SEED), OF_SWEEPS, OF_RAYS),
                    LidarJobs::thin),
            new Job(
                    "lidar",
                    "range",
                    "Availability against range, rain and snow.",
                    "rays",
                    "weather",
                    Needs.SECOND_BY_NAME,
                    all(List.of(WEATHER_STAMP, GATES, ELEVATIONS, AZIMUTHS), OF_RAYS),
                    LidarJobs::range),
            new Job(
                    "cup",
                    "compensate",
                    "Take a cup anemometer's lag out of its samples.",
                    "cup",
                    "",
                    Needs.NO_SECOND,
                    all(List.of(
                            DISTANCE_CONSTANT,
                            SPEED_COLUMN,
                            RawParameters.CUP_METHOD,
                            RawParameters.TIME_CONSTANT,
                            SIGMA,
                            MAX_TIME_CONSTANT,
                            INTO,
                            CUP_HEIGHT)),
                    CupJobs::compensate),
            new Job(
                    "cup",
                    "simulate",
                    "What a cup would read in a recorded wind.",
                    "wind",
                    "",
                    Needs.NO_SECOND,
                    all(List.of(DISTANCE_CONSTANT, SPEED_COLUMN)),
                    CupJobs::simulate),
            new Job(
                    "cup",
                    "spectrum",
                    "The spectrum of a cup, and its ratio to that of a sonic.",
                    "cup",
                    "sonic",
                    Needs.SECOND_OR_NONE,
                    all(List.of(DISTANCE_CONSTANT, SPEED_COLUMN, SONIC_COLUMN)),
                    input -> CupJobs.spectra(input, false)),
            new Job(
                    "cup",
                    "fit",
                    "A cup's distance constant, from a sonic beside it.",
                    "cup",
                    "sonic",
                    Needs.SECOND_OR_NONE,
                    all(List.of(SPEED_COLUMN, SONIC_COLUMN)),
                    input -> CupJobs.spectra(input, true)));

    @SafeVarargs
    private static List<Parameter> all(List<Parameter>... groups) {
        List<Parameter> all = new ArrayList<>();
        for (List<Parameter> group : groups) {
            all.addAll(group);
        }
        all.addAll(List.of(RAW_ZONE, DATE_ORDER, RAW_FORMAT, LANG));
        return List.copyOf(all);
    }

    /**
     * Shares out what was given. Each item is the files of one path, or one part of a form.
     *
     * @param named those that were given by the second input's name
     */
    public RawAnswer run(Home home, List<List<NamedFile>> given, List<NamedFile> named, Request request, Path scratch)
            throws IOException {
        boolean byPlace =
                named.isEmpty() && (needs == Needs.SECOND || (needs == Needs.SECOND_OR_NONE && given.size() > 1));
        if (given.isEmpty() || (byPlace && given.size() != 2)) {
            throw Refusal.badParameter(group + " " + name + " takes "
                    + (byPlace
                            ? "two inputs, " + first + " and then " + second
                                    + "; each is a file, a folder or an archive."
                            : "the " + first + " as one or more files."));
        }
        if (request.format().equals(Optional.of(Request.Format.TAB))) {
            throw Refusal.badParameter("format: here it is json, csv, xlsx or html.");
        }
        try {
            return handler.run(new RawInput(
                    home,
                    byPlace
                            ? given.get(0)
                            : given.stream().flatMap(List::stream).toList(),
                    byPlace ? given.get(1) : named,
                    request,
                    scratch));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
