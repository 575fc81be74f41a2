package kazami.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import kazami.ingest.query.area.Subset;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.server.answer.Export;
import kazami.server.answer.Json;
import kazami.server.ogc.Caller;
import kazami.server.ogc.edr.EdrCatalogue;
import kazami.server.ogc.edr.EdrQuery;
import kazami.server.ogc.edr.WindCube;
import kazami.server.request.Request;
import kazami.server.request.Values;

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
        routes.get(COLLECTION + "/position", context -> {
            EdrQuery query = query(context);
            send(context, query, query.position());
        });
        for (EdrQuery.Shape shape : EdrQuery.Shape.values()) {
            routes.get(
                    COLLECTION + "/" + Values.spelling(shape),
                    new WorkQueue.Heavy(context -> WorkQueue.TURN_BYTES, context -> subset(context, shape)));
        }
    }

    private EdrCatalogue catalogue(Context context) {
        return new EdrCatalogue(home, callers.apply(context).root() + "/edr");
    }

    private EdrQuery query(Context context) throws IOException {
        return new EdrQuery(home, context.pathParam("model"), Request.of(QueryString.of(context), EdrQuery.PARAMETERS));
    }

    private static void send(Context context, EdrQuery query, List<WindCube> cubes) throws IOException {
        if (query.format() == EdrQuery.Format.CSV) {
            Replies.export(context, new Export.Text("text/csv; charset=UTF-8", out -> query.writeCsv(cubes, out)));
        } else {
            Json.MAPPER.writeValue(context.contentType(EdrQuery.COVERAGE_JSON).outputStream(), query.coverages(cubes));
        }
    }

    private void subset(Context context, EdrQuery.Shape shape) throws IOException {
        EdrQuery query = query(context);
        List<Subset> subsets = query.subsets(shape);
        if (query.format() != EdrQuery.Format.NETCDF) {
            send(context, query, List.of(query.cube(subsets)));
            return;
        }
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            Path file = scratch.folder().resolve("subset.nc");
            query.writeNetcdf(subsets.get(0), file);
            // A model's name is safe in a header, and an unknown one was refused.
            context.contentType("application/x-netcdf")
                    .header("Content-Disposition", "attachment; filename=\"" + context.pathParam("model") + ".nc\"");
            Files.copy(file, context.outputStream());
        }
    }
}
