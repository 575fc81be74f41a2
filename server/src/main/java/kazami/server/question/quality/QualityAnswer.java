package kazami.server.question.quality;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.prose;
import static kazami.server.request.SharedParameters.SOURCE;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kazami.analysis.Message;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.Quality;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.request.Request;

/** {@code /quality}. The warnings are what the reading of its files left in doubt. */
public record QualityAnswer(
        String site,
        String dataset,
        boolean synthetic,
        List<RuleAnswer> rules,
        @JsonUnwrapped Quality quality,
        @Message List<String> warnings)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "quality",
            "/quality",
            "A dataset's flags and rules, and the rules that Kazami proposes.",
            QualityAnswer.class,
            List.of(SOURCE),
            QualityAnswer::of);

    static QualityAnswer of(Home home, Site site, Request request) throws IOException {
        String dataset = request.required(SOURCE);
        Dataset stored = home.datasets().get(site, dataset);
        return new QualityAnswer(
                site.id(),
                dataset,
                home.synthetic(),
                RuleAnswer.all(home, site, dataset),
                Measurements.of(home).quality(site, dataset),
                stored.doubts(stored.channels()));
    }

    @Override
    public void layOut(Document doc) {
        doc.note("Quality of {0}/{1}. Times are UTC.", site, dataset).warn(warnings);
        doc.table(MAIN, "Columns", quality.columns())
                .column("Column", Quality.Column::column)
                .column("Quantity", Quality.Column::quantity)
                .column("Records", Quality.Column::records)
                .column("Valid", Quality.Column::valid)
                .number("Valid", "%", 1, column -> 100.0 * column.valid() / column.records());
        doc.table(MAIN, "Flags", Table.nested(quality.columns(), Quality.Column::column, Quality.Column::flags))
                .column("Column", Map.Entry::getKey)
                .column("Flag", flag -> prose(flag.getValue().reason()))
                .column("Rule", flag -> flag.getValue().rule())
                .column("Effect", flag -> label(flag.getValue().excluded() ? "Left out" : "Corrected"))
                .column("Records", flag -> flag.getValue().count())
                .time("First", flag -> flag.getValue().periods().get(0).from(), "first");
        addProposals(RuleAnswer.addTo(doc, rules), quality.proposals());
        if (!quality.proposals().isEmpty()) {
            String where = site + " " + dataset;
            String id = quality.proposals().get(0).id();
            doc.gap()
                    .note(
                            "A proposal changes nothing until it is accepted, as with: {0}",
                            "kazami rule accept " + where + " --id " + id);
            doc.hint(
                    "Leave out --id to accept all. To see why one is proposed: {0}",
                    "kazami evidence " + site + " --of " + dataset + " --id " + id + " -o evidence.html");
        }
    }

    public static void addProposals(Document doc, List<Quality.Proposal> proposals) {
        doc.table(MAIN, "Proposals", proposals)
                .column("Proposed", Quality.Proposal::type)
                .column("Column", Quality.Proposal::column)
                .column("Records", Quality.Proposal::count)
                .time("First", proposal -> proposal.periods().get(0).from(), "first")
                .column("Effect", proposal -> label(proposal.excludes() ? "Left out" : "Corrected"))
                .notInCsv()
                .column("Id", Quality.Proposal::id)
                .notInCsv();
    }
}
