package kazami.server.question.extreme;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.MAIN;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.SEED;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.extreme.ExtremeWind;
import kazami.analysis.extreme.Gumbel;
import kazami.analysis.extreme.GustFactor;
import kazami.analysis.extreme.MixedClimate;
import kazami.analysis.extreme.Peaks.Peak;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Position;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.read.lists.MaximaTable;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.BestTracks;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.climate.Subject;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code /extremes}: the wind of a return period, in m/s.
 *
 * @param subject null for a table
 * @param mixed typhoons and other storms fitted apart; null where that cannot be done
 * @param cautious the higher of the one fit's speed and the combined one
 * @param table how a table was read; null for a series
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ExtremesAnswer(
        @JsonUnwrapped @Nullable Subject subject,
        @JsonUnwrapped ExtremeWind wind,
        @Nullable MixedClimate mixed,
        double cautious,
        @Nullable GustFactor gust,
        @Nullable OfTable table)
        implements Answer {
    static final Parameter METHOD = Parameter.single(
            "method",
            "FIT",
            "pwm (default), moments, gringorten, likelihood or storms. Under ten whole years it is storms.");
    private static final Parameter RETURN_PERIOD =
            Parameter.single("returnPeriod", "YEARS", "The return period (default 50).");
    private static final Parameter COLUMN =
            Parameter.single("column", "TITLE", "The table's column of maxima (default: found by its title).");
    private static final Parameter UNIT =
            Parameter.single("unit", "UNIT", "Of the table's speeds, such as mph (default: its title's, else m/s).");
    public static final List<Parameter> OF_TABLE =
            List.of(METHOD, RETURN_PERIOD, SEED, COLUMN, UNIT, SharedParameters.FORMAT, SharedParameters.LANG);
    public static final Question QUESTION = Question.ofSite(
            "extremes",
            "/extremes",
            "The 50-year wind of a series, with its interval.",
            ExtremesAnswer.class,
            SharedParameters.overSeries(OF, METHOD, RETURN_PERIOD, SEED),
            (home, site, request) -> of(home, site, Subject.ofSite(home, site, request), request));
    static final long TEN_MINUTES = 600;

    /** {@code speed} is the return period's wind in the table's own unit. {@code incomplete} years were left out. */
    public record OfTable(String column, String unit, double speed, List<Integer> incomplete) {}

    private static ExtremeWind.Settings settings(Request request) {
        return new ExtremeWind.Settings(
                request.choice(METHOD, Gumbel.Fit.class).orElse(Gumbel.Fit.PWM),
                request.number(RETURN_PERIOD, 1.5, 10_000).orElse(50.0),
                request.seed());
    }

    static ExtremesAnswer of(Home home, Site site, Subject.Resolved found, Request request) throws IOException {
        Series series = found.series();
        ExtremeWind.Settings settings = settings(request);
        ExtremeWind wind = ExtremeWind.of(series, site.zone(), settings);
        List<String> warnings = new ArrayList<>(found.subject().source().warnings());
        if (found.subject().source().model() != null) {
            warnings.add(
                    "A model's wind is smoother than a ten-minute mean, and understates the extreme, in typhoons most of all.");
        } else if (series.timeline().step() > TEN_MINUTES) {
            warnings.add("Records that are further apart than ten minutes understate the ten-minute extreme.");
        }
        BestTracks tracks = TyphoonsAnswer.stored(home).orElse(null);
        long[] near = tracks == null
                ? new long[0]
                : tracks.timesNear(
                        new Position(found.subject().lat(), found.subject().lon()));
        MixedClimate mixed = tracks == null
                ? null
                : MixedClimate.of(series.within(tracks.years().widenedBy(86400)), site.zone(), near, settings);
        if (tracks == null) {
            warnings.add(
                    "No best tracks are stored, so typhoons were not fitted apart. Where they come, one fit is usually too low. Add them with kazami typhoons.");
        } else if (mixed == null && near.length > 0) {
            warnings.add(
                    "Typhoons come within 500 km, but the records that the best tracks cover hold too few of each kind of storm to fit them apart.");
        }
        SiteSeries named = Objects.requireNonNull(found.named());
        Dataset dataset =
                WindSource.At.named(home, site, request.required(OF)).source().dataset();
        // A logger's maximum is its highest sample, but a station's is its highest mean.
        double[] gusts = named.extras()
                .getOrDefault(
                        Quantity.GUST,
                        dataset != null && dataset.kind() != Dataset.Kind.STATION
                                ? named.extras().get(Quantity.MAXIMUM)
                                : null);
        double cautious = Math.max(wind.speed(), mixed == null ? 0 : mixed.speed());
        Series whole = named.series();
        Period period = request.period();
        return new ExtremesAnswer(
                found.subject(),
                wind.withWarnings(warnings),
                mixed,
                cautious,
                gusts == null
                        ? null
                        : GustFactor.of(
                                whole.column(
                                        slot -> period.contains(whole.timeline().second(slot))
                                                ? whole.speed(slot)
                                                : Double.NaN),
                                gusts,
                                false,
                                cautious),
                null);
    }

    public static ExtremesAnswer ofTable(NamedFile file, Request request) throws IOException {
        ExtremeWind.Settings settings = settings(request);
        Unit unit = request.text(UNIT).map(Unit::named).orElse(null);
        if (unit != null && unit.quantity() != Quantity.SPEED) {
            throw Values.bad(UNIT.key(), unit.spelling(), "a unit of speed");
        }
        MaximaTable table;
        try {
            file.requireReadable();
            table = MaximaTable.read(file.path(), request.text(COLUMN).orElse(null), unit);
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        }
        ExtremeWind wind =
                ExtremeWind.of(table.maxima(), table.highest(), settings).withWarnings(table.assumptions());
        if (!table.incomplete().isEmpty()) {
            wind = wind.withWarnings(List.of("These years are missing or marked as incomplete, and were left out: "
                    + Names.some(
                            table.incomplete().stream().map(String::valueOf).toList()) + "."));
        }
        return new ExtremesAnswer(
                null,
                wind,
                null,
                wind.speed(),
                GustFactor.of(
                        table.maxima().stream().mapToDouble(Peak::speed).toArray(), table.gusts(), true, wind.speed()),
                new OfTable(
                        table.column(),
                        table.unit().spelling(),
                        wind.speed() / table.unit().convert(1),
                        table.incomplete()));
    }

    @Override
    public void layOut(Document doc) {
        if (subject != null) {
            subject.source().addTo(doc.about(subject.zone(), subject.synthetic()));
        }
        doc.key("Extreme wind", "m/s", cautious, 1)
                .key("Return period, years", wind.returnPeriod())
                .key("Highest record", "m/s", wind.highest(), 1);
        doc.note(
                "One Gumbel fit ({0}) of {1} year{s} gives {2} m/s, with a 95 % interval of {3} to {4}.",
                Values.spelling(wind.method()),
                Value.plain(wind.years(), 1),
                Value.fixed(wind.speed(), 1),
                Value.fixed(wind.interval().low(), 1),
                Value.fixed(wind.interval().high(), 1));
        if (table != null) {
            doc.source(
                    "The maxima are from the column '{0}'. In its own unit, the wind is {1} {2}.",
                    table.column, Value.fixed(table.speed, 1), table.unit);
        }
        if (mixed != null) {
            doc.note(
                    "With typhoons fitted apart, over {0} years, it is {1} m/s. The higher of the two leads.",
                    Value.plain(mixed.years(), 1), Value.fixed(mixed.speed(), 1));
            doc.table(
                            MAIN,
                            "Typhoons and other storms",
                            List.of(Map.entry("Typhoons", mixed.typhoon()), Map.entry("Other storms", mixed.other())))
                    .column("Kind", row -> Value.label(row.getKey()))
                    .column("Maxima", row -> row.getValue().count())
                    .number(
                            "Share of years",
                            "%",
                            0,
                            row -> 100 * row.getValue().share())
                    .number("Extreme wind", "m/s", 1, row -> row.getValue().speed());
        }
        if (gust != null) {
            doc.note(
                    "The gust factor of the {0} windiest records is {1}, which gives a gust of {2} m/s.",
                    gust.count(), Value.fixed(gust.factor(), 2), Value.fixed(gust.speed(), 1));
        }
        doc.warn(wind.warnings());
        doc.table(MAIN, "The four fits", wind.methods())
                .column("Method", row -> Values.spelling(row.method()))
                .number("Extreme wind", "m/s", 2, ExtremeWind.ByMethod::speed);
        plot(doc);
        boolean storms = !wind.storms().isEmpty();
        Table<Peak> peaks = doc.table(
                        DETAIL, storms ? "Storms" : "Annual maxima", storms ? wind.storms() : wind.maxima())
                .column("Year", peak -> String.valueOf(peak.year()))
                .number("Speed", "m/s", 1, Peak::speed);
        if (subject != null) {
            peaks.time("Time", Peak::time);
        }
    }

    /** On a logarithmic axis of the mean time between such storms, a Gumbel fit is a straight line. */
    private void plot(Document doc) {
        boolean storms = !wind.storms().isEmpty();
        double[] speeds = (storms ? wind.storms() : wind.maxima())
                .stream().mapToDouble(Peak::speed).sorted().toArray();
        int n = speeds.length;
        double[] years = IntStream.range(0, n)
                .mapToDouble(i -> storms ? wind.years() / (n - i - 0.44) : Math.exp(Gumbel.reduced(i, n)))
                .toArray();
        double at = Math.exp(Gumbel.reduced(wind.returnPeriod()));
        double[] ends = {years[0], 2 * Math.max(at, years[n - 1])};
        Plot<Integer> plot = Plot.against(
                        doc,
                        "Extreme wind",
                        "Mean years between",
                        "Speed (m/s)",
                        IntStream.range(0, n).boxed().toList(),
                        i -> years[i])
                .logarithmicAcross()
                .zoomed()
                .dots("Peaks", i -> speeds[i])
                .curve(
                        "Gumbel fit",
                        ends,
                        Arrays.stream(ends)
                                .map(time -> wind.location() + wind.scale() * Math.log(time))
                                .toArray())
                .line(
                        "95 % interval",
                        new double[] {at, at},
                        new double[] {wind.interval().low(), wind.interval().high()});
        if (mixed != null) {
            double[] winds = IntStream.rangeClosed(0, 60)
                    .mapToDouble(i -> speeds[0] + (1.1 * Math.max(cautious, wind.highest()) - speeds[0]) * i / 60)
                    .toArray();
            plot.curve(
                    "Typhoons apart",
                    Arrays.stream(winds)
                            .map(speed -> -1
                                    / Math.log(mixed.typhoon().below(speed)
                                            * mixed.other().below(speed)))
                            .map(time -> time >= ends[0] && time <= ends[1] ? time : Double.NaN)
                            .toArray(),
                    winds);
        }
    }
}
