package kazami.server.question.upkeep;

import static kazami.ingest.grid.Sampling.INSTANT;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.prose;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.IngestSummary.Stored;
import kazami.ingest.load.fetch.Fetch;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.Value;

/** Lays out what an ingest and a fetch did. */
public final class IngestLayout {
    private IngestLayout() {}

    public static void ingested(Document doc, IngestSummary summary) {
        List<Value> counts = new ArrayList<>(List.of(phrase("{0} file{s}", summary.files())));
        BiConsumer<String, Integer> any =
                (text, count) -> counts.addAll(count > 0 ? List.of(phrase(text, count)) : List.of());
        any.accept("{0} already ingested", summary.unchanged());
        any.accept("{0} skipped", summary.skipped().size());
        any.accept("{0} refused", summary.refused().size());
        String outcome = summary.stored().isEmpty() ? "{0}. No new wind was stored." : "{0}.";
        doc.note(summary.dryRun() ? "{0}. Dry run: nothing was stored, and no values were checked." : outcome, counts);
        doc.table(MAIN, summary.dryRun() ? "It would store:" : "Stored:", summary.stored())
                .column("Model", Stored::model)
                .column("Grid", IngestLayout::grid)
                .column(
                        "Height or level",
                        part -> part.sampling() == INSTANT ? part.level() : List.of(part.level(), part.sampling()),
                        "level")
                .column("New steps", Stored::added)
                .column("Replaced", Stored::replaced)
                .time("First", Stored::first)
                .time("Last", Stored::last);
        doc.table(MAIN, "Terrain", summary.terrain())
                .column("Model", IngestSummary.Terrain::model)
                .column("Grid", part -> part.columns() + " x " + part.rows())
                .column("Stored", part -> prose(part.variable()));
        doc.table(MAIN, "Not read", summary.skippedFields().entrySet())
                .column("Fields", Map.Entry::getValue)
                .column("Skipped as", skip -> prose(skip.getKey()));
        doc.table(MAIN, "Models", summary.recognised())
                .column("Model", IngestSummary.Recognised::model)
                .column("Named so because", named -> prose(named.evidence()));
        for (IngestSummary.Warning one : summary.warnings()) {
            Object files = one.files() > 1 ? phrase("{0} and {1} more", one.file(), one.files() - 1) : one.file();
            doc.notice(Notice.WARNING, "{0}: {1}", files, prose(one.reason()));
        }
        summary.skipped().forEach(one -> doc.notice(Notice.SKIPPED, "{0}: {1}", one.file(), prose(one.reason())));
        summary.refused().forEach(one -> doc.notice(Notice.REFUSED, "{0}: {1}", one.file(), prose(one.reason())));
    }

    private static Object grid(Stored part) {
        String size = part.columns() + " x " + part.rows();
        return part.columns() * part.rows() == 1 ? phrase("{0} at {1}", size, part.firstPoint()) : size;
    }

    public static void fetched(Document doc, Fetch.Outcome outcome) {
        doc.note(
                "Fetched {0} day{s}; {1} already in.",
                outcome.fetched().size(), outcome.alreadyIn().size());
        if (!outcome.incomplete().isEmpty()) {
            doc.note("The archive lacks some files of: {0}.", runs(outcome.incomplete()));
        }
        if (!outcome.lacking().isEmpty()) {
            doc.note("The archive lacks: {0}.", runs(outcome.lacking()));
        }
        doc.notices(Notice.FAILED, outcome.failed());
    }

    /** Three or more days in a row stand as "first to last". */
    private static List<Object> runs(List<LocalDate> days) {
        List<Object> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= days.size(); next++) {
            if (next == days.size() || !days.get(next).equals(days.get(next - 1).plusDays(1))) {
                runs.add(
                        next - first < 3
                                ? days.subList(first, next)
                                : phrase("{0} to {1}", days.get(first), days.get(next - 1)));
                first = next;
            }
        }
        return runs;
    }
}
