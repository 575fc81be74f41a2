package kazami.server.question.raw;

import static kazami.server.question.raw.RawParameters.CLOCK_OFFSET;
import static kazami.server.question.raw.RawParameters.GATES;
import static kazami.server.question.raw.RawParameters.GATE_2;
import static kazami.server.question.raw.RawParameters.LIDAR_HEIGHT;
import static kazami.server.question.raw.RawParameters.LIDAR_HEIGHT_2;
import static kazami.server.question.raw.RawParameters.MAX_CLOCK_OFFSET;
import static kazami.server.question.raw.RawParameters.MAX_SIGMA;
import static kazami.server.question.raw.RawParameters.MIN_CYCLES;
import static kazami.server.question.raw.RawParameters.MIN_RAYS;
import static kazami.server.question.raw.RawParameters.MIN_SECONDS;
import static kazami.server.question.raw.RawParameters.MIN_SECTOR;
import static kazami.server.question.raw.RawParameters.MIN_SWEEPS;
import static kazami.server.question.raw.RawParameters.POINTING;
import static kazami.server.question.raw.RawParameters.POINTING_2;
import static kazami.server.question.raw.RawParameters.POINT_AZIMUTH;
import static kazami.server.question.raw.RawParameters.POINT_RANGE;
import static kazami.server.question.raw.RawParameters.SWEEPS;
import static kazami.server.question.raw.RawParameters.WEATHER_STAMP;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.Calibration;
import kazami.analysis.lidar.ClockOffset;
import kazami.analysis.lidar.DualLidar;
import kazami.analysis.lidar.FloatingLidar;
import kazami.analysis.lidar.Pointing;
import kazami.analysis.lidar.Precipitation;
import kazami.analysis.lidar.RangeStudy;
import kazami.analysis.lidar.Retrieval;
import kazami.analysis.lidar.SectorScan;
import kazami.analysis.lidar.Thinning;
import kazami.analysis.series.Stamp;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.raw.HardTargets;
import kazami.ingest.read.raw.RawFiles;
import kazami.ingest.read.raw.RayOptions;
import kazami.ingest.read.raw.RayRecord;
import kazami.ingest.read.raw.RetrievedRecords;
import kazami.ingest.read.raw.SampleRecord;
import kazami.ingest.read.raw.WeatherFiles;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.document.Document;
import kazami.server.question.raw.RawAnswer.Origin;
import org.jspecify.annotations.Nullable;

/** The jobs on a lidar's rays. Each reads its settings before its files, so that a wrong one is refused at once. */
public final class LidarJobs {
    /** {@code /lidar/calibrate}; {@code argument} is the value to give as {@code pointing}. */
    public record Calibrated(
            @JsonUnwrapped Origin origin,
            String argument,
            Pointing pointing,
            List<Calibration.Residual> targets,
            Calibration.@Nullable Miss miss)
            implements RawAnswer {
        @Override
        public void addResult(Document doc) {
            LidarStudyLayout.calibration(doc, this);
        }
    }

    /** {@code /lidar/thin}. */
    public record Thinned(
            @JsonUnwrapped Origin origin,
            List<RawFiles.Format> formats,
            @JsonUnwrapped Thinning thinning) implements RawAnswer {
        @Override
        public void addResult(Document doc) {
            LidarStudyLayout.thinning(doc, thinning);
        }
    }

    /** {@code /lidar/range}. */
    public record Ranged(
            @JsonUnwrapped Origin origin,
            List<RawFiles.Format> formats,
            @JsonUnwrapped RangeStudy study) implements RawAnswer {
        @Override
        public void addResult(Document doc) {
            LidarStudyLayout.range(doc, study);
        }
    }

    private LidarJobs() {}

    private static double lidarHeight(RawInput input) {
        return input.number(LIDAR_HEIGHT, -1000, 5000, 0);
    }

    private static SectorScan.Settings sweeps(RawInput input) {
        return new SectorScan.Settings(
                lidarHeight(input),
                input.whole(MIN_RAYS, 2, 3),
                input.number(MIN_SECTOR, 0, 360, 30),
                input.whole(MIN_SWEEPS, 1, 4),
                input.request.flag(SWEEPS));
    }

    private static RayRecord rays(RawInput input) throws IOException {
        return RayRecord.read(input.first, input.rays(GATES, POINTING), input.scratch);
    }

    private static List<LidarAnswer.Point> points(RawInput input, Retrieval retrieval) {
        return retrieval.tracks().stream()
                .map(track -> LidarAnswer.Point.of(retrieval, track, input.calendar()))
                .toList();
    }

    static RawAnswer ppi(RawInput input) throws IOException {
        SectorScan.Settings settings = sweeps(input);
        if (settings.eachSweep() && input.stores()) {
            throw Refusal.badParameter("A dataset holds ten-minute means: give sweeps or into, not both.");
        }
        try (RayRecord rays = rays(input)) {
            Retrieval retrieval = SectorScan.of(rays, settings);
            return new LidarAnswer(
                    "ppi",
                    input.origin(retrieval.warnings(), rays),
                    rays.formats(),
                    retrieval.filters(),
                    points(input, retrieval),
                    null,
                    null,
                    input.store(
                            known -> RetrievedRecords.ofLidar("lidar-ppi", retrieval, known),
                            Dataset.Kind.SCANNING_LIDAR,
                            rays));
        }
    }

    static RawAnswer dual(RawInput input) throws IOException {
        double height = lidarHeight(input);
        DualLidar.Settings settings = new DualLidar.Settings(
                height,
                input.number(LIDAR_HEIGHT_2, -1000, 5000, height),
                input.number(MAX_SIGMA, 0.5, 1000, 3),
                input.whole(MIN_SECONDS, 1, 60));
        RayOptions options = input.rays(input.request.text(GATE_2).isPresent() ? GATE_2 : GATES, POINTING_2);
        try (RayRecord first = rays(input);
                RayRecord second = RayRecord.read(input.second, options.atAnyAzimuth(), input.scratch)) {
            DualLidar.Result result = DualLidar.of(first, second, settings);
            Retrieval retrieval = result.retrieval();
            return new LidarAnswer(
                    "dual",
                    input.origin(retrieval.warnings(), first, second),
                    Stream.concat(first.formats().stream(), second.formats().stream())
                            .toList(),
                    retrieval.filters(),
                    points(input, retrieval),
                    result.crossingAngles(),
                    null,
                    input.store(
                            known -> RetrievedRecords.ofLidar("lidar-dual", retrieval, known),
                            Dataset.Kind.SCANNING_LIDAR,
                            first,
                            second));
        }
    }

    static RawAnswer floating(RawInput input) throws IOException {
        FloatingLidar.Settings settings =
                new FloatingLidar.Settings(lidarHeight(input), input.whole(MIN_CYCLES, 1, 15));
        double given = input.number(CLOCK_OFFSET, -1e6, 1e6, Double.NaN);
        double reach = input.number(MAX_CLOCK_OFFSET, 1, 600, 30);
        try (RayRecord rays = rays(input);
                SampleRecord motion = SampleRecord.ofMotion(input.second, input.times(), input.scratch)) {
            ClockOffset offset =
                    Double.isNaN(given) ? ClockOffset.search(rays, motion, reach) : ClockOffset.given(given);
            Retrieval retrieval = FloatingLidar.of(rays, motion, offset, settings);
            return new LidarAnswer(
                    "floating",
                    input.origin(retrieval.warnings(), rays, motion),
                    rays.formats(),
                    retrieval.filters(),
                    points(input, retrieval),
                    null,
                    offset,
                    input.store(
                            known -> RetrievedRecords.ofLidar("lidar-floating", retrieval, known),
                            Dataset.Kind.FLOATING_LIDAR,
                            rays,
                            motion));
        }
    }

    static RawAnswer calibrate(RawInput input) throws IOException {
        double range = input.number(POINT_RANGE, 1, 1e6, Double.NaN);
        double azimuth = input.number(POINT_AZIMUTH, 0, 360, Double.NaN);
        List<String> warnings = new ArrayList<>();
        Calibration calibration =
                Calibration.of(HardTargets.read(only(input.first, "targets"), warnings), range, azimuth);
        warnings.addAll(calibration.warnings());
        String argument = Stream.of(
                        calibration.pointing().azimuth(), calibration.pointing().elevation())
                .flatMap(wave -> Stream.of(wave.c(), wave.p(), wave.q()))
                .map(term -> Numbers.plain(term, 4))
                .collect(Collectors.joining(","));
        return new Calibrated(
                input.origin(warnings), argument, calibration.pointing(), calibration.targets(), calibration.miss());
    }

    private static NamedFile only(List<NamedFile> files, String what) {
        if (files.size() != 1) {
            throw Refusal.badParameter("Give the " + what + " as one file.");
        }
        return files.get(0);
    }

    static RawAnswer thin(RawInput input) throws IOException {
        SectorScan.Settings settings = sweeps(input);
        long seed = input.request.seed();
        try (RayRecord rays = rays(input)) {
            Thinning thinning = Thinning.of(rays, settings, seed);
            return new Thinned(input.origin(List.of(), rays), rays.formats(), thinning);
        }
    }

    static RawAnswer range(RawInput input) throws IOException {
        List<String> warnings = new ArrayList<>();
        Precipitation weather = input.second.isEmpty()
                ? null
                : WeatherFiles.read(
                        only(input.second, "weather"),
                        input.times(),
                        input.request.choice(WEATHER_STAMP, Stamp.class).orElse(null),
                        warnings);
        try (RayRecord rays = rays(input)) {
            RangeStudy study = RangeStudy.of(rays, weather);
            return new Ranged(input.origin(warnings, rays), rays.formats(), study);
        }
    }
}
