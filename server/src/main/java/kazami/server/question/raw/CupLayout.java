package kazami.server.question.raw;

import static kazami.server.document.Role.FILE_ONLY;
import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.plain;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.cup.CupRun;
import kazami.analysis.cup.RecordFit;
import kazami.analysis.cup.Spectra;
import kazami.analysis.series.LinearFit;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.plot.Plot;

/** Lays out the results of the jobs on a cup's samples. */
final class CupLayout {
    private CupLayout() {}

    static void changed(Document doc, CupJobs.Changed answer) {
        CupRun run = answer.run();
        boolean simulated = answer.method().equals("simulate");
        String before = simulated ? "Wind" : "Before";
        String after = simulated ? "Cup" : "After";
        doc.note(
                "{0} sample{s} {1} s apart, in {2} period{s}; k = {3} per metre.",
                run.samples(), run.step(), run.periods().size(), fixed(run.k(), 4));
        doc.table(MAIN, "Ten-minute figures", List.of(Map.entry(before, run.before()), Map.entry(after, run.after())))
                .column("", row -> label(row.getKey()))
                .number("Mean", "m/s", 3, row -> row.getValue().mean())
                .number("Ten-minute std", "", 3, row -> row.getValue().std())
                .number("TI", "", 4, row -> row.getValue().intensity())
                .number("Three-second gust", "m/s", 2, row -> row.getValue().gust(), "3 s gust")
                .number("Peak", "m/s", 2, row -> row.getValue().peak(), "peak");
        CupRun.Excerpt excerpt = run.excerpt();
        Plot.of(doc, "Samples from the gustiest period", "Time (s)", "Speed (m/s)")
                .wide()
                .zoomed()
                .curve(before, excerpt.seconds(), excerpt.before())
                .curve(after, excerpt.seconds(), excerpt.after());
        LinearFit line = run.sigmaLine();
        if (line != null) {
            List<CupRun.TenMinutes> periods =
                    run.periods().stream().filter(CupRun.TenMinutes::complete).toList();
            doc.hint(
                    "The line through the periods is σ = {0} U + {1} m/s.",
                    fixed(line.slope(), 4), fixed(line.offset(), 3));
            Plot.against(
                            doc,
                            "σ against the mean speed",
                            "Mean speed (m/s)",
                            "σ (m/s)",
                            periods,
                            one -> one.before().mean())
                    .points(one -> one.before().std())
                    .guide(
                            "Fitted line",
                            one -> line.offset() + line.slope() * one.before().mean());
        }
        SampleFile result = answer.result();
        Table<SampleFile.Sample> samples = doc.table(FILE_ONLY, "Time series", result.size(), result::samples)
                .column("Time", result.elapsed() ? "s" : "(UTC)", result::time)
                .column("Speed", "m/s", one -> plain(one.speed(), 4));
        doc.exporting(samples, Stream.empty());
        RawAnswer.addStored(doc, answer.dataset());
    }

    /** The answer of {@code fit} leaves the spectrum's table out. */
    static void spectra(Document doc, Spectra spectra, boolean fit) {
        RecordFit follows = spectra.follows();
        if (fit && follows != null) {
            doc.key("Follows", follows.model())
                    .hint(
                            follows.model() == RecordFit.Model.NONLINEAR
                                    ? "To compensate it, give method=inverse with this distance constant."
                                    : "To compensate it, give method=first-order with this distance constant.");
            doc.table(
                            MAIN,
                            "Each equation's best fit",
                            List.of(
                                    Map.entry(RecordFit.Model.NONLINEAR, follows.nonlinear()),
                                    Map.entry(RecordFit.Model.FIRST_ORDER, follows.firstOrder())))
                    .column("Model", Map.Entry::getKey)
                    .number("Distance constant", "m", 2, row -> row.getValue().distanceConstant())
                    .number("Misfit", "m/s", 4, row -> row.getValue().misfit())
                    .appended();
        }
        doc.key(
                        "Distance constant",
                        "m",
                        fit && follows != null ? follows.distanceConstant() : spectra.distanceConstant(),
                        2)
                .key("Time constant", "s", spectra.timeConstant(), 3)
                .key("Mean speed", "m/s", spectra.mean(), 2)
                .key("σ", "m/s", spectra.sigma(), 3)
                .source(
                        "{0} sample{s} {1} s apart; mean {2} m/s, σ {3} m/s.",
                        spectra.samples(), spectra.step(), fixed(spectra.mean(), 2), fixed(spectra.sigma(), 3));
        if (!Double.isNaN(spectra.distanceConstant())) {
            doc.source(
                    "Distance constant {0} m, which is T = {1} s in this wind.",
                    fixed(spectra.distanceConstant(), 2), fixed(spectra.timeConstant(), 3));
        }
        if (follows != null && follows.model() == RecordFit.Model.NONLINEAR) {
            doc.note(
                    "The nonlinear cup follows the record best with {0} m.",
                    fixed(spectra.simulatedDistanceConstant(), 2));
        }
        double[] hertz = spectra.frequency();
        boolean sonic = spectra.sonic().length > 0;
        List<Integer> bands = IntStream.range(0, spectra.model().length).boxed().toList();
        Plot.of(doc, "Power spectrum", "Frequency of gusts (Hz)", "Power spectrum (m²/s²/Hz)")
                .logarithmic()
                .curve("Cup", hertz, spectra.cup())
                .curve(sonic ? "Sonic" : "", hertz, spectra.sonic());
        Plot.against(doc, "Cup over sonic", "Frequency of gusts (Hz)", "Ratio", bands, i -> hertz[i])
                .logarithmic()
                .curve("Measured", hertz, spectra.ratio())
                .guide("1/(1+(ωT)²)", i -> spectra.model()[i]);
        Plot.of(doc, "Gain of the linear model", "Frequency of gusts (Hz)", "Gain (dB)")
                .logarithmicAcross()
                .curve("", hertz, spectra.gain());
        Plot.of(doc, "Phase of the linear model", "Frequency of gusts (Hz)", "Phase (°)")
                .logarithmicAcross()
                .curve("", hertz, spectra.phase());
        Table<Integer> table = doc.table(LISTING, "Power spectrum", fit ? 0 : hertz.length)
                .number("Frequency of gusts", "Hz", 6, i -> hertz[i], "Hz")
                .number("Cup", "(m/s)²/Hz", 6, i -> spectra.cup()[i]);
        if (sonic) {
            table.number("Sonic", "", 6, i -> spectra.sonic()[i])
                    .number("Ratio", "", 6, i -> spectra.ratio()[i])
                    .number("1/(1+(ωT)²)", "", 6, i -> spectra.model()[i]);
        }
    }
}
