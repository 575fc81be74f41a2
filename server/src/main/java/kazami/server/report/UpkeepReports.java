package kazami.server.report;

import static kazami.server.report.Report.count;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.store.Upkeep;
import kazami.server.api.StorageAnswer;

/** What check, remove and fetch did, as text. */
record UpkeepReports(Report report) {
    void checked(Upkeep.Checked checked) {
        report.line("Checked " + count(checked.gridFiles(), "grid file") + " and " + count(checked.uploads(), "upload")
                + ": "
                + (checked.damaged().isEmpty()
                        ? "all are sound."
                        : checked.damaged().size() + " damaged."));
        checked.damaged().forEach(report::line);
        if (checked.removed() > 0) {
            report.line("Removed " + count(checked.removed(), "grid file") + ". Ingest their source files again.");
        } else if (!checked.damaged().isEmpty()) {
            report.line(
                    "To mend grids, run kazami check --remove-damaged, then ingest again. To mend a dataset, remove and import it again.");
        }
    }

    void removed(Upkeep.Removed removed) {
        report.line("Removed " + count(removed.steps(), "step") + " of " + removed.model() + ".");
    }

    void fetched(Fetch.Outcome outcome) {
        report.line("Fetched " + count(outcome.fetched().size(), "day") + "; "
                + outcome.alreadyIn().size() + " already in.");
        if (!outcome.incomplete().isEmpty()) {
            report.line("The archive lacks some files of: " + runs(outcome.incomplete()) + ".");
        }
        if (!outcome.lacking().isEmpty()) {
            report.line("The archive lacks: " + runs(outcome.lacking()) + ".");
        }
        report.warn("failed", outcome.failed());
    }

    /** Three or more days in a row stand as "first to last". */
    private static String runs(List<LocalDate> days) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        while (first < days.size()) {
            int last = first;
            while (last + 1 < days.size()
                    && days.get(last + 1).equals(days.get(last).plusDays(1))) {
                last++;
            }
            runs.add(days.get(first) + (last == first ? "" : (last == first + 1 ? ", " : " to ") + days.get(last)));
            first = last + 1;
        }
        return String.join(", ", runs);
    }

    void storage(StorageAnswer answer) {
        Map<String, Long> parts = new LinkedHashMap<>();
        answer.models().forEach((model, bytes) -> parts.put("model " + model, bytes));
        parts.put("monthly sums", answer.sums());
        parts.put("catalogue", answer.catalogue());
        parts.put("original files", answer.uploads());
        parts.put("free", answer.free());
        report.table(
                List.of("", "MB"),
                parts.entrySet().stream()
                        .map(part -> List.of(part.getKey(), Report.fixed(part.getValue() / 1e6, 1)))
                        .toList());
    }
}
