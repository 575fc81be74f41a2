package kazami.server.cli;

import java.io.IOException;
import kazami.server.report.Report;
import kazami.server.report.ReportParameters;
import kazami.server.report.SiteReport;
import kazami.server.request.Request;
import picocli.CommandLine.Command;

@Command(
        name = "report",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "A site's report, as one HTML file that prints on A4, or its tables as xlsx.")
final class ReportCommand extends HomeCommand {
    private Request.Format ofOutputFile = Request.Format.HTML;

    @Override
    boolean takeFormat(Request.Format format) {
        ofOutputFile = format == Request.Format.XLSX ? format : Request.Format.HTML;
        return format == ofOutputFile;
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, ReportParameters.ALL);
        Request.Format asked = Report.formatOf(request);
        Request.Format format = request.text(ReportParameters.REPORT_FORMAT).isPresent() ? asked : ofOutputFile;
        if (format == Request.Format.XLSX) {
            requireNoTerminal();
        }
        write(SiteReport.of(home(), Flags.site(spec), request).export(format, lang()));
        return Kazami.DONE;
    }
}
