package kazami.server.report;

import java.util.List;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.store.Backup;
import kazami.ingest.store.Upkeep;
import kazami.server.api.AvailabilityAnswer;
import kazami.server.api.CandidatesAnswer;
import kazami.server.api.ClimateAnswer;
import kazami.server.api.ComparisonAnswer;
import kazami.server.api.CoverageAnswer;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.EnergyAnswer;
import kazami.server.api.ImportAnswer;
import kazami.server.api.KpiAnswer;
import kazami.server.api.LongTermAnswer;
import kazami.server.api.McpAnswer;
import kazami.server.api.ModelAnswer;
import kazami.server.api.PointAnswer;
import kazami.server.api.QualityAnswer;
import kazami.server.api.RankingAnswer;
import kazami.server.api.RereadAnswer;
import kazami.server.api.RuleAnswer;
import kazami.server.api.ScreeningAnswer;
import kazami.server.api.SeriesAnswer;
import kazami.server.api.ShearAnswer;
import kazami.server.api.SiteAnswer;
import kazami.server.api.StorageAnswer;
import kazami.server.api.TurbineAnswer;
import kazami.server.api.TurbulenceAnswer;
import kazami.server.api.ValidationAnswer;
import kazami.server.raw.RawAnswer;

/** Gives each kind of answer its text. */
public final class Reports {
    private Reports() {}

    public static void write(Object answer, Report report) {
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
        } else if (answer instanceof CoverageAnswer coverage) {
            analysis.coverage(coverage);
        } else if (answer instanceof StorageAnswer storage) {
            new UpkeepReports(report).storage(storage);
        } else if (answer instanceof ClimateAnswer climate) {
            new ClimateReports(report).climate(climate);
        } else if (answer instanceof ShearAnswer shear) {
            new ClimateReports(report).shear(shear);
        } else if (answer instanceof TurbulenceAnswer turbulence) {
            new ClimateReports(report).turbulence(turbulence);
        } else if (answer instanceof EnergyAnswer energy) {
            new ClimateReports(report).energy(energy);
        } else if (answer instanceof McpAnswer mcp) {
            new McpReports(report).mcp(mcp);
        } else if (answer instanceof CandidatesAnswer candidates) {
            new McpReports(report).candidates(candidates);
        } else if (answer instanceof ValidationAnswer validation) {
            new McpReports(report).validation(validation);
        } else if (answer instanceof RankingAnswer ranking) {
            new McpReports(report).ranking(ranking);
        } else if (answer instanceof LongTermAnswer longTerm) {
            new McpReports(report).longTerm(longTerm);
        } else if (answer instanceof ScreeningAnswer screening) {
            new ClimateReports(report).screening(screening);
        } else if (answer instanceof RawAnswer raw) {
            new RawReports(report).write(raw);
        } else if (answer instanceof QualityAnswer quality) {
            new QualityReports(report).quality(quality);
        } else if (answer instanceof RuleAnswer rule) {
            new QualityReports(report).rules(List.of(rule));
        } else if (answer instanceof TurbineAnswer turbine) {
            catalogue.turbine(turbine);
        } else if (answer instanceof IngestSummary summary) {
            catalogue.ingest(summary);
        } else if (answer instanceof SiteAnswer site) {
            catalogue.site(site);
        } else if (answer instanceof DatasetAnswer dataset) {
            new DatasetReports(report).dataset(dataset);
        } else if (answer instanceof ImportAnswer imported) {
            new DatasetReports(report).imported(imported);
        } else if (answer instanceof RereadAnswer reread) {
            new DatasetReports(report).reread(reread);
        } else if (answer instanceof Upkeep.Checked checked) {
            new UpkeepReports(report).checked(checked);
        } else if (answer instanceof Backup backup) {
            report.line("Copied the home to " + backup.folder() + ".");
            new UpkeepReports(report).checked(backup.checked());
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
            catalogue.turbines(only(list, TurbineAnswer.class));
            only(list, RereadAnswer.class).forEach(reread -> {
                new DatasetReports(report).reread(reread);
                report.line("");
            });
            new QualityReports(report).rules(only(list, RuleAnswer.class));
        } else {
            throw new IllegalArgumentException("No report for " + answer.getClass());
        }
    }

    private static <T> List<T> only(List<?> list, Class<T> type) {
        return list.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
