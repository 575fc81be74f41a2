package kazami.server.question.mcp;

import static kazami.server.document.Role.MAIN;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.function.Function;
import kazami.analysis.mcp.Ranking;
import kazami.analysis.mcp.Ranking.Entry;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.Table;

/** {@code /mcp/methods}. */
public record RankingAnswer(
        @JsonUnwrapped McpInputs inputs, @JsonUnwrapped Ranking ranking) implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "mcp-methods",
            "/mcp/methods",
            "Rank the MCP methods by blocked cross-validation.",
            RankingAnswer.class,
            McpStudy.parameters(OPTIONAL_TURBINE),
            (home, site, request) -> of(new McpStudy(home, site, request)));

    public static RankingAnswer of(McpStudy study) throws IOException {
        return new RankingAnswer(study.described(), Ranking.of(study.campaign, study.request.turbine(study.home)));
    }

    @Override
    public void layOut(Document doc) {
        inputs.addTo(doc)
                .note(
                        "Each of {0} blocks of {1} record{s} was predicted from the others. Errors are percent: the blocks' RMS, which ranks, and their bias. Energy is of {2}.",
                        ranking.blocks(), ranking.count(), ranking.turbine());
        Table<Entry> table = doc.table(MAIN, "Error in blocks that the fit did not see", ranking.methods())
                .column("Rank", Entry::rank)
                .column("Method", Entry::method);
        errors(table, "Mean speed", Entry::meanSpeed);
        errors(table, "Power density", Entry::powerDensity);
        errors(table, "Energy", Entry::energy);
        table.number("Distribution", "", 2, Entry::distribution).number("R²", "", 4, Entry::r2);
        ranking.unfitted()
                .forEach(method -> doc.notice(Notice.WARNING, "{0} found no line with a block left out.", method));
    }

    private static void errors(Table<Entry> table, String title, Function<Entry, Ranking.Miss> of) {
        table.number(title, "", 2, one -> of.apply(one).rms())
                .number("Bias", "", 2, one -> of.apply(one).bias());
    }
}
