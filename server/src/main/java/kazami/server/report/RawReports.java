package kazami.server.report;

import static kazami.server.api.Values.spelling;
import static kazami.server.report.Report.count;
import static kazami.server.report.Report.fixed;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.cup.CupRun;
import kazami.analysis.cup.Spectra;
import kazami.analysis.lidar.Calibration;
import kazami.analysis.lidar.ClockOffset;
import kazami.analysis.lidar.FilterRemoval;
import kazami.analysis.lidar.Pointing;
import kazami.analysis.lidar.RangeStudy;
import kazami.analysis.lidar.Thinning;
import kazami.ingest.Names;
import kazami.ingest.read.raw.RawFiles;
import kazami.server.api.DatasetAnswer;
import kazami.server.raw.CupJobs;
import kazami.server.raw.LidarAnswer;
import kazami.server.raw.LidarJobs;
import kazami.server.raw.RawAnswer;
import org.jspecify.annotations.Nullable;

/** The results of work on raw lidar and cup files, as text. */
record RawReports(Report report) {
    void write(RawAnswer answer) {
        RawAnswer.Origin origin = answer.origin();
        report.line(origin.files()
                + (origin.settings().isEmpty()
                        ? ""
                        : origin.settings().entrySet().stream()
                                .map(one -> one.getKey() + " "
                                        + (one.getValue() instanceof Double number
                                                ? Numbers.plain(number)
                                                : one.getValue()))
                                .collect(Collectors.joining(", ", "; ", "."))));
        if (answer instanceof LidarAnswer lidar) {
            lidar(lidar);
        } else if (answer instanceof LidarJobs.Calibrated calibrated) {
            calibration(calibrated);
        } else if (answer instanceof LidarJobs.Thinned thinned) {
            thinning(thinned.thinning());
        } else if (answer instanceof LidarJobs.Ranged ranged) {
            formats(ranged.formats());
            range(ranged.study());
        } else if (answer instanceof CupJobs.Changed changed) {
            cup(changed);
        } else if (answer instanceof CupJobs.Spectrum spectrum) {
            spectra(spectrum.spectra(), spectrum.fit());
        }
        report.warn("warning", origin.warnings());
        report.warn("refused", origin.refused());
    }

    private void formats(List<RawFiles.Format> formats) {
        formats.forEach(one -> report.line(count(one.files(), "file") + " read as " + one.format()
                + "; the least CNR is " + Numbers.plain(one.minCnr()) + " dB."));
    }

    private void filters(List<FilterRemoval> filters) {
        report.table(
                List.of("filter", "removed", "of", "unit", "reason"),
                filters.stream()
                        .map(one -> List.of(
                                spelling(one.filter()),
                                String.valueOf(one.removed()),
                                String.valueOf(one.of()),
                                one.unit(),
                                one.reason()))
                        .toList());
    }

    private void lidar(LidarAnswer answer) {
        formats(answer.formats());
        if (answer.crossingAngles() != null) {
            report.line("The beams are "
                    + answer.crossingAngles().stream()
                            .map(angle -> fixed(angle, 1) + "°")
                            .collect(Collectors.joining(", "))
                    + " apart.");
        }
        ClockOffset offset = answer.clockOffset();
        if (offset != null) {
            report.line("Clock offset, added to the motion's times: " + Numbers.plain(offset.seconds()) + " s ("
                    + offset.source().replace("none", "no other fits clearly better") + ").");
        }
        filters(answer.filters());
        List<String> titles = List.of(
                "height m",
                "range m",
                "elevation °",
                "results",
                "system %",
                "post-processed %",
                "mean m/s",
                "std m/s",
                "TI",
                "std before",
                "TI before");
        report.table(
                titles.subList(0, offset != null ? 11 : answer.crossingAngles() != null ? 9 : 7),
                answer.points().stream()
                        .map(point -> List.of(
                                Numbers.plain(point.height()),
                                Numbers.plain(point.range()),
                                Numbers.plain(point.elevation()),
                                String.valueOf(point.speed().length),
                                fixed(point.availability().overall().system(), 2),
                                fixed(point.availability().overall().postProcessed(), 2),
                                fixed(point.mean(), 2),
                                fixed(point.meanStd(), 3),
                                fixed(point.intensity(), 4),
                                fixed(point.meanStdBefore(), 3),
                                fixed(point.intensityBefore(), 4)))
                        .toList());
        stored(answer.dataset());
    }

    private void stored(@Nullable DatasetAnswer dataset) {
        if (dataset != null) {
            report.line("");
            report.line("Dataset " + dataset.id() + " now has " + count(dataset.records(), "record") + ", as "
                    + Names.some(dataset.heights().stream()
                            .map(height -> dataset.id() + "@" + Numbers.plain(height))
                            .toList())
                    + ".");
            report.warn("warning", dataset.warnings());
        }
    }

    private void calibration(LidarJobs.Calibrated answer) {
        report.line("Error = reading - survey = c + p cos φ + q sin φ, in degrees.");
        report.table(
                List.of("error in", "c", "p", "q"),
                List.of(
                        wave("azimuth", answer.pointing().azimuth()),
                        wave("elevation", answer.pointing().elevation())));
        report.table(
                List.of("target", "azimuth °", "azimuth error", "residual", "elevation error", "residual"),
                answer.targets().stream()
                        .map(one -> List.of(
                                one.name(),
                                fixed(one.azimuth(), 2),
                                fixed(one.azimuthError(), 4),
                                fixed(one.azimuthResidual(), 4),
                                fixed(one.elevationError(), 4),
                                fixed(one.elevationResidual(), 4)))
                        .toList());
        Calibration.Miss miss = answer.miss();
        if (miss != null) {
            report.table(
                    List.of("miss at " + Numbers.plain(miss.range()) + " m", "across m", "above m"),
                    List.of(
                            List.of(
                                    Double.isNaN(miss.azimuth()) ? "uncorrected, at the worst azimuth" : "uncorrected",
                                    fixed(miss.horizontal(), 2),
                                    fixed(miss.vertical(), 2)),
                            List.of(
                                    "corrected, by the worst residual",
                                    fixed(miss.horizontalAfter(), 2),
                                    fixed(miss.verticalAfter(), 2))));
        }
        report.line("");
        report.line("To apply it: --pointing=" + answer.argument());
    }

    private static List<String> wave(String name, Pointing.Wave wave) {
        return List.of(name, fixed(wave.c(), 4), fixed(wave.p(), 4), fixed(wave.q(), 4));
    }

    private void thinning(Thinning study) {
        report.line(count(study.completeSweeps(), "complete sweep") + ", thinned with seed " + study.seed()
                + ". Thinned speeds against full ones:");
        rows("rays kept %", study.rays());
        rows("sweeps kept %", study.sweeps());
        rows("rays kept %", study.bySector());
    }

    private void rows(String kept, List<Thinning.Row> rows) {
        report.table(
                List.of(kept, "sector °", "records", "slope", "offset", "R²", "RMSE m/s"),
                rows.stream()
                        .map(row -> List.of(
                                Numbers.plain(row.kept()),
                                Double.isNaN(row.sector()) ? "all" : Numbers.plain(row.sector()),
                                String.valueOf(row.count()),
                                fixed(row.slope(), 3),
                                fixed(row.offset(), 3),
                                fixed(row.r2(), 3),
                                fixed(row.rmse(), 3)))
                        .toList());
    }

    private void range(RangeStudy study) {
        report.table(
                List.of("weather", "rays", "farthest range with 80 %, m"),
                study.classes().stream()
                        .map(curve -> List.of(curve.name(), String.valueOf(curve.rays()), fixed(curve.farthest(), 0)))
                        .toList());
        report.table(
                Stream.concat(Stream.of("range m"), study.classes().stream().map(curve -> curve.name() + ", %"))
                        .toList(),
                IntStream.range(0, study.ranges().length)
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(Numbers.plain(study.ranges()[i])),
                                        study.classes().stream().map(curve -> fixed(curve.availability()[i], 1)))
                                .toList())
                        .toList());
        filters(study.filters());
    }

    private void cup(CupJobs.Changed answer) {
        CupRun run = answer.run();
        report.line(count(run.samples(), "sample") + " " + Numbers.plain(run.step()) + " s apart, in "
                + count(run.periods().size(), "period") + "; k = " + fixed(run.k(), 4) + " per metre.");
        boolean simulated = answer.method().equals("simulate");
        report.table(
                List.of("", "mean m/s", "ten-minute std", "TI", "3 s gust", "peak"),
                List.of(
                        figures(simulated ? "wind" : "before", run.before()),
                        figures(simulated ? "cup" : "after", run.after())));
        stored(answer.dataset());
    }

    private static List<String> figures(String name, CupRun.Figures figures) {
        return List.of(
                name,
                fixed(figures.mean(), 3),
                fixed(figures.std(), 3),
                fixed(figures.intensity(), 4),
                fixed(figures.gust(), 2),
                fixed(figures.peak(), 2));
    }

    private void spectra(Spectra spectra, boolean fit) {
        report.line(count(spectra.samples(), "sample") + " " + Numbers.plain(spectra.step()) + " s apart; mean "
                + fixed(spectra.mean(), 2) + " m/s, σ " + fixed(spectra.sigma(), 3) + " m/s.");
        if (!Double.isNaN(spectra.distanceConstant())) {
            report.line("Distance constant " + fixed(spectra.distanceConstant(), 2) + " m, which is T = "
                    + fixed(spectra.timeConstant(), 3) + " s in this wind.");
        }
        if (!Double.isNaN(spectra.simulatedDistanceConstant())) {
            report.line("The nonlinear cup follows the record best with "
                    + fixed(spectra.simulatedDistanceConstant(), 2) + " m.");
        }
        if (!fit) {
            report.table(
                    List.of("Hz", "cup (m/s)²/Hz", "sonic", "ratio", "1/(1+(ωT)²)")
                            .subList(0, spectra.sonic().length > 0 ? 5 : 2),
                    IntStream.range(0, spectra.frequency().length)
                            .mapToObj(band -> Stream.of(
                                            spectra.frequency(),
                                            spectra.cup(),
                                            spectra.sonic(),
                                            spectra.ratio(),
                                            spectra.model())
                                    .map(values -> band < values.length ? fixed(values[band], 6) : "")
                                    .toList())
                            .toList());
        }
    }
}
