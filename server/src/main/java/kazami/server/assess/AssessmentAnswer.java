package kazami.server.assess;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import kazami.analysis.Message;
import kazami.ingest.Names;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Notice;
import kazami.server.document.Value;
import kazami.server.question.netenergy.NetEnergyAnswer;
import org.jspecify.annotations.Nullable;

/**
 * What an assessment found, did and assumed.
 *
 * @param models those that cover the site; in a dry run also those that would be stored
 * @param steps the commands that ran, in order, or in a dry run would run
 * @param unchanged the commands that were not needed, since the home had their result
 * @param passedOver documents, pictures and notes
 * @param mends the parameters that would let a file in that was left out
 * @param missing the results that the files cannot give
 * @param doubts the weightiest first
 * @param summary null in a dry run, and where the files give no wind at the site
 */
public record AssessmentAnswer(
        String site,
        boolean synthetic,
        boolean dryRun,
        double lat,
        double lon,
        List<Stored> datasets,
        List<String> models,
        List<String> steps,
        List<String> unchanged,
        @Message List<String> assumptions,
        List<LeftOut> leftOut,
        List<String> passedOver,
        List<String> mends,
        @Message List<String> missing,
        @Message List<String> doubts,
        @Nullable Summary summary)
        implements Answer {
    private static final int LEADING_DOUBTS = 3;
    private static final int LONGEST_COMMAND = 600;

    /** A dataset that the project's files went to. */
    public record Stored(String id, String site, Dataset.Kind kind, String format, int files) {}

    /** @param missing what the results lack for it */
    public record LeftOut(
            String file, @Message String reason, @Message String missing) {}

    /**
     * One turbine at the site. P50 and P90 are net, in MWh a year, and P90 is of 20 years.
     *
     * @param series the wind that it rests on
     * @param reference that of the long term; null where there is none
     * @param years the length of the reference, or else of the series
     */
    public record Summary(
            double hubHeight,
            double meanSpeed,
            double grossMwh,
            double p50Mwh,
            double p90Mwh,
            @Nullable String reference,
            double years,
            String series,
            String turbine) {
        static Summary of(NetEnergyAnswer energy) {
            return new Summary(
                    energy.hubHeight(),
                    energy.meanSpeed(),
                    energy.net().grossMwh(),
                    energy.net().netMwh(),
                    energy.life().p90Mwh(),
                    energy.reference(),
                    energy.years(),
                    energy.target().name(),
                    energy.turbine());
        }
    }

    @Override
    public void layOut(Document doc) {
        if (summary != null) {
            doc.key("Mean speed at the hub", "m/s", summary.meanSpeed, 2)
                    .key("Net P90, 20 years", "MWh", summary.p90Mwh, 0)
                    .key("Net P50", "MWh", summary.p50Mwh, 0);
            doc.note(
                    "One {0} at site {1}, with its hub at {2} m, from {3} years of {4}.",
                    summary.turbine,
                    site,
                    summary.hubHeight,
                    Value.fixed(summary.years, summary.years < 1 ? 2 : 1),
                    Objects.requireNonNullElse(summary.reference, summary.series));
        } else {
            doc.note(
                    dryRun
                            ? "Dry run: nothing was stored. The references and the method are chosen once the files are in."
                            : "The files give no mean speed or energy for site {0}.",
                    site);
        }
        doubts.stream().limit(LEADING_DOUBTS).forEach(doubt -> doc.note(Note.CAUTION, "Doubt: {0}", prose(doubt)));
        addRecord(doc, true);
    }

    /** Adds what was read, left out, assumed and run. With {@code whole} false, a very long command is cut, as on paper. */
    void addRecord(Document doc, boolean whole) {
        doc.table(MAIN, "Datasets", datasets)
                .column("Site", Stored::site)
                .column("Dataset", Stored::id)
                .column("Kind", Stored::kind)
                .column("Format", Stored::format)
                .column("Files", Stored::files);
        // Files that were refused alike make one entry.
        Map<List<String>, List<String>> refused = leftOut.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.reason, one.missing),
                        LinkedHashMap::new,
                        Collectors.mapping(LeftOut::file, Collectors.toList())));
        refused.forEach((why, files) ->
                doc.notice(Notice.REFUSED, "{0}: {1} {2}", Names.some(files, 5), prose(why.get(0)), prose(why.get(1))));
        if (!leftOut.isEmpty()) {
            doc.gap()
                    .note(
                            "An option that a reason writes as height=58 is --height 58 here. For one that assess lacks, use kazami import or kazami ingest, and for a lidar's rays kazami lidar. Then assess again.");
        }
        if (!passedOver.isEmpty()) {
            doc.gap().note("Passed over, as they are not data: {0}.", Names.some(passedOver));
        }
        list(doc, "What the files cannot give", missing);
        list(doc, "Assumptions", assumptions);
        if (!whole) {
            list(doc, "All doubts, the weightiest first", doubts);
        }
        commands(doc, dryRun ? "Planned steps" : "Commands that ran", steps, whole);
        commands(doc, "Done before, and not repeated", unchanged, false);
    }

    private static void list(Document doc, String heading, List<String> items) {
        if (!items.isEmpty()) {
            Document part = doc.section(MAIN, 3, heading).note(Note.HEADING, heading);
            items.forEach(item -> part.note("- {0}", prose(item)));
        }
    }

    private static void commands(Document doc, String heading, List<String> commands, boolean whole) {
        if (!commands.isEmpty()) {
            Document part = doc.section(MAIN, 3, heading).note(Note.HEADING, heading);
            commands.forEach(line -> part.note(
                    Note.COMMAND,
                    "{0}",
                    whole || line.length() <= LONGEST_COMMAND
                            ? line
                            : line.substring(0, line.lastIndexOf(' ', LONGEST_COMMAND)) + " …"));
        }
    }
}
