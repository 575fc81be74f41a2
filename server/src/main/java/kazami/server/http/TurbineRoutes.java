package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.question.catalogue.TurbineAnswer;
import kazami.server.request.Request;

/** The routes of power curves. */
record TurbineRoutes(Home home) {
    private static final String TURBINE = ApiRoutes.ROOT + "/turbines/{turbine}";

    void addTo(RoutesConfig routes) {
        routes.get(ApiRoutes.ROOT + "/turbines", context -> Replies.json(context, TurbineAnswer.all(home)));
        routes.get(TURBINE, this::show);
        routes.put(TURBINE, this::put);
        routes.delete(TURBINE, context -> {
            home.turbines().delete(context.pathParam("turbine"));
            context.status(HttpStatus.NO_CONTENT);
        });
    }

    private void show(Context context) throws IOException {
        Replies.json(context, TurbineAnswer.of(home.turbines().get(context.pathParam("turbine"))));
    }

    private void put(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), TurbineAnswer.PARAMETERS)) {
            Request request = upload.receive(context);
            if (upload.files().size() != 1) {
                throw Refusal.badParameter("Send one file, the power curve.");
            }
            boolean fresh = TurbineAnswer.save(
                    home, context.pathParam("turbine"), upload.files().get(0), request);
            show(context.status(fresh ? HttpStatus.CREATED : HttpStatus.OK));
        }
    }
}
