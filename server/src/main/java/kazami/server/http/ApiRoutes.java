package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.Progress;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.question.Questions;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.question.catalogue.ImportOptions;
import kazami.server.question.catalogue.RereadAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.catalogue.SiteForm;
import kazami.server.question.catalogue.SiteMetadata;
import kazami.server.question.catalogue.SiteReferences;
import kazami.server.question.catalogue.StationsAnswer;
import kazami.server.question.extreme.ExtremesAnswer;
import kazami.server.question.extreme.TyphoonsAnswer;
import kazami.server.question.screening.ScreeningAnswer;
import kazami.server.question.upkeep.Removal;
import kazami.server.report.Report;
import kazami.server.report.ReportParameters;
import kazami.server.report.SiteReport;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/** The routes under /api/v1. */
record ApiRoutes(Home home) {
    static final String ROOT = "/api/v1";
    private static final String SITE = ROOT + "/sites/{site}";
    static final String DATASET = SITE + "/datasets/{dataset}";
    private static final int SITE_BODY_BYTES = 1 << 20;

    void addTo(RoutesConfig routes) {
        for (Question question : Questions.ALL) {
            routes.get(
                    ROOT + question.route(),
                    context -> answer(question, Request.of(QueryString.of(context), question.parameters()), context));
            Parameter saving = question.saving();
            if (saving != null) {
                routes.post(ROOT + question.route(), context -> {
                    Request request = Forms.request(context, question.withSaving());
                    request.required(saving);
                    answer(question, request, context.status(HttpStatus.CREATED));
                });
            }
        }
        routes.get(SITE + "/report", context -> {
            Request request = Request.of(QueryString.of(context), ReportParameters.ALL);
            Request.Format format = Report.formatOf(request);
            Replies.export(
                    context,
                    SiteReport.of(home, context.pathParam("site"), request).export(format, Replies.lang(context)));
        });
        routes.put(SITE + "/references", context -> {
            SiteReferences.save(
                    home,
                    context.pathParam("site"),
                    SiteReferences.ofJson(Forms.body(context).path("references")));
            Replies.json(context, SiteAnswer.of(home, context.pathParam("site")));
        });
        routes.delete(
                ROOT + "/models/{model}",
                context -> Replies.json(
                        context,
                        Removal.run(
                                home,
                                context.pathParam("model"),
                                Request.of(QueryString.of(context), Removal.PARAMETERS),
                                Progress.NONE)));
        routes.post(ROOT + "/screening", this::screen);
        routes.get(ROOT + "/sites", context -> Replies.json(context, SiteAnswer.all(home)));
        routes.get(SITE, context -> Replies.json(context, SiteAnswer.of(home, context.pathParam("site"))));
        routes.put(SITE, this::putSite);
        routes.delete(SITE, context -> {
            home.sites().delete(context.pathParam("site"));
            context.status(HttpStatus.NO_CONTENT);
        });
        routes.get(SITE + "/metadata", context -> Replies.json(context, SiteMetadata.export(home, site(context))));
        routes.put(SITE + "/metadata", this::putMetadata);
        routes.get(ROOT + "/stations", context -> Replies.json(context, StationsAnswer.of(home)));
        routes.put(ROOT + "/stations", this::putStations);
        new RuleRoutes(home).addTo(routes);
        new TurbineRoutes(home).addTo(routes);
        new LayerRoutes(home).addTo(routes);
        new FarmRoutes(home).addTo(routes);
        routes.post(ROOT + "/extremes", this::extremes);
        routes.get(ROOT + "/typhoons", context -> Replies.json(context, TyphoonsAnswer.Stock.of(home)));
        routes.put(ROOT + "/typhoons", this::putTyphoons);
        routes.delete(ROOT + "/typhoons", context -> {
            TyphoonsAnswer.delete(home);
            context.status(HttpStatus.NO_CONTENT);
        });
        new JobRoutes(home).addTo(routes);
        routes.post(DATASET, this::upload);
        routes.post(
                DATASET + "/reread",
                context -> Replies.json(
                        context,
                        RereadAnswer.run(
                                home,
                                site(context),
                                context.pathParam("dataset"),
                                Forms.request(context, ImportOptions.PARAMETERS))));
        routes.get(
                DATASET,
                context -> Replies.json(
                        context, DatasetAnswer.named(home, context.pathParam("site"), context.pathParam("dataset"))));
        routes.delete(DATASET, context -> {
            home.datasets().delete(site(context), context.pathParam("dataset"));
            context.status(HttpStatus.NO_CONTENT);
        });
    }

    private Site site(Context context) throws IOException {
        return home.sites().get(context.pathParam("site"));
    }

    private void answer(Question question, Request request, Context context) throws IOException {
        // A wrong format is refused before the work, which may store something.
        request.format();
        Answer answer = question.handler().answer(home, question.needsSite() ? context.pathParam("site") : "", request);
        Replies.answer(context, answer, request);
    }

    private void screen(Context context) throws IOException {
        try (Upload upload = Upload.ofArea(home, context, ScreeningAnswer.PARAMETERS)) {
            Request request = upload.receive(context);
            Request.Format format = request.format().orElse(Request.Format.JSON);
            Replies.answer(
                    context,
                    ScreeningAnswer.of(
                            home,
                            upload.isEmpty() ? List.of() : upload.files(),
                            request.only(ScreeningAnswer.PARAMETERS)),
                    request);
            if (format == Request.Format.JSON) {
                context.contentType("application/geo+json");
            }
        }
    }

    private void putSite(Context context) throws IOException {
        byte[] body = context.req().getInputStream().readNBytes(SITE_BODY_BYTES + 1);
        if (body.length > SITE_BODY_BYTES) {
            throw Refusal.tooLarge("A site's description is at most " + SITE_BODY_BYTES + " bytes.");
        }
        String id = context.pathParam("site");
        context.status(SiteForm.ofJson(body).save(home, id) ? HttpStatus.CREATED : HttpStatus.OK);
        Replies.json(context, SiteAnswer.of(home, id));
    }

    private void putMetadata(Context context) throws IOException {
        String id = context.pathParam("site");
        boolean fresh = SiteMetadata.save(
                home, id, context.req().getInputStream(), Request.of(QueryString.of(context), SiteMetadata.PARAMETERS));
        Replies.json(context.status(fresh ? HttpStatus.CREATED : HttpStatus.OK), SiteAnswer.of(home, id));
    }

    private void upload(Context context) throws IOException {
        String id = context.pathParam("site");
        if (!StationsAnswer.mayMakeSite(home, id)) {
            // An unknown site is refused before its files are sent.
            site(context);
        }
        try (Upload upload = new Upload(home.scratch("uploads"), ImportOptions.PARAMETERS)) {
            Request request = upload.receive(context);
            ImportAnswer answer = ImportAnswer.run(
                    home,
                    StationsAnswer.siteFor(home, id, upload.files(), request),
                    context.pathParam("dataset"),
                    upload.files(),
                    request);
            Replies.json(context.status(answer.created() ? HttpStatus.CREATED : HttpStatus.OK), answer);
        }
    }

    private void putStations(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), StationsAnswer.PARAMETERS)) {
            Request request = upload.receive(context);
            Replies.json(context, StationsAnswer.save(home, upload.files(), request));
        }
    }

    private void putTyphoons(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), List.of())) {
            upload.receive(context);
            TyphoonsAnswer.save(home, upload.files());
            Replies.json(context, TyphoonsAnswer.Stock.of(home));
        }
    }

    private void extremes(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), ExtremesAnswer.OF_TABLE)) {
            Request request = upload.receive(context);
            Replies.answer(context, ExtremesAnswer.ofTable(upload.only(), request), request);
        }
    }
}
