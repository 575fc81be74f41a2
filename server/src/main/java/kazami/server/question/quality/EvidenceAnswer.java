package kazami.server.question.quality;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import kazami.analysis.quality.Evidence;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.ProposedRule;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Role;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;

/** {@code /quality/evidence}. {@code proposals} are those whose records are marked. */
public record EvidenceAnswer(
        String site,
        String dataset,
        boolean synthetic,
        ZoneId zone,
        String column,
        List<String> proposals,
        @JsonUnwrapped Evidence evidence)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "evidence",
            "/quality/evidence",
            "A cup or a vane beside its neighbours, with the periods that Kazami proposes to clean.",
            EvidenceAnswer.class,
            List.of(
                    SharedParameters.SOURCE,
                    RuleParameters.PROPOSAL,
                    RuleParameters.SENSOR,
                    SharedParameters.FROM,
                    SharedParameters.TO),
            EvidenceAnswer::of);

    static EvidenceAnswer of(Home home, Site site, Request request) throws IOException {
        String dataset = request.required(SharedParameters.SOURCE);
        Measurements measurements = Measurements.of(home);
        List<String> ids = request.text(RuleParameters.PROPOSAL).stream().toList();
        List<ProposedRule> open = measurements.proposals(site, dataset, ids);
        String column = ids.isEmpty()
                ? request.required(RuleParameters.SENSOR)
                : open.get(0).channel().column();
        List<ProposedRule> own = open.stream()
                .filter(one -> one.channel().column().equals(column))
                .toList();
        BitSet marked = new BitSet();
        own.forEach(one -> marked.or(one.slots()));
        return new EvidenceAnswer(
                site.id(),
                dataset,
                home.synthetic(),
                site.zone(),
                column,
                own.stream().map(ProposedRule::id).toList(),
                measurements.evidence(site, dataset, column, request.period(), marked));
    }

    @Override
    public void layOut(Document doc) {
        List<Instant> time = evidence.time();
        List<Evidence.Neighbour> neighbours = evidence.neighbours();
        String apart = evidence.cup() ? "Ratio to each neighbour" : "Difference from each neighbour (°)";
        double leap = evidence.cup() ? Double.NaN : 180;
        doc.source(
                "{0} of {1} beside its neighbours, before any proposed rule. Each point is a median; sensors are compared in wind of 4 m/s or more.",
                column, dataset);
        doc.hint("The shading is darker where more of the records are proposed.");
        Plot<Void> logged = Plot.of(doc, "As logged", "", evidence.cup() ? "Speed (m/s)" : "Direction (°)")
                .shading("Proposed", time, evidence.marked());
        Plot<Void> inTime =
                Plot.of(doc, "Through time", "", apart).zoomed().shading("Proposed", time, evidence.marked());
        Plot<Void> around =
                Plot.of(doc, "By direction", "Direction (°)", apart).zoomed().wide();
        for (Evidence.Neighbour neighbour : neighbours) {
            Value name = Value.of(neighbour.column());
            inTime.track(name, time, neighbour.throughTime(), leap);
            around.line(name, evidence.directions(), neighbour.byDirection());
        }
        neighbours.stream()
                .limit(1)
                .forEach(nearest -> logged.track(Value.of(nearest.column()), time, nearest.values(), leap));
        logged.track(Value.of(column), time, evidence.values(), leap);
        List<String> names = neighbours.stream().map(Evidence.Neighbour::column).toList();
        doc.table(Role.LISTING, "By direction", neighbours.isEmpty() ? 0 : evidence.directions().length)
                .column("Direction", "°", i -> evidence.directions()[i])
                .across(
                        names,
                        3,
                        i -> neighbours.stream()
                                .mapToDouble(one -> one.byDirection()[i])
                                .toArray());
        doc.table(Role.FILE_ONLY, "Through time", time.size())
                .time("Time", time::get)
                .number(Value.of(column), "", 2, i -> evidence.values()[i])
                .number("Proposed", "%", 0, i -> 100 * evidence.marked()[i])
                .across(
                        names,
                        3,
                        i -> neighbours.stream()
                                .mapToDouble(one -> one.throughTime()[i])
                                .toArray());
    }
}
