package kazami.server.question.upkeep;

import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.TO;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.Progress;
import kazami.ingest.store.Home;
import kazami.ingest.store.Upkeep;
import kazami.server.answer.Answer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/** Deleting a model, or a period of it. */
public final class Removal {
    public static final List<Parameter> PARAMETERS = List.of(FROM, TO);

    private Removal() {}

    public static Answer run(Home home, String model, Request request, Progress progress) throws IOException {
        for (Parameter end : PARAMETERS) {
            // A script's unset variable must not widen a period to everything.
            if (request.all(end).stream().anyMatch(String::isBlank)) {
                throw Refusal.badParameter(end.key() + " is empty. Leave it out to remove with no limit on that side.");
            }
        }
        return new Answer.Of<>(
                new Upkeep(home, progress).remove(model, request.period()),
                (doc, removed) -> doc.note("Removed {0} step{s} of {1}.", removed.steps(), removed.model()));
    }
}
