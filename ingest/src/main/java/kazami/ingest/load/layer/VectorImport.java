package kazami.ingest.load.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.read.gis.FeatureSink;
import kazami.ingest.read.gis.GisAccount;
import kazami.ingest.store.layers.BlockWriter;
import kazami.ingest.store.layers.LayerInfo;
import kazami.ingest.store.layers.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Chooses, cleans and counts a vector layer's features on their way to the store. */
final class VectorImport implements FeatureSink {
    private static final int LONGEST_VALUE = 200;
    private static final int MOST_FIELDS = 100;

    private final LayerOptions options;
    private final GisAccount account;
    private final ShapeWriter writer;
    private final FeatureCleaner cleaner = new FeatureCleaner(true);
    // The values that each field may have. A feature must have one of them in every field.
    private final Map<String, Set<String>> wanted = new HashMap<>();
    private final Envelope box = new Envelope();
    private final List<String> shapeless = new ArrayList<>();
    private final List<String> thin = new ArrayList<>();
    private Map<String, String> example = Map.of();
    private int passedOver;
    private int features;
    private long vertices;

    VectorImport(LayerOptions options, GisAccount account, BlockWriter blocks) {
        this.options = options;
        this.account = account;
        writer = new ShapeWriter(blocks);
        for (String condition : options.where()) {
            String[] sides = condition.split("=", 2);
            if (sides.length < 2) {
                throw Refusal.badParameter("where: '" + condition + "' is not FIELD=VALUE.");
            }
            wanted.computeIfAbsent(sides[0].strip(), field -> new HashSet<>()).add(sides[1].strip());
        }
    }

    @Override
    public void accept(int number, CoordinateSystem crs, Geometry shape, Map<String, String> properties)
            throws IOException {
        Map<String, String> kept = new LinkedHashMap<>();
        properties.entrySet().stream()
                .limit(MOST_FIELDS)
                .forEach(field -> kept.put(shortened(field.getKey()), shortened(field.getValue())));
        example = features == 0 ? kept : example;
        if (!wanted.entrySet().stream()
                .allMatch(field -> field.getValue().contains(properties.getOrDefault(field.getKey(), "")))) {
            passedOver++;
            return;
        }
        Envelope own = shape.getEnvelopeInternal();
        if (!crs.inDegrees() && !own.isNull() && new Envelope(122, 154, 20, 46).contains(own)) {
            account.warn(
                    "Its coordinates look like degrees, and were read as metres of " + crs.title() + ". Check crs.");
        }
        List<Geometry> all = cleaner.clean(number, crs, shape);
        List<Geometry> parts = all.stream()
                .filter(part -> options.buffer() > 0 || part instanceof Polygon)
                .toList();
        if (all.isEmpty() || parts.size() < all.size()) {
            (all.isEmpty() ? shapeless : thin).add(String.valueOf(number));
        }
        if (!parts.isEmpty()) {
            for (Geometry part : parts) {
                vertices += part.getNumPoints();
                box.expandToInclude(part.getEnvelopeInternal());
            }
            features++;
            Limit.LAYER_VERTICES.check(vertices);
            writer.add(parts, kept);
        }
        Limit.LAYER_FEATURES.check((long) features + shapeless.size() + thin.size());
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE / 2)) + "…";
    }

    LayerInfo finish(String id, String format) throws IOException {
        if (features == 0) {
            throw !thin.isEmpty()
                    ? Refusal.unusable("It has only lines or points, which cover nothing. Give buffer, in metres.")
                            .mendedBy("buffer")
                    : passedOver > 0
                            ? Refusal.unusable(
                                    "where: none of the " + passedOver + " features has those values. The last has "
                                            + Names.some(example.entrySet().stream()
                                                    .map(String::valueOf)
                                                    .toList()) + ".")
                            : Refusal.unusable("It has no polygon, line or point.");
        }
        writer.finish();
        cleaner.report(account);
        if (!thin.isEmpty()) {
            account.skip("feature " + Names.some(thin, 10), "Lines and points cover nothing without a buffer.");
        }
        if (!shapeless.isEmpty()) {
            account.skip("feature " + Names.some(shapeless, 10), "It has no shape, or one with no area.");
        }
        if (passedOver > 0) {
            account.skip("where", passedOver + " features have other values.");
        }
        if (options.role() == null) {
            account.assume("No role was given, so the shapes were taken for an exclusion.");
        }
        return new LayerInfo(
                id,
                Objects.requireNonNullElse(options.role(), LayerRole.EXCLUSION),
                format,
                account.systems(),
                LayerImport.bbox(box),
                features,
                vertices,
                options.buffer(),
                example,
                null,
                null,
                null,
                null,
                null,
                null,
                account.assumptions(),
                account.warnings(),
                LayerImport.unread(account));
    }
}
