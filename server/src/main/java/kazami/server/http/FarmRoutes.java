package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.question.farm.FarmAnswer;
import kazami.server.question.farm.FarmFilling;
import kazami.server.question.farm.FarmParameters;
import kazami.server.question.farm.FlowAnswer;
import kazami.server.question.farm.YieldAnswer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/** The routes of wind farms. */
record FarmRoutes(Home home) {
    private static final String FARM = ApiRoutes.ROOT + "/windfarms/{name}";

    void addTo(RoutesConfig routes) {
        routes.get(ApiRoutes.ROOT + "/windfarms", context -> Replies.json(context, FarmAnswer.all(home)));
        routes.get(FARM, context -> {
            Request request = query(context, FarmParameters.TO_SHOW);
            Replies.answer(context, FarmAnswer.of(home, name(context)), request);
        });
        routes.put(FARM, this::put);
        routes.delete(FARM, context -> {
            FarmAnswer.delete(home, name(context));
            context.status(HttpStatus.NO_CONTENT);
        });
        routes.post(FARM + "/layout", this::fill);
        routes.get(FARM + "/yield", context -> {
            Request request = query(context, FarmParameters.OF_YIELD);
            Replies.answer(context, YieldAnswer.of(home, name(context), null, request), request);
        });
        routes.post(FARM + "/yield", context -> {
            try (Upload upload = new Upload(home.scratch("uploads"), FarmParameters.OF_YIELD)) {
                Request request = upload.receive(context);
                Replies.answer(
                        context,
                        YieldAnswer.of(home, name(context), upload.isEmpty() ? null : upload.only(), request),
                        request);
            }
        });
        routes.get(FARM + "/flow", context -> {
            Request request = query(context, FarmParameters.OF_FLOW);
            Replies.answer(context, FlowAnswer.of(home, name(context), request), request);
        });
    }

    private static String name(Context context) {
        return context.pathParam("name");
    }

    private static Request query(Context context, List<Parameter> parameters) {
        return Request.of(QueryString.of(context), parameters);
    }

    private void put(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), FarmParameters.TO_ADD)) {
            Request request = upload.receive(context);
            if (upload.isEmpty()) {
                throw Refusal.badParameter(
                        "Send the layout as the body: a table of lat and lon or of x and y, or points in a vector format.");
            }
            boolean fresh = FarmAnswer.save(home, name(context), upload.files(), request);
            Replies.json(
                    context.status(fresh ? HttpStatus.CREATED : HttpStatus.OK), FarmAnswer.of(home, name(context)));
        }
    }

    private void fill(Context context) throws IOException {
        try (Upload upload = Upload.ofArea(home, context, FarmParameters.OF_LAYOUT)) {
            Request request = upload.receive(context);
            // A wrong format is refused before the farm is stored.
            request.format();
            FarmFilling filling =
                    FarmFilling.run(home, name(context), upload.isEmpty() ? List.of() : upload.files(), request);
            Replies.answer(
                    context.status(filling.fresh() ? HttpStatus.CREATED : HttpStatus.OK), filling.farm(), request);
        }
    }
}
