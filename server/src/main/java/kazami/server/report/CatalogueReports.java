package kazami.server.report;

import static kazami.server.api.Values.spelling;
import static kazami.server.report.Report.count;
import static kazami.server.report.Report.fixed;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.ingest.Zones;
import kazami.ingest.grid.Sampling;
import kazami.ingest.load.batch.IngestSummary;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.ModelAnswer;
import kazami.server.api.SiteAnswer;
import kazami.server.api.TurbineAnswer;
import org.jspecify.annotations.Nullable;

/** What is stored, and what a command stored, as text. */
record CatalogueReports(Report report) {
    private static final int LISTED_GAPS = 20;

    void ingest(IngestSummary summary) {
        report.line(count(summary.files(), "file")
                + (summary.unchanged() > 0 ? ", " + summary.unchanged() + " already ingested" : "")
                + (summary.skipped().isEmpty() ? "" : ", " + summary.skipped().size() + " skipped")
                + (summary.refused().isEmpty() ? "" : ", " + summary.refused().size() + " refused")
                + (summary.dryRun() ? ". Dry run: nothing was stored, and no values were checked." : ".")
                + (summary.stored().isEmpty()
                        ? summary.dryRun() ? "" : " No new wind was stored."
                        : summary.dryRun() ? " It would store:" : " Stored:"));
        report.table(
                List.of("model", "grid", "level", "new steps", "replaced", "first (UTC)", "last (UTC)"),
                summary.stored().stream()
                        .map(part -> List.of(
                                part.model(),
                                part.columns() + " x " + part.rows()
                                        + (part.columns() * part.rows() == 1 ? " at " + part.firstPoint() : ""),
                                part.level()
                                        + (part.sampling() == Sampling.INSTANT ? "" : ", " + spelling(part.sampling())),
                                String.valueOf(part.added()),
                                String.valueOf(part.replaced()),
                                part.first().toString(),
                                part.last().toString()))
                        .toList());
        report.table(
                List.of("model", "grid", "stored"),
                summary.terrain().stream()
                        .map(part -> List.of(part.model(), part.columns() + " x " + part.rows(), part.variable()))
                        .toList());
        report.table(
                List.of("fields", "skipped as"),
                summary.skippedFields().entrySet().stream()
                        .map(skip -> List.of(skip.getValue().toString(), skip.getKey()))
                        .toList());
        report.table(
                List.of("model", "named so because"),
                summary.recognised().stream()
                        .map(named -> List.of(named.model(), named.evidence()))
                        .toList());
        report.warn(
                "warning",
                summary.warnings().stream()
                        .map(warning ->
                                warning.file() + (warning.files() > 1 ? " and " + (warning.files() - 1) + " more" : "")
                                        + ": " + warning.reason())
                        .toList());
        report.warn("skipped", problems(summary.skipped()));
        report.warn("refused", problems(summary.refused()));
    }

    private static List<String> problems(List<IngestSummary.Problem> problems) {
        return problems.stream()
                .map(problem -> problem.file() + ": " + problem.reason())
                .toList();
    }

    void models(List<ModelAnswer> models) {
        report.markSynthetic(models.stream().anyMatch(ModelAnswer::synthetic));
        report.table(
                List.of(
                        "model",
                        "first (UTC)",
                        "last (UTC)",
                        "steps",
                        "step",
                        "gaps",
                        "heights m",
                        "levels hPa",
                        "W, S, E, N"),
                models.stream()
                        .map(model -> List.of(
                                model.id(),
                                model.first().toString(),
                                model.last().toString(),
                                String.valueOf(model.steps()),
                                model.step(),
                                String.valueOf(model.gaps().size()),
                                Numbers.list(model.heights()),
                                Numbers.list(model.levels()),
                                Numbers.list(model.bbox())))
                        .toList());
        report.table(
                List.of("model", "also", "first (UTC)", "last (UTC)", "steps", "hidden by finer data"),
                models.stream()
                        .flatMap(model -> model.means().stream()
                                .map(means -> List.of(
                                        model.id(),
                                        spelling(means.sampling()),
                                        means.first().toString(),
                                        means.last().toString(),
                                        String.valueOf(means.steps()),
                                        String.valueOf(means.hidden()))))
                        .toList());
        report.table(
                List.of("model", "gap from", "to", "steps"),
                models.stream()
                        .flatMap(model -> model.gaps().stream()
                                .limit(LISTED_GAPS)
                                .map(gap -> List.of(
                                        model.id(),
                                        gap.from().toString(),
                                        gap.to().toString(),
                                        String.valueOf(gap.steps()))))
                        .toList());
        if (models.stream().anyMatch(model -> model.gaps().size() > LISTED_GAPS)) {
            report.line("Only a model's first " + LISTED_GAPS + " gaps are shown; --json has them all.");
        }
    }

    void sites(List<SiteAnswer> sites) {
        report.markSynthetic(sites.stream().anyMatch(SiteAnswer::synthetic));
        report.table(
                List.of("site", "name", "lat", "lon", "elevation m", "zone", "datasets"),
                sites.stream()
                        .map(site -> List.of(
                                site.id(),
                                site.name(),
                                Numbers.plain(site.lat()),
                                Numbers.plain(site.lon()),
                                plain(site.elevation()),
                                Zones.name(site.zone()),
                                site.datasets().stream().map(DatasetAnswer::id).collect(Collectors.joining(", "))))
                        .toList());
    }

    void site(SiteAnswer site) {
        sites(List.of(site));
        report.table(
                List.of("dataset", "kind", "records", "first (UTC)", "last (UTC)", "heights m"),
                site.datasets().stream()
                        .map(dataset -> List.of(
                                dataset.id(),
                                spelling(dataset.kind()) + (dataset.stale() ? " (stale)" : ""),
                                String.valueOf(dataset.records()),
                                dataset.first().toString(),
                                dataset.last().toString(),
                                Numbers.list(dataset.heights())))
                        .toList());
        report.table(
                List.of("model", "grid point", "km", "terrain m"),
                site.gridPoints().entrySet().stream()
                        .map(entry -> List.of(
                                entry.getKey(),
                                AnalysisReports.position(entry.getValue())
                                        + (site.pins().containsKey(entry.getKey()) ? " (pinned)" : ""),
                                fixed(entry.getValue().distanceKm(), 2),
                                fixed(entry.getValue().elevation(), 1)))
                        .toList());
        if (!site.references().isEmpty()) {
            report.line("");
            report.line("MCP references: " + String.join(", ", site.references()) + ".");
        }
    }

    void turbines(List<TurbineAnswer> turbines) {
        report.table(
                List.of("turbine", "rated kW", "rotor m", "peak Cp", "air kg/m³", "thrust"),
                turbines.stream()
                        .map(one -> List.of(
                                one.id(),
                                fixed(one.ratedKw(), 0),
                                fixed(one.diameter(), 1),
                                fixed(one.peakPowerCoefficient(), 3),
                                fixed(one.density(), 3),
                                one.thrust() == null ? "no" : "yes"))
                        .toList());
    }

    void turbine(TurbineAnswer turbine) {
        turbines(List.of(turbine));
        double[] thrust = turbine.thrust();
        report.table(
                thrust == null ? List.of("m/s", "kW") : List.of("m/s", "kW", "Ct"),
                IntStream.range(0, turbine.speed().length)
                        .mapToObj(i -> List.of(
                                fixed(turbine.speed()[i], 2),
                                fixed(turbine.power()[i], 1),
                                thrust == null ? "" : fixed(thrust[i], 3)))
                        .toList());
        report.warn("warning", turbine.warnings());
    }

    private static String plain(@Nullable Double value) {
        return value == null ? "-" : Numbers.plain(value);
    }
}
