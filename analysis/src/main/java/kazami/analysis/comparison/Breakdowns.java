package kazami.analysis.comparison;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Pairs;

/** The scores of each month, hour, sector and lead that has pairs. Months and hours are in the site's zone. */
public record Breakdowns(List<Month> byMonth, List<Hour> byHour, List<Sector> bySector, List<Lead> byLead) {
    public record Month(YearMonth month, Scores scores) {}

    public record Hour(int hour, Scores scores) {}

    /** One of 16 sectors of the reference's direction, or of the test's where the reference has none. */
    public record Sector(String sector, double direction, Scores scores) {}

    public record Lead(double leadHours, Scores scores) {}

    /** Scores the pairs in each group. {@code lead} gives a pair's forecast lead, or NaN if it has none. */
    static Breakdowns of(Pairs pairs, ZoneId zone, IntToDoubleFunction lead) {
        double[] measured = pairs.all().mapToDouble(pairs::referenceDirection).toArray();
        double[] direction = pairs.all().allMatch(i -> Double.isNaN(measured[i]))
                ? pairs.all().mapToDouble(pairs::testDirection).toArray()
                : measured;
        return new Breakdowns(
                group(pairs, pairs.all(), i -> YearMonth.from(pairs.time(i).atZone(zone)), Month::new),
                group(pairs, pairs.all(), i -> pairs.time(i).atZone(zone).getHour(), Hour::new),
                group(
                        pairs,
                        pairs.all().filter(i -> !Double.isNaN(direction[i])),
                        i -> Directions.sector(direction[i], 16),
                        (k, scores) -> new Sector(Directions.sectorName(k, 16), 22.5 * k, scores)),
                group(
                        pairs,
                        pairs.all().filter(i -> !Double.isNaN(lead.applyAsDouble(i))),
                        lead::applyAsDouble,
                        Lead::new));
    }

    private static <K extends Comparable<K>, R> List<R> group(
            Pairs pairs, IntStream chosen, IntFunction<K> key, BiFunction<K, Scores, R> row) {
        return chosen
                .boxed()
                .collect(Collectors.groupingBy(key::apply, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> row.apply(
                        group.getKey(),
                        Scores.ofTestAndReference(
                                group.getValue().stream().mapToInt(i -> i).toArray(),
                                pairs::testSpeed,
                                pairs::referenceSpeed)))
                .toList();
    }
}
