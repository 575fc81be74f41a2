package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.server.question.raw.Job;
import kazami.server.request.Request;

/** The jobs on raw files, as uploads. */
record JobRoutes(Home home) {
    void addTo(RoutesConfig routes) {
        for (Job job : Job.ALL) {
            routes.post(ApiRoutes.ROOT + "/" + job.group() + "/" + job.name(), context -> run(job, context));
        }
    }

    private void run(Job job, Context context) throws IOException {
        try (Upload upload = new Upload(home.scratch("uploads"), job.parameters())) {
            Request request = upload.receive(context);
            List<List<NamedFile>> given = new ArrayList<>();
            List<NamedFile> named = new ArrayList<>();
            for (int i = 0; i < upload.files().size(); i++) {
                if (!job.second().isEmpty() && upload.parts().get(i).equals(job.second())) {
                    named.add(upload.files().get(i));
                } else {
                    given.add(List.of(upload.files().get(i)));
                }
            }
            Replies.answer(context, job.run(home, given, named, request, upload.folder()), request);
        }
    }
}
