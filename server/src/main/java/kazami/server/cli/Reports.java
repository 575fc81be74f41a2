package kazami.server.cli;

import java.util.List;
import kazami.ingest.Upkeep;
import kazami.ingest.batch.Summary;
import kazami.ingest.fetch.Fetch;
import kazami.server.api.AvailabilityAnswer;
import kazami.server.api.ComparisonAnswer;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.ImportAnswer;
import kazami.server.api.KpiAnswer;
import kazami.server.api.ModelAnswer;
import kazami.server.api.PointAnswer;
import kazami.server.api.SeriesAnswer;
import kazami.server.api.SiteAnswer;

/** Gives each kind of answer its text. */
final class Reports {
    private Reports() {}

    static void write(Object answer, Report report) {
        AnalysisReports analysis = new AnalysisReports(report);
        CatalogueReports catalogue = new CatalogueReports(report);
        if (answer instanceof PointAnswer point) {
            analysis.point(point);
        } else if (answer instanceof SeriesAnswer series) {
            analysis.series(series);
        } else if (answer instanceof ComparisonAnswer comparison) {
            analysis.comparison(comparison);
        } else if (answer instanceof KpiAnswer kpi) {
            analysis.kpi(kpi);
        } else if (answer instanceof AvailabilityAnswer availability) {
            analysis.availability(availability);
        } else if (answer instanceof Summary summary) {
            catalogue.ingest(summary);
        } else if (answer instanceof SiteAnswer site) {
            catalogue.site(site);
        } else if (answer instanceof DatasetAnswer dataset) {
            catalogue.dataset(dataset);
        } else if (answer instanceof ImportAnswer imported) {
            catalogue.imported(imported);
        } else if (answer instanceof Upkeep.Checked checked) {
            new UpkeepReports(report).checked(checked);
        } else if (answer instanceof Upkeep.Removed removed) {
            new UpkeepReports(report).removed(removed);
        } else if (answer instanceof Fetch.Outcome outcome) {
            new UpkeepReports(report).fetched(outcome);
        } else if (answer instanceof List<?> list) {
            if (list.isEmpty()) {
                report.line("None yet.");
            }
            catalogue.models(only(list, ModelAnswer.class));
            catalogue.sites(only(list, SiteAnswer.class));
        } else {
            throw new IllegalArgumentException("No report for " + answer.getClass());
        }
    }

    private static <T> List<T> only(List<?> list, Class<T> type) {
        return list.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
