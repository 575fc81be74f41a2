package kazami.server.question.netenergy;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Estimates;
import kazami.analysis.budget.NetEnergy;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.mcp.LongTerm;
import kazami.analysis.series.MonthlyMeans;
import kazami.analysis.series.Series;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.site.Extrapolation;
import kazami.ingest.query.site.McpQuery;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.climate.Air;
import kazami.server.question.mcp.McpParameters;
import kazami.server.question.mcp.McpStudy;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * The wind from which a net energy starts: a long-term correction, or a series as it is.
 *
 * @param reference the long-term reference; null where there is none
 * @param years the length of the reference, or of the series
 * @param energyAtFactor the gross MWh a year with every speed multiplied by a factor
 */
public record GrossWind(
        SeriesSource source,
        Series series,
        @Nullable String reference,
        double years,
        double meanSpeed,
        double density,
        DoubleUnaryOperator energyAtFactor,
        Estimates estimates,
        List<String> warnings) {
    /** A model needs no reference, and a measurement takes those that the site remembers unless others are named. */
    static @Nullable McpStudy study(Home home, Site site, Request request) throws IOException {
        String target = request.required(McpParameters.TARGET);
        boolean measured = WindSource.At.named(home, site, target).source().dataset() != null;
        boolean corrected = request.text(McpParameters.REFERENCES).isPresent()
                || (measured && !McpQuery.remembered(home, site, target).isEmpty());
        return corrected ? new McpStudy(home, site, request) : null;
    }

    public static GrossWind of(Home home, Site site, Request request, PowerCurve turbine) throws IOException {
        return of(home, site, study(home, site, request), request, turbine);
    }

    /** A study whose references are no longer than its target is not used. */
    static GrossWind of(Home home, Site site, @Nullable McpStudy study, Request request, PowerCurve turbine)
            throws IOException {
        return study != null && study.outlastsTarget()
                ? ofLongTerm(study, turbine)
                : ofSeries(home, site, request, turbine);
    }

    /** Returns the uncertainties that follow from how this wind was found, and brought to a hub of this height. */
    public List<BudgetEntry> estimatesAt(double hub) {
        Extrapolation carried = source.extrapolation();
        PointWind.Account model = source.model();
        double base = carried != null
                ? carried.base()
                : model != null && !Double.isNaN(model.correction().base())
                        ? model.correction().base()
                        : hub;
        return (model == null ? estimates : estimates.ofModel())
                .ofHeights(base, hub)
                .entries();
    }

    private static GrossWind ofLongTerm(McpStudy study, PowerCurve turbine) throws IOException {
        List<String> warnings = new ArrayList<>();
        LongTerm.Corrected corrected = study.longTerm();
        Series series = corrected.series().apply(warnings);
        LongTerm result = corrected.summary().withWarnings(warnings);
        LongTerm.Yield energy = result.energy();
        DoubleUnaryOperator atFactor = factor -> Energy.YEAR_HOURS
                / 1000
                * series.validSlots()
                        .mapToDouble(slot -> turbine.kw(factor * series.speed(slot), energy.density()))
                        .average()
                        .orElseThrow();
        double[] yearly = result.yearly().stream()
                .filter(LongTerm.Year::whole)
                .mapToDouble(LongTerm.Year::mean)
                .toArray();
        // The method's own error is known in energy, so the larger of the two counts.
        double ofSpeed = 100 * (result.interval().high() - result.interval().low()) / result.mean() / 3.92;
        double ofEnergy = energy.p50Mwh() > 0 ? 100 * (1 - energy.p90Mwh() / energy.p50Mwh()) / NetEnergy.Z_90 : 0;
        Estimates estimates = new Estimates()
                .ofYears(
                        Math.max(ofSpeed, ofEnergy / Math.max(1, NetEnergy.sensitivity(atFactor))),
                        Double.isNaN(energy.p90OneYearMwh()) ? result.years() : Double.NaN,
                        yearly);
        return new GrossWind(
                study.described().target(),
                series,
                result.reference(),
                result.years(),
                result.mean(),
                energy.density(),
                atFactor,
                estimates,
                result.warnings());
    }

    private static GrossWind ofSeries(Home home, Site site, Request request, PowerCurve turbine) throws IOException {
        Request atHub = McpStudy.atHubHeight(home, site, request);
        String name = atHub.required(McpParameters.TARGET);
        WindSource.Options options = atHub.seriesOptions(atHub.period());
        WindSource.At at = WindSource.At.named(home, site, name);
        SiteSeries found = at.series(options);
        SeriesSource source = SeriesSource.of(home, name, found);
        Series series = found.series().within(options.period());
        return ofSeries(source, series, Air.at(at, atHub, options.rules()), site.zone(), turbine);
    }

    /** Takes a series as it is. */
    public static GrossWind ofSeries(SeriesSource source, Series series, Air air, ZoneId zone, PowerCurve turbine) {
        Function<Series, Energy> energy = wind -> Energy.of(
                wind,
                turbine,
                air.density(),
                zone,
                Stream.concat(source.warnings().stream(), air.warnings().stream())
                        .toList());
        Energy plain = energy.apply(series);
        double years = plain.coverage().count() * (double) series.timeline().step() / (365.25 * 86400);
        List<String> warnings = new ArrayList<>(plain.coverage().warnings());
        if (years < 10) {
            warnings.add("This rests on " + Numbers.plain(years, 1)
                    + " years of records, with no long-term correction. Give a longer reference to make one.");
        }
        return new GrossWind(
                source,
                series,
                null,
                years,
                plain.headline().meanSpeed(),
                plain.density(),
                factor -> energy.apply(series.scaledBy(factor)).headline().annualMwh(),
                new Estimates().ofYears(0, years, yearlyMeans(series)),
                warnings);
    }

    private static double[] yearlyMeans(Series series) {
        return MonthlyMeans.of(series.timeline(), series::speed, 0.8).entrySet().stream()
                .collect(Collectors.groupingBy(
                        month -> month.getKey().getYear(), Collectors.summarizingDouble(Map.Entry::getValue)))
                .values()
                .stream()
                .filter(year -> year.getCount() == 12)
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
    }
}
