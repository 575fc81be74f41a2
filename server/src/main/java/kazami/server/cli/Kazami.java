package kazami.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.server.api.ImportAnswer;
import kazami.server.api.Parameter;
import kazami.server.api.Query;
import kazami.server.api.Release;
import kazami.server.api.Removal;
import kazami.server.api.RuleForm;
import kazami.server.api.ScreeningAnswer;
import kazami.server.api.SiteMetadata;
import kazami.server.api.TurbineAnswer;
import kazami.server.sheet.SiteReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: its commands, its shared flags, and how a failure becomes a message and an exit status. */
@Command(
        name = "kazami",
        description = "Wind resource server: weather-model grids, site measurements, their validation, and maps.",
        footer = "%nExit status: 0 done, 1 some input was refused, 2 wrong usage.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            IngestCommand.class,
            FetchCommand.class,
            RemoveCommand.class,
            CheckCommand.class,
            BackupCommand.class,
            SiteCommand.class,
            ImportCommand.class,
            DatasetCommand.class,
            RuleCommand.class,
            TurbineCommand.class,
            ScreenCommand.class,
            ReportCommand.class
        })
final class Kazami {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Where Kazami keeps its data (default: KAZAMI_HOME, else ~/.kazami).")
    String home = "";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Kazami());
        line.getCommandSpec().version("kazami " + Release.version());
        addFlags(line, ImportAnswer.PARAMETERS, "import");
        addFlags(line, ScreeningAnswer.PARAMETERS, "screen");
        addFlags(line, SiteReport.PARAMETERS, "report");
        Flags.addSite(
                Objects.requireNonNull(line.getSubcommands().get("report")).getCommandSpec());
        addFlags(line, Removal.PARAMETERS, "remove");
        addFlags(line, RuleForm.PARAMETERS, "rule", "add");
        addFlags(line, TurbineAnswer.PARAMETERS, "turbine", "add");
        addFlags(line, SiteMetadata.PARAMETERS, "site", "metadata");
        for (Query query : Query.ALL) {
            line.addSubcommand(query.command(), QueryCommand.of(query));
        }
        line.addSubcommand(
                "lidar", JobCommand.group("lidar", "Wind from the rays of scanning, dual and floating lidars."));
        line.addSubcommand("cup", JobCommand.group("cup", "The lag of a cup anemometer."));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(32)
                .setParameterExceptionHandler((wrong, given) -> usage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("kazami: out of memory. Give Java more, as with JAVA_OPTS=-Xmx4g.");
            return REFUSED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static void addFlags(CommandLine root, List<Parameter> parameters, String... path) {
        CommandLine command = root;
        for (String name : path) {
            command = Objects.requireNonNull(command.getSubcommands().get(name));
        }
        Flags.addTo(command.getCommandSpec(), parameters);
    }

    private static int usage(ParameterException wrong, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(wrong instanceof UnmatchedArgumentException)) {
            command.usage(err);
        }
        err.println("kazami: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return USAGE;
    }

    private static int failure(Exception thrown, PrintWriter err) throws Exception {
        Exception failure = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (failure instanceof Refusal refusal) {
            err.println("kazami: " + refusal.getMessage());
            return refusal.kind() == Refusal.Kind.BAD_PARAMETER ? USAGE : REFUSED;
        }
        if (failure instanceof IOException) {
            err.println("kazami: " + failure.getMessage()
                    + (failure instanceof AccessDeniedException ? ": permission denied." : ""));
            return REFUSED;
        }
        throw thrown;
    }
}
