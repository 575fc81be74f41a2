package kazami.server.cli;

import java.io.IOException;
import java.util.Optional;
import kazami.server.api.Json;
import kazami.server.api.Request;
import kazami.server.api.Values;
import kazami.server.report.Export;
import kazami.server.report.Report;
import kazami.server.report.Reports;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A command whose result is a table, or with --json the route's own JSON. */
abstract class Reporting extends Action {
    @Option(names = "--json", description = "Print JSON, as the HTTP API gives it.")
    boolean json;

    /** Whether --format, where the command has that flag, takes this format besides JSON. */
    boolean hasFormat(Request.Format format) {
        return format == Request.Format.CSV;
    }

    @Override
    final boolean takeFormat(Request.Format format) {
        OptionSpec flag = spec.findOption("--format");
        if (json || (flag != null && flag.getValue() != null)) {
            return true;
        }
        json = format == Request.Format.JSON;
        if (flag != null && hasFormat(format)) {
            flag.setValue(Values.spelling(format));
            return true;
        }
        return json;
    }

    final void print(Object answer) throws IOException {
        Report report = new Report(out(), err());
        if (json) {
            Json.MAPPER.writeValue(out(), answer);
            out().println();
        }
        Reports.write(answer, json ? report.warningsOnly() : report);
    }

    /** In the format that was asked for, if any. */
    final void print(Object answer, Request request) throws IOException {
        Optional<Export> export = Export.of(answer, request);
        if (export.isPresent()) {
            export.get().content().writeTo(out());
            Reports.write(answer, new Report(out(), err()).warningsOnly());
        } else {
            json |= request.format().isPresent();
            print(answer);
        }
    }
}
