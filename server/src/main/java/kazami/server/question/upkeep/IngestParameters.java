package kazami.server.question.upkeep;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.Names;
import kazami.ingest.grid.Box;
import kazami.ingest.load.batch.IngestOptions;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** The parameters of an ingest and of a fetch, which their commands take as flags. */
public final class IngestParameters {
    public static final Parameter STORE_AS =
            Parameter.single("model", "NAME", "Store under this name, in place of the one read from the files.");
    public static final Parameter BBOX =
            Parameter.single("bbox", "W,S,E,N", "Keep only the cells that reach into this box.");
    public static final Parameter LEADS =
            Parameter.single("leads", "HOURS", "Keep only these leads, such as 0-2 or 3.");
    public static final List<Parameter> OF_UPLOAD = List.of(STORE_AS, BBOX, LEADS);

    private static final Pattern HOURS = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)(?:-(\\d{1,5}(?:\\.\\d+)?))?");

    private IngestParameters() {}

    public static IngestOptions options(Request request) {
        return new IngestOptions(
                request.text(STORE_AS).map(Names::model).orElse(null),
                box(request.text(BBOX).orElse(null)),
                leads(request.text(LEADS).orElse(null)),
                false);
    }

    public static @Nullable Box box(@Nullable String bbox) {
        if (bbox == null) {
            return null;
        }
        double[] edges = Values.numbers("bbox", bbox, "W,S,E,N");
        boolean onEarth = edges[1] >= -90
                && edges[3] <= 90
                && Math.min(edges[0], edges[2]) >= -180
                && Math.max(edges[0], edges[2]) <= 360;
        Box box = new Box(edges[0], edges[1], edges[2], edges[3]);
        // West above east crosses a seam, unless it is so little above that the two were swapped.
        if (!onEarth || edges[1] > edges[3] || (edges[0] > edges[2] && box.width() > 180)) {
            throw Values.bad("bbox", bbox, "W,S,E,N in degrees, longitude first, such as 139,39,142,42");
        }
        return box;
    }

    public static IngestOptions.LeadRange leads(@Nullable String leads) {
        if (leads == null) {
            return IngestOptions.LeadRange.ALL;
        }
        Matcher hours = HOURS.matcher(leads);
        boolean readable = hours.matches();
        int least = readable ? minutes(hours.group(1)) : 0;
        int most = readable && hours.group(2) != null ? minutes(hours.group(2)) : least;
        if (!readable || most < least) {
            throw Values.bad("leads", leads, "a range of hours, such as 0-2");
        }
        return new IngestOptions.LeadRange(least, most);
    }

    private static int minutes(String hours) {
        return (int) Math.round(60 * Double.parseDouble(hours));
    }
}
