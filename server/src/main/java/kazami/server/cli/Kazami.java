package kazami.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import kazami.analysis.Refusal;
import kazami.ingest.load.batch.Backfill;
import kazami.server.answer.Question;
import kazami.server.answer.Release;
import kazami.server.assess.AssessParameters;
import kazami.server.language.Lang;
import kazami.server.question.Questions;
import kazami.server.question.catalogue.ImportOptions;
import kazami.server.question.catalogue.LayerAnswer;
import kazami.server.question.catalogue.SiteMetadata;
import kazami.server.question.catalogue.StationsAnswer;
import kazami.server.question.catalogue.TurbineAnswer;
import kazami.server.question.extreme.ExtremesAnswer;
import kazami.server.question.quality.RuleForm;
import kazami.server.question.quality.RuleParameters;
import kazami.server.question.screening.ScreeningAnswer;
import kazami.server.question.upkeep.Removal;
import kazami.server.report.ReportParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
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
        footer = {"", "Exit status: 0 done, 1 some input was refused, 2 wrong usage."})
final class Kazami {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;

    private static final String STANDARD_OUTPUT = "-";

    private static final List<Class<?>> ANNOTATED = List.of(
            DemoCommand.class,
            ServeCommand.class,
            AssessCommand.class,
            IngestCommand.class,
            FetchCommand.class,
            RemoveCommand.class,
            CheckCommand.class,
            BackupCommand.class,
            SiteCommand.class,
            ImportCommand.class,
            StationsCommand.class,
            DatasetCommand.class,
            RuleCommand.class,
            TurbineCommand.class,
            LayerCommand.class,
            ScreenCommand.class,
            FarmCommand.class,
            MaximaCommand.class,
            TyphoonsCommand.class,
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
                    "Write the result to this file, in UTF-8. Its ending may choose the format: csv, xlsx, json, html or tab.")
    String output = STANDARD_OUTPUT;

    @Option(
            names = "--lang",
            paramLabel = "en|ja",
            scope = ScopeType.INHERIT,
            description =
                    "The language of results, warnings and refusals (default: KAZAMI_LANG, else en). JSON and CSV follow this flag alone.")
    @Nullable
    String language;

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

    /** The language of all that people read. */
    Lang lang =
            Objects.requireNonNullElse(System.getenv("KAZAMI_LANG"), "").matches("(?i)ja([-_].*)?") ? Lang.JA : Lang.EN;

    /** The language of JSON and CSV. */
    Lang langOfFlag = Lang.EN;

    /** What an ingest is spread over; null for this process alone. */
    Backfill.@Nullable Cluster cluster;

    /** The flag is read before the others, so that a mistake in them is told in its language. */
    private void chooseLanguage(PrintWriter err, String... args) {
        for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
            String given = args[i].startsWith("--lang=")
                    ? args[i].substring("--lang=".length())
                    : i > 0 && args[i - 1].equals("--lang") ? args[i] : "";
            if (given.strip().matches("(?i)en|ja")) {
                langOfFlag = Values.choice("lang", given, Lang.class);
                lang = langOfFlag;
            } else if (!given.isBlank()) {
                err.println("warning: --lang takes en or ja.");
            }
        }
    }

    /** The word that names the command, where only the home, the output and the language come before it. */
    static String command(String... args) {
        int at = 0;
        while (at < args.length && args[at].matches("(?s)(--home|--output|--lang)(=.*)?|-o.*")) {
            at += args[at].matches("--home|--output|--lang|-o") ? 2 : 1;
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
        for (Question question : Questions.ALL) {
            if (wanted.test(question.command())) {
                line.addSubcommand(question.command(), QuestionCommand.of(question));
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

    /** Adds the flags that a command shares with its route. */
    private static void addFlags(CommandLine line, String name) {
        switch (name) {
            case "assess" -> Flags.addTo(spec(line, name), AssessParameters.ALL);
            case "stations" -> Flags.addTo(spec(line, name), StationsAnswer.PARAMETERS);
            case "import" -> Flags.addTo(spec(line, name), ImportOptions.PARAMETERS);
            case "dataset" -> Flags.addTo(spec(line, name, "reread"), ImportOptions.PARAMETERS);
            case "screen" -> Flags.addTo(spec(line, name), ScreeningAnswer.PARAMETERS);
            case "report" -> {
                Flags.addTo(spec(line, name), ReportParameters.ALL);
                Flags.addSite(spec(line, name));
            }
            case "remove" -> Flags.addTo(spec(line, name), Removal.PARAMETERS);
            case "rule" -> {
                Flags.addTo(spec(line, name, "add"), RuleForm.PARAMETERS);
                Flags.addTo(spec(line, name, "accept"), List.of(RuleParameters.PROPOSALS));
            }
            case "layer" -> Flags.addTo(spec(line, name, "add"), LayerAnswer.PARAMETERS);
            case "windfarm" ->
                FarmCommand.FLAGS.forEach((command, flags) -> Flags.addTo(spec(line, name, command), flags));
            case "maxima" -> Flags.addTo(spec(line, name), ExtremesAnswer.OF_TABLE);
            case "turbine" -> Flags.addTo(spec(line, name, "add"), TurbineAnswer.PARAMETERS);
            case "site" -> Flags.addTo(spec(line, name, "metadata"), SiteMetadata.PARAMETERS);
            default -> {}
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        return new Kazami().runLine(out, err, args);
    }

    int runLine(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(this);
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
                .setExecutionStrategy(this::execute)
                .setParameterExceptionHandler((wrong, given) -> usage(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err));
        try {
            chooseLanguage(err, args);
            if (lang != Lang.EN) {
                line.setHelpFactory((command, colours) -> new TranslatedHelp(command, colours, lang));
            }
            Arguments.requireDecoded(System.getProperties(), args);
            return line.execute(args);
        } catch (Refusal undecoded) {
            return refused(undecoded, err);
        } catch (OutOfMemoryError e) {
            complain("out of memory. Give Java more, as with JAVA_OPTS=-Xmx4g.", err);
            return REFUSED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int execute(ParseResult parsed) {
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine last = commands.get(commands.size() - 1);
        if (output.equals(STANDARD_OUTPUT) || !(last.getCommand() instanceof HomeCommand action)) {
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

    private void complain(@Nullable String english, PrintWriter err) {
        err.println("kazami: " + lang.message(String.valueOf(english)));
    }

    private int usage(ParameterException wrong, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(wrong instanceof UnmatchedArgumentException)) {
            command.usage(err);
        }
        complain(wrong.getMessage(), err);
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            err.println(lang.message("Did you mean "
                    + String.join(
                            ", ", unmatched.getSuggestions().stream().limit(3).toList()) + "?"));
        }
        err.println(lang.message("See '" + command.getCommandSpec().qualifiedName() + " --help'."));
        return USAGE;
    }

    private int refused(Refusal refusal, PrintWriter err) {
        complain(refusal.getMessage(), err);
        return refusal.kind() == Refusal.Kind.BAD_PARAMETER ? USAGE : REFUSED;
    }

    private int failure(Exception thrown, PrintWriter err) throws Exception {
        Exception failure = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (failure instanceof Refusal refusal) {
            return refused(refusal, err);
        }
        if (failure instanceof IOException) {
            complain(
                    failure.getMessage() + (failure instanceof AccessDeniedException ? ": permission denied." : ""),
                    err);
            return REFUSED;
        }
        throw thrown;
    }
}
