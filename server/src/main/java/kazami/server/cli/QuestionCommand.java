package kazami.server.cli;

import java.io.IOException;
import java.util.Optional;
import kazami.server.answer.Question;
import kazami.server.request.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** A GET route as a command. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class QuestionCommand extends ResultCommand {
    private final Question question;

    private QuestionCommand(Question question) {
        this.question = question;
    }

    static CommandLine of(Question question) {
        CommandLine line = new CommandLine(new QuestionCommand(question));
        CommandSpec command = line.getCommandSpec();
        command.usageMessage().description(question.help());
        if (question.needsSite()) {
            Flags.addSite(command);
        }
        Flags.addTo(command, question.withSaving());
        return line;
    }

    @Override
    boolean hasTab() {
        return question.hasTab();
    }

    @Override
    public Integer call() throws IOException {
        Request request = Flags.read(spec, question.withSaving());
        Optional<Request.Format> format = format(request);
        String site = question.needsSite() ? Flags.site(spec) : "";
        print(question.handler().answer(home(), site, request), format);
        return Kazami.DONE;
    }
}
