package kazami.server.assess;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.Zones;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.catalogue.ModelAnswer;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** Settles the project's own site: its name, position, elevation and zone, each from the surest source that has it. */
final class SitePlan {
    /** Positions this far apart, in km, are different places. */
    static final double APART_KM = 2;
    // A grid of this many degrees or fewer was cut out around one place.
    private static final double SMALL_GRID = 1;
    private static final Box JAPAN = new Box(122, 24, 146.5, 46);

    private final Home home;
    private final Request asked;
    private final Journal journal;
    private final Optional<Metadata> metadata;
    private final List<Instrument> own;
    private final Optional<Station> station;

    /**
     * @param own the instruments that may have measured the site, the likeliest first
     * @param station the first of them in JMA's list, where it is a station
     */
    SitePlan(
            Home home,
            Request asked,
            Journal journal,
            Optional<Metadata> metadata,
            List<Instrument> own,
            Optional<Station> station) {
        this.home = home;
        this.asked = asked;
        this.journal = journal;
        this.metadata = metadata;
        this.own = own;
        this.station = station;
    }

    /** {@code models} are those that the project's own files hold. It refuses where nothing gives a position. */
    Site site(Project project, List<ModelAnswer> models) throws IOException {
        Optional<Position> given = AssessParameters.position(asked);
        String id = asked.text(AssessParameters.SITE)
                .orElse(station.filter(one -> given.isEmpty())
                        .map(Station::site)
                        .orElse(project.name()));
        Optional<Site> known = home.sites().find(id);
        Optional<Instrument> placed =
                own.stream().filter(one -> one.position().isPresent()).findFirst();
        Optional<Position> stated = metadata.map(one -> one.document().position())
                .or(() -> station.map(Station::position))
                .or(() -> placed.flatMap(Instrument::position));
        if (known.isPresent() && asked.text(AssessParameters.SITE).isEmpty()) {
            requireSameProject(known.get(), given.or(() -> stated));
        }
        Position position = given.or(() -> known.map(Site::position))
                .or(() -> stated)
                .or(() -> middleOf(models))
                .orElseThrow(() -> Refusal.badParameter(
                                "No file gives the site's position. Give its latitude and longitude in degrees (--lat and --lon).")
                        .mendedBy("lat", "lon"));
        boolean agrees =
                stated.filter(other -> other.kmTo(position) <= APART_KM).isPresent();
        if (stated.isPresent() && !agrees && station.isEmpty()) {
            journal.doubt(
                    12,
                    "The site is at " + position + ", but its files say " + stated.get() + ", which is "
                            + Numbers.plain(stated.get().kmTo(position), 0) + " km away.");
        } else if (given.isEmpty() && metadata.isEmpty() && station.isEmpty()) {
            placed.ifPresent(one -> journal.assume("The position, " + position + ", is from the header of "
                    + one.fileName() + ". A logger may still have its maker's."));
        }
        Optional<Site> unmoved = known.filter(site -> site.position().equals(position));
        return new Site(
                id,
                known.map(Site::name)
                        .or(() -> station.filter(one -> agrees).map(Station::name))
                        .orElse(id),
                position,
                elevation(known.filter(site -> site.position().kmTo(position) <= APART_KM), agrees)
                        .orElse(null),
                AssessParameters.zone(asked).or(() -> known.map(Site::zone)).orElseGet(() -> zone(position)),
                unmoved.map(Site::pins).orElse(Map.of()));
    }

    /** Two projects may lie in folders of one name, and must not become one site. */
    private void requireSameProject(Site known, Optional<Position> position) throws IOException {
        List<Dataset.Upload> uploads = home.datasets().of(known).stream()
                .flatMap(dataset -> dataset.uploads().stream())
                .toList();
        boolean shares = own.stream()
                .flatMap(one -> one.tables().stream())
                .anyMatch(table -> uploads.stream().anyMatch(table::isStoredAs));
        if (!shares
                && position.filter(here -> here.kmTo(known.position()) > APART_KM)
                        .isPresent()) {
            throw Refusal.badParameter("Site " + known.id() + " exists at another place, " + known.position()
                            + ". Give --site a new name, or that name to add to it.")
                    .mendedBy("site");
        }
    }

    private Optional<Position> middleOf(List<ModelAnswer> models) {
        Optional<Position> middle = models.stream()
                .map(ModelAnswer::bbox)
                .filter(box -> own.isEmpty()
                        && Math.abs(box.get(2) - box.get(0)) <= SMALL_GRID
                        && box.get(3) - box.get(1) <= SMALL_GRID)
                .map(box -> new Position((box.get(1) + box.get(3)) / 2, (box.get(0) + box.get(2)) / 2))
                .findFirst();
        middle.ifPresent(position -> journal.doubt(
                12, "No file gives a position, so the middle of the model's small grid was taken: " + position + "."));
        return middle;
    }

    /** What the files say counts only where the site is at the position that they give. */
    private Optional<Double> elevation(Optional<Site> known, boolean asStated) {
        Optional<Double> sure = asked.text(AssessParameters.ELEVATION)
                .map(Values::elevation)
                .or(() -> known.map(Site::elevation))
                .or(() -> station.filter(one -> asStated).map(Station::elevation));
        Optional<Double> logged = own.stream()
                .limit(asStated ? 1 : 0)
                .flatMap(one -> one.lastStated(table -> table.plate().elevation()).stream())
                .findFirst();
        logged.filter(metres -> sure.isEmpty() || sure.equals(logged))
                .ifPresent(metres -> journal.assume("The elevation, " + Numbers.plain(metres)
                        + " m, is from a logger's header, which may mean feet."));
        if (sure.isEmpty() && logged.isEmpty()) {
            journal.assume("No file gives the site's elevation, so a model's own terrain stands for it.");
        }
        return sure.or(() -> logged);
    }

    private ZoneId zone(Position position) {
        Optional<ZoneId> logged = metadata.flatMap(Metadata::zone)
                .or(() -> own.stream()
                        .flatMap(one -> one.lastStated(LoggedTable::statedZone).stream())
                        .findFirst());
        // A logger in UTC says nothing of the local day.
        Optional<ZoneId> local = logged.filter(zone -> !zone.normalized().equals(ZoneOffset.UTC));
        if (JAPAN.kmTo(position) == 0 || local.isPresent()) {
            return local.filter(zone -> !zone.normalized().equals(ZoneOffset.ofHours(9)))
                    .orElse(Site.DEFAULT_ZONE);
        }
        ZoneId solar = ZoneOffset.ofHours((int) Math.round(Sphere.longitude(position.lon()) / 15));
        journal.assume("No file gives the site's time zone, so its longitude's was taken: " + Zones.name(solar) + ".");
        return solar;
    }
}
