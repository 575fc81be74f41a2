package kazami.server.cli;

import java.io.IOException;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.server.api.Query;
import kazami.server.api.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A GET route as a command. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class QueryCommand extends Reporting {
    private final Query query;

    private QueryCommand(Query query) {
        this.query = query;
    }

    static CommandLine of(Query query) {
        CommandLine line = new CommandLine(new QueryCommand(query));
        CommandSpec command = line.getCommandSpec();
        command.usageMessage().description(query.help());
        if (query.needsSite()) {
            command.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .paramLabel("SITE")
                    .type(String.class)
                    .description("The site.")
                    .build());
            command.addOption(OptionSpec.builder("--site")
                    .paramLabel("SITE")
                    .type(String.class)
                    .description("The site, as a flag.")
                    .build());
        }
        Flags.addTo(command, query.withSaving());
        return line;
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, query.withSaving());
        Optional<Request.Format> format = request.format();
        String site = query.needsSite() ? site() : "";
        Object answer = query.handler().answer(home(), site, request);
        print(answer, format);
        return Kazami.DONE;
    }

    private String site() {
        String first = spec.positionalParameters().get(0).getValue();
        String flagged = spec.findOption("--site").getValue();
        if ((first == null) == (flagged == null)) {
            throw Refusal.badParameter("Name one site, as in: kazami " + query.command() + " SITE ...");
        }
        return first != null ? first : flagged;
    }
}
