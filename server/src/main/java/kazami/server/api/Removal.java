package kazami.server.api;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.Progress;
import kazami.ingest.store.Home;
import kazami.ingest.store.Upkeep;

/** Deleting a model, or a period of it. */
public final class Removal {
    public static final List<Parameter> PARAMETERS = List.of(Parameter.FROM, Parameter.TO);

    private Removal() {}

    public static Upkeep.Removed run(Home home, String model, Request request, Progress progress) throws IOException {
        for (Parameter end : PARAMETERS) {
            // A script's unset variable must not widen a period to everything.
            if (request.all(end).stream().anyMatch(String::isBlank)) {
                throw Refusal.badParameter(end.key() + " is empty. Leave it out to remove with no limit on that side.");
            }
        }
        return new Upkeep(home, progress).remove(model, request.period());
    }
}
