package kazami.server.question.mcp;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.phrase;
import static kazami.server.question.mcp.McpParameters.METHOD;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.mcp.Validation;
import kazami.analysis.mcp.Validation.Summary;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Role;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;

/** {@code /mcp/validation}. */
public record ValidationAnswer(
        @JsonUnwrapped McpInputs inputs, @JsonUnwrapped Validation validation) implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "mcp-validation",
            "/mcp/validation",
            "Hide and fill parts of a target, and set the accuracy formulas beside the truth.",
            ValidationAnswer.class,
            McpStudy.parameters(METHOD),
            (home, site, request) -> of(new McpStudy(home, site, request)));

    public static ValidationAnswer of(McpStudy study) throws IOException {
        return new ValidationAnswer(study.described(), Validation.of(study.campaign, study.method()));
    }

    @Override
    public void layOut(Document doc) {
        inputs.addTo(doc)
                .hint(
                        "Measured records were hidden and filled, and the formulas set beside the truth. A reference was hidden as often as it is missing in the real gaps.")
                .note(
                        "{0} MCP of the speed on {1} record{s}. Each row is the median and the range of ten starts; --json has every case.",
                        validation.method(), validation.count());
        Plot.against(doc, "R² of the filled series", "Measured, ζ", "R²", validation.summary(), Summary::zeta)
                .zoomed()
                .line("Predicted", row -> row.predictedR2().median())
                .line("True", row -> row.actualR2().median());
        addError(doc, "Error of the mean speed", Summary::meanError);
        addError(doc, "Error of the speed's spread", Summary::spreadError);
        addError(doc, "Error of the mean σ", Summary::sigmaError);
        addError(doc, "Error of the spread of σ", Summary::sigmaSpreadError);
        doc.table(MAIN, "Median of ten runs", validation.summary())
                .number("ζ", "", 1, Summary::zeta)
                .number("Predicted R²", "", 4, row -> row.predictedR2().median())
                .number("True R²", "", 4, row -> row.actualR2().median())
                .column("Predicted range", row -> range(row.predictedR2(), 4))
                .column("True range", row -> range(row.actualR2(), 4))
                .number("Predicted slope", "", 4, row -> row.predictedSlope().median())
                .number("True slope", "", 4, row -> row.actualSlope().median())
                .column("Error of the mean", "%", row -> range(row.meanError(), 2))
                .column("Same grade", row -> phrase("{0} of 10", row.sameGrade()));
        doc.table(Role.LISTING, "Errors of the spread and of σ (%)", validation.summary())
                .number("ζ", "", 1, Summary::zeta)
                .column("Error of the speed's spread", row -> range(row.spreadError(), 2))
                .column("Error of the mean σ", row -> range(row.sigmaError(), 2))
                .column("Error of the spread of σ", row -> range(row.sigmaSpreadError(), 2))
                .appended();
        List<Map.Entry<Double, Validation.DirectionSummary>> directions = validation.summary().stream()
                .flatMap(row -> Stream.ofNullable(row.direction()).map(own -> Map.entry(row.zeta(), own)))
                .toList();
        doc.table(Role.DETAIL, "Direction, median of ten runs", directions)
                .number("ζ", "", 1, Map.Entry::getKey)
                .number(
                        "Predicted R²",
                        "",
                        4,
                        row -> row.getValue().predictedR2().median())
                .number("True R²", "", 4, row -> row.getValue().actualR2().median())
                .number(
                        "Predicted slope",
                        "",
                        4,
                        row -> row.getValue().predictedSlope().median())
                .number("True slope", "", 4, row -> row.getValue().actualSlope().median())
                .number(
                        "Predicted offset",
                        "°",
                        2,
                        row -> row.getValue().predictedOffset().median())
                .number(
                        "True offset",
                        "°",
                        2,
                        row -> row.getValue().actualOffset().median())
                .column("Same grade", row -> phrase("{0} of 10", row.getValue().sameGrade()))
                .appended();
    }

    private void addError(Document doc, String title, Function<Summary, Validation.Range> error) {
        Plot.against(doc, title, "Measured, ζ", "Error (%)", validation.summary(), Summary::zeta)
                .line("Median", row -> error.apply(row).median())
                .guide("Range", row -> error.apply(row).least())
                .guide("", row -> error.apply(row).most());
    }

    private static Value range(Validation.Range range, int decimals) {
        return phrase("{0} to {1}", fixed(range.least(), decimals), fixed(range.most(), decimals));
    }
}
