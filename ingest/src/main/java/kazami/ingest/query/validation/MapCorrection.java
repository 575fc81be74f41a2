package kazami.ingest.query.validation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.comparison.Scores;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.validation.LeaveOneOut;
import kazami.analysis.validation.RatioWeights;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.query.point.CellFactors;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * A model's field of ratios from the sites, and whether it has earned its use. Land and sea each have their own field
 * and their own verdict. It rests on all that was measured, whatever period a map shows.
 */
public final class MapCorrection implements CellFactors {
    private static final int LEAST_DAYS = 90;
    // No model is this far off at a sound mast, so a ratio past it is a wrong unit or height.
    private static final double WILDEST_RATIO = 2;

    /**
     * One site's ratio of measured to modelled mean.
     *
     * @param before the model's mean error there, m/s
     * @param after the same once the other sites have corrected it
     */
    public record Ratio(
            String site,
            String dataset,
            double height,
            double lat,
            double lon,
            boolean land,
            double days,
            double ratio,
            double before,
            double after) {}

    /** The verdict on land or at sea. The errors are those of {@link LeaveOneOut}, and {@code chance} is in percent. */
    public record Verdict(
            boolean land,
            int sites,
            double before,
            double after,
            double chance,
            boolean applied,
            @Message String reason) {}

    private record Serving(Instruments.Instrument instrument, GridPoint point, double days, Scores scores) {}

    private final String model;
    private final List<Ratio> ratios = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Instruments.LeftOut> leftOut = new ArrayList<>();

    private MapCorrection(String model) {
        this.model = model;
    }

    /** It is worked out once, until the model or the catalogue changes. */
    public static MapCorrection of(Home home, String id, HeightCorrection height) throws IOException {
        return home.archive()
                .remembered(
                        home.archive().model(id),
                        List.of("correction", home.sites().revision(), height),
                        () -> {
                            MapCorrection correction = new MapCorrection(id);
                            List<Serving> serving = correction.serving(
                                    home,
                                    new WindSource.Options(
                                            new PointQuery.Method(height, Interpolation.NEAREST),
                                            Period.ALL,
                                            AppliedRules.ALL,
                                            false,
                                            null));
                            for (boolean land : List.of(false, true)) {
                                correction.judge(
                                        land,
                                        serving.stream()
                                                .filter(one -> one.point.land() == land)
                                                .toList());
                            }
                            return correction;
                        });
    }

    /** One dataset serves each grid point, the highest, since a neighbour on the same point would flatter the test. */
    private List<Serving> serving(Home home, WindSource.Options options) throws IOException {
        Map<List<Double>, Serving> byPoint = new LinkedHashMap<>();
        for (Instruments.Instrument instrument : Instruments.of(home).all().stream()
                .sorted(Comparator.comparingDouble(one -> -one.height()))
                .toList()) {
            SiteSeries modelled = instrument.modelled(model, options);
            Pairs pairs = modelled == null
                    ? null
                    : Pairs.ofTestAndReference(
                            modelled.series(), instrument.measured(options).series(), Period.ALL);
            if (modelled != null && pairs != null && pairs.size() > 0) {
                Serving one = new Serving(
                        instrument,
                        Objects.requireNonNull(modelled.model()).gridPoint(),
                        pairs.size() * (pairs.step() / 86400.0),
                        Scores.of(pairs));
                String fault = fault(one);
                if (fault == null && byPoint.putIfAbsent(List.of(one.point.lat(), one.point.lon()), one) != null) {
                    fault = "Another dataset, as high or higher, serves the same grid point.";
                }
                if (fault != null) {
                    leftOut.add(new Instruments.LeftOut(instrument.name(), fault));
                }
            }
        }
        return List.copyOf(byPoint.values());
    }

    private static @Nullable String fault(Serving one) {
        Position at = one.instrument.site().position();
        // A site's first and last half steps have no pair, which must not cost it its ninetieth day.
        if (Math.round(one.days) < LEAST_DAYS) {
            return "It shares under 90 days with the model.";
        } else if (one.instrument.dataset().kind() == Dataset.Kind.STATION) {
            return "A weather station's ratio tells of its own shelter, and not of the wind at hub height.";
        } else if (!(Math.abs(Math.log(one.scores.meanReference() / one.scores.meanTest()))
                <= Math.log(WILDEST_RATIO))) {
            return "Its mean is under half or over twice the model's. Check its unit and its height.";
        }
        // Only where the grid point's own coast agrees with the model is the site's coast evidence against it.
        Coastline coast = Coastline.shipped();
        return coast.isLand(at.lat(), at.lon()) != one.point.land()
                        && coast.isLand(one.point.lat(), one.point.lon()) == one.point.land()
                ? "The coast runs between the site and its grid point, so its ratio holds for neither side. Pin a point on its own side."
                : null;
    }

    private void judge(boolean land, List<Serving> sites) {
        double[][] km = sites.stream()
                .map(one -> sites.stream()
                        .mapToDouble(other -> one.instrument
                                .site()
                                .position()
                                .kmTo(other.instrument.site().position()))
                        .toArray())
                .toArray(double[][]::new);
        LeaveOneOut test = LeaveOneOut.of(
                sites.stream().mapToDouble(one -> one.scores.meanTest()).toArray(),
                sites.stream().mapToDouble(one -> one.scores.meanReference()).toArray(),
                km);
        for (int i = 0; i < sites.size(); i++) {
            Serving one = sites.get(i);
            Site site = one.instrument.site();
            ratios.add(new Ratio(
                    site.id(),
                    one.instrument.dataset().name(),
                    one.instrument.height(),
                    site.position().lat(),
                    site.position().lon(),
                    land,
                    one.days,
                    one.scores.meanReference() / one.scores.meanTest(),
                    one.scores.me(),
                    test.errors()[i]));
        }
        String errors = Numbers.plain(test.before(), 2) + " to " + Numbers.plain(test.after(), 2) + " m/s";
        String reason = sites.size() < LeaveOneOut.LEAST_SITES
                ? "The correction is withheld: it needs three sites, and has " + sites.size() + "."
                : test.wins()
                        ? "The correction is applied: with each of " + sites.size()
                                + " sites left out in turn, the error of the mean goes from " + errors + "."
                        : "The correction is withheld: with each of " + sites.size()
                                + " sites left out in turn, the error of the mean goes from " + errors
                                + ", which is no better than luck.";
        verdicts.add(new Verdict(
                land,
                sites.size(),
                test.before(),
                test.after(),
                sites.size() < LeaveOneOut.LEAST_SITES ? Double.NaN : 100 * test.chance(),
                test.wins(),
                reason));
    }

    /** It is rounded to a thousandth, so that neighbouring cells share the work of scaling a power curve. */
    @Override
    public double at(double lat, double lon, boolean land) {
        if (!appliesOn(land)) {
            return 1;
        }
        double[] km = new double[ratios.size()];
        Arrays.setAll(
                km,
                i -> ratios.get(i).land == land
                                && Math.abs(ratios.get(i).lat - lat) * Sphere.KM_PER_DEGREE < RatioWeights.REACH_KM
                        ? Sphere.distanceKm(lat, lon, ratios.get(i).lat, ratios.get(i).lon)
                        : RatioWeights.REACH_KM);
        double[] shares = RatioWeights.at(km);
        double factor = 1;
        for (int i = 0; i < shares.length; i++) {
            factor += shares[i] * (ratios.get(i).ratio - 1);
        }
        return Math.rint(factor * 1000) / 1000;
    }

    public boolean appliesOn(boolean land) {
        return verdicts.get(land ? 1 : 0).applied;
    }

    public boolean applied() {
        return appliesOn(false) || appliesOn(true);
    }

    /** Returns the sites by which it is judged: those of the surfaces where it is applied, or else all. */
    public List<Ratio> judges() {
        return ratios.stream()
                .filter(ratio -> !applied() || appliesOn(ratio.land))
                .toList();
    }

    public List<Ratio> ratios() {
        return List.copyOf(ratios);
    }

    /** Returns the verdict at sea, and then that on land. */
    public List<Verdict> verdicts() {
        return List.copyOf(verdicts);
    }

    public List<Instruments.LeftOut> leftOut() {
        return List.copyOf(leftOut);
    }

    public String about(boolean land) {
        return land ? model + " on land: " + verdicts.get(1).reason : model + " at sea: " + verdicts.get(0).reason;
    }
}
