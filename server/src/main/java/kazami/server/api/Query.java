package kazami.server.api;

import static kazami.server.api.Parameter.BASE;
import static kazami.server.api.Parameter.ELEVATION;
import static kazami.server.api.Parameter.EXPONENT;
import static kazami.server.api.Parameter.FORMAT;
import static kazami.server.api.Parameter.FROM;
import static kazami.server.api.Parameter.HEIGHT;
import static kazami.server.api.Parameter.INTERPOLATION;
import static kazami.server.api.Parameter.LAT;
import static kazami.server.api.Parameter.LEVEL;
import static kazami.server.api.Parameter.LON;
import static kazami.server.api.Parameter.MAX_SPEED;
import static kazami.server.api.Parameter.MIN_SPEED;
import static kazami.server.api.Parameter.MODEL;
import static kazami.server.api.Parameter.N;
import static kazami.server.api.Parameter.OF;
import static kazami.server.api.Parameter.PAIRS;
import static kazami.server.api.Parameter.PIN;
import static kazami.server.api.Parameter.REFERENCE;
import static kazami.server.api.Parameter.SECTOR;
import static kazami.server.api.Parameter.STEP;
import static kazami.server.api.Parameter.TEST;
import static kazami.server.api.Parameter.TO;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Site;

/**
 * A question that changes nothing. One row here is both a GET route and a command, so the two cannot disagree.
 *
 * @param route under /api/v1
 */
public record Query(String command, String route, String help, List<Parameter> parameters, Handler handler) {
    private static final String OF_SITE = "/sites/{site}/";

    public static final List<Query> ALL = List.of(
            new Query(
                    "models",
                    "/models",
                    "List the stored models, their periods and their gaps.",
                    List.of(),
                    (home, site, request) -> ModelAnswer.all(home)),
            new Query(
                    "point",
                    "/point",
                    "A model's wind at a position, corrected to a height.",
                    overSeries(MODEL, LAT, LON, HEIGHT, LEVEL, ELEVATION, PIN, FORMAT),
                    (home, site, request) -> PointAnswer.of(home, request)),
            ofSite(
                    "series",
                    "series",
                    "A site's series, measured or modelled.",
                    overSeries(OF, STEP, FORMAT),
                    SeriesAnswer::of),
            ofSite(
                    "compare",
                    "comparison",
                    "ME and RMSE of one series against another.",
                    overSeries(TEST, REFERENCE, PAIRS),
                    ComparisonAnswer::of),
            ofSite(
                    "kpi",
                    "kpi",
                    "Grade a lidar against a reference.",
                    overSeries(TEST, REFERENCE, MIN_SPEED, MAX_SPEED, SECTOR),
                    KpiAnswer::of),
            ofSite(
                    "availability",
                    "availability",
                    "System and post-processed availability, by month.",
                    overSeries(OF),
                    AvailabilityAnswer::of));

    public interface Handler {
        /** {@code site} is empty for a query that is not of a site. */
        Object answer(Home home, String site, Request request) throws IOException;
    }

    private interface SiteHandler {
        Object answer(Home home, Site site, Request request) throws IOException;
    }

    private static Query ofSite(
            String command, String route, String help, List<Parameter> parameters, SiteHandler handler) {
        return new Query(
                command,
                OF_SITE + route,
                help,
                parameters,
                (home, site, request) -> handler.answer(home, home.sites().get(site), request));
    }

    private static List<Parameter> overSeries(Parameter... own) {
        return Stream.concat(Stream.of(own), Stream.of(FROM, TO, EXPONENT, N, BASE, INTERPOLATION))
                .toList();
    }

    public boolean needsSite() {
        return route.startsWith(OF_SITE);
    }
}
