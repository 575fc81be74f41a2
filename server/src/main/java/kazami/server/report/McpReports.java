package kazami.server.report;

import static kazami.server.api.Values.spelling;
import static kazami.server.report.Report.count;
import static kazami.server.report.Report.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.mcp.Accuracy;
import kazami.analysis.mcp.Agreement;
import kazami.analysis.mcp.Filling;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.mcp.Ranking;
import kazami.analysis.mcp.ReferenceFit;
import kazami.analysis.mcp.Suitability;
import kazami.analysis.mcp.Validation;
import kazami.server.api.CandidatesAnswer;
import kazami.server.api.LongTermAnswer;
import kazami.server.api.McpAnswer;
import kazami.server.api.McpInputs;
import kazami.server.api.RankingAnswer;
import kazami.server.api.ValidationAnswer;
import org.jspecify.annotations.Nullable;

/** MCP and the long term, as text. */
record McpReports(Report report) {
    private void inputs(McpInputs inputs) {
        report.markSynthetic(inputs.synthetic());
        AnalysisReports analysis = new AnalysisReports(report);
        analysis.source(inputs.target());
        if (inputs.target().filled() != null) {
            report.line("  As a target, only its measured records count.");
        }
        inputs.referenceSources().forEach(analysis::source);
    }

    void mcp(McpAnswer answer) {
        Filling filling = answer.filling();
        inputs(answer.inputs());
        report.line("");
        report.line(spelling(filling.method()) + " MCP at " + filling.step() + ", from " + filling.first() + " to "
                + filling.last() + ": " + filling.measured() + " measured, " + filling.filled() + " filled, "
                + filling.unfilled() + " still empty.");
        report.line("ζ = " + fixed(filling.zeta(), 4) + ". Grade of the filled series: " + spelling(filling.grade())
                + (filling.reliable() ? " (reliable)." : " (not reliable)."));
        List<List<String>> rows = new ArrayList<>();
        accuracy("speed", filling.speed(), rows);
        accuracy("direction", filling.direction(), rows);
        accuracy("std", filling.deviation(), rows);
        report.table(List.of("", "records", "ζ", "R²", "slope", "offset", "mean", "std", "grade"), rows);
        report.table(
                List.of("reference", "pairs", "step", "r", "R²", "gaps filled"),
                filling.references().stream()
                        .map(fit -> List.of(
                                fit.name(),
                                String.valueOf(fit.count()),
                                fit.step().toString(),
                                fixed(fit.correlation(), 4),
                                fixed(fit.r2(), 4),
                                String.valueOf(fit.filled())))
                        .toList());
        for (ReferenceFit fit : filling.references()) {
            report.table(
                    List.of(
                            "sector of " + fit.name(),
                            "pairs",
                            "slope",
                            "offset m/s",
                            "veer °",
                            "std slope",
                            "std offset",
                            "note"),
                    fit.sectors().stream()
                            .map(sector -> List.of(
                                    sector.name(),
                                    String.valueOf(sector.count()),
                                    fixed(sector.slope(), 4),
                                    fixed(sector.offset(), 3),
                                    fixed(sector.veer(), 1),
                                    fixed(sector.stdSlope(), 3),
                                    fixed(sector.stdOffset(), 3),
                                    sector.fallback() ? "fit of all sectors" : ""))
                            .toList());
        }
        report.warn("warning", filling.warnings());
        summary(answer.longTerm());
        if (answer.series() != null) {
            new AnalysisReports(report).records(answer.series());
        }
        McpAnswer.Saved saved = answer.saved();
        if (saved != null) {
            report.line("");
            report.line("Saved as " + saved.series() + (saved.created() ? "." : ", in place of the earlier filling."));
        }
    }

    private static void accuracy(String name, @Nullable Accuracy accuracy, List<List<String>> rows) {
        if (accuracy == null) {
            return;
        }
        Agreement mcp = accuracy.mcp();
        Accuracy.Whole whole = accuracy.whole();
        rows.add(List.of(
                name + ", predicted",
                String.valueOf(accuracy.count()),
                "-",
                fixed(mcp.r2(), 4),
                fixed(mcp.slope(), 4),
                fixed(mcp.offset(), 4),
                "-",
                "-",
                ""));
        rows.add(List.of(
                name + ", filled series",
                "-",
                fixed(accuracy.zeta(), 4),
                fixed(whole.r2(), 4),
                fixed(whole.slope(), 4),
                fixed(whole.offset(), 4),
                fixed(whole.mean(), 4),
                fixed(whole.std(), 4),
                whole.grade() == null ? "" : spelling(whole.grade())));
    }

    private void summary(LongTerm result) {
        LongTerm.Yield energy = result.energy();
        report.line("");
        report.line("Long term from " + result.reference() + ": " + fixed(result.years(), 2)
                + " years of records, from " + result.first() + " to " + result.last() + ".");
        report.table(
                List.of("figure", "value", "unit"),
                List.of(
                        List.of("measured mean on the overlap", fixed(result.overlapMean(), 3), "m/s"),
                        List.of("long-term mean", fixed(result.mean(), 3), "m/s"),
                        List.of("95 % interval, low", fixed(result.interval().low(), 3), "m/s"),
                        List.of("95 % interval, high", fixed(result.interval().high(), 3), "m/s"),
                        List.of("P50, gross, " + energy.turbine(), fixed(energy.p50Mwh(), 0), "MWh a year"),
                        List.of("P90 of the long-term average", fixed(energy.p90Mwh(), 0), "MWh a year"),
                        List.of("P90 of one year", fixed(energy.p90OneYearMwh(), 0), "MWh")));
        report.line("");
        report.line("The interval and P90 (" + count(result.interval().draws(), "draw") + ", seed "
                + result.interval().seed() + ") include " + String.join("; ", result.includes()) + ".");
        report.line("They leave out " + String.join("; ", result.excludes()) + ".");
        report.warn("warning", result.warnings());
    }

    void longTerm(LongTermAnswer answer) {
        inputs(answer.inputs());
        summary(answer.longTerm());
        report.table(
                List.of("year", "coverage %", "reference m/s", "target m/s", "note"),
                answer.longTerm().yearly().stream()
                        .map(year -> List.of(
                                String.valueOf(year.year()),
                                fixed(year.coverage(), 1),
                                fixed(year.referenceMean(), 3),
                                fixed(year.mean(), 3),
                                year.whole() ? "" : "part year"))
                        .toList());
        report.line("");
        new ClimateReports(report).climate(answer.climate());
    }

    void candidates(CandidatesAnswer answer) {
        report.markSynthetic(answer.synthetic());
        report.line(count(answer.candidates().size(), "candidate") + " for " + answer.target() + " within "
                + Numbers.plain(answer.radiusKm()) + " km.");
        report.table(
                List.of(
                        "reference",
                        "kind",
                        "km",
                        "r",
                        "pairs",
                        "step",
                        "overlap days",
                        "gaps covered %",
                        "years",
                        "note"),
                answer.candidates().stream().map(McpReports::candidate).toList());
        report.warn("warning", answer.warnings());
    }

    private static List<String> candidate(CandidatesAnswer.Entry entry) {
        Suitability fit = entry.suitability();
        return List.of(
                entry.name(),
                entry.kind(),
                fixed(entry.distanceKm(), 1),
                fixed(fit.correlation(), 4),
                String.valueOf(fit.count()),
                fit.step().toString(),
                fixed(fit.overlapDays(), 1),
                fixed(fit.gapsCovered(), 1),
                fixed(entry.years(), 1),
                Stream.of(entry.remembered() ? "remembered" : "", fit.hasDirection() ? "" : "no direction")
                        .filter(note -> !note.isEmpty())
                        .collect(Collectors.joining(", ")));
    }

    void validation(ValidationAnswer answer) {
        Validation result = answer.validation();
        inputs(answer.inputs());
        report.line(spelling(result.method()) + " MCP of the speed on " + count(result.count(), "record")
                + ". Each row is the median and the range of ten starts; --json has every case.");
        report.table(
                List.of(
                        "ζ",
                        "predicted R²",
                        "true R²",
                        "predicted range",
                        "true range",
                        "predicted slope",
                        "true slope",
                        "error of the mean %",
                        "same grade"),
                result.summary().stream()
                        .map(row -> List.of(
                                fixed(row.zeta(), 1),
                                fixed(row.predictedR2().median(), 4),
                                fixed(row.actualR2().median(), 4),
                                range(row.predictedR2(), 4),
                                range(row.actualR2(), 4),
                                fixed(row.predictedSlope().median(), 4),
                                fixed(row.actualSlope().median(), 4),
                                range(row.meanError(), 2),
                                row.sameGrade() + " of 10"))
                        .toList());
    }

    private static String range(Validation.Range range, int decimals) {
        return fixed(range.least(), decimals) + " to " + fixed(range.most(), decimals);
    }

    void ranking(RankingAnswer answer) {
        Ranking result = answer.ranking();
        inputs(answer.inputs());
        report.line("Each of " + result.blocks() + " blocks of " + count(result.count(), "record")
                + " was predicted from the others. Errors are percent: the blocks' RMS, which ranks, and their bias. Energy is of "
                + result.turbine() + ".");
        report.table(
                List.of(
                        "rank",
                        "method",
                        "mean speed",
                        "bias",
                        "power density",
                        "bias",
                        "energy",
                        "bias",
                        "distribution",
                        "R²"),
                result.methods().stream()
                        .map(one -> List.of(
                                String.valueOf(one.rank()),
                                spelling(one.method()),
                                fixed(one.meanSpeed().rms(), 2),
                                fixed(one.meanSpeed().bias(), 2),
                                fixed(one.powerDensity().rms(), 2),
                                fixed(one.powerDensity().bias(), 2),
                                fixed(one.energy().rms(), 2),
                                fixed(one.energy().bias(), 2),
                                fixed(one.distribution(), 2),
                                fixed(one.r2(), 4)))
                        .toList());
        report.warn(
                "warning",
                result.unfitted().stream()
                        .map(method -> spelling(method) + " found no line with a block left out.")
                        .toList());
    }
}
