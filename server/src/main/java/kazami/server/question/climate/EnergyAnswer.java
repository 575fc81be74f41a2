package kazami.server.question.climate;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.question.climate.ClimateParameters.CALENDAR_ZONE;
import static kazami.server.question.climate.ClimateParameters.DENSITY;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.TURBINE;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.Energy.Monthly;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Series;
import kazami.ingest.query.site.IfCleaned;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Table.Entry;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.series.SeriesParameters;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/**
 * {@code /energy} and {@code /point/energy}.
 *
 * @param annualMwhIfCleaned with the open proposals accepted, and balanced where that can be done
 */
public record EnergyAnswer(
        @JsonUnwrapped Subject subject,
        @JsonUnwrapped Energy energy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double annualMwhIfCleaned)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "energy",
            "/energy",
            "A turbine's gross energy and capacity factor.",
            EnergyAnswer.class,
            SharedParameters.overSeries(OF, TURBINE, DENSITY),
            (home, site, request) -> of(home, Subject.ofSite(home, site, request), request));
    public static final Question AT_POINT = Question.of(
            "point-energy",
            "/point/energy",
            "A turbine's gross energy from a model at a position.",
            EnergyAnswer.class,
            SeriesParameters.atPoint(TURBINE, DENSITY, CALENDAR_ZONE),
            (home, request) -> of(home, Subject.ofPoint(home, request), request));

    static EnergyAnswer of(Home home, Subject.Resolved found, Request request) throws IOException {
        PowerCurve curve = home.turbines().get(request.required(TURBINE));
        Function<Series, Energy> energy = series ->
                Energy.of(series, curve, found.air().density(), found.subject().zone(), found.warnings());
        IfCleaned cleaned = found.subject().source().ifCleaned();
        return new EnergyAnswer(
                found.subject(),
                energy.apply(found.series()),
                cleaned == null || cleaned.count() == 0
                        ? null
                        : energy.apply(cleaned.series().within(request.period()))
                                .headline()
                                .annualMwh());
    }

    @Override
    public void layOut(Document doc) {
        subject.addTo(doc, energy.coverage())
                .key("Gross yield a year", "MWh", energy.headline().annualMwh(), 0)
                .key("Capacity factor", "%", energy.headline().capacityFactor(), 1)
                .key("Rated power", "kW", energy.ratedKw(), 0)
                .note("Gross energy of one {0}, with no wakes and no losses.", energy.turbine());
        if (annualMwhIfCleaned != null) {
            doc.key("Yield if cleaned", "MWh", annualMwhIfCleaned, 0);
        }
        if (energy.balanced() != null) {
            doc.hint(
                    "The key figures are seasonally balanced. The records as they are give {0} MWh.",
                    Value.fixed(energy.annualMwh(), 0));
        }
        Plot.byName(doc, "Capacity factor by month", "Month", "Capacity factor (%)", energy.monthly(), Monthly::month)
                .bars("", Monthly::capacityFactor);
        Table.ofFigures(
                doc,
                DETAIL,
                new Entry("Energy a year", energy.annualMwh(), 1, "MWh"),
                new Entry("Capacity factor", energy.capacityFactor(), 2, "%"),
                new Entry("Rated power", energy.ratedKw(), 0, "kW"),
                new Entry("Mean speed", energy.meanSpeed(), 3, "m/s"),
                new Entry("Air density", energy.density(), 3, "kg/m³"),
                new Entry("Peak power coefficient", energy.peakPowerCoefficient(), 3, ""),
                new Entry("Betz limit, 16/27", energy.betzLimit(), 3, ""));
        doc.table(LISTING, "By calendar month", energy.monthly())
                .column("Month", Monthly::month)
                .column("Records", Monthly::count)
                .number("Mean", "kW", 1, Monthly::meanKw)
                .number("Capacity factor", "%", 2, Monthly::capacityFactor);
        doc.table(
                        LISTING,
                        "Seasonally balanced",
                        Stream.ofNullable(energy.balanced()).toList())
                .number("Balanced energy", "MWh", 1, Energy.Balanced::annualMwh)
                .number("Capacity factor", "%", 2, Energy.Balanced::capacityFactor)
                .appended();
    }
}
