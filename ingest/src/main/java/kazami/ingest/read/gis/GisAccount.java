package kazami.ingest.read.gis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.gis.CoordinateSystem;
import org.jspecify.annotations.Nullable;

/** What a reading was told, and what it assumed, doubted and left out. */
public final class GisAccount {
    public record Unread(String name, String reason) {}

    private static final int LISTED = 30;

    private final @Nullable CoordinateSystem given;
    private final Set<String> systems = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Unread> unread = new LinkedHashSet<>();

    /** {@code given} is the user's coordinate system, which counts for more than a file's. */
    public GisAccount(@Nullable CoordinateSystem given) {
        this.given = given;
    }

    /** Settles a file's coordinate system. {@code stated} is its code or its text, and is blank where it has none. */
    CoordinateSystem crs(String stated) {
        if (given == null && stated.isBlank()) {
            throw Refusal.unusable(
                            "it does not say its coordinate system. Give crs, such as EPSG:6668 for degrees of JGD2011, or"
                                    + " EPSG:6678 for its plane zone X. A Shapefile or an ASCII grid says it in a .prj file beside it.")
                    .mendedBy("crs");
        }
        CoordinateSystem crs = given == null ? CoordinateSystem.of(stated) : given;
        if (given != null && !stated.isBlank() && !stated.equals(given.definition())) {
            warn("The file names a coordinate system of its own, and crs was taken in its place.");
        }
        if (crs.onTokyoDatum()) {
            assume(
                    "The Tokyo datum was shifted by one translation for all Japan. That is good to 9 m on the main islands, and can be hundreds of metres off on the far ones.");
        }
        systems.add(crs.title());
        return crs;
    }

    /** Settles the system of a file whose format is in degrees unless it says otherwise. */
    CoordinateSystem crsOrDegrees(String stated) {
        return crs(stated.isBlank() && given == null ? CoordinateSystem.WGS84.definition() : stated);
    }

    public void assume(String sentence) {
        assumptions.add(sentence);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public void skip(String name, String reason) {
        unread.add(new Unread(name, reason));
    }

    public String systems() {
        return Names.some(List.copyOf(systems), 3);
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public List<String> warnings() {
        return Stream.concat(
                        warnings.stream(),
                        unread.size() > LISTED
                                ? Stream.of(
                                        (unread.size() - LISTED) + " more parts were not read, besides those listed.")
                                : Stream.empty())
                .toList();
    }

    public List<Unread> unread() {
        return unread.stream().limit(LISTED).toList();
    }
}
