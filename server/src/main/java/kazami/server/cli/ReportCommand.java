package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.server.sheet.SiteReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "A site's report, as one HTML file that prints on A4.")
final class ReportCommand extends Action {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write it here, not to standard output.")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException {
        String page = SiteReport.of(home(), Flags.site(spec), Flags.read(spec, SiteReport.PARAMETERS));
        if (output == null) {
            out().print(page);
        } else if (Files.isDirectory(output)
                || !Files.isDirectory(
                        Objects.requireNonNull(output.toAbsolutePath().getParent()))) {
            throw Refusal.badParameter("output: " + output + " is not a file in a folder that exists.");
        } else {
            Files.writeString(output, page);
        }
        return Kazami.DONE;
    }
}
