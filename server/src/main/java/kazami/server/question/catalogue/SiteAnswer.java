package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.phrase;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kazami.ingest.Zones;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Value;
import org.jspecify.annotations.Nullable;

/** A site, its datasets, and its grid point in each model that covers it. */
public record SiteAnswer(
        String id,
        String name,
        double lat,
        double lon,
        @Nullable Double elevation,
        ZoneId zone,
        Map<String, Position> pins,
        boolean synthetic,
        List<DatasetAnswer> datasets,
        List<String> references,
        Map<String, GridPoint> gridPoints)
        implements Answer {

    public static List<SiteAnswer> all(Home home) throws IOException {
        List<StoredModel> models = home.archive().models();
        List<SiteAnswer> answers = new ArrayList<>();
        for (Site site : home.sites().all()) {
            answers.add(of(home, site, models));
        }
        return answers;
    }

    public static SiteAnswer of(Home home, String id) throws IOException {
        return of(home, home.sites().get(id), home.archive().models());
    }

    private static SiteAnswer of(Home home, Site site, List<StoredModel> models) throws IOException {
        Map<String, GridPoint> points = new TreeMap<>();
        for (StoredModel model : models) {
            GridPoint point =
                    Points.gridPoint(model, site.position(), site.pins().get(model.id()));
            if (point != null) {
                points.put(model.id(), point);
            }
        }
        List<DatasetAnswer> datasets = new ArrayList<>();
        for (Dataset dataset : home.datasets().of(site)) {
            datasets.add(DatasetAnswer.of(home, site, dataset));
        }
        return new SiteAnswer(
                site.id(),
                site.name(),
                site.position().lat(),
                site.position().lon(),
                site.elevation(),
                site.zone(),
                site.pins(),
                home.synthetic(),
                datasets,
                home.sites().references(site),
                points);
    }

    /** The dataset that a series such as {@code mast@58} is of, unless it is a model's or another site's. */
    public Optional<DatasetAnswer> datasetOf(String series) {
        return datasets.stream()
                .filter(dataset -> series.startsWith(dataset.id() + "@"))
                .findFirst();
    }

    private static Value place(GridPoint point, boolean pinned) {
        return phrase(pinned ? "{0} (pinned)" : "{0}", new Value.Place(point.lat(), point.lon(), true));
    }

    public static void list(Document doc, List<SiteAnswer> sites) {
        doc.about(ZoneOffset.UTC, sites.stream().anyMatch(SiteAnswer::synthetic));
        doc.table(MAIN, "Sites", sites)
                .column("Site", SiteAnswer::id)
                .column("Name", SiteAnswer::name)
                .column("Latitude", SiteAnswer::lat, "lat")
                .column("Longitude", SiteAnswer::lon, "lon")
                .column("Elevation", "m", SiteAnswer::elevation)
                .column("Time zone", site -> Zones.name(site.zone), "zone")
                .column(
                        "Datasets",
                        site -> site.datasets.stream().map(DatasetAnswer::id).toList());
    }

    @Override
    public void layOut(Document doc) {
        list(doc, List.of(this));
        doc.table(MAIN, "Datasets", datasets)
                .column("Dataset", DatasetAnswer::id)
                .column("Kind", dataset -> dataset.stale() ? phrase("{0} (stale)", dataset.kind()) : dataset.kind())
                .column("Records", DatasetAnswer::records)
                .time("First", DatasetAnswer::first)
                .time("Last", DatasetAnswer::last)
                .column("Heights", "m", DatasetAnswer::heights);
        doc.table(MAIN, "Grid points", gridPoints.entrySet())
                .column("Model", Map.Entry::getKey)
                .column("Grid point", point -> place(point.getValue(), pins.containsKey(point.getKey())))
                .number("Distance", "km", 2, point -> point.getValue().distanceKm(), "km")
                .number("Terrain", "m", 1, point -> point.getValue().elevation());
        if (!references.isEmpty()) {
            doc.gap().note("MCP references: {0}.", references);
        }
    }
}
