package kazami.server.cli;

import java.io.IOException;
import kazami.server.api.Json;
import kazami.server.report.Report;
import kazami.server.report.Reports;
import picocli.CommandLine.Option;

/** A command whose result is a table, or with --json the route's own JSON. */
abstract class Reporting extends Action {
    @Option(names = "--json", description = "Print JSON, as the HTTP API gives it.")
    boolean json;

    final void print(Object answer) throws IOException {
        Report report = new Report(out(), err());
        if (json) {
            Json.MAPPER.writeValue(out(), answer);
            out().println();
        }
        Reports.write(answer, json ? report.warningsOnly() : report);
    }
}
