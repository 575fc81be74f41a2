package kazami.server.assess;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.kpi.Grade;
import kazami.analysis.kpi.Verdict;
import kazami.analysis.series.Series;
import kazami.ingest.Names;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.DefaultsAnswer;
import kazami.server.question.catalogue.ModelAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.comparison.ComparisonParameters;
import kazami.server.question.comparison.KpiAnswer;
import kazami.server.question.mcp.McpParameters;
import kazami.server.report.ReportParameters;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** Chooses what a site's report rests on: the series, its references and their method. */
final class Study {
    // An anemometer needs this share of the valid records of its instrument's best one to stand for it.
    private static final double SOUND_SHARE = 0.85;
    // A lidar must be nearer to the hub than the mast by this much, in the logarithm of height: about a tenth.
    private static final double NEARER = 0.1;
    private static final double YEAR = 365.25 * 86_400;

    /** A measured series, with the length of its valid records. */
    private record Measured(String name, double height, double years) {}

    private final Home home;
    private final Site site;
    private final double hub;
    private final Journal journal;

    Study(Home home, Site site, double hub, Journal journal) {
        this.home = home;
        this.site = site;
        this.hub = hub;
        this.journal = journal;
    }

    /** Fills the chosen series' gaps, and returns the request for the report. */
    Request run(String turbine) throws IOException {
        Request report =
                Request.NONE.with(McpParameters.HUB_HEIGHT, Numbers.plain(hub)).with(SharedParameters.TURBINE, turbine);
        SiteAnswer described = SiteAnswer.of(home, site.id());
        DefaultsAnswer defaults = DefaultsAnswer.of(described, ModelAnswer.all(home), Request.NONE);
        List<Measured> measured = new ArrayList<>();
        for (String name : defaults.datasets()) {
            Dataset dataset = home.datasets().get(site, name);
            if (dataset.recipe() == null) {
                nearestSound(dataset).ifPresent(measured::add);
            }
        }
        if (measured.isEmpty()) {
            journal.missing.add(
                    "There is no valid measurement, so there is no model's error, lidar's grade, cleaning or MCP.");
            return defaults.models().isEmpty()
                    ? report
                    : report.with(DefaultsAnswer.CHOSEN, longest(defaults.models()) + "@" + Numbers.plain(hub));
        }
        Measured reference = measured.get(0);
        if (defaults.tests().isEmpty()) {
            journal.missing.add(
                    defaults.models().isEmpty()
                            ? "No model covers the site, so there is no model's error, and no map of it."
                            : "No model shares any time with the measurements, so there is no model's error.");
        }
        List<String> masts = described.datasets().stream()
                .filter(one -> one.kind() == Dataset.Kind.MAST)
                .map(DatasetAnswer::id)
                .toList();
        if (masts.size() > 1) {
            journal.doubt(
                    10,
                    "The site has several masts: " + Names.some(masts)
                            + ". The one with the most records leads, and another may give a very different energy.");
        }
        if (described
                .datasetOf(reference.name)
                .filter(one -> one.kind() == Dataset.Kind.STATION)
                .isPresent()) {
            journal.doubt(
                    14, "The wind is a weather station's or a model's table, and no mast or lidar measured the site.");
        }
        Measured target = higherLidar(reference, measured).orElse(reference);
        journal.assume("The energy rests on " + target.name + ", the sound series nearest to the hub.");
        report = report.with(DefaultsAnswer.CHOSEN, reference.name).with(ReportParameters.ENERGY_OF, target.name);
        Optional<References> references = References.choose(home, site, target.name, target.years, turbine, journal);
        if (references.isEmpty()) {
            journal.missing.add(
                    target.name
                            + " has no reference, so no gap is filled and there is no long term. A reference must add time, share 14 days, and correlate by 0.5.");
            return report;
        }
        try {
            references.get().fill(home, site, target.name, journal);
        } catch (Refusal refusal) {
            journal.missing.add(target.name + ": " + refusal.getMessage());
            return report;
        }
        return report.with(McpParameters.TARGET, target.name)
                .with(ReportParameters.FILLED_FROM, references.get().names().toArray(String[]::new))
                .with(McpParameters.METHOD, Values.spelling(references.get().method()));
    }

    private String longest(List<String> models) throws IOException {
        return ModelAnswer.all(home).stream()
                .filter(model -> models.contains(model.id()))
                .max(Comparator.comparing(model -> Duration.parse(model.step()).multipliedBy(model.steps())))
                .orElseThrow()
                .id();
    }

    private Optional<Measured> nearestSound(Dataset dataset) throws IOException {
        List<Measured> cups = new ArrayList<>();
        for (Dataset.Cup cup : dataset.cups()) {
            double height = Objects.requireNonNull(cup.channel().height());
            Series series = Measurements.of(home)
                    .measured(site, dataset.name(), height, cup.which(), AppliedRules.ALL)
                    .series();
            cups.add(new Measured(
                    dataset.name() + "@" + cup.suffix(),
                    height,
                    series.validSlots().count() * series.timeline().step() / YEAR));
        }
        double best = cups.stream().mapToDouble(Measured::years).max().orElse(0);
        return cups.stream()
                .filter(cup -> cup.years > 0 && cup.years >= SOUND_SHARE * best)
                .min(Comparator.comparingDouble(this::fromHub));
    }

    private double fromHub(Measured series) {
        return Math.abs(Math.log(series.height / hub));
    }

    /** A lidar takes the mast's place if it is nearer to the hub, nearly as long, and passes its KPIs conclusively. */
    private Optional<Measured> higherLidar(Measured mast, List<Measured> measured) throws IOException {
        List<String> graded = DefaultsAnswer.of(
                        SiteAnswer.of(home, site.id()), List.of(), Request.NONE.with(DefaultsAnswer.CHOSEN, mast.name))
                .lidars();
        for (Measured lidar : measured) {
            String source = lidar.name.substring(0, lidar.name.indexOf('@') + 1);
            Optional<String> test =
                    graded.stream().filter(name -> name.startsWith(source)).findFirst();
            if (test.isPresent()
                    && fromHub(lidar) + NEARER < fromHub(mast)
                    && lidar.years >= SOUND_SHARE * mast.years
                    && passes(test.get(), mast.name)) {
                return Optional.of(lidar);
            }
        }
        return Optional.empty();
    }

    private boolean passes(String lidar, String mast) throws IOException {
        try {
            Verdict verdict = KpiAnswer.of(
                            home,
                            site,
                            Request.NONE
                                    .with(ComparisonParameters.TEST, lidar)
                                    .with(ComparisonParameters.REFERENCE, mast))
                    .verdict();
            return verdict.conclusive() && verdict.strictGrade() != Grade.FAIL;
        } catch (Refusal tooFewPairs) {
            return false;
        }
    }
}
