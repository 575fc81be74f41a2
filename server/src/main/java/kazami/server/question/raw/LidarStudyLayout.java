package kazami.server.question.raw;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.prose;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kazami.analysis.lidar.Calibration;
import kazami.analysis.lidar.Calibration.Residual;
import kazami.analysis.lidar.Pointing;
import kazami.analysis.lidar.RangeStudy;
import kazami.analysis.lidar.Thinning;
import kazami.analysis.lidar.Thinning.Row;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.plot.Plot;

/** Lays out the studies of a lidar itself: its pointing, its thinning and its range. */
final class LidarStudyLayout {
    private LidarStudyLayout() {}

    static void calibration(Document doc, LidarJobs.Calibrated answer) {
        Pointing.Wave azimuth = answer.pointing().azimuth();
        Pointing.Wave elevation = answer.pointing().elevation();
        doc.note("Error = reading - survey = c + p cos φ + q sin φ, in degrees.");
        Plot.of(doc, "Pointing error", "Azimuth (°)", "Error (°)")
                .curve("Azimuth", 0, 360, azimuth::at)
                .curve("Elevation angle", 0, 360, elevation::at);
        doc.table(MAIN, "Pointing error", List.of(Map.entry("azimuth", azimuth), Map.entry("elevation", elevation)))
                .column("Error in", wave -> phrase(wave.getKey()))
                .number("c", "", 4, wave -> wave.getValue().c())
                .number("p", "", 4, wave -> wave.getValue().p())
                .number("q", "", 4, wave -> wave.getValue().q());
        doc.table(MAIN, "Hard targets", answer.targets())
                .column("Name", Residual::name, "target")
                .number("Azimuth", "°", 2, Residual::azimuth)
                .number("Azimuth error", "", 4, Residual::azimuthError)
                .number("Residual", "", 4, Residual::azimuthResidual)
                .number("Elevation error", "", 4, Residual::elevationError)
                .number("Residual", "", 4, Residual::elevationResidual);
        Calibration.Miss miss = answer.miss();
        if (miss != null) {
            String before = Double.isNaN(miss.azimuth()) ? "Uncorrected, at the worst azimuth" : "Uncorrected";
            doc.table(MAIN, "How far the beam misses", List.of(false, true))
                    .column(
                            label("Miss at {0} m", miss.range()),
                            after -> label(after ? "Corrected, by the worst residual" : before))
                    .number("Across", "m", 2, after -> after ? miss.horizontalAfter() : miss.horizontal())
                    .number("Above", "m", 2, after -> after ? miss.verticalAfter() : miss.vertical());
        }
        doc.gap().note("To apply it: --pointing={0}", answer.argument());
    }

    static void thinning(Document doc, Thinning study) {
        Plot<Void> plot = Plot.of(doc, "What thinning costs", "Kept (%)", "RMSE (m/s)");
        doc.note(
                "{0} complete sweep{s}, thinned with seed {1}. Thinned speeds against full ones:",
                study.completeSweeps(), String.valueOf(study.seed()));
        costs(plot, "Rays", study.rays());
        costs(plot, "Sweeps", study.sweeps());
        fits(doc.table(MAIN, "Rays", study.rays()), "Rays kept");
        fits(doc.table(MAIN, "Sweeps", study.sweeps()), "Sweeps kept");
        fits(doc.table(MAIN, "Rays, by the sector that they span", study.bySector()), "Rays kept");
    }

    private static void costs(Plot<Void> plot, String name, List<Row> rows) {
        double[] kept = rows.stream().mapToDouble(Row::kept).toArray();
        plot.line(name, kept, rows.stream().mapToDouble(Row::rmse).toArray());
    }

    private static void fits(Table<Row> table, String kept) {
        Function<Row, Object> spanned = row -> Double.isNaN(row.sector()) ? label("All") : row.sector();
        table.column(kept, "%", Row::kept)
                .column("Sector spanned", "°", spanned, "sector °")
                .column("Records", Row::count)
                .number("Slope", "", 3, Row::slope)
                .number("Offset", "", 3, Row::offset)
                .number("R²", "", 3, Row::r2)
                .number("RMSE", "m/s", 3, Row::rmse);
    }

    static void range(Document doc, RangeStudy study) {
        Plot<Void> plot = Plot.of(doc, "Availability against range", "Range along the beam (m)", "Availability (%)")
                .wide();
        study.classes().forEach(curve -> plot.line(prose(curve.name()), study.ranges(), curve.availability()));
        doc.table(MAIN, "By weather", study.classes())
                .column("Weather", curve -> prose(curve.name()))
                .column("Rays", RangeStudy.Curve::rays)
                .number("Farthest with 80 %", "m", 0, RangeStudy.Curve::farthest, "farthest range with 80 %, m");
        Table<Integer> table = doc.table(DETAIL, "Availability against range", study.ranges().length)
                .column("Range along the beam", "m", i -> study.ranges()[i], "range m");
        study.classes()
                .forEach(curve ->
                        table.number(prose(curve.name()), "%", 1, i -> curve.availability()[i], curve.name() + ", %"));
        RawAnswer.addFilters(doc, study.filters());
    }
}
