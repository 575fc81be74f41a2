package kazami.ingest.load.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.read.gis.GisAccount;
import kazami.ingest.read.gis.GisFiles;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads the polygons of any vector format as an area, and stores nothing. */
public final class AreaReader {
    /** The most that an area's files may take. A larger one is a layer. */
    public static final int MOST_BYTES = 8 << 20;

    public record Area(List<Polygon> polygons, List<String> warnings) {}

    private AreaReader() {}

    /** An area is a parameter of its question, so whatever is wrong with it is refused as one. */
    public static Area read(Home home, List<NamedFile> files, @Nullable CoordinateSystem crs) throws IOException {
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            for (NamedFile file : files) {
                if (Files.size(file.path()) > MOST_BYTES) {
                    throw tooLarge();
                }
            }
            GisAccount account = new GisAccount(crs);
            GisFiles found = GisFiles.of(files, scratch.folder(), account);
            FeatureCleaner cleaner = new FeatureCleaner(false);
            List<Polygon> polygons = new ArrayList<>();
            long[] vertices = {0};
            if (found.has(false)) {
                found.readVectors((number, own, shape, properties) -> {
                    vertices[0] += shape.getNumPoints();
                    if (vertices[0] > MOST_BYTES / Double.BYTES) {
                        throw tooLarge();
                    }
                    for (Geometry part : cleaner.clean(number, own, shape)) {
                        if (part instanceof Polygon polygon) {
                            polygons.add(polygon);
                        } else {
                            account.warn(
                                    "The area's lines and points were passed over. Store them as a layer with a buffer, and give within.");
                        }
                    }
                });
            }
            cleaner.report(account);
            Stream<String> unread =
                    account.unread().stream().map(part -> part.name() + " was not read. " + part.reason());
            return new Area(
                    polygons,
                    Stream.of(account.assumptions().stream(), account.warnings().stream(), unread)
                            .flatMap(Function.identity())
                            .toList());
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.UNUSABLE
                    ? Refusal.badParameter(refusal.getMessage()).mendedLike(List.of(refusal))
                    : refusal;
        }
    }

    public static Refusal tooLarge() {
        return Refusal.tooLarge("The area is at most " + MOST_BYTES
                + " bytes and a million vertices. Simplify it, or store it as a layer and give within.");
    }
}
