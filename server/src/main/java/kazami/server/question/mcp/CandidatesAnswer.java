package kazami.server.question.mcp;

import static kazami.server.document.Role.MAIN;
import static kazami.server.question.mcp.McpParameters.RADIUS;
import static kazami.server.question.mcp.McpParameters.TARGET;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.mcp.Suitability;
import kazami.ingest.grid.Position;
import kazami.ingest.query.site.ReferenceCandidate;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** {@code /mcp/candidates}, the best correlated first. {@code stations} are JMA's nearest whose records are not stored yet. */
public record CandidatesAnswer(
        String site,
        boolean synthetic,
        String target,
        double radiusKm,
        List<Entry> candidates,
        List<Offer> stations,
        @Message List<String> warnings)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "mcp-candidates",
            "/mcp/candidates",
            "The references near a target, ranked by correlation.",
            CandidatesAnswer.class,
            SharedParameters.overSeries(TARGET, RADIUS),
            CandidatesAnswer::of);

    /**
     * @param kind a dataset's, or {@code model}
     * @param remembered whether it is one of the site's references
     */
    public record Entry(
            String name,
            String kind,
            double distanceKm,
            double years,
            boolean remembered,
            @JsonUnwrapped Suitability suitability) {}

    /** A station of JMA's, with its anemometer's {@code height} in m. */
    public record Offer(
            int number, String name, String prefecture, double distanceKm, double elevation, double height) {
        private static final int OFFERED = 5;

        public static List<Offer> near(Home home, Position position, double radiusKm) throws IOException {
            Set<String> sites = home.sites().all().stream().map(Site::id).collect(Collectors.toSet());
            return Station.nearestFirst(home.stations().all(), position).stream()
                    .filter(one -> !sites.contains(one.site()) && position.kmTo(one.position()) <= radiusKm)
                    .limit(OFFERED)
                    .map(one -> new Offer(
                            one.number(),
                            one.name(),
                            one.prefecture(),
                            position.kmTo(one.position()),
                            one.elevation(),
                            one.height()))
                    .toList();
        }
    }

    public static CandidatesAnswer of(Home home, Site site, Request request) throws IOException {
        String target = request.required(TARGET);
        double radius = request.number(RADIUS, 0, 20_100).orElse(100.0);
        List<String> remembered = home.sites().references(site);
        List<ReferenceCandidate> near =
                ReferenceCandidate.near(home, site, target, radius, request.seriesOptions(request.period()));
        return new CandidatesAnswer(
                site.id(),
                home.synthetic(),
                target,
                radius,
                near.stream()
                        .map(one -> new Entry(
                                one.name(),
                                one.kind() == null ? "model" : Values.spelling(one.kind()),
                                one.distanceKm(),
                                one.years(),
                                remembered.contains(one.name()),
                                one.suitability()))
                        .toList(),
                Offer.near(home, site.position(), radius),
                near.stream()
                        .flatMap(one -> one.doubts().stream().map(doubt -> one.name() + ": " + doubt))
                        .toList());
    }

    @Override
    public void layOut(Document doc) {
        doc.note("{0} candidate{s} for {1} within {2} km.", candidates.size(), target, radiusKm);
        doc.table(MAIN, "Candidates", candidates)
                .column("Reference", Entry::name)
                .column("Kind", one -> Value.word(one.kind))
                .number("Distance", "km", 1, Entry::distanceKm, "km")
                .number("r", "", 4, one -> one.suitability.correlation())
                .column("Pairs", one -> one.suitability.count())
                .column("Step", one -> one.suitability.step())
                .number("Overlap days", "", 1, one -> one.suitability.overlapDays())
                .number("Gaps covered", "%", 1, one -> one.suitability.gapsCovered())
                .number("Years", "", 1, Entry::years)
                .column(
                        "Note",
                        one -> Stream.of(
                                        one.remembered ? "Remembered" : "",
                                        one.suitability.hasDirection() ? "" : "No direction")
                                .filter(note -> !note.isEmpty())
                                .map(Value::label)
                                .toList());
        doc.table(MAIN, "JMA's nearest stations that are not downloaded yet", stations)
                .column("Station", Offer::name)
                .column("Number", one -> String.valueOf(one.number))
                .number("Distance", "km", 1, Offer::distanceKm)
                .column("Elevation", "m", Offer::elevation)
                .column("Anemometer", "m", Offer::height)
                .appended();
        doc.warn(warnings);
    }
}
