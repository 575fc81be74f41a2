package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.server.document.Document;
import kazami.server.document.TextWriter;
import kazami.server.question.raw.Job;
import kazami.server.question.raw.RawAnswer;
import kazami.server.request.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** A job on raw files as a command. A result that is a table of its own goes out as CSV, and its summary to standard error. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class JobCommand extends ResultCommand {
    private final Job job;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders or archives.")
    List<Path> paths = new ArrayList<>();

    private JobCommand(Job job) {
        this.job = job;
    }

    /** The command of all the jobs of a group. */
    static CommandLine group(String name, String help) {
        CommandLine group = new CommandLine(CommandSpec.create());
        group.getCommandSpec().usageMessage().description(help);
        Job.ALL.stream()
                .filter(job -> job.group().equals(name))
                .forEach(job -> group.addSubcommand(job.name(), of(job)));
        return group;
    }

    private static CommandLine of(Job job) {
        CommandLine line = new CommandLine(new JobCommand(job));
        CommandSpec command = line.getCommandSpec();
        command.usageMessage()
                .description(
                        job.help(),
                        switch (job.needs()) {
                            case SECOND -> "Give the " + job.first() + ", then the " + job.second() + ".";
                            case SECOND_OR_NONE ->
                                "Give the " + job.first() + ", then the " + job.second()
                                        + " unless it is a column of the same file.";
                            default -> "Give the " + job.first() + ".";
                        });
        if (job.needs() == Job.Needs.SECOND_BY_NAME) {
            command.addOption(OptionSpec.builder("--" + job.second())
                    .paramLabel("FILE")
                    .type(Path.class)
                    .description("A record of the " + job.second() + ".")
                    .build());
        }
        Flags.addTo(command, job.parameters());
        return line;
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, job.parameters());
        Optional<Request.Format> format = json ? Optional.of(Request.Format.JSON) : format(request);
        List<List<NamedFile>> given = new ArrayList<>();
        for (Path path : Clutter.without(paths)) {
            given.add(InputPaths.files(path));
        }
        Path second = job.needs() == Job.Needs.SECOND_BY_NAME
                ? spec.findOption("--" + job.second()).getValue()
                : null;
        Home home = home();
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            RawAnswer answer = job.run(
                    home, given, second == null ? List.of() : InputPaths.files(second), request, scratch.folder());
            Document document = answer.document();
            if (document.hasRecords() && !format.equals(Optional.of(Request.Format.JSON))) {
                export(answer, format.orElse(Request.Format.CSV));
                new TextWriter(err(), err(), lang()).write(document);
            } else {
                print(answer, format);
            }
            return answer.origin().refused().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
        }
    }
}
