package kazami.ingest.query.site;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.mcp.Suitability;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * A series that might serve a target as its reference.
 *
 * @param name as it is written from the target's site
 * @param kind null for a model
 * @param distanceKm to its site, or to its grid point
 * @param years how long its records last together
 * @param doubts what the reading of its files left in doubt
 */
public record ReferenceCandidate(
        String name,
        Dataset.@Nullable Kind kind,
        double distanceKm,
        double years,
        Suitability suitability,
        @Message List<String> doubts) {
    private static final double YEAR_SECONDS = 365.25 * 86400;

    /** Every anemometer within the radius, and every model over the site at the target's height; the best correlated first. */
    public static List<ReferenceCandidate> near(
            Home home, Site site, String target, double radiusKm, WindSource.Options options) throws IOException {
        WindSource.At own = WindSource.At.named(home, site, target);
        Series series = McpQuery.measuredPart(own.series(options), target, options.period());
        Position here = own.source().site().position();
        List<ReferenceCandidate> found = new ArrayList<>();
        for (Site other : home.sites().all()) {
            double km = Sphere.distanceKm(
                    here.lat(),
                    here.lon(),
                    other.position().lat(),
                    other.position().lon());
            for (Dataset dataset : km <= radiusKm ? home.datasets().of(other) : List.<Dataset>of()) {
                // A filled series may hold the target's own records.
                for (Dataset.Cup cup : dataset.recipe() == null ? dataset.cups() : List.<Dataset.Cup>of()) {
                    WindSource.At at = WindSource.At.of(new WindSource(home, other, dataset.name(), dataset), cup);
                    if (!at.sameAs(own)) {
                        Timeline timeline = dataset.timeline();
                        SiteSeries candidate = at.series(options);
                        found.add(new ReferenceCandidate(
                                name(site, at.source(), cup.suffix()),
                                dataset.kind(),
                                km,
                                dataset.records() * timeline.step() / YEAR_SECONDS,
                                Suitability.of(series, candidate.series()),
                                candidate.doubts()));
                    }
                }
            }
        }
        for (StoredModel model : home.archive().models()) {
            WindSource.At at =
                    new WindSource.At(new WindSource(home, own.source().site(), model.id(), null), own.height(), null);
            if (!at.sameAs(own)) {
                ofModel(site, model, at, series, options).ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingDouble(one -> -one.suitability.correlation()));
        return found;
    }

    private static Optional<ReferenceCandidate> ofModel(
            Site site, StoredModel model, WindSource.At at, Series target, WindSource.Options options)
            throws IOException {
        Period around = McpQuery.around(target);
        StoredModel timed = model.surfaceOrAll().finestIn(around);
        long[] seconds = timed.seconds();
        // Without an overlap one step is enough to list it.
        Period read =
                Arrays.stream(seconds).anyMatch(around::contains) ? around : new Period(seconds[0], seconds[0] + 1);
        SiteSeries series;
        try {
            series = at.series(options.over(read));
        } catch (Refusal notHere) {
            return Optional.empty();
        }
        return Optional.of(new ReferenceCandidate(
                name(site, at.source(), Numbers.plain(at.height())),
                null,
                Objects.requireNonNull(series.model()).gridPoint().distanceKm(),
                seconds.length * timed.step() / YEAR_SECONDS,
                Suitability.of(target, series.series()),
                List.of()));
    }

    private static String name(Site asked, WindSource source, String suffix) {
        String site = source.site().id();
        return (site.equals(asked.id()) ? "" : site + "/") + source.name() + "@" + suffix;
    }
}
