package kazami.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import kazami.analysis.Refusal;
import kazami.server.api.ImportOptions;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: its commands, its shared flags, and how a failure becomes a message and an exit status. */
@Command(
        name = "kazami",
        description = "Wind resource server: weather-model grids, site measurements, their validation, and maps.",
        footer = "%nExit status: 0 done, 1 some input was refused, 2 wrong usage.")
final class Kazami {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;

    private static final String STANDARD_OUTPUT = "-";

    private static final List<Class<?>> ANNOTATED = List.of(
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
            ReportCommand.class);

    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Where Kazami keeps its data (default: KAZAMI_HOME, else ~/.kazami).")
    String home = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description =
                    "Write the result to this file, in UTF-8. Its ending may choose the format: csv, json, html or tab.")
    String output = STANDARD_OUTPUT;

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

    /** The word that names the command, where only the home and the output come before it. */
    static String command(String... args) {
        int at = 0;
        while (at < args.length && args[at].matches("(?s)(--home|--output)(=.*)?|-o.*")) {
            at += args[at].matches("--home|--output|-o") ? 2 : 1;
        }
        return at < args.length ? args[at] : "";
    }

    /** Describing every command takes about 0.2 s, so only the one that is named is added. */
    private static void addCommands(CommandLine line, Predicate<String> wanted) {
        for (Class<?> type : ANNOTATED) {
            String name =
                    Objects.requireNonNull(type.getAnnotation(Command.class)).name();
            if (wanted.test(name)) {
                line.addSubcommand(type);
                addFlags(line, name);
            }
        }
        for (Query query : Query.ALL) {
            if (wanted.test(query.command())) {
                line.addSubcommand(query.command(), QueryCommand.of(query));
            }
        }
        if (wanted.test("lidar")) {
            line.addSubcommand(
                    "lidar", JobCommand.group("lidar", "Wind from the rays of scanning, dual and floating lidars."));
        }
        if (wanted.test("cup")) {
            line.addSubcommand("cup", JobCommand.group("cup", "The lag of a cup anemometer."));
        }
    }

    /** Those that a command shares with its route. */
    private static void addFlags(CommandLine line, String name) {
        switch (name) {
            case "import" -> Flags.addTo(spec(line, name), ImportOptions.PARAMETERS);
            case "dataset" -> Flags.addTo(spec(line, name, "reread"), ImportOptions.PARAMETERS);
            case "screen" -> Flags.addTo(spec(line, name), ScreeningAnswer.PARAMETERS);
            case "report" -> {
                Flags.addTo(spec(line, name), SiteReport.PARAMETERS);
                Flags.addSite(spec(line, name));
            }
            case "remove" -> Flags.addTo(spec(line, name), Removal.PARAMETERS);
            case "rule" -> Flags.addTo(spec(line, name, "add"), RuleForm.PARAMETERS);
            case "turbine" -> Flags.addTo(spec(line, name, "add"), TurbineAnswer.PARAMETERS);
            case "site" -> Flags.addTo(spec(line, name, "metadata"), SiteMetadata.PARAMETERS);
            default -> {}
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        Kazami root = new Kazami();
        CommandLine line = new CommandLine(root);
        line.getCommandSpec().version("kazami " + Release.version());
        addCommands(line, command(args)::equals);
        if (line.getSubcommands().isEmpty()) {
            addCommands(line, name -> true);
        }
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(32)
                .setExecutionStrategy(root::execute)
                .setParameterExceptionHandler((wrong, given) -> usage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err));
        try {
            Arguments.requireDecoded(System.getProperties(), args);
            return line.execute(args);
        } catch (Refusal undecoded) {
            return refused(undecoded, err);
        } catch (OutOfMemoryError e) {
            err.println("kazami: out of memory. Give Java more, as with JAVA_OPTS=-Xmx4g.");
            return REFUSED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int execute(ParseResult parsed) {
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine last = commands.get(commands.size() - 1);
        if (output.equals(STANDARD_OUTPUT) || !(last.getCommand() instanceof Action action)) {
            return new CommandLine.RunLast().execute(parsed);
        }
        Integer helped = CommandLine.executeHelpRequest(parsed);
        try {
            return helped != null ? helped : action.callInto(output);
        } catch (Exception e) {
            throw new CommandLine.ExecutionException(last, String.valueOf(e.getMessage()), e);
        }
    }

    private static CommandSpec spec(CommandLine root, String... path) {
        CommandLine command = root;
        for (String name : path) {
            command = Objects.requireNonNull(command.getSubcommands().get(name));
        }
        return command.getCommandSpec();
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

    private static int refused(Refusal refusal, PrintWriter err) {
        err.println("kazami: " + refusal.getMessage());
        return refusal.kind() == Refusal.Kind.BAD_PARAMETER ? USAGE : REFUSED;
    }

    private static int failure(Exception thrown, PrintWriter err) throws Exception {
        Exception failure = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (failure instanceof Refusal refusal) {
            return refused(refusal, err);
        }
        if (failure instanceof IOException) {
            err.println("kazami: " + failure.getMessage()
                    + (failure instanceof AccessDeniedException ? ": permission denied." : ""));
            return REFUSED;
        }
        throw thrown;
    }
}
