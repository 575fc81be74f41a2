package kazami.server.request;

import java.util.List;

/** The parameters that questions of several subjects take. Each subject keeps its own beside its answers. */
public final class SharedParameters {
    public static final Parameter MODEL = Parameter.single("model", "NAME", "A stored model, such as msm.");
    public static final Parameter LAT = Parameter.single("lat", "DEG", "Latitude, degrees north.");
    public static final Parameter LON = Parameter.single("lon", "DEG", "Longitude, degrees east.");
    public static final Parameter HEIGHT = Parameter.single("height", "M", "Height above ground or sea (default 10).");
    public static final Parameter LEVEL =
            Parameter.single("level", "HPA", "A stored pressure level, in place of a height.");
    public static final Parameter EXPONENT = Parameter.single(
            "exponent",
            "ALPHA",
            "Power-law exponent (default: from the model's heights, else 0.2 on land and 0.1 at sea).");
    public static final Parameter N = Parameter.single("n", "N", "The exponent's inverse.");
    public static final Parameter BASE =
            Parameter.single("base", "M", "The stored height to scale from (default: the nearest in ratio).");
    public static final Parameter INTERPOLATION =
            Parameter.single("interpolation", "KIND", "nearest (default), bilinear, sea or profile.");
    public static final Parameter FROM =
            Parameter.single("from", "TIME", "Start, inclusive: ISO 8601, UTC unless it has an offset.");
    public static final Parameter TO = Parameter.single("to", "TIME", "End, exclusive.");
    public static final Parameter FORMAT = Parameter.single(
            "format", "FORMAT", "json, csv, xlsx or html; for a climate also tab, WAsP's frequency table.");
    public static final Parameter LANG =
            Parameter.single("lang", "en|ja", "The language of results, warnings and refusals (default en).");
    public static final Parameter OF = Parameter.single("of", "SERIES", "A series, such as mast@58 or msm@100.");
    public static final Parameter DATE_ORDER =
            Parameter.single("dateOrder", "dmy|mdy|ymd", "The order in a date such as 07/10/2011.");
    public static final Parameter EXTRAPOLATE = Parameter.single(
            "extrapolate", "", "Carry a dataset to a height that it did not measure, by its own shear or by exponent.");
    public static final Parameter SHEAR_BY = Parameter.single(
            "shearBy", "GROUP", "Extrapolate with an exponent for each record, sector, sector-hour or month-hour.");
    public static final Parameter RULES =
            Parameter.single("rules", "WHICH", "The datasets' rules to apply: all (default), exclusions or none.");
    public static final Parameter SOURCE =
            Parameter.single("of", "NAME", "A dataset, such as mast; for shear also a model.");
    public static final Parameter SECTORS =
            Parameter.single("sectors", "N", "The number of direction sectors (default 16).");
    public static final Parameter TURBINE =
            Parameter.single("turbine", "NAME", "A power curve: generic-5mw, generic-15mw or one of your own.");
    public static final Parameter OPTIONAL_TURBINE =
            Parameter.single("turbine", "NAME", "The power curve for energy (default generic-5mw).");
    public static final Parameter SEED = Parameter.single("seed", "N", "Of the random draws (default 1).");
    public static final Parameter MAP_HEIGHT =
            Parameter.single("height", "M", "Height above ground or sea (default 100).");
    public static final Parameter FILENAME =
            Parameter.single("filename", "NAME", "What to call a file that is sent as the body.");

    public static final Parameter DEM = Parameter.single(
            "dem",
            "LAYER",
            "A terrain layer, whose ground above the model's is added to the height. It is no flow model.");
    public static final Parameter CORRECTED = Parameter.single(
            "corrected",
            "",
            "Correct the model by the sites' measurements, where that has won its leave-one-out test.");
    public static final Parameter CRS =
            Parameter.single("crs", "EPSG", "The file's coordinate system, such as EPSG:6678, where it names none.");

    private SharedParameters() {}

    /** A question's own parameters, then those that every question over a site's series takes. */
    public static List<Parameter> overSeries(Parameter... own) {
        return Parameter.join(List.of(own), EXTRAPOLATE, SHEAR_BY, RULES, FROM, TO, EXPONENT, N, BASE, INTERPOLATION);
    }
}
