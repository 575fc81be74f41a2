package kazami.ingest.query.site;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Shear;
import kazami.analysis.comparison.ComparedSeries;
import kazami.analysis.height.ShearBy;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.Names;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.point.Points;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.quality.MeasuredSeries;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * A dataset, or a model at a site's position: what stands before the {@code @} of a series name.
 *
 * @param dataset null for a model
 */
public record WindSource(
        Home home, Site site, String name, @Nullable Dataset dataset) {
    private static final Pattern SOURCE = Pattern.compile("(?:([^/@]+)/)?([^/@]+)");
    private static final Pattern SERIES = Pattern.compile("([^@]+)@(\\d{1,5}(?:\\.\\d{1,6})?)m?(?::(.+))?");
    private static final double HIGHEST = 10_000;

    /** How to make a series. {@code period} bounds a model's series, while a dataset's always comes whole. */
    public record Options(
            PointQuery.Method method,
            Period period,
            AppliedRules rules,
            boolean extrapolate,
            @Nullable ShearBy shearBy) {
        public Options over(Period other) {
            return new Options(method, other, rules, extrapolate, shearBy);
        }
    }

    /**
     * A source and one height of it.
     *
     * @param cup the title of a second or later anemometer at that height; null for the first, and for a model
     */
    public record At(
            WindSource source, double height, @Nullable String cup) {
        public static At named(Home home, Site asked, String name) throws IOException {
            Matcher parts = SERIES.matcher(name);
            double height = parts.matches() ? Double.parseDouble(parts.group(2)) : 0;
            if (height < 0.01 || height > HIGHEST) {
                throw Refusal.badParameter("'" + name
                        + "' is not a series name. Write SOURCE@HEIGHT, as mast@58 or msm@100, with a height above 0.");
            }
            WindSource source = WindSource.named(home, asked, parts.group(1));
            if (parts.group(3) == null) {
                return new At(source, height, null);
            }
            if (source.dataset == null) {
                throw Refusal.badParameter("'" + name + "' names an anemometer after its colon, and a model has none.");
            }
            return of(source, source.dataset.cup(height, parts.group(3)));
        }

        static At of(WindSource source, Dataset.Cup cup) {
            Channel channel = cup.channel();
            return new At(source, Objects.requireNonNull(channel.height()), cup.which());
        }

        boolean isNamed(Site asked, String name) throws IOException {
            try {
                return sameAs(named(source.home, asked, name));
            } catch (Refusal gone) {
                return false;
            }
        }

        /** Whether it is the same height of the same source, however each was spelt. */
        boolean sameAs(At other) {
            return height == other.height
                    && Objects.equals(cup, other.cup)
                    && source.name.equals(other.source.name)
                    && source.site.id().equals(other.source.site.id());
        }

        public SiteSeries series(Options options) throws IOException {
            return source.series(height, cup, options);
        }

        public AirDensity measuredDensity(AppliedRules rules) throws IOException {
            if (source.dataset == null) {
                throw Refusal.unusable("density=measured needs a dataset, and " + source.name
                        + " is a model. Give density as a number.");
            }
            return Measurements.of(source.home).density(source.site, source.name, height, rules);
        }
    }

    /** Resolves a name. A dataset is preferred to a model of the same name. */
    public static WindSource named(Home home, Site asked, String text) throws IOException {
        Matcher parts = SOURCE.matcher(text);
        if (!parts.matches()) {
            throw Refusal.badParameter(
                    "'" + text + "' is not the name of a dataset or a model. Write it as mast, or as other-site/mast.");
        }
        Site site = parts.group(1) == null ? asked : home.sites().get(parts.group(1));
        String name = parts.group(2);
        List<Dataset> datasets = home.datasets().of(site);
        Optional<Dataset> dataset = Datasets.find(datasets, name);
        if (dataset.isEmpty() && home.archive().find(name).parts().isEmpty()) {
            List<String> known = Stream.concat(
                            datasets.stream().map(Dataset::name),
                            home.archive().models().stream().map(StoredModel::id))
                    .toList();
            throw Refusal.unknownName("'" + name + "' is neither a dataset of site " + site.id() + " nor a model. "
                    + (known.isEmpty() ? "There are none yet." : "There are " + Names.some(known) + "."));
        }
        return new WindSource(home, site, name, dataset.orElse(null));
    }

    private SiteSeries series(double height, @Nullable String cup, Options options) throws IOException {
        if (dataset == null) {
            return modelled(height, options);
        }
        Extrapolator carried = options.extrapolate() && !dataset.heights().contains(height)
                ? new Extrapolator(this, dataset, height, options)
                : null;
        double base = carried == null ? height : carried.how.base();
        String which = carried == null ? cup : carried.base.which();
        UnaryOperator<Series> atHeight = carried == null ? own -> own : carried::apply;
        Measurements measurements = Measurements.of(home);
        MeasuredSeries measured = measurements.measured(site, name, base, which, options.rules());
        Series series = atHeight.apply(measured.series());
        FilledSeries refilled = measured.refilled();
        return new SiteSeries(
                new ComparedSeries(series, null),
                measured.recorded(),
                measured.channels(),
                measured.rules(),
                carried == null ? null : carried.how,
                null,
                fill(series),
                carried == null ? measured.extras() : Map.of(),
                carried == null
                        ? measured.doubts()
                        : Stream.concat(measured.doubts().stream(), carried.warnings.stream())
                                .toList(),
                refilled == null ? null : new FilledSeries(series, refilled.speedSource(), refilled.directionSource()),
                options.rules() != AppliedRules.ALL || dataset.recipe() != null
                        ? SiteSeries.Unaccepted.NONE
                        : () -> measurements
                                .ifCleaned(site, name, base, which)
                                .map(cleaned ->
                                        IfCleaned.of(series, atHeight.apply(cleaned), options.period(), site, name))
                                .orElse(null));
    }

    private @Nullable FillOrigin fill(Series series) throws IOException {
        String recipe = dataset == null ? null : dataset.recipe();
        return recipe == null
                ? null
                : new FillOrigin(
                        site,
                        Recipe.read(recipe),
                        new FilledSeries(
                                series,
                                Measurements.of(home).logged(site, name, Quantity.SPEED_SOURCE),
                                Measurements.of(home).logged(site, name, Quantity.DIRECTION_SOURCE)));
    }

    /**
     * Returns the series at several heights, for a shear. If none is asked for, it takes every measured or stored
     * height that has a valid record.
     */
    public NavigableMap<Double, SiteSeries> column(List<Double> wanted, Options options) throws IOException {
        TreeMap<Double, SiteSeries> column = new TreeMap<>();
        for (double height : wanted.isEmpty() ? heights() : wanted) {
            SiteSeries found = series(height, null, options);
            if (!wanted.isEmpty()
                    || found.series()
                            .within(options.period())
                            .validSlots()
                            .findAny()
                            .isPresent()) {
                column.put(height, found);
            }
        }
        if (column.size() < 2) {
            throw tooFewHeights(List.copyOf(column.keySet()));
        }
        return column;
    }

    Refusal tooFewHeights(List<Double> found) {
        return Refusal.unusable("Shear needs records at two heights, and " + name + " has "
                + (found.isEmpty() ? "none in the period." : "only " + Numbers.plain(found.get(0)) + " m.")
                + (dataset == null
                        ? " For a model with pressure levels, give heights and interpolation=profile."
                        : ""));
    }

    /** Computes the shear. A {@code hubHeight} of null means the highest height. */
    public Shear shear(
            NavigableMap<Double, SiteSeries> column, Period period, @Nullable Double hubHeight, int sectors) {
        return Shear.of(
                column.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                column.values().stream()
                        .map(found -> found.series().within(period))
                        .toList(),
                Objects.requireNonNullElse(hubHeight, column.lastKey()),
                sectors,
                site.zone());
    }

    /** Returns the measured heights, or a model's stored heights above ground, rising. */
    public List<Double> heights() throws IOException {
        return dataset != null
                ? dataset.heights()
                : home.archive().find(name).parts().stream()
                        .map(StoredModel.Part::level)
                        .filter(level -> !level.pressure())
                        .map(Level::value)
                        .distinct()
                        .sorted()
                        .toList();
    }

    private SiteSeries modelled(double height, Options options) throws IOException {
        double elevation = Objects.requireNonNullElse(site.elevation(), Double.NaN);
        StoredModel model = home.archive().find(name);
        PointQuery query = new PointQuery(
                name,
                site.position(),
                Level.ofMetres(height),
                elevation,
                site.pins().get(name),
                options.method(),
                options.period());
        PointWind wind = home.archive().remembered(model, query, () -> Points.read(model, query));
        Series series = speedsOf(wind, name + "@" + Numbers.plain(height));
        return new SiteSeries(
                new ComparedSeries(series, wind.origin()),
                slot -> !Double.isNaN(series.speed(slot)),
                null,
                List.of(),
                null,
                wind.account(),
                null,
                Map.of(),
                List.of(),
                null,
                SiteSeries.Unaccepted.NONE);
    }

    /** Refuses monthly means of U and V, whose speed is far under the mean speed. */
    public static Series speedsOf(PointWind wind, String name) {
        if (wind.account().sampling() == Sampling.MONTHLY_MEAN) {
            throw Refusal.unusable(
                    name
                            + " holds monthly means of U and V, which cannot be set beside measured speeds. /point gives them.");
        }
        return wind.series();
    }
}
