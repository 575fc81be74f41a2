package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.comparison.Comparison;
import kazami.analysis.series.Pairs;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/** {@code /comparison}. {@code zone} is that of its months and hours. */
public record ComparisonAnswer(
        String site,
        boolean synthetic,
        ZoneId zone,
        SeriesSource test,
        SeriesSource reference,
        @JsonUnwrapped Comparison comparison,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PairedSpeeds pairs) {

    public record PairedSpeeds(List<Instant> time, double[] test, double[] reference) {
        static PairedSpeeds of(Pairs pairs) {
            return new PairedSpeeds(
                    pairs.all().mapToObj(pairs::time).toList(),
                    pairs.all().mapToDouble(pairs::testSpeed).toArray(),
                    pairs.all().mapToDouble(pairs::referenceSpeed).toArray());
        }
    }

    static ComparisonAnswer of(Home home, Site site, Request request) throws IOException {
        TestAndReference both = TestAndReference.of(home, site, request);
        return new ComparisonAnswer(
                site.id(),
                home.synthetic(),
                site.zone(),
                SeriesSource.of(home, request.required(Parameter.TEST), both.test()),
                SeriesSource.of(home, request.required(Parameter.REFERENCE), both.reference()),
                Comparison.ofTestAndReference(
                        both.test().operand(), both.reference().operand(), both.period(), site.zone()),
                request.flag(Parameter.PAIRS) ? PairedSpeeds.of(both.pairs()) : null);
    }
}
