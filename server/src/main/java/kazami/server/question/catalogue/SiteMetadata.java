package kazami.server.question.catalogue;

import static kazami.server.question.catalogue.ImportParameters.LOCATION;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kazami.ingest.grid.Position;
import kazami.ingest.query.export.Task43Export;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.metadata.Task43;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/** A site's IEA Wind Task 43 document, in and out. */
public final class SiteMetadata {
    public static final List<Parameter> PARAMETERS = List.of(LOCATION);

    private SiteMetadata() {}

    public static ObjectNode export(Home home, Site site) throws IOException {
        return Task43Export.of(
                site,
                home.datasets().of(site),
                stored(home, site).map(metadata -> metadata.described(site.zone())),
                LocalDate.now(site.zone()));
    }

    /** Returns what the site's metadata and JMA's list of stations say of its files. */
    public static SiteDefaults habits(Home home, Site site) throws IOException {
        return stored(home, site)
                .map(metadata -> metadata.habits(site.zone()))
                .orElse(SiteDefaults.ofZone(site.zone()))
                .withStations(Station.around(home.stations().all(), site.position()));
    }

    private static Optional<Task43> stored(Home home, Site site) throws IOException {
        return home.sites().metadata(site).map(Task43::stored);
    }

    /** Makes the site from the document, or moves it to the document's position. True when it is new. */
    public static boolean save(Home home, String id, InputStream json, Request request) throws IOException {
        Task43 metadata = Task43.read(
                json.readNBytes(Task43.MOST_BYTES + 1), request.text(LOCATION).orElse(null));
        Position position = metadata.position();
        String name = metadata.name().replaceAll("\\p{Cc}", " ");
        ZoneId zone = metadata.clocks().stream()
                .<ZoneId>map(SiteDefaults.Clock::offset)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Site.DEFAULT_ZONE);
        Site site = home.sites()
                .find(id)
                // A pin is a neighbour of the old position.
                .map(known -> new Site(
                        id,
                        known.name(),
                        position,
                        known.elevation(),
                        known.zone(),
                        known.position().equals(position) ? known.pins() : Map.of()))
                .orElse(new Site(
                        id,
                        name.isBlank() || name.length() > SiteForm.LONGEST_NAME ? id : name,
                        position,
                        null,
                        zone,
                        Map.of()));
        return home.sites().put(site, metadata.document().toString());
    }
}
