package kazami.server.question.farm;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Estimates;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.climate.Weighted;
import kazami.analysis.height.PowerLaw;
import kazami.analysis.series.Series;
import kazami.analysis.wake.Rotor;
import kazami.analysis.wake.SectorClimate;
import kazami.analysis.wake.WindTable;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.query.farm.FarmPlane;
import kazami.ingest.query.farm.ModelWind;
import kazami.ingest.query.farm.PlacedFarm;
import kazami.ingest.query.farm.SpeedUps;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.site.Extrapolation;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.query.validation.Refinement;
import kazami.ingest.read.lists.ClimateFile;
import kazami.ingest.records.Farm;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.climate.Air;
import kazami.server.question.mcp.McpParameters;
import kazami.server.question.netenergy.GrossWind;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * The free wind over a farm, from a climate's file, a site's series or a model's grid points.
 *
 * @param source null for a file
 * @param site whose budget counts; null unless the wind is a site's
 * @param ti as measured; NaN where it was not
 * @param reference the long-term reference; null where there is none
 */
record FarmWind(
        WindTable table,
        SpeedUps speedUps,
        double density,
        double ti,
        @Nullable SeriesSource source,
        @Nullable Site site,
        @Nullable String reference,
        List<BudgetEntry> estimates,
        List<String> warnings) {
    private static final double FAR_KM = 20;

    /**
     * Where the wind is wanted.
     *
     * @param centre null for a local farm
     * @param hubs the height that most have, and then any others
     */
    record Target(@Nullable Position centre, boolean onLand, List<Double> hubs, List<PowerCurve> curves) {
        static Target of(PlacedFarm farm) {
            FarmPlane plane = farm.plane();
            return new Target(
                    plane == null ? null : plane.centre(),
                    farm.onLand(),
                    Stream.concat(
                                    Stream.of(farm.hubHeight()),
                                    farm.turbines().stream().map(Farm.Turbine::hubHeight))
                            .distinct()
                            .toList(),
                    farm.rotors().stream().map(Rotor::curve).distinct().toList());
        }

        double hub() {
            return hubs.get(0);
        }

        double exponent(Request request) {
            return Objects.requireNonNullElse(
                    request.correction().exponent(), onLand ? PowerLaw.LAND_EXPONENT : PowerLaw.SEA_EXPONENT);
        }
    }

    static FarmWind of(Home home, Target target, @Nullable NamedFile climate, Request request) throws IOException {
        Optional<String> model = request.text(SharedParameters.MODEL);
        Optional<String> series = request.text(FarmParameters.SERIES);
        if ((climate == null ? 0 : 1) + model.stream().count() + series.stream().count() != 1) {
            throw Refusal.badParameter(
                    "Give one wind: a model, a site's series as of=SITE/SERIES, or a .tab or Weibull table as a file.");
        } else if (model.isEmpty() && request.flag(SharedParameters.CORRECTED)) {
            throw Refusal.badParameter("corrected is for a model.");
        }
        return climate != null
                ? ofFile(target, climate, request)
                : series.isPresent()
                        ? ofSite(home, target, series.get(), request)
                        : ofModel(home, target, model.orElseThrow(), request);
    }

    private static FarmWind ofFile(Target target, NamedFile file, Request request) throws IOException {
        List<String> warnings = new ArrayList<>();
        SectorClimate climate;
        try {
            file.requireReadable();
            climate = ClimateFile.read(file.path(), warnings);
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        }
        double height = request.number(FarmParameters.CLIMATE_HEIGHT, 1, 1000)
                .orElse(Double.isNaN(climate.height()) ? target.hub() : climate.height());
        double exponent = target.exponent(request);
        warnings.addAll(carried(height, exponent, target));
        warnings.add("The climate is taken as long-term, and as the same over the whole farm.");
        double density =
                Air.of(request, Double.NaN, target.hub(), null).density().at(0);
        DoubleSummaryStatistics ends = target.curves.stream()
                .flatMapToDouble(curve -> target.hubs.stream()
                        .flatMapToDouble(hub -> DoubleStream.of(
                                        curve.speeds()[0], curve.speeds()[curve.speeds().length - 1])
                                .map(speed -> speed / curve.speedScale(density) / Math.pow(hub / height, exponent))))
                .summaryStatistics();
        return new FarmWind(
                WindTable.of(climate, ends.getMin(), ends.getMax()),
                SpeedUps.byHeight(height, exponent),
                density,
                Double.NaN,
                null,
                null,
                null,
                new Estimates().ofHeights(height, target.hub()).entries(),
                warnings);
    }

    private static List<String> carried(double height, double exponent, Target target) {
        return target.hubs.stream().allMatch(hub -> hub == height)
                ? List.of()
                : List.of("The wind at " + Numbers.plain(height) + " m was carried to the hubs with exponent "
                        + Numbers.plain(exponent, 3) + ".");
    }

    private static FarmWind ofSite(Home home, Target target, String name, Request request) throws IOException {
        int slash = name.indexOf('/');
        if (slash < 0) {
            throw Values.bad(FarmParameters.SERIES.key(), name, "a site and its series, such as oga/mast@58");
        }
        Site site = home.sites().get(name.substring(0, slash));
        WindSource.At at = WindSource.At.named(home, site, name.substring(slash + 1));
        Request asked = request.with(McpParameters.TARGET, name.substring(slash + 1))
                .with(McpParameters.HUB_HEIGHT, Numbers.plain(target.hub()))
                .with(SharedParameters.TURBINE, target.curves.get(0).name())
                .with(SharedParameters.SECTORS);
        List<String> warnings = new ArrayList<>();
        if (at.source().dataset() != null
                && at.source().heights().size() == 1
                && at.height() != target.hub()
                && request.correction().exponent() == null) {
            asked = asked.with(SharedParameters.EXPONENT, Numbers.plain(target.exponent(request)));
            warnings.add("Only one height was measured, so the exponent is assumed.");
        }
        GrossWind wind = GrossWind.of(home, site, asked, target.curves.get(0));
        Extrapolation extrapolation = wind.source().extrapolation();
        double exponent = extrapolation == null ? target.exponent(request) : extrapolation.exponent();
        warnings.addAll(wind.warnings());
        warnings.addAll(carried(target.hub(), exponent, target));
        double km = target.centre == null ? 0 : target.centre.kmTo(site.position());
        warnings.add(
                km > FAR_KM
                        ? "The site is " + Numbers.plain(km, 0)
                                + " km from the farm, and its wind is taken for every turbine's."
                        : "The site's wind is taken as the same over the whole farm. There is no flow model.");
        return new FarmWind(
                table(wind, site.zone(), warnings),
                SpeedUps.byHeight(target.hub(), exponent),
                wind.density(),
                measuredTi(at.series(request.seriesOptions(request.period())).series()),
                wind.source(),
                site,
                wind.reference(),
                wind.estimatesAt(target.hub()),
                warnings);
    }

    /** Returns the mean intensity from 5 to 12 m/s, where wakes cost most. */
    private static double measuredTi(Series series) {
        DoubleSummaryStatistics all = series.validSlots()
                .filter(slot -> series.speed(slot) >= 5 && series.speed(slot) <= 12)
                .mapToDouble(slot -> series.std(slot) / series.speed(slot))
                .filter(ti -> ti > 0)
                .summaryStatistics();
        return all.getCount() < 100 ? Double.NaN : Math.rint(all.getAverage() * 1000) / 1000;
    }

    private static FarmWind ofModel(Home home, Target target, String model, Request request) throws IOException {
        if (target.centre == null) {
            throw Refusal.unusable("model: a local farm is nowhere on a model's grid. Give of, or a climate's file.");
        }
        Refinement refinement = request.refinement(home);
        ModelWind grid = new ModelWind(
                home,
                new PointQuery(
                        model,
                        target.centre,
                        Level.ofMetres(target.hub()),
                        Double.NaN,
                        null,
                        request.method(),
                        request.period()),
                refinement);
        PointWind central = grid.wind();
        String name = model + "@" + Numbers.plain(target.hub());
        GrossWind wind = GrossWind.ofSeries(
                SeriesSource.ofModel(name, central.account()),
                WindSource.speedsOf(central, name),
                Air.of(request, central.account().gridPoint().elevation(), target.hub(), null),
                Site.DEFAULT_ZONE,
                target.curves.get(0));
        List<String> warnings = new ArrayList<>(wind.warnings());
        warnings.add(
                "Each turbine takes its own grid point's mean in each of 12 sectors. A model that no mast has checked is a screening estimate.");
        if (refinement.dem() != null) {
            warnings.add(Refinement.NO_FLOW_MODEL);
        }
        return new FarmWind(
                table(wind, Site.DEFAULT_ZONE, warnings),
                grid,
                wind.density(),
                Double.NaN,
                wind.source(),
                null,
                null,
                wind.estimatesAt(target.hub()),
                warnings);
    }

    /** A series as it is has its months balanced, as one turbine's net energy has. */
    private static WindTable table(GrossWind wind, ZoneId zone, List<String> warnings) {
        int[] slots = wind.series().validSlots().toArray();
        Weighted balanced = wind.reference() == null
                ? Weighted.bySeason(slots, wind.series().timeline(), zone)
                : null;
        return WindTable.of(wind.series(), balanced != null ? balanced : Weighted.equally(slots), warnings);
    }
}
