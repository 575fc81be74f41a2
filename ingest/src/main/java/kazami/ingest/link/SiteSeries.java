package kazami.ingest.link;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.comparison.Operand;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.Home;
import kazami.ingest.Names;
import kazami.ingest.archive.StoredModel;
import kazami.ingest.catalogue.Dataset;
import kazami.ingest.catalogue.Datasets;
import kazami.ingest.catalogue.Measured;
import kazami.ingest.catalogue.Site;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.logger.Channel;
import org.jspecify.annotations.Nullable;

/**
 * What a name such as {@code mast@58}, {@code msm@100} or {@code other-site/station@10} stands for.
 *
 * @param recorded whether a slot has a record, even an invalid one
 * @param channels the columns behind a measured series; null for a model
 * @param model how a model's series was made; null for a measurement
 */
public record SiteSeries(
        Operand operand, IntPredicate recorded, @Nullable List<Channel> channels, PointWind.@Nullable Account model) {
    private static final Pattern NAME = Pattern.compile("(?:([^/@]+)/)?([^/@]+)@(\\d{1,5}(?:\\.\\d{1,6})?)m?");
    private static final double HIGHEST = 10_000;

    /**
     * A dataset goes before a model of the same name.
     *
     * @param period of a model's series; a dataset's comes whole
     */
    public static SiteSeries resolve(Home home, Site asked, String name, PointQuery.Method method, Period period)
            throws IOException {
        Matcher parts = NAME.matcher(name);
        double height = parts.matches() ? Double.parseDouble(parts.group(3)) : 0;
        if (height < 0.01 || height > HIGHEST) {
            throw Refusal.badParameter("'" + name
                    + "' is not a series name. Write SOURCE@HEIGHT, as mast@58 or msm@100, with a height above 0.");
        }
        Site site = parts.group(1) == null ? asked : home.sites().get(parts.group(1));
        String source = parts.group(2);
        List<Dataset> datasets = home.datasets().of(site);
        if (Datasets.find(datasets, source).isPresent()) {
            Measured measured = home.datasets().measured(site, source, height);
            return new SiteSeries(new Operand(measured.series(), null), measured.recorded(), measured.channels(), null);
        }
        StoredModel model = home.archive().find(source);
        if (model.parts().isEmpty()) {
            List<String> known = Stream.concat(
                            datasets.stream().map(Dataset::name),
                            home.archive().models().stream().map(StoredModel::id))
                    .toList();
            throw Refusal.unknownName("'" + source + "' is neither a dataset of site " + site.id() + " nor a model. "
                    + (known.isEmpty() ? "There are none yet." : "There are " + Names.some(known) + "."));
        }
        double elevation = Objects.requireNonNullElse(site.elevation(), Double.NaN);
        PointWind wind = Points.read(
                model,
                new PointQuery(
                        source,
                        site.position(),
                        Level.ofMetres(height),
                        elevation,
                        site.pins().get(source),
                        method,
                        period));
        if (wind.account().sampling() == Sampling.MONTHLY_MEAN) {
            throw Refusal.unusable(
                    name
                            + " holds monthly means of U and V, which cannot be set beside measured speeds. /point gives them.");
        }
        Series series = wind.series();
        return new SiteSeries(
                new Operand(series, wind.origin()), slot -> !Double.isNaN(series.speed(slot)), null, wind.account());
    }

    public Series series() {
        return operand.series();
    }
}
