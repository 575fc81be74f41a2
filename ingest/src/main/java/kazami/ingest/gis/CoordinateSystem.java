package kazami.ingest.gis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate system and its way to WGS 84. As in every GIS file, x is east and y north, whatever the system's own
 * order. JGD2000, JGD2011 and WGS 84 count as one: they differ by 6 m at most, where the 2011 earthquake moved the coast.
 */
public final class CoordinateSystem {
    public static final CoordinateSystem WGS84 = new CoordinateSystem("EPSG:4326", "WGS 84", true, null, null);

    // GeoTools takes two seconds to start, so the usual systems of degrees do without it.
    private static final Map<String, String> PLAIN = Map.of(
            "4326", "WGS 84", "4979", "WGS 84", "4612", "JGD2000", "6668", "JGD2011", "6667", "JGD2011", "6697",
            "JGD2011");
    private static final Pattern PLAIN_WKT =
            Pattern.compile("(?is)GEOGCS\\[\"(?:GCS_)?((?:WGS|JGD)[ _]?\\d+)\".*Greenwich.*\"degree\".*");
    // This is EPSG's transformation 15484, Tokyo to WGS 84 (108), which is good to 9 m on the main islands.
    private static final String TOKYO_SHIFT = ",TOWGS84[-146.414,507.337,680.507,0,0,0,0]";
    private static final Pattern CODE = Pattern.compile("(?i)(?:(?:.*[:/])?EPSG(?:[:/][\\d.]*)?[:/])?(\\d{4,6})");
    private static final Pattern LAST_ID = Pattern.compile("(?s).*\\bID\\[\"EPSG\", *(\\d+)\\]\\s*\\]");
    private static final double GRS80_RADIUS = 6_378_137;
    // Held here because the logging system keeps loggers, and so their levels, only weakly.
    private static final List<Logger> CHATTY = List.of(Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb.db"));
    private static final Cache<String, CoordinateSystem> KNOWN =
            Caffeine.newBuilder().maximumSize(200).executor(Runnable::run).build();

    private final String definition;
    private final String name;
    private final boolean degrees;
    // Both are null where the coordinates are longitude and latitude already.
    private final @Nullable MathTransform toWgs84;
    private final @Nullable MathTransform fromWgs84;

    private CoordinateSystem(
            String definition,
            String name,
            boolean degrees,
            @Nullable MathTransform toWgs84,
            @Nullable MathTransform fromWgs84) {
        this.definition = definition;
        this.name = name;
        this.degrees = degrees;
        this.toWgs84 = toWgs84;
        this.fromWgs84 = fromWgs84;
    }

    /** Reads an EPSG code in any of its spellings, or the well-known text of a .prj file. */
    public static CoordinateSystem of(String given) {
        String text = given.replace("\ufeff", "").strip();
        if (text.matches("(?i)[^\\[]*CRS:?84")) {
            return WGS84;
        }
        Matcher code = (text.contains("[") ? LAST_ID : CODE).matcher(text);
        if (code.matches()) {
            String epsg = "EPSG:" + code.group(1);
            String plain = PLAIN.get(code.group(1));
            return plain != null
                    ? new CoordinateSystem(epsg, plain, true, null, null)
                    : KNOWN.get(epsg, CoordinateSystem::decode);
        }
        Matcher plain = PLAIN_WKT.matcher(text);
        return plain.matches()
                ? new CoordinateSystem(text, plain.group(1).replace('_', ' '), true, null, null)
                : KNOWN.get(text, CoordinateSystem::decode);
    }

    private static CoordinateSystem decode(String definition) {
        CHATTY.forEach(logger -> logger.setLevel(Level.SEVERE));
        System.setProperty("hsqldb.reconfig_logging", "false");
        // With assertions on, it would reject a round trip that is metres off, as one is far from the meridian.
        MapProjection.SKIP_SANITY_CHECKS = true;
        try {
            CoordinateReferenceSystem crs = CRS.getHorizontalCRS(
                    definition.startsWith("EPSG:")
                            ? CRS.decode(definition, true)
                            : CRS.parseWKT(eastFirst(definition)));
            if (!(crs instanceof GeographicCRS || crs instanceof ProjectedCRS)) {
                throw unknown(definition);
            }
            String name = crs.getName().getCode().replace('_', ' ');
            String text = eastFirst(((Formattable) crs).toWKT(0, false));
            if (text.matches("(?is).*DATUM\\[\"(D_)?Tokyo\".*")) {
                crs = CRS.parseWKT(text.replaceAll(",\\s*TOWGS84\\[[^\\]]*\\]", "")
                        .replaceFirst("SPHEROID\\[[^\\]]*\\]", "$0" + TOKYO_SHIFT));
            }
            // A datum on another ellipsoid lies hundreds of metres off, so its shift must be known.
            Ellipsoid earth = CRS.getEllipsoid(crs);
            boolean modern = Math.abs(earth.getSemiMajorAxis() - GRS80_RADIUS) < 1;
            MathTransform way = CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, modern);
            return new CoordinateSystem(definition, name, crs instanceof GeographicCRS, way, way.inverse());
        } catch (FactoryException
                | TransformException
                | IllegalArgumentException
                | ClassCastException
                | IllegalStateException
                | StackOverflowError e) {
            throw unknown(definition);
        }
    }

    /** Drops the axes' order, the codes that would bring it back, and the vertical system that ArcGIS appends. */
    private static String eastFirst(String text) {
        return text.replaceAll("(?i),\\s*(AXIS|AUTHORITY|EXTENSION)\\[[^\\]]*\\]", "")
                .replaceFirst("(?s),\\s*VERTCS\\[.*", "");
    }

    private static Refusal unknown(String definition) {
        return Refusal.unusable(
                        "the coordinate system '"
                                + definition
                                        .substring(0, Math.min(60, definition.length()))
                                        .replaceAll("\\p{Cntrl}", " ")
                                + "' is not known, or has no known way to WGS 84. Give its EPSG code as crs, such as EPSG:6678.")
                .mendedBy("crs");
    }

    /** Returns the text that {@link #of} reads back. */
    public String definition() {
        return definition;
    }

    /** Returns its name, with its code where it has one. */
    public String title() {
        return definition.startsWith("EPSG:") ? name + " (" + definition + ")" : name;
    }

    public boolean inDegrees() {
        return degrees;
    }

    /** Whether its coordinates are longitude and latitude as they stand. */
    public boolean isWgs84() {
        return toWgs84 == null;
    }

    public boolean onTokyoDatum() {
        return (name + definition).toLowerCase(Locale.ROOT).contains("tokyo");
    }

    /** Turns pairs of x and y into longitude and latitude, in place. A point that has none becomes NaN. */
    public void toLonLat(double[] xy) {
        transform(toWgs84, xy);
    }

    public void fromLonLat(double[] lonLat) {
        transform(fromWgs84, lonLat);
    }

    private static void transform(@Nullable MathTransform way, double[] pairs) {
        for (int at = 0; way != null && at < pairs.length; at += 2) {
            try {
                way.transform(pairs, at, pairs, at, 1);
            } catch (TransformException | ArithmeticException offTheEarth) {
                pairs[at] = Double.NaN;
                pairs[at + 1] = Double.NaN;
            }
        }
    }
}
