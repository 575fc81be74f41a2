package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.store.Home;
import kazami.server.question.catalogue.LayerAnswer;
import kazami.server.request.Request;

/** The routes of users' layers. */
record LayerRoutes(Home home) {
    private static final String LAYER = ApiRoutes.ROOT + "/layers/{layer}";

    void addTo(RoutesConfig routes) {
        routes.get(ApiRoutes.ROOT + "/layers", context -> Replies.json(context, LayerAnswer.all(home)));
        routes.get(LAYER, this::show);
        routes.put(LAYER, new WorkQueue.Heavy(context -> WorkQueue.TURN_BYTES, this::put));
        routes.delete(LAYER, context -> {
            home.layers().delete(context.pathParam("layer"));
            context.status(HttpStatus.NO_CONTENT);
        });
    }

    private void show(Context context) throws IOException {
        Replies.json(context, LayerAnswer.of(home, context.pathParam("layer")));
    }

    private void put(Context context) throws IOException {
        String id = Names.checked("layer", context.pathParam("layer"));
        try (Upload upload = new Upload(home.scratch("uploads"), LayerAnswer.PARAMETERS)) {
            Request request = upload.receive(context);
            if (upload.isEmpty()) {
                throw Refusal.badParameter("Send the layer's file as the body, or its files as multipart/form-data.");
            }
            show(context.status(
                    LayerAnswer.save(home, id, upload.files(), request) ? HttpStatus.CREATED : HttpStatus.OK));
        }
    }
}
