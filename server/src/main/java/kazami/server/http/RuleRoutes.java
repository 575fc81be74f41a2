package kazami.server.http;

import static kazami.server.question.quality.RuleParameters.ENABLED;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.quality.RuleAnswer;
import kazami.server.question.quality.RuleForm;
import kazami.server.question.quality.RuleParameters;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** The routes of a dataset's rules. */
record RuleRoutes(Home home) {
    private static final String RULES = ApiRoutes.DATASET + "/rules";

    void addTo(RoutesConfig routes) {
        routes.get(
                RULES,
                context -> Replies.json(context, RuleAnswer.all(home, site(context), context.pathParam("dataset"))));
        routes.post(RULES, context -> {
            Rule rule = RuleForm.add(
                    home, site(context), context.pathParam("dataset"), Forms.request(context, RuleForm.PARAMETERS));
            Replies.json(context.status(HttpStatus.CREATED), RuleAnswer.of(rule));
        });
        routes.post(ApiRoutes.DATASET + "/proposals", context -> {
            Request request = Forms.request(context, List.of(RuleParameters.PROPOSALS));
            Replies.json(context, RuleAnswer.accept(home, site(context), context.pathParam("dataset"), request));
        });
        routes.patch(RULES + "/{rule}", context -> {
            boolean enabled = Values.flag(
                    "enabled", Forms.request(context, List.of(ENABLED)).required(ENABLED));
            Replies.json(
                    context,
                    RuleAnswer.of(home.rules()
                            .enable(site(context), context.pathParam("dataset"), context.pathParam("rule"), enabled)));
        });
        routes.delete(RULES + "/{rule}", context -> {
            home.rules().delete(site(context), context.pathParam("dataset"), context.pathParam("rule"));
            context.status(HttpStatus.NO_CONTENT);
        });
    }

    private Site site(Context context) throws IOException {
        return home.sites().get(context.pathParam("site"));
    }
}
