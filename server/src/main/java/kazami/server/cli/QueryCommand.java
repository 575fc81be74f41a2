package kazami.server.cli;

import java.io.IOException;
import kazami.server.api.Query;
import kazami.server.api.Request;
import kazami.server.report.Export;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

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
            Flags.addSite(command);
        }
        Flags.addTo(command, query.withSaving());
        return line;
    }

    @Override
    boolean hasFormat(Request.Format format) {
        return Export.exists(query.answer(), format);
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, query.withSaving());
        // Refused before the work, which may store something.
        request.format();
        String site = query.needsSite() ? Flags.site(spec) : "";
        Object answer = query.handler().answer(home(), site, request);
        print(answer, request);
        return Kazami.DONE;
    }
}
