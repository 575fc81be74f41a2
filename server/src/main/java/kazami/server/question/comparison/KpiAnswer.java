package kazami.server.question.comparison;

import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.label;
import static kazami.server.document.Value.phrase;
import static kazami.server.question.comparison.ComparisonParameters.MAX_SPEED;
import static kazami.server.question.comparison.ComparisonParameters.MIN_SPEED;
import static kazami.server.question.comparison.ComparisonParameters.PAIRS;
import static kazami.server.question.comparison.ComparisonParameters.REFERENCE;
import static kazami.server.question.comparison.ComparisonParameters.SECTOR;
import static kazami.server.question.comparison.ComparisonParameters.TEST;
import static kazami.server.request.SharedParameters.RULES;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.comparison.TimeShift;
import kazami.analysis.kpi.Grade;
import kazami.analysis.kpi.Kpi;
import kazami.analysis.kpi.KpiFilter;
import kazami.analysis.kpi.Verdict;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Pairs;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code /kpi}.
 *
 * @param before without the corrections that either series has; null when neither has any
 * @param measuredOnly without the records that were filled; null where the test has none, or too few others
 */
public record KpiAnswer(
        String site,
        boolean synthetic,
        SeriesSource test,
        SeriesSource reference,
        @JsonUnwrapped Kpi kpi,
        @JsonUnwrapped Verdict verdict,
        @Nullable TimeShift timeShift,
        @Message List<String> warnings,
        @Nullable Kpi before,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Kpi measuredOnly,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Kept pairs)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "kpi",
            "/kpi",
            "Grade a lidar against a reference.",
            KpiAnswer.class,
            SharedParameters.overSeries(
                    TEST, REFERENCE, MIN_SPEED, MAX_SPEED, SECTOR, ComparisonParameters.SPEED_SECTOR, PAIRS),
            KpiAnswer::of);

    private static final int FEWEST_DRAWN = 3;

    /** The pairs that were graded. */
    public record Kept(double[] test, double[] reference, double[] testDirection, double[] referenceDirection) {
        static Kept of(Pairs pairs, KpiFilter filter) {
            Function<IntToDoubleFunction, double[]> kept = value -> pairs.all()
                    .filter(i -> filter.keepsForSpeed(pairs, i))
                    .mapToDouble(value)
                    .toArray();
            return new Kept(
                    kept.apply(pairs::testSpeed),
                    kept.apply(pairs::referenceSpeed),
                    kept.apply(pairs::testDirection),
                    kept.apply(pairs::referenceDirection));
        }
    }

    public static KpiAnswer of(Home home, Site site, Request request) throws IOException {
        KpiFilter filter = new KpiFilter(
                request.number(MIN_SPEED, 0, 1000).orElse(KpiFilter.DEFAULT_MIN_SPEED),
                request.number(MAX_SPEED, 0, 1000).orElse(null),
                request.read(SECTOR, Values::sector).orElse(null),
                request.read(ComparisonParameters.SPEED_SECTOR, Values::sector).orElse(null));
        TestAndReference both = TestAndReference.of(home, site, request);
        boolean corrected = Stream.of(both.test(), both.reference())
                .flatMap(series -> series.rules().stream())
                .anyMatch(rule -> !rule.type().excludes());
        SeriesSource test = SeriesSource.of(home, request.required(TEST), both.test());
        SeriesSource reference = SeriesSource.of(home, request.required(REFERENCE), both.reference());
        Kpi kpi = Kpi.of(both.pairs(), filter);
        Kpi measuredOnly = measuredOnly(both, filter);
        TimeShift shift = TimeShift.best(both.test().series(), both.reference().series(), both.period());
        List<String> ofSeries = new ArrayList<>(both.unequalHeights());
        if (both.test().marks() != null) {
            ofSeries.add("Part of the test was filled and not measured, perhaps from this very reference.");
        }
        List<String> shifted = shift != null && shift.suspect()
                ? List.of(shift.warning(both.test().series(), both.reference().series()))
                : List.of();
        Verdict verdict = Verdict.of(measuredOnly == null ? List.of(kpi) : List.of(kpi, measuredOnly), ofSeries);
        return new KpiAnswer(
                site.id(),
                home.synthetic(),
                test,
                reference,
                kpi,
                verdict,
                shift,
                SeriesSource.uncleaned(
                        List.of(test, reference),
                        Stream.concat(verdict.reasons().stream(), shifted.stream())
                                .toList()),
                corrected
                        ? Kpi.of(
                                TestAndReference.of(home, site, request.with(RULES, "exclusions"))
                                        .pairs(),
                                filter)
                        : null,
                measuredOnly,
                request.flag(PAIRS) ? Kept.of(both.pairs(), filter) : null);
    }

    private static @Nullable Kpi measuredOnly(TestAndReference both, KpiFilter filter) {
        FilledSeries marks = both.test().marks();
        try {
            return marks == null
                    ? null
                    : Kpi.of(
                            Pairs.ofTestAndReference(
                                    marks.measuredPart(), both.reference().series(), both.period()),
                            filter);
        } catch (Refusal tooFew) {
            return null;
        }
    }

    /** Returns the grade to lead with. A pass that is not conclusive is not given. */
    public Value overall() {
        return verdict.conclusive() || verdict.strictGrade() == Grade.FAIL
                ? Value.of(verdict.strictGrade())
                : phrase("Not conclusive");
    }

    @Override
    public void layOut(Document doc) {
        Kpi.Speed speed = kpi.speed();
        Kpi.Direction direction = kpi.direction();
        KpiFilter filter = kpi.settings();
        KpiFilter.Sector sector = filter.sector();
        Object speeds = filter.maxSpeed() == null
                ? filter.minSpeed()
                : phrase("{0} to {1}", filter.minSpeed(), filter.maxSpeed());
        Object sectors = sector == null ? "" : phrase(", directions {0}° to {1}°", sector.from(), sector.to());
        reference.addTo(test.addTo(doc));
        doc.key("Overall grade", overall())
                .key("Slope of speed", "", speed.slope(), 4)
                .key("R² of speed", "", speed.r2(), 4)
                .key("Offset of direction", "°", direction == null ? Double.NaN : direction.offset(), 2)
                .source(
                        "Reference speeds from {0} m/s{1}, at {2}. Grade: {3}.",
                        speeds, sectors, kpi.step(), kpi.grade());
        doc.warn(warnings)
                .hint(
                        "By the papers' criteria alone: {0}. Strictly, with 4 to 16 m/s and the mean difference in direction too: {1}.",
                        kpi.grade(), verdict.strictGrade());
        if (filter.speedSector() != null) {
            doc.source(
                    "Speed is graded for directions {0}° to {1}° alone.",
                    filter.speedSector().from(), filter.speedSector().to());
        }
        Kpi.Line line = speed.withIntercept();
        Stream<@Nullable Row> rows = Stream.of(
                Row.of("Speed", speed),
                Row.of("Speed, 4 to 16 m/s", kpi.speed4To16()),
                new Row("Speed with intercept", speed.count(), line.slope(), line.offset(), line.r2(), ""),
                Row.of("Direction", direction),
                Row.of("Speed before corrections", before == null ? null : before.speed()),
                Row.of("Direction before corrections", before == null ? null : before.direction()),
                Row.of("Speed, measured records only", measuredOnly == null ? null : measuredOnly.speed()));
        doc.table(MAIN, "Accuracy", rows.filter(Objects::nonNull).toList())
                .column("", row -> label(row.name))
                .column("Pairs", Row::count)
                .number("Slope", "", 4, Row::slope)
                .number("Offset", "", 4, Row::offset)
                .number("R²", "", 4, Row::r2)
                .column("Grade", Row::grade);
        doc.gap();
        if (direction == null) {
            doc.note(Note.CAUTION, "Direction is not graded: too few pairs have both.");
        } else {
            doc.note("Mean difference in direction: {0}°.", fixed(direction.meanDifference(), 2));
        }

        doc.hint(
                "Best practice: speed slope 0.98–1.02 and R² over 0.98; direction slope 0.97–1.03, offset within 5° and R² over 0.97.");
        doc.hint(
                "Minimum: speed slope 0.97–1.03 and R² over 0.97; direction slope 0.95–1.05, offset within 10° and R² over 0.95.");
        if (pairs != null) {
            Plot.of(doc, "Speed", reference.name() + " (m/s)", test.name() + " (m/s)")
                    .cloud(pairs.reference, pairs.test);
            Plot.of(doc, "Direction", reference.name() + " (°)", test.name() + " (°)")
                    .cloud(pairs.referenceDirection, pairs.testDirection);
        }
        Plot.against(doc, "Pairs by speed", reference.name() + " (m/s)", "Pairs", kpi.bins(), Kpi.Bin::speed)
                .bars("", Kpi.Bin::count);
        doc.table(LISTING, "Pairs by speed", kpi.bins())
                .column("Reference", "m/s", Kpi.Bin::speed)
                .column("Pairs", Kpi.Bin::count)
                .number("Deviation", "%", 2, Kpi.Bin::deviation)
                .notInCsv()
                .number("Standard error", "%", 2, Kpi.Bin::standardError);
        List<Kpi.Bin> some =
                kpi.bins().stream().filter(bin -> bin.count() >= FEWEST_DRAWN).toList();
        Plot.against(doc, "Deviation by speed", reference.name() + " (m/s)", "Deviation (%)", some, Kpi.Bin::speed)
                .line("Deviation", Kpi.Bin::deviation)
                .guide("Standard error", bin -> bin.deviation() + bin.standardError())
                .guide("", bin -> bin.deviation() - bin.standardError());
        addTurbulence(doc, some);
    }

    private void addTurbulence(Document doc, List<Kpi.Bin> bins) {
        List<Map.Entry<Integer, Kpi.Intensities>> rows = bins.stream()
                .flatMap(bin -> Stream.ofNullable(bin.turbulence()).map(own -> Map.entry(bin.speed(), own)))
                .toList();
        Plot.against(
                        doc,
                        "Turbulence intensity, 90th percentile",
                        reference.name() + " (m/s)",
                        "Turbulence intensity",
                        rows,
                        Map.Entry::getKey)
                .line(Value.of(reference.name()), row -> row.getValue().referenceP90())
                .line(Value.of(test.name()), row -> row.getValue().testP90());
        doc.table(LISTING, "Turbulence by speed", rows)
                .column("Speed", "m/s", Map.Entry::getKey)
                .column("Pairs", row -> row.getValue().count())
                .number("Test", "", 4, row -> row.getValue().test())
                .number("Reference", "", 4, row -> row.getValue().reference())
                .number("Test", "P90", 4, row -> row.getValue().testP90())
                .number("Reference", "P90", 4, row -> row.getValue().referenceP90())
                .appended();
    }

    /** One regression, as a row of the table. */
    private record Row(String name, int count, double slope, double offset, double r2, Object grade) {
        static @Nullable Row of(String name, Kpi.@Nullable Speed fit) {
            return fit == null ? null : new Row(name, fit.count(), fit.slope(), Double.NaN, fit.r2(), fit.grade());
        }

        static @Nullable Row of(String name, Kpi.@Nullable Direction fit) {
            return fit == null ? null : new Row(name, fit.count(), fit.slope(), fit.offset(), fit.r2(), fit.grade());
        }
    }
}
