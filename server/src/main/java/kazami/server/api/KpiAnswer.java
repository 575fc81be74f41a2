package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import kazami.analysis.kpi.Kpi;
import kazami.analysis.kpi.KpiFilter;
import kazami.analysis.series.Pairs;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * {@code /kpi}.
 *
 * @param before without the corrections that either series has; null when neither has any
 */
public record KpiAnswer(
        String site,
        boolean synthetic,
        SeriesSource test,
        SeriesSource reference,
        @JsonUnwrapped Kpi kpi,
        @Nullable Kpi before,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Kept pairs) {
    /** The pairs that were graded. */
    public record Kept(double[] test, double[] reference, double[] testDirection, double[] referenceDirection) {
        static Kept of(Pairs pairs, KpiFilter filter) {
            Function<IntToDoubleFunction, double[]> kept = value -> pairs.all()
                    .filter(i -> filter.keeps(pairs, i))
                    .mapToDouble(value)
                    .toArray();
            return new Kept(
                    kept.apply(pairs::testSpeed),
                    kept.apply(pairs::referenceSpeed),
                    kept.apply(pairs::testDirection),
                    kept.apply(pairs::referenceDirection));
        }
    }

    static KpiAnswer of(Home home, Site site, Request request) throws IOException {
        KpiFilter filter = new KpiFilter(
                request.number(Parameter.MIN_SPEED, 0, 1000).orElse(KpiFilter.DEFAULT_MIN_SPEED),
                request.number(Parameter.MAX_SPEED, 0, 1000).orElse(null),
                request.read(Parameter.SECTOR, Values::sector).orElse(null));
        TestAndReference both = TestAndReference.of(home, site, request);
        boolean corrected = Stream.of(both.test(), both.reference())
                .flatMap(series -> series.rules().stream())
                .anyMatch(rule -> !rule.type().excludes());
        return new KpiAnswer(
                site.id(),
                home.synthetic(),
                SeriesSource.of(home, request.required(Parameter.TEST), both.test()),
                SeriesSource.of(home, request.required(Parameter.REFERENCE), both.reference()),
                Kpi.of(both.pairs(), filter),
                corrected
                        ? Kpi.of(
                                TestAndReference.of(home, site, request.with(Parameter.RULES, "exclusions"))
                                        .pairs(),
                                filter)
                        : null,
                request.flag(Parameter.PAIRS) ? Kept.of(both.pairs(), filter) : null);
    }
}
