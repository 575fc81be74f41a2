package kazami.ingest.read.gis;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys in which a GeoTIFF names its coordinate system, by their numbers in OGC GeoTIFF 1.1. */
record GeoKeys(Map<Integer, Double> numbers, String citations) {
    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int PROJECTED = 3072;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_UNIT = 4099;
    private static final int DOUBLES_TAG = 34736;
    private static final int USER_DEFINED = 32767;
    private static final int METRE = 9001;

    /** The directory has four numbers of header, and then each key's number, tag, count, and value or place. */
    static GeoKeys of(double[] directory, double[] doubles, String citations) {
        Map<Integer, Double> numbers = new HashMap<>();
        for (int at = 4; at + 3 < directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                numbers.put((int) directory[at], directory[at + 3]);
            } else if (directory[at + 1] == DOUBLES_TAG && directory[at + 3] < doubles.length) {
                numbers.put((int) directory[at], doubles[(int) directory[at + 3]]);
            }
        }
        return new GeoKeys(numbers, citations);
    }

    private int code(int key) {
        return numbers.getOrDefault(key, 0.0).intValue();
    }

    /** Whether the tie point is a cell's centre, and not its corner. */
    boolean pixelIsPoint() {
        return code(RASTER_TYPE) == 2;
    }

    /** Returns the unit of its values, which is empty where it names none. */
    String unit() {
        return code(VERTICAL_UNIT) == METRE + 1 || code(VERTICAL_UNIT) == METRE + 2 ? "ft" : "";
    }

    /** Returns the system's code or text, which is empty where the keys do not settle it. */
    String crs() {
        boolean degrees = code(MODEL) == 2 || (code(MODEL) != 1 && code(PROJECTED) == 0);
        int code = code(degrees ? GEOGRAPHIC : PROJECTED);
        Matcher esri = Pattern.compile("ESRI PE String = ([^|]+)").matcher(citations);
        if (code > 0 && code < USER_DEFINED) {
            return "EPSG:" + code;
        } else if (esri.find()) {
            return esri.group(1);
        }
        boolean tokyo = code(GEOGRAPHIC) == 4301 || citations.matches("(?is).*tokyo.*");
        if (!tokyo
                && !List.of(4326, 4612, 6668).contains(code(GEOGRAPHIC))
                && !citations.matches("(?is).*(JGD|Japanese.Geodetic|WGS.?(19)?84|GRS.?(19)?80).*")) {
            return "";
        } else if (degrees) {
            return code(MODEL) != 2 ? "" : tokyo ? "EPSG:4301" : "EPSG:4326";
        }
        return code(METHOD) != 1 || code(LINEAR_UNIT) != METRE
                ? ""
                : String.format(
                        Locale.ROOT,
                        """
        PROJCS["Transverse Mercator",GEOGCS["%1$s",DATUM["%1$s",SPHEROID["%2$s",%3$s]],PRIMEM["Greenwich",0],\
        UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",%4$s],\
        PARAMETER["latitude_of_origin",%5$s],PARAMETER["false_easting",%6$s],PARAMETER["false_northing",%7$s],\
        PARAMETER["scale_factor",%8$s],UNIT["metre",1]]""",
                        tokyo ? "Tokyo" : "GRS 1980",
                        tokyo ? "Bessel 1841" : "GRS 1980",
                        tokyo ? "6377397.155,299.1528128" : "6378137,298.257222101",
                        numbers.get(3080),
                        numbers.get(3081),
                        numbers.get(3082),
                        numbers.get(3083),
                        numbers.get(3092));
    }
}
