package kazami.server.report;

import static kazami.server.api.Values.spelling;
import static kazami.server.report.Report.count;
import static kazami.server.report.Report.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.comparison.Breakdowns;
import kazami.analysis.comparison.Comparison;
import kazami.analysis.comparison.Scores;
import kazami.analysis.kpi.Availability;
import kazami.analysis.kpi.Kpi;
import kazami.ingest.Zones;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.site.Extrapolation;
import kazami.server.api.AvailabilityAnswer;
import kazami.server.api.ComparisonAnswer;
import kazami.server.api.CoverageAnswer;
import kazami.server.api.FillAnswer;
import kazami.server.api.KpiAnswer;
import kazami.server.api.PointAnswer;
import kazami.server.api.Records;
import kazami.server.api.SeriesAnswer;
import kazami.server.api.SeriesSource;

/** Series and their analyses, as text. */
record AnalysisReports(Report report) {
    void point(PointAnswer answer) {
        report.markSynthetic(answer.synthetic());
        model(answer.model(), answer.account());
        report.line(count(answer.records().time().size(), "step") + ", mean speed " + fixed(answer.meanSpeed(), 2)
                + " m/s.");
        report.table(
                List.of("neighbour", "km", "terrain m", "surface"),
                answer.account().neighbours().stream()
                        .map(point -> List.of(
                                position(point),
                                fixed(point.distanceKm(), 2),
                                fixed(point.elevation(), 1),
                                point.land() ? "land" : "sea"))
                        .toList());
        records(answer.records());
    }

    void series(SeriesAnswer answer) {
        report.markSynthetic(answer.synthetic());
        source(answer.source());
        records(answer.records());
    }

    void records(Records records) {
        double[] std = records.std();
        Records.Sources sources = records.sources();
        List<String> titles = new ArrayList<>(List.of("time (UTC)", "speed m/s", "direction °"));
        List<IntFunction<String>> cells = new ArrayList<>(List.of(
                i -> records.time().get(i).toString(),
                i -> fixed(records.speed()[i], 2),
                i -> fixed(records.direction()[i], 1)));
        if (std != null) {
            titles.add("std m/s");
            cells.add(i -> fixed(std[i], 2));
        }
        records.extraColumns().forEach((title, values) -> {
            titles.add(title.replace('_', ' '));
            cells.add(i -> fixed(values[i], 2));
        });
        if (sources != null) {
            titles.addAll(List.of("source", "direction source"));
            cells.add(i -> Objects.toString(sources.source().get(i), "-"));
            cells.add(i -> Objects.toString(sources.directionSource().get(i), "-"));
        }
        report.table(
                titles,
                IntStream.range(0, records.time().size())
                        .mapToObj(i -> cells.stream().map(cell -> cell.apply(i)).toList())
                        .toList());
    }

    static String position(GridPoint point) {
        return Numbers.plain(point.lat(), 4) + ", " + Numbers.plain(point.lon(), 4);
    }

    void source(SeriesSource source) {
        if (source.model() != null) {
            model(source.name(), source.model());
        } else if (source.channels() != null) {
            report.line(source.name() + ": "
                    + source.channels().stream()
                            .map(channel -> spelling(channel.quantity()) + " from '" + channel.column() + "'")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (source.rules() != null && !source.rules().isEmpty()) {
            report.line("  Rules applied: "
                    + source.rules().stream()
                            .map(rule -> rule.id() + " (" + spelling(rule.type()) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (source.filled() != null) {
            filled(source.filled());
        }
        if (source.model() == null) {
            report.warn("warning", source.warnings());
        }
        Extrapolation how = source.extrapolation();
        if (how != null) {
            report.line("  Extrapolated from " + Numbers.plain(how.base()) + " m with the " + how.source()
                    + " exponent, " + fixed(how.exponent(), 3) + ".");
        }
    }

    void filled(FillAnswer fill) {
        report.line("  Filled: " + fill.target() + " from " + String.join(", ", fill.references()) + " by "
                + spelling(fill.method()) + " MCP; " + fixed(100 * fill.zeta(), 1) + " % is measured.");
    }

    private void model(String name, PointWind.Account account) {
        for (PointWind.Served part : account.gridPoints()) {
            String how = account.pinned() ? "pinned" : spelling(account.interpolation());
            report.line(name + ": grid point " + position(part.gridPoint()) + " (" + how + "), "
                    + fixed(part.gridPoint().distanceKm(), 2) + " km away"
                    + (account.gridPoints().size() > 1 ? ", from " + part.first() + " to " + part.last() + "." : "."));
            report.line("  " + part.correction().description());
        }
        report.warn("warning", account.warnings());
    }

    void comparison(ComparisonAnswer answer) {
        Comparison result = answer.comparison();
        report.markSynthetic(answer.synthetic());
        source(answer.test());
        source(answer.reference());
        report.line(count(result.scores().count(), "pair") + " at " + result.step() + ", from " + result.first()
                + " to " + result.last() + ". Speeds in m/s; months and hours in " + Zones.name(answer.zone()) + ".");
        List<List<String>> overall = new ArrayList<>();
        if (result.uncorrected() != null) {
            overall.add(row("uncorrected", result.uncorrected()));
        }
        overall.add(row(result.uncorrected() != null ? "corrected" : "all", result.scores()));
        scores("", overall, row -> row);
        report.line("");
        if (!Double.isNaN(result.zeroMeExponent())) {
            report.line("ME would be zero with exponent " + fixed(result.zeroMeExponent(), 3) + ".");
        }
        if (result.direction() != null) {
            report.line("Direction: ME " + fixed(result.direction().me(), 1) + "°, RMSE "
                    + fixed(result.direction().rmse(), 1) + "°.");
        }
        if (result.timeShift() != null) {
            report.line("The time shift that correlates best is "
                    + result.timeShift().hours() + " h.");
        }
        Breakdowns parts = result.breakdowns();
        scores("month", parts.byMonth(), part -> row(part.month().toString(), part.scores()));
        scores("hour", parts.byHour(), part -> row(String.valueOf(part.hour()), part.scores()));
        scores("sector", parts.bySector(), part -> row(part.sector(), part.scores()));
        scores("lead h", parts.byLead(), part -> row(Numbers.plain(part.leadHours(), 2), part.scores()));
        report.table(
                List.of("speed", "test %", "reference %"),
                result.histogram().stream()
                        .map(bin -> List.of(
                                bin.from() + " to " + bin.to(), fixed(bin.test(), 1), fixed(bin.reference(), 1)))
                        .toList());
        ComparisonAnswer.PairedSpeeds pairs = answer.pairs();
        if (pairs != null) {
            report.table(
                    List.of("time (UTC)", "test", "reference"),
                    IntStream.range(0, pairs.time().size())
                            .mapToObj(i -> List.of(
                                    pairs.time().get(i).toString(),
                                    fixed(pairs.test()[i], 2),
                                    fixed(pairs.reference()[i], 2)))
                            .toList());
        }
        report.warn("warning", result.warnings());
    }

    private <T> void scores(String title, List<T> parts, Function<T, List<String>> row) {
        report.table(
                List.of(title, "pairs", "test", "reference", "ME", "RMSE", "ME %", "RMSE %", "r"),
                parts.stream().map(row).toList());
    }

    private static List<String> row(String label, Scores scores) {
        return List.of(
                label,
                String.valueOf(scores.count()),
                fixed(scores.meanTest(), 2),
                fixed(scores.meanReference(), 2),
                fixed(scores.me(), 2),
                fixed(scores.rmse(), 2),
                fixed(scores.relativeMe(), 1),
                fixed(scores.relativeRmse(), 1),
                fixed(scores.correlation(), 3));
    }

    void kpi(KpiAnswer answer) {
        Kpi kpi = answer.kpi();
        report.markSynthetic(answer.synthetic());
        source(answer.test());
        source(answer.reference());
        report.line("Reference speeds from " + Numbers.plain(kpi.settings().minSpeed())
                + (kpi.settings().maxSpeed() == null
                        ? ""
                        : " to " + Numbers.plain(kpi.settings().maxSpeed())) + " m/s"
                + (kpi.settings().sector() == null
                        ? ""
                        : ", directions "
                                + Numbers.plain(kpi.settings().sector().from()) + "° to "
                                + Numbers.plain(kpi.settings().sector().to()) + "°")
                + ", at " + kpi.step() + ". Grade: " + spelling(kpi.grade()) + ".");
        Kpi.Speed speed = kpi.speed();
        Kpi.Line line = speed.withIntercept();
        List<List<String>> rows = new ArrayList<>();
        rows.add(fit("speed", speed.count(), speed.slope(), Double.NaN, speed.r2(), spelling(speed.grade())));
        Kpi.Speed middle = kpi.speed4To16();
        if (middle != null) {
            rows.add(fit(
                    "speed, 4 to 16 m/s",
                    middle.count(),
                    middle.slope(),
                    Double.NaN,
                    middle.r2(),
                    spelling(middle.grade())));
        }
        rows.add(fit("speed with intercept", speed.count(), line.slope(), line.offset(), line.r2(), ""));
        Kpi.Direction direction = kpi.direction();
        if (direction != null) {
            rows.add(fit(
                    "direction",
                    direction.count(),
                    direction.slope(),
                    direction.offset(),
                    direction.r2(),
                    spelling(direction.grade())));
        }
        Kpi before = answer.before();
        if (before != null) {
            rows.add(fit(
                    "speed before corrections",
                    before.speed().count(),
                    before.speed().slope(),
                    Double.NaN,
                    before.speed().r2(),
                    spelling(before.speed().grade())));
            Kpi.Direction old = before.direction();
            if (old != null) {
                rows.add(fit(
                        "direction before corrections",
                        old.count(),
                        old.slope(),
                        old.offset(),
                        old.r2(),
                        spelling(old.grade())));
            }
        }
        report.table(List.of("", "pairs", "slope", "offset", "R²", "grade"), rows);
        report.line("");
        report.line(
                direction == null
                        ? "Direction is not graded: too few pairs have both."
                        : "Mean difference in direction: " + fixed(direction.meanDifference(), 2) + "°.");
        report.table(
                List.of("reference m/s", "pairs"),
                kpi.bins().stream()
                        .map(bin -> List.of(String.valueOf(bin.speed()), String.valueOf(bin.count())))
                        .toList());
    }

    private static List<String> fit(String label, int count, double slope, double offset, double r2, String grade) {
        return List.of(label, String.valueOf(count), fixed(slope, 4), fixed(offset, 4), fixed(r2, 4), grade);
    }

    void availability(AvailabilityAnswer answer) {
        Availability result = answer.availability();
        report.markSynthetic(answer.synthetic());
        source(answer.source());
        report.line("From " + result.first() + " to " + result.last() + "; months in " + Zones.name(answer.zone())
                + ". Stage: " + spelling(result.stage()) + ".");
        List<List<String>> rows = new ArrayList<>();
        result.monthly()
                .forEach(month -> rows.add(
                        shares(month.month().toString(), month.slots(), month.system(), month.postProcessed())));
        rows.add(shares(
                "overall",
                result.slots(),
                result.overall().system(),
                result.overall().postProcessed()));
        report.table(List.of("month", "slots", "system %", "post-processed %"), rows);
    }

    private static List<String> shares(String label, int slots, double system, double postProcessed) {
        return List.of(label, String.valueOf(slots), fixed(system, 2), fixed(postProcessed, 2));
    }

    void coverage(CoverageAnswer answer) {
        report.markSynthetic(answer.synthetic());
        report.line(
                count(answer.series().size(), "measured height") + "; months in " + Zones.name(answer.zone()) + ".");
        report.table(
                List.of("series", "month", "valid %"),
                answer.series().stream()
                        .flatMap(row -> row.availability().monthly().stream()
                                .map(month ->
                                        List.of(row.name(), month.month().toString(), fixed(month.postProcessed(), 1))))
                        .toList());
    }
}
