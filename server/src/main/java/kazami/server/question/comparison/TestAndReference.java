package kazami.server.question.comparison;

import static kazami.server.question.comparison.ComparisonParameters.REFERENCE;
import static kazami.server.question.comparison.ComparisonParameters.TEST;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Numbers;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;

/**
 * The two series of a request, and the period in which they are paired.
 *
 * @param unequalHeights a warning, where the heights differ by over 2 m and 2 %
 */
record TestAndReference(SiteSeries test, SiteSeries reference, Period period, List<String> unequalHeights) {
    // A pair at the period's edge, or a trial shift of the clock, reaches past it.
    private static final long MARGIN_SECONDS = 2 * 86400;

    static TestAndReference of(Home home, Site site, Request request) throws IOException {
        Period period = request.period();
        Period read = period.widenedBy(MARGIN_SECONDS);
        double ofTest = WindSource.At.named(home, site, request.required(TEST)).height();
        double ofReference =
                WindSource.At.named(home, site, request.required(REFERENCE)).height();
        boolean unequal = Math.abs(ofTest - ofReference) > Math.max(2, 0.02 * ofReference);
        return new TestAndReference(
                SeriesSource.resolve(home, site, request, TEST, read),
                SeriesSource.resolve(home, site, request, REFERENCE, read),
                period,
                unequal
                        ? List.of("The test is at " + Numbers.plain(ofTest) + " m and the reference at "
                                + Numbers.plain(ofReference) + " m, so the difference includes shear.")
                        : List.of());
    }

    Pairs pairs() {
        return Pairs.ofTestAndReference(test.series(), reference.series(), period);
    }
}
