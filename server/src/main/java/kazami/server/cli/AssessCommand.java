package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileNames;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.server.assess.AssessParameters;
import kazami.server.assess.Assessment;
import kazami.server.assess.Project;
import kazami.server.report.Report;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "assess",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Take a project's folder to a finished report: sort, import, clean, compare, fill, correct to the long term, and go to the hub.",
            "The report goes to SITE-report.html and its tables to SITE-report.xlsx, or either to the file of -o."
        })
final class AssessCommand extends ResultCommand {
    @Parameters(arity = "1..*", paramLabel = "FOLDER", description = "A folder, an archive, or several files.")
    List<Path> paths = new ArrayList<>();

    private Request.@Nullable Format reportAs;

    /** A page or a workbook is the report, and then the summary is still printed. */
    @Override
    boolean takeFormat(Request.Format format) {
        reportAs = format == Request.Format.HTML || format == Request.Format.XLSX ? format : null;
        return reportAs != null || super.takeFormat(format);
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, AssessParameters.ALL);
        AssessParameters.check(request);
        List<NamedFile> files = InputPaths.withPaths(paths);
        Home home = home();
        files = files.stream()
                .filter(file ->
                        !Home.keeps(home.folder(), file.path().toAbsolutePath().normalize()))
                .toList();
        Path first = paths.get(0).toAbsolutePath().normalize();
        String title = first.getFileName() == null ? "" : FileNames.name(first);
        Assessment assessment;
        try (Scratch scratch = Scratch.in(home.scratch("uploads"));
                ProgressLine bar = progress("Assessing")) {
            Project project = Project.of(title, files, scratch.folder(), false, bar.part(0, 0.05));
            assessment = Assessment.of(home, project, request, bar.part(0.05, 1));
            bar.advanced(1);
        }
        Report report = assessment.report();
        if (reportAs != null) {
            if (report != null) {
                write(report.export(reportAs, lang()));
                commitOutput();
            }
            abandonOutput();
        }
        print(assessment.answer());
        if (report != null && reportAs == null) {
            save(report, assessment.answer().site());
        }
        return assessment.answer().leftOut().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
    }

    private void save(Report report, String site) throws IOException {
        out().flush();
        for (Request.Format format : List.of(Request.Format.HTML, Request.Format.XLSX)) {
            String name = String.join(".", site + "-report", Values.spelling(format));
            try (OutputFile file = OutputFile.open(name, List.of(), homeFolder())) {
                report.export(format, lang()).writeTo(file.bytes());
                file.commit();
                tell("Wrote " + name + ".");
            } catch (Refusal unwritable) {
                warn(unwritable.getMessage());
            }
        }
    }
}
