package kazami.server.question.climate;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Value.phrase;
import static kazami.server.question.climate.ClimateParameters.CALENDAR_ZONE;
import static kazami.server.question.climate.ClimateParameters.DENSITY;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.SECTORS;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.Climate.Daily;
import kazami.analysis.climate.Climate.Monthly;
import kazami.analysis.climate.Distribution;
import kazami.analysis.climate.Distribution.Bin;
import kazami.analysis.climate.Distribution.Sector;
import kazami.analysis.climate.Weibull;
import kazami.ingest.query.site.IfCleaned;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Table.Entry;
import kazami.server.document.Value;
import kazami.server.document.plot.MonthlyRoses;
import kazami.server.document.plot.Plot;
import kazami.server.document.plot.WindRose;
import kazami.server.question.series.SeriesParameters;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;

/** {@code /climate} and {@code /point/climate}. */
public record ClimateAnswer(
        @JsonUnwrapped Subject subject,
        @JsonUnwrapped Climate climate,
        double betzLimit,
        @JsonIgnore boolean balancedTab)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
                    "climate",
                    "/climate",
                    "Means, Weibull fit, power density and frequency tables.",
                    ClimateAnswer.class,
                    SharedParameters.overSeries(OF, SECTORS, DENSITY, ClimateParameters.BALANCED),
                    ClimateAnswer::of)
            .withTab();
    public static final Question AT_POINT = Question.of(
                    "point-climate",
                    "/point/climate",
                    "A model's wind climate at a position.",
                    ClimateAnswer.class,
                    SeriesParameters.atPoint(SECTORS, DENSITY, CALENDAR_ZONE, ClimateParameters.BALANCED),
                    (home, request) -> of(Subject.ofPoint(home, request), request))
            .withTab();

    public static ClimateAnswer of(Home home, Site site, Request request) throws IOException {
        return of(Subject.ofSite(home, site, request), request);
    }

    static ClimateAnswer of(Subject.Resolved found, Request request) {
        return new ClimateAnswer(
                found.subject(),
                Climate.of(
                        found.series(),
                        found.subject().zone(),
                        request.sectors(),
                        found.air().density(),
                        found.warnings()),
                Climate.BETZ_LIMIT,
                request.flag(ClimateParameters.BALANCED));
    }

    @Override
    public String tab() {
        return WaspTab.of(this);
    }

    @Override
    public void layOut(Document doc) {
        Distribution shown = Objects.requireNonNullElse(climate.balanced(), climate.plain());
        Weibull weibull = shown.weibull();
        subject.addTo(doc, climate.coverage())
                .key("Mean speed", "m/s", shown.mean(), 2)
                .key("Weibull A", "m/s", weibull.a(), 2)
                .key("Weibull k", "", weibull.k(), 2)
                .key("Power density", "W/m²", shown.powerDensity(), 0);
        IfCleaned cleaned = subject.source().ifCleaned();
        if (cleaned != null) {
            doc.key("Plain mean if cleaned", "m/s", cleaned.mean(), 2);
        }
        if (climate.balanced() != null) {
            doc.hint(
                    "The key figures, the rose and the distributions are seasonally balanced: each calendar month counts by its days. The tables are of the records as they are, whose mean is {0} m/s.",
                    Value.fixed(climate.mean(), 2));
        }
        if (!doc.figure(new WindRose(shown)).exists()) {
            doc.hint("The series has no direction, and so no rose.");
        }
        List<Integer> hours = IntStream.range(0, 24).boxed().toList();

        List<Bin> bins = shown.histogram();
        Plot.against(doc, "Distribution of speed", "Speed (m/s)", "Frequency (%)", bins, bin -> bin.from() + 0.5)
                .bars("Records", Bin::frequency)
                .curve("Weibull fit", 0.25, bins.size(), speed -> 100 * weibull.density(speed));
        Plot.byName(doc, "Monthly cycle", "Month", "Mean speed (m/s)", climate.monthByHour(), Daily::month)
                .bars("", Daily::mean);
        Plot.byName(doc, "Daily cycle", phrase("Hour ({0})", subject.zone()), "Mean speed (m/s)", hours, hour -> hour)
                .line("", hour -> climate.hourly()[hour]);
        Plot.against(
                        doc,
                        "Power density by speed",
                        "Speed (m/s)",
                        "Power density (W/m²)",
                        bins,
                        bin -> bin.from() + 0.5)
                .bars("In the wind", Bin::powerDensity)
                .line("At the Betz limit, 16/27", bin -> betzLimit * bin.powerDensity());
        doc.figure(new MonthlyRoses(climate.monthByHour()));
        addTables(doc);
        subject.source().addNeighboursTo(doc);
    }

    private void addTables(Document doc) {
        Table.ofFigures(
                doc,
                DETAIL,
                new Entry("Mean", climate.mean(), 3, "m/s"),
                new Entry("Mean of monthly means", climate.meanOfMonthlyMeans(), 3, "m/s"),
                new Entry("Weibull A", climate.weibull().a(), 3, "m/s"),
                new Entry("Weibull k", climate.weibull().k(), 3, ""),
                new Entry("Air density", climate.density(), 3, "kg/m³"),
                new Entry("Power density", climate.powerDensity(), 1, "W/m²"),
                new Entry("At the Betz limit, 16/27", climate.betzPowerDensity(), 1, "W/m²"),
                new Entry("Calm", climate.calm(), 2, "%"));
        doc.table(DETAIL, "By sector", climate.sectors())
                .column("Sector", Sector::name)
                .column("Records", Sector::count)
                .number("Frequency", "%", 2, Sector::frequency)
                .number("Mean", "m/s", 2, Sector::mean)
                .number("Weibull A", "m/s", 2, sector -> sector.weibull().a(), "A m/s")
                .number("Weibull k", "", 2, sector -> sector.weibull().k(), "k")
                .number("Power density", "W/m²", 0, Sector::powerDensity, "W/m²");
        List<String> names = climate.sectors().stream().map(Sector::name).toList();
        doc.table(LISTING, "By month, with each sector's frequency (%)", climate.monthly())
                .column("Month", Monthly::month)
                .column("Records", Monthly::count)
                .number("Mean", "m/s", 2, Monthly::mean)
                .number("Missing", "%", 1, Monthly::missing)
                .number("Calm", "%", 1, Monthly::calm)
                .across(names, 1, Monthly::sectors);
        List<Daily> months = climate.monthByHour();
        Table<Integer> cycles =
                doc.table(LISTING, "Mean speed by hour and month (m/s)", 24).column("Hour / month", hour -> hour);
        months.forEach(month -> cycles.number(month.month(), "", 2, hour -> month.hours()[hour]));
        Table<Bin> bins = doc.table(LISTING, "Records by speed and sector", climate.histogram())
                .column("Speed", "m/s", bin -> phrase("{0} to {1}", bin.from(), bin.to()), "m/s")
                .column("Records", Bin::count)
                .number("Frequency", "%", 2, Bin::frequency, "%");
        IntStream.range(0, names.size()).forEach(i -> bins.column(Value.of(names.get(i)), bin -> bin.sectors()[i]));
        bins.number("Power density", "W/m²", 1, Bin::powerDensity).notInCsv();
        doc.table(DETAIL, "By calendar month", months)
                .column("Month", Daily::month)
                .column("Records", Daily::count)
                .number("Mean", "m/s", 2, Daily::mean)
                .aid();
        doc.table(
                        DETAIL,
                        "Seasonally balanced",
                        Stream.ofNullable(climate.balanced()).toList())
                .number("Balanced mean", "m/s", 3, Distribution::mean)
                .number("Weibull A", "m/s", 3, own -> own.weibull().a())
                .number("Weibull k", "", 3, own -> own.weibull().k())
                .number("Power density", "W/m²", 1, Distribution::powerDensity)
                .appended();
    }
}
