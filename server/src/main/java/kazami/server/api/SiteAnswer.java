package kazami.server.api;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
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
        Map<String, GridPoint> gridPoints) {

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
}
