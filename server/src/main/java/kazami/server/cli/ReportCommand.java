package kazami.server.cli;

import java.io.IOException;
import kazami.server.report.ReportParameters;
import kazami.server.report.SiteReport;
import kazami.server.request.Request;
import picocli.CommandLine.Command;

@Command(
        name = "report",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "A site's report, as one HTML file that prints on A4.")
final class ReportCommand extends HomeCommand {
    @Override
    boolean takeFormat(Request.Format format) {
        return format == Request.Format.HTML;
    }

    @Override
    public Integer call() throws IOException {
        out().print(SiteReport.of(home(), Flags.site(spec), Flags.read(spec, ReportParameters.ALL), lang()));
        return Kazami.DONE;
    }
}
