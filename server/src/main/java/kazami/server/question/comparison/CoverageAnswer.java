package kazami.server.question.comparison;

import static kazami.server.document.Role.FILE_ONLY;
import static kazami.server.document.Role.MAIN;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.RULES;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.kpi.Availability;
import kazami.analysis.kpi.Availability.Month;
import kazami.analysis.series.Period;
import kazami.ingest.query.site.IfCleaned;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Role;
import kazami.server.document.Table;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;

/** {@code /coverage}: the availability of every measured height of a site. {@code zone} is that of its months. */
public record CoverageAnswer(
        String site,
        boolean synthetic,
        ZoneId zone,
        List<Row> series,
        @Message List<String> warnings) implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "coverage",
            "/coverage",
            "The share of valid speeds at every measured height, by month.",
            CoverageAnswer.class,
            List.of(RULES),
            CoverageAnswer::of);

    public record Row(String name, @JsonUnwrapped Availability availability) {
        private double[] shares(List<YearMonth> months) {
            Map<YearMonth, Double> own =
                    availability.monthly().stream().collect(Collectors.toMap(Month::month, Month::postProcessed));
            return months.stream()
                    .mapToDouble(month -> own.getOrDefault(month, Double.NaN))
                    .toArray();
        }
    }

    public static CoverageAnswer of(Home home, Site site, Request request) throws IOException {
        List<Row> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Dataset dataset : home.datasets().of(site)) {
            for (double height :
                    dataset.heights().stream().sorted(Comparator.reverseOrder()).toList()) {
                String name = dataset.name() + "@" + Numbers.plain(height);
                SiteSeries found = SeriesSource.resolve(home, site, request.with(OF, name), OF, Period.ALL);
                rows.add(new Row(name, Availability.of(found.series(), found.recorded(), Period.ALL, site.zone())));
                IfCleaned cleaned = found.unaccepted().ifCleaned();
                long valid = found.series().validSlots().count();
                if (cleaned != null && cleaned.count() < 0.99 * valid) {
                    String warning = "Open cleaning proposals would leave out "
                            + Numbers.plain(100 - 100.0 * cleaned.count() / valid, 0) + " % of the speeds.";
                    warnings.add(String.join(": ", name, warning));
                }
            }
        }
        return new CoverageAnswer(site.id(), home.synthetic(), site.zone(), rows, warnings);
    }

    @Override
    public void layOut(Document doc) {
        doc.source("{0} measured height{s}; months in {1}.", series.size(), zone)
                .warn(warnings);
        List<Map.Entry<String, Month>> shares = Table.nested(series, Row::name, row -> row.availability.monthly());
        Set<YearMonth> all = new TreeSet<>();
        shares.forEach(share -> all.add(share.getValue().month()));
        // More months than these do not fit across a page, and go a year to a table.
        Map<Integer, List<YearMonth>> tables = new TreeMap<>(
                all.stream().collect(Collectors.groupingBy(month -> all.size() <= 14 ? 0 : month.getYear())));
        for (List<YearMonth> months : tables.values()) {
            Stream<Row> measured = series.stream()
                    .filter(row -> Arrays.stream(row.shares(months)).anyMatch(Double::isFinite));
            // A long reference's years would fill pages.
            doc.table(tables.size() > 3 ? Role.DETAIL : MAIN, "Valid speeds by month (%)", measured.toList())
                    .column("", Row::name)
                    .across(months, 1, row -> row.shares(months))
                    .shaded()
                    .aid();
        }
        doc.hint("A page shows 90 % or more in green, and under 80 % in red.");
        doc.table(FILE_ONLY, "Valid speeds, a row a month", shares)
                .column("Series", Map.Entry::getKey)
                .column("Month", share -> share.getValue().month())
                .number("Valid", "%", 1, share -> share.getValue().postProcessed());
    }
}
