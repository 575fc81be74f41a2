package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.Positive;
import kazami.ingest.load.layer.LayerImport;
import kazami.ingest.load.layer.LayerOptions;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.LayerInfo;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Notice;
import kazami.server.document.Value;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;

/** {@code /layers/{layer}}: a user's layer, and how it was read. */
public record LayerAnswer(@JsonUnwrapped LayerInfo layer) implements Answer {
    private static final Parameter ROLE =
            Parameter.single("role", "ROLE", "exclusion or zone for vector data; depth or elevation for a raster.");
    private static final Parameter BUFFER =
            Parameter.single("buffer", "M", "A distance around every shape, up to 100 km. Lines and points need one.");
    private static final Parameter POSITIVE = Parameter.single(
            "positive",
            "up|down",
            "down if a raster's depths are positive numbers (default: from the file, else from its values at sea).");
    private static final Parameter WHERE =
            Parameter.repeated("where", "FIELD=VALUE", "Keep only the features that have this attribute.");
    public static final List<Parameter> PARAMETERS = List.of(ROLE, BUFFER, SharedParameters.CRS, POSITIVE, WHERE);

    public static LayerAnswer of(Home home, String id) throws IOException {
        return new LayerAnswer(home.layers().get(id).info());
    }

    public static List<LayerAnswer> all(Home home) throws IOException {
        return home.layers().all().stream().map(LayerAnswer::new).toList();
    }

    /** Stores the files as a layer. True when it is new. */
    public static boolean save(Home home, String id, List<NamedFile> files, Request request) throws IOException {
        return LayerImport.run(
                home,
                id,
                files,
                new LayerOptions(
                        request.choice(ROLE, LayerRole.class).orElse(null),
                        request.number(BUFFER, 0, 100_000).orElse(0.0),
                        request.crs(),
                        request.choice(POSITIVE, Positive.class).orElse(null),
                        request.all(WHERE).stream()
                                .filter(text -> !text.isBlank())
                                .toList()));
    }

    public static void list(Document doc, List<LayerAnswer> layers) {
        doc.table(MAIN, "Layers", layers.stream().map(LayerAnswer::layer).toList())
                .column("Layer", LayerInfo::id)
                .column("Role", one -> one.role() == LayerRole.ZONE ? Value.label("Building zone") : one.role())
                .column("Format", LayerInfo::format)
                .column("Size", LayerAnswer::size)
                .column(
                        "West, south, east, north",
                        one -> one.bbox().stream()
                                .map(edge -> Value.plain(edge, 4))
                                .toList());
    }

    private static Value size(LayerInfo layer) {
        return layer.role().isRaster()
                ? Value.phrase(
                        "{0} x {1} cells of {2} m",
                        layer.rows(), layer.columns(), Value.plain(Objects.requireNonNull(layer.cellMetres()), 1))
                : Value.phrase("{0} feature{s}, buffer {1} m", layer.features(), layer.buffer());
    }

    @Override
    public void layOut(Document doc) {
        list(doc, List.of(this));
        doc.note("Its coordinates were read as {0}.", layer.crs());
        if (layer.role().isRaster()) {
            doc.note(
                    layer.role() == LayerRole.DEPTH
                            ? "Depths run from {0} to {1} m; a negative one is above the sea."
                            : "Elevations run from {0} to {1} m.",
                    layer.least(),
                    layer.most());
        }
        Optional.ofNullable(layer.example())
                .filter(fields -> !fields.isEmpty())
                .ifPresent(fields -> doc.note(
                        "Its first feature has {0}.",
                        Names.some(
                                fields.entrySet().stream().map(String::valueOf).toList(), 8)));
        layer.assumptions().forEach(assumption -> doc.note(Note.CAUTION, "Assumed: {0}", Value.prose(assumption)));
        layer.unread().forEach(part -> doc.notice(Notice.SKIPPED, "{0}: {1}", part.name(), Value.prose(part.reason())));
        doc.warn(layer.warnings());
    }
}
