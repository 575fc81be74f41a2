package kazami.server.assess;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import kazami.ingest.Names;
import kazami.ingest.Zones;
import kazami.ingest.grid.Position;
import kazami.ingest.records.DateOrder;
import kazami.server.question.catalogue.ImportParameters;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** The parameters of an assessment. Each is needed only where no file says it. */
public final class AssessParameters {
    static final Parameter SITE =
            Parameter.single("site", "SITE", "The site to make or to add to (default: the folder's name).");
    static final Parameter ELEVATION =
            Parameter.single("elevation", "M", "Of the ground, above sea (default: a logger's header).");
    static final Parameter HUB_HEIGHT = Parameter.single("hubHeight", "M", "Of the turbine (default 100).");
    static final Parameter TURBINE = Parameter.single(
            "turbine",
            "NAME",
            "A stored power curve, or a file's name without its ending (default: the folder's curve, else generic-5mw).");
    static final Parameter ZONE = Parameter.single(
            "zone", "ZONE", "Of the site, and of files that name none (default: from the files or the position).");
    static final Parameter DRY_RUN = Parameter.single("dryRun", "", "Show the plan, and store nothing.");

    /** These go to the import of a file that is refused for want of them, and to no other. */
    static final List<Parameter> MENDS = List.of(ImportParameters.SENSOR_HEIGHT, SharedParameters.DATE_ORDER);

    public static final List<Parameter> ALL = List.of(
            SITE,
            SharedParameters.LAT,
            SharedParameters.LON,
            ELEVATION,
            HUB_HEIGHT,
            TURBINE,
            ZONE,
            ImportParameters.SENSOR_HEIGHT,
            SharedParameters.DATE_ORDER,
            ImportParameters.LOCATION,
            DRY_RUN);

    private AssessParameters() {}

    /** Refuses a bad value, before any file is read. */
    public static void check(Request request) {
        request.text(SITE).ifPresent(site -> Names.checked("site", site));
        position(request);
        request.text(ELEVATION).ifPresent(Values::elevation);
        hubHeight(request);
        zone(request);
        request.flag(DRY_RUN);
        request.choice(SharedParameters.DATE_ORDER, DateOrder.class);
        request.number(ImportParameters.SENSOR_HEIGHT, 0.01, 10_000);
    }

    static Optional<Position> position(Request request) {
        if (request.text(SharedParameters.LAT).isEmpty()
                && request.text(SharedParameters.LON).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Position(
                Values.number("lat", request.required(SharedParameters.LAT)),
                Values.number("lon", request.required(SharedParameters.LON))));
    }

    static Optional<Double> hubHeight(Request request) {
        return request.number(HUB_HEIGHT, 1, 1000);
    }

    static Optional<ZoneId> zone(Request request) {
        return request.text(ZONE).map(Zones::parse);
    }
}
