package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import kazami.ingest.query.area.Subset;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.server.answer.Json;
import kazami.server.ogc.edr.EdrCatalogue;
import kazami.server.ogc.edr.EdrQuery;
import kazami.server.ogc.wms.Caller;
import kazami.server.request.Request;

/** The routes of OGC API EDR, under /edr. */
record EdrRoutes(Home home, Function<Context, Caller> callers) {
    private static final String COLLECTION = "/edr/collections/{model}";

    void addTo(RoutesConfig routes) {
        routes.get("/edr", context -> Replies.json(context, catalogue(context).landing()));
        routes.get(
                "/edr/conformance",
                context -> Replies.json(context, catalogue(context).conformance()));
        routes.get(
                "/edr/collections",
                context -> Replies.json(context, catalogue(context).collections()));
        routes.get(
                COLLECTION,
                context -> Replies.json(context, catalogue(context).collection(context.pathParam("model"))));
        routes.get(
                COLLECTION + "/position",
                context -> coverage(context, query(context).position()));
        routes.get(
                COLLECTION + "/area",
                new WorkQueue.Heavy(context -> WorkQueue.TURN_BYTES, context -> subset(context, false)));
        routes.get(
                COLLECTION + "/cube",
                new WorkQueue.Heavy(context -> WorkQueue.TURN_BYTES, context -> subset(context, true)));
    }

    private EdrCatalogue catalogue(Context context) {
        return new EdrCatalogue(home, callers.apply(context).root() + "/edr");
    }

    private EdrQuery query(Context context) throws IOException {
        return new EdrQuery(home, context.pathParam("model"), Request.of(QueryString.of(context), EdrQuery.PARAMETERS));
    }

    private static void coverage(Context context, Object coverage) throws IOException {
        Json.MAPPER.writeValue(context.contentType(EdrQuery.COVERAGE_JSON).outputStream(), coverage);
    }

    private void subset(Context context, boolean cube) throws IOException {
        EdrQuery query = query(context);
        boolean netcdf = query.wantsNetcdf();
        Subset subset = query.subset(cube);
        if (!netcdf) {
            coverage(context, query.coverage(subset));
            return;
        }
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            Path file = scratch.folder().resolve("subset.nc");
            query.writeNetcdf(subset, file);
            // A model's name is safe in a header, and an unknown one was refused.
            context.contentType("application/x-netcdf")
                    .header("Content-Disposition", "attachment; filename=\"" + context.pathParam("model") + ".nc\"");
            Files.copy(file, context.outputStream());
        }
    }
}
