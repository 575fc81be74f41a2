package kazami.server.question.climate;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.question.climate.ClimateParameters.CALENDAR_ZONE;
import static kazami.server.question.climate.ClimateParameters.DENSITY;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.TURBINE;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.Energy.Monthly;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Table.Entry;
import kazami.server.document.plot.Plot;
import kazami.server.question.series.SeriesParameters;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;

/** {@code /energy} and {@code /point/energy}. */
public record EnergyAnswer(
        @JsonUnwrapped Subject subject, @JsonUnwrapped Energy energy) implements Answer {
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
        return new EnergyAnswer(
                found.subject(),
                Energy.of(
                        found.series(),
                        curve,
                        found.air(),
                        found.subject().zone(),
                        found.subject().source().warnings()));
    }

    @Override
    public void layOut(Document doc) {
        subject.addTo(doc, energy.coverage())
                .key("Gross yield a year", "MWh", energy.annualMwh(), 0)
                .key("Capacity factor", "%", energy.capacityFactor(), 1)
                .key("Rated power", "kW", energy.ratedKw(), 0)
                .note("Gross energy of one {0}, with no wakes and no losses.", energy.turbine());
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
    }
}
