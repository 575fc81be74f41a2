package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.load.batch.Watcher;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.answer.Export;
import kazami.server.assess.AssessParameters;
import kazami.server.assess.Assessment;
import kazami.server.assess.Project;
import kazami.server.background.BackgroundJobs;
import kazami.server.background.JobParameters;
import kazami.server.background.JobResult;
import kazami.server.background.JobState;
import kazami.server.question.upkeep.FetchOrder;
import kazami.server.question.upkeep.IngestLayout;
import kazami.server.question.upkeep.IngestParameters;
import kazami.server.question.upkeep.SourcesAnswer;
import kazami.server.report.Report;
import kazami.server.report.ReportParameters;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** The routes of ingests, fetches and assessments. Each starts a job, and answers before it ends. */
record BackgroundRoutes(Home home, BackgroundJobs jobs, ModelSources sources) {
    private static final String INGESTS = ApiRoutes.ROOT + "/ingests";
    private static final String ASSESSMENTS = ApiRoutes.ROOT + "/assessments";

    void addTo(RoutesConfig routes) {
        routes.post(INGESTS, this::ingest);
        routes.post(ApiRoutes.ROOT + "/fetches", this::fetch);
        routes.post(ASSESSMENTS, this::assess);
        for (String list : List.of(INGESTS, ASSESSMENTS)) {
            routes.get(list, context -> list(context, list));
            routes.get(list + "/{id}", context -> show(context, list));
            routes.delete(list + "/{id}", context -> reply(context, jobs.cancel(job(context, list))));
        }
        routes.get(ASSESSMENTS + "/{id}/report", this::report);
        routes.get(
                ApiRoutes.ROOT + "/sources",
                context -> Replies.json(
                        context,
                        new SourcesAnswer(
                                Optional.ofNullable(sources.watcher())
                                        .map(Watcher::state)
                                        .orElse(null),
                                Optional.ofNullable(sources.archive())
                                        .map(URI::getHost)
                                        .orElse(null),
                                List.of(FetchOrder.TERMS, FetchOrder.LFM_DOUBT))));
    }

    private static String listOf(JobState job) {
        return job.kind() == JobState.Kind.ASSESSMENT ? ASSESSMENTS : INGESTS;
    }

    private void list(Context context, String list) throws IOException {
        List<JobState> found = new ArrayList<>();
        for (JobState job : jobs.all()) {
            if (listOf(job).equals(list)) {
                found.add(jobs.withSummary(job, Replies.lang(context)));
            }
        }
        Replies.json(context, found);
    }

    private JobState job(Context context, String list) throws IOException {
        String id = context.pathParam("id");
        return jobs.find(id)
                .filter(job -> listOf(job).equals(list))
                .orElseThrow(() -> Refusal.unknownName("There is no job '" + id + "'."));
    }

    private void report(Context context) throws IOException {
        Request.Format format = Report.formatOf(
                Request.of(QueryString.of(context), List.of(ReportParameters.REPORT_FORMAT, SharedParameters.LANG)));
        send(context, job(context, ASSESSMENTS), BackgroundJobs.REPORT, format);
    }

    private void show(Context context, String list) throws IOException {
        Request request = Request.of(QueryString.of(context), JobParameters.TO_SHOW);
        JobState job = job(context, list);
        if (request.read(
                        JobParameters.FORMAT,
                        (name, text) -> Values.choice(name, text, EnumSet.of(Request.Format.JSON, Request.Format.HTML)))
                .equals(Optional.of(Request.Format.HTML))) {
            send(context, job, BackgroundJobs.SUMMARY, Request.Format.HTML);
        } else {
            reply(context, job);
        }
    }

    private void reply(Context context, JobState job) throws IOException {
        Replies.json(context, jobs.withSummary(job, Replies.lang(context)));
    }

    private void send(Context context, JobState job, String name, Request.Format format) throws IOException {
        byte[] bytes = jobs.result(job, name, format, Replies.lang(context))
                .orElseThrow(() -> Refusal.unknownName("The job has no such result, or not yet."));
        Replies.export(
                context,
                new Export.Binary(format == Request.Format.XLSX ? Export.XLSX : Export.HTML, out -> out.write(bytes)));
    }

    private void requireRoom() {
        if (jobs.isFull()) {
            throw new ServiceUnavailableResponse("The server is busy: " + Limit.JOBS.value()
                    + " jobs are running or waiting. Try again when one has ended; KAZAMI_MAX_JOBS raises the bound.");
        }
    }

    private void start(Context context, JobState.Kind kind, List<NamedFile> files, BackgroundJobs.Work work)
            throws IOException {
        JobState job;
        synchronized (jobs) {
            requireRoom();
            job = jobs.start(kind, files, work);
        }
        // A relative address stays right behind a proxy.
        reply(
                context.status(HttpStatus.ACCEPTED)
                        .header("Location", listOf(job).substring(ApiRoutes.ROOT.length() + 1) + "/" + job.id()),
                job);
    }

    private Request receive(Context context, Upload upload) throws IOException {
        requireRoom();
        Request request = upload.receive(context);
        if (upload.isEmpty()) {
            throw Refusal.badParameter("Send a file as the body, or several as multipart/form-data.");
        }
        return request;
    }

    private void ingest(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), IngestParameters.OF_UPLOAD)) {
            IngestOptions options = IngestParameters.options(receive(context, upload));
            start(context, JobState.Kind.INGEST, upload.files(), (files, scratch, progress) -> {
                IngestSummary summary = Ingestion.runUploaded(home, files, options, progress);
                String failure = summary.cameToNothing()
                        ? summary.refused().get(0).file() + ": "
                                + summary.refused().get(0).reason()
                        : null;
                return new JobResult(new Answer.Of<>(summary, IngestLayout::ingested), null, null, failure);
            });
        }
    }

    private void fetch(Context context) throws IOException {
        Request request = Forms.request(context, FetchOrder.PARAMETERS);
        URI archive = sources.archive();
        if (archive == null) {
            throw Refusal.unusable(
                    "This server does not fetch. The demo keeps real wind out of its home; use kazami serve.");
        }
        FetchOrder order = FetchOrder.of(
                request.required(FetchOrder.PRODUCT),
                request.required(FetchOrder.FIRST),
                request.required(FetchOrder.END));
        IngestOptions options = IngestParameters.options(
                request.with(IngestParameters.STORE_AS, order.product().model()));
        if (!request.flag(FetchOrder.ACCEPT)) {
            throw Refusal.badParameter(FetchOrder.TERMS + " " + "Give acceptTerms=true once you have read this.")
                    .mendedBy(FetchOrder.ACCEPT.key());
        }
        start(context, JobState.Kind.FETCH, List.of(), (files, scratch, progress) -> {
            // Each line of the log is a chance to stop, such as while a failed download waits.
            Fetch.Outcome outcome = order.run(home, archive, options, null, line -> progress.advanced(0), progress);
            String failure = !outcome.failed().isEmpty()
                    ? outcome.failed().get(0)
                    : outcome.gotAny() ? null : "The archive has none of these days.";
            return new JobResult(new Answer.Of<>(outcome, IngestLayout::fetched), null, null, failure);
        });
    }

    private void assess(Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), AssessParameters.ALL)) {
            Request request = receive(context, upload);
            AssessParameters.check(request);
            start(context, JobState.Kind.ASSESSMENT, upload.files(), (files, scratch, progress) -> {
                String title = files.get(0).name().equals(Upload.UNNAMED)
                        ? ""
                        : files.get(0).name().replaceFirst("^[/\\\\]+", "").split("[/\\\\]", -1)[0];
                Assessment done = Assessment.of(
                        home,
                        Project.of(title, files, scratch, true, progress.part(0, 0.05)),
                        request,
                        progress.part(0.05, 0.95));
                return new JobResult(
                        done.answer(),
                        done.answer().dryRun() ? null : done.answer().site(),
                        done.report(),
                        null);
            });
        }
    }
}
