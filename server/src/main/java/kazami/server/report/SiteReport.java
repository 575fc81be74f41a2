package kazami.server.report;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.phrase;
import static kazami.server.question.catalogue.DefaultsAnswer.CHOSEN;
import static kazami.server.question.comparison.ComparisonParameters.PAIRS;
import static kazami.server.question.comparison.ComparisonParameters.REFERENCE;
import static kazami.server.question.comparison.ComparisonParameters.TEST;
import static kazami.server.question.mcp.McpParameters.METHOD;
import static kazami.server.question.mcp.McpParameters.REFERENCES;
import static kazami.server.question.mcp.McpParameters.TARGET;
import static kazami.server.report.ReportParameters.FILLED_FROM;
import static kazami.server.report.ReportParameters.LIDAR;
import static kazami.server.report.ReportParameters.TESTS;
import static kazami.server.request.SharedParameters.LANG;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.SECTORS;
import static kazami.server.request.SharedParameters.TURBINE;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.height.PowerLaw;
import kazami.ingest.Progress;
import kazami.ingest.grid.Coastline;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.Quality;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.answer.Release;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Notice;
import kazami.server.document.Value;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.DefaultsAnswer;
import kazami.server.question.catalogue.ModelAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.climate.ClimateAnswer;
import kazami.server.question.climate.ClimateParameters;
import kazami.server.question.climate.EnergyAnswer;
import kazami.server.question.climate.ShearAnswer;
import kazami.server.question.climate.TurbulenceAnswer;
import kazami.server.question.comparison.AvailabilityAnswer;
import kazami.server.question.comparison.ComparisonAnswer;
import kazami.server.question.comparison.CoverageAnswer;
import kazami.server.question.comparison.KpiAnswer;
import kazami.server.question.extreme.SuitabilityAnswer;
import kazami.server.question.farm.FarmAnswer;
import kazami.server.question.farm.FarmParameters;
import kazami.server.question.farm.YieldAnswer;
import kazami.server.question.mcp.LongTermAnswer;
import kazami.server.question.mcp.McpAnswer;
import kazami.server.question.mcp.McpParameters;
import kazami.server.question.mcp.McpStudy;
import kazami.server.question.mcp.RankingAnswer;
import kazami.server.question.mcp.ValidationAnswer;
import kazami.server.question.netenergy.NetEnergyAnswer;
import kazami.server.question.quality.QualityAnswer;
import kazami.server.question.quality.RuleAnswer;
import kazami.server.question.series.FillAnswer;
import kazami.server.request.CommandText;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** {@code /report}: all that is known of a site as one document, with the command that repeats each section. */
public final class SiteReport {
    private interface Answering<A extends Answer> {
        A answer() throws IOException;
    }

    private static final double FARM_KM = 10;

    private final Home home;
    private final SiteAnswer site;
    private final Request request;
    // The request's settings go to each question that takes them, but for those that name its series.
    private final Request shared;
    private final Document report = new Document();
    private final FrontPage front;
    private final Results results = new Results();
    private final List<String> commands = new ArrayList<>();
    private int chapter;
    private @Nullable Request lastFilling;
    private @Nullable McpStudy lastStudy;

    private SiteReport(Home home, SiteAnswer site, Request request) {
        this.home = home;
        this.site = site;
        this.request = request;
        shared = request.with(LANG)
                .with(ReportParameters.REPORT_FORMAT)
                .with(TESTS)
                .with(CHOSEN)
                .with(TARGET)
                .with(McpParameters.HUB_HEIGHT);
        front = new FrontPage(site, report.about(site.zone(), home.synthetic()));
    }

    public static Report of(Home home, String site, Request request) throws IOException {
        return begin(home, site, request, Progress.NONE).finish(List.of());
    }

    /** Answers the questions of every chapter. The caller may add chapters of its own before it finishes the report. */
    public static SiteReport begin(Home home, String site, Request request, Progress progress) throws IOException {
        SiteReport whole = new SiteReport(home, SiteAnswer.of(home, site), request);
        List<ModelAnswer> models = ModelAnswer.all(home);
        DefaultsAnswer defaults = DefaultsAnswer.of(whole.site, models, request);
        whole.inputs(models);
        if (defaults.reference() != null) {
            progress.advanced(0.2);
            whole.climate(defaults.reference(), defaults);
            progress.advanced(0.35);
            whole.comparisons(defaults.reference(), defaults);
            progress.advanced(0.5);
            whole.fillings();
            progress.advanced(0.8);
            whole.netEnergy(defaults.reference());
        }
        return whole;
    }

    /** Returns the commands that repeat the chapters, in order. */
    public List<String> commands() {
        return commands;
    }

    /** Returns the net energy that leads the report, or null where the data gives none. */
    public @Nullable NetEnergyAnswer energy() {
        return results.energy;
    }

    /** Returns the report's doubts together with some more, the weightiest first. */
    public List<Doubt> doubts(List<Doubt> more) {
        return Doubts.of(site, results, more);
    }

    /** Adds the last chapter and fills the front page, on which {@code more} compete with the report's own doubts. */
    public Report finish(List<Doubt> more) throws IOException {
        chapter(phrase("Methods and limits"))
                .note(
                        "Each section names a model's grid point and its correction to height. A model does not resolve the terrain within a grid cell.")
                .note(
                        "Energy is gross unless it is called net. Net energy is of one turbine at the measured place, or of a farm in that same wind, and is only as good as its budget. This is no bankable yield assessment.")
                .note("Kazami's manual defines each figure, and cites the papers that it follows.");
        List<String> references = lastFilling == null ? site.references() : lastFilling.all(REFERENCES);
        front.fill(
                results,
                doubts(more),
                home.sites().all().stream()
                        .filter(other -> references.stream().anyMatch(name -> name.startsWith(other.id() + "/")))
                        .toList());
        return new Report(report, phrase("Site report: {0}", site.name()));
    }

    public Document chapter(Value title) {
        return report.section(MAIN, 2, "{0}. {1}", ++chapter, title);
    }

    /** {@code method} says how the chapter's numbers are made. */
    private Document chapter(String title, String subject, String method) {
        return chapter(phrase("{0}: {1}", phrase(title), subject)).note(Note.METHOD, "{0}", Value.prose(method));
    }

    private Document part(String title, Object... values) {
        return report.section(MAIN, 3, title, values);
    }

    private void inputs(List<ModelAnswer> models) throws IOException {
        Document inputs = chapter(phrase("Inputs"));
        inputs.key("Site", site.id())
                .key("Latitude", "°", site.lat(), 5)
                .key("Longitude", "°", site.lon(), 5)
                .key("Elevation", "m", Objects.requireNonNullElse(site.elevation(), Double.NaN), 0)
                .note(
                        "Made by Kazami {0} on {1}. Times are in {2}, and mark a period's start. Heights are above ground or sea.",
                        Release.version(), LocalDate.now(site.zone()), site.zone())
                .note(Note.COMMAND, "{0}", command("report", request.with(ReportParameters.REPORT_FORMAT)));
        Stream<ModelAnswer> covering =
                models.stream().filter(model -> site.gridPoints().containsKey(model.id()));
        ModelAnswer.table(inputs, covering.toList());
        Site stored = stored();
        for (DatasetAnswer dataset : site.datasets()) {
            Document content = dataset.addFilesTo(part("Dataset {0} ({1})", dataset.id(), dataset.kind()));
            RuleAnswer.addTo(content, RuleAnswer.all(home, stored, dataset.id()));
            List<Quality.Proposal> open = dataset.filled() != null
                    ? List.of()
                    : Measurements.of(home).quality(stored, dataset.id()).proposals();
            if (!open.isEmpty()) {
                content.notice(
                        Notice.WARNING,
                        "This dataset has {0} open cleaning proposal{s}, and no figure in this report applies any. To accept them: {1}",
                        open.size(),
                        "kazami rule accept " + site.id() + " " + dataset.id());
                QualityAnswer.addProposals(content, open);
            }
        }
        if (site.datasets().isEmpty()) {
            inputs.note("The site has no measurements yet.");
        } else {
            CoverageAnswer.of(home, stored, Request.NONE).layOut(part("Availability"));
        }
    }

    private void climate(String series, DefaultsAnswer defaults) throws IOException {
        Request of = shared.with(OF, series);
        String fit =
                "The Weibull fit keeps the mean cube of the speed and the share of records above the mean, as WAsP's does. Calms are in no sector.";
        results.climate = ask(
                        chapter("Wind climate", series, fit),
                        ClimateAnswer.QUESTION,
                        of,
                        request.text(CHOSEN).isPresent(),
                        ClimateAnswer::of)
                .orElse(null);
        ask(
                part("Yield"),
                EnergyAnswer.QUESTION,
                of.with(TURBINE, request.turbine(home).name()),
                false);
        DatasetAnswer dataset = site.datasetOf(series).orElse(null);
        if (dataset != null && dataset.heights().size() > 1) {
            String method = "The exponent is the least-squares slope of log mean speed on log height.";
            ask(
                    chapter("Shear", dataset.id(), method),
                    ShearAnswer.QUESTION,
                    shared.with(OF, dataset.id()).with(ClimateParameters.BESIDE, beside(dataset, defaults)),
                    false);
        }
        if (dataset != null && dataset.channels().stream().anyMatch(channel -> channel.quantity() == Quantity.STD)) {
            String method =
                    "Intensity is the standard deviation over the mean speed. The representative value is the mean plus 1.28 standard deviations.";
            ask(chapter("Turbulence", series, method), TurbulenceAnswer.QUESTION, of, false);
        }
    }

    /** Returns the models and the lidars that have a profile for some of a dataset's time. */
    private String[] beside(DatasetAnswer dataset, DefaultsAnswer defaults) {
        Stream<String> lidars = site.datasets().stream()
                .filter(one -> defaults.lidarDatasets().contains(one.id())
                        && !one.equals(dataset)
                        && one.heights().size() > 1)
                .filter(one ->
                        one.first().isBefore(dataset.last()) && dataset.first().isBefore(one.last()))
                .map(DatasetAnswer::id);
        return Stream.concat(defaults.tests().stream().map(name -> name.replaceFirst("@.*", "")), lidars)
                .toArray(String[]::new);
    }

    private void comparisons(String reference, DefaultsAnswer defaults) throws IOException {
        Request paired = shared.with(REFERENCE, reference).with(PAIRS, "true");
        List<String> tests =
                request.all(TESTS).stream().filter(name -> !name.isBlank()).toList();
        for (String test : tests.isEmpty() ? defaults.tests() : tests) {
            String method =
                    "A model's instant is paired with the mean of the records within half a step of it, of which two thirds must be there. Corrected is carried to the measured height; uncorrected is the stored height's own wind.";
            Document comparison = chapter("Model against measurement", test + " / " + reference, method);
            ask(comparison, ComparisonAnswer.QUESTION, paired.with(TEST, test), !tests.isEmpty(), ComparisonAnswer::of)
                    .ifPresent(results.comparisons::add);
        }
        Optional<String> named = request.text(LIDAR);
        for (String lidar : named.map(List::of).orElse(defaults.lidars())) {
            String method =
                    "The Carbon Trust's acceptance criteria. Speed is fitted through the origin. Direction is fitted with an intercept, after moving each value to within 180° of the reference.";
            Document kpi = chapter("Lidar KPIs", lidar + " / " + reference, method);
            ask(kpi, KpiAnswer.QUESTION, paired.with(TEST, lidar), named.isPresent(), KpiAnswer::of)
                    .ifPresent(results.lidars::add);
            ask(part("Availability"), AvailabilityAnswer.QUESTION, shared.with(OF, lidar), false);
        }
    }

    /** Adds the filling that the request names, else each that the site has saved. */
    private void fillings() throws IOException {
        if (request.text(TARGET).or(() -> request.text(FILLED_FROM)).isPresent()) {
            filling(request.required(TARGET), request.all(FILLED_FROM), shared, true);
            return;
        }
        for (DatasetAnswer dataset : site.datasets()) {
            FillAnswer fill = dataset.filled();
            if (fill != null) {
                Request saved = shared.with(METHOD, Values.spelling(fill.method()));
                filling(fill.target(), fill.references(), saved.with(SECTORS, String.valueOf(fill.sectors())), false);
            }
        }
    }

    /** Adds the MCP section, whose four parts share one reading of the series and one fit. */
    private void filling(String target, List<String> references, Request settings, boolean named) throws IOException {
        Request own = settings.with(TARGET, target).with(REFERENCES, references.toArray(String[]::new));
        String method =
                "Each sector of a reference has its own fit, and the fits are interpolated between sectors. A gap takes the first reference that has a value. The accuracy of the whole follows from that of the prediction and the measured share ζ.";
        Document filling = chapter("Gap filling (MCP)", target, method);
        try {
            McpStudy study = new McpStudy(home, stored(), own);
            lastFilling = own;
            lastStudy = study;
            results.filling = add(filling, McpAnswer.QUESTION, own, named, () -> McpAnswer.of(study))
                    .orElse(null);
            add(part("Ranking of methods"), RankingAnswer.QUESTION, own, false, () -> RankingAnswer.of(study));
            add(part("Validation"), ValidationAnswer.QUESTION, own, false, () -> ValidationAnswer.of(study));
            add(part("Long term"), LongTermAnswer.QUESTION, own, false, () -> LongTermAnswer.of(study));
        } catch (Refusal refusal) {
            explain(filling, refusal, named);
        }
    }

    /** The net energy is of the series that the request names, or else of the one last filled, or else of the reference. */
    private void netEnergy(String reference) throws IOException {
        Optional<String> named = request.text(ReportParameters.ENERGY_OF);
        Request filled = lastFilling != null && named.stream().allMatch(lastFilling.required(TARGET)::equals)
                ? lastFilling
                : null;
        Request own = atHub(Objects.requireNonNullElse(filled, shared.with(TARGET, named.orElse(reference))));
        String method =
                "The gross energy, less each loss in turn. The P values allow for every uncertainty in the budget.";
        Document section =
                chapter("Net energy", McpStudy.atHubHeight(home, stored(), own).required(TARGET), method);
        McpStudy fitted = filled != null && own.text(McpParameters.HUB_HEIGHT).isEmpty() ? lastStudy : null;
        results.energy = ask(
                        section,
                        NetEnergyAnswer.QUESTION,
                        own,
                        false,
                        (home, stored, taken) -> fitted == null
                                ? NetEnergyAnswer.of(home, stored, taken)
                                : NetEnergyAnswer.of(home, stored, fitted, taken))
                .orElse(null);
        if (results.exponentAssumed) {
            section.warn(List.of("Only one height was measured, so the exponent is assumed."));
        }
        suitability(McpStudy.atHubHeight(home, stored(), own));
        farms(own);
    }

    private void suitability(Request atHub) throws IOException {
        String series = atHub.required(TARGET);
        String method =
                "The 50-year wind is a Gumbel fit of annual maxima, or of independent storms under ten years. A check that the data cannot support is unknown.";
        ask(
                chapter("Suitability", series, method),
                SuitabilityAnswer.QUESTION,
                atHub.with(OF, series).with(METHOD).with(SECTORS),
                false);
    }

    /** Adds each farm that is named, or else that stands at the site, in the wind of the net energy. */
    private void farms(Request energy) throws IOException {
        List<String> named = request.all(ReportParameters.FARMS).stream()
                .filter(name -> !name.isBlank())
                .toList();
        Request own = energy.with(FarmParameters.SERIES, site.id() + "/" + energy.required(TARGET))
                .with(SECTORS)
                .only(FarmParameters.OF_YIELD);
        for (String farm : named.isEmpty() ? FarmAnswer.near(home, stored().position(), FARM_KM) : named) {
            Document section = chapter(
                    "Wind farm",
                    farm,
                    "Each turbine's thrust is taken at its own waked speed, from upwind to downwind, in 360 directions.");
            add(
                    section,
                    CommandText.of("windfarm yield", List.of(farm), own),
                    !named.isEmpty(),
                    () -> YieldAnswer.of(home, farm, null, own));
        }
    }

    /** Adds the hub's height. A dataset of one height has no shear of its own, and takes the exponent that a model would. */
    private Request atHub(Request own) {
        Optional<Double> hub = request.number(McpParameters.HUB_HEIGHT, 1, 10_000);
        results.exponentAssumed = own.correction().exponent() == null
                && own.text(SharedParameters.SHEAR_BY).isEmpty()
                && site.datasetOf(own.required(TARGET))
                        .filter(dataset -> hub.isPresent()
                                && dataset.heights().size() == 1
                                && !dataset.heights().contains(hub.get()))
                        .isPresent();
        Request raised = own.with(
                McpParameters.HUB_HEIGHT, request.all(McpParameters.HUB_HEIGHT).toArray(String[]::new));
        return !results.exponentAssumed
                ? raised
                : raised.with(
                        SharedParameters.EXPONENT,
                        Numbers.plain(
                                Coastline.shipped().isLand(site.lat(), site.lon())
                                        ? PowerLaw.LAND_EXPONENT
                                        : PowerLaw.SEA_EXPONENT));
    }

    private Site stored() throws IOException {
        return home.sites().get(site.id());
    }

    private void ask(Document section, Question question, Request own, boolean named) throws IOException {
        ask(
                section,
                question,
                own,
                named,
                (home, stored, taken) -> question.handler().answer(home, stored.id(), taken));
    }

    private <A extends Answer> Optional<A> ask(
            Document section, Question question, Request own, boolean named, Question.SiteHandler<A> handler)
            throws IOException {
        return add(
                section, question, own, named, () -> handler.answer(home, stored(), own.only(question.parameters())));
    }

    private <A extends Answer> Optional<A> add(
            Document section, Question question, Request own, boolean named, Answering<A> answering)
            throws IOException {
        return add(
                section,
                command(question.command(), own.only(question.parameters()).with(PAIRS)),
                named,
                answering);
    }

    private <A extends Answer> Optional<A> add(Document section, String command, boolean named, Answering<A> answering)
            throws IOException {
        Optional<A> answer = Optional.empty();
        try {
            answer = Optional.of(answering.answer());
            answer.get().layOut(section);
            commands.add(command);
        } catch (Refusal refusal) {
            explain(section, refusal, named || refusal.kind() == Refusal.Kind.UNKNOWN_NAME);
        }
        section.note(Note.COMMAND, "{0}", command);
        return answer;
    }

    /** A question that the data cannot answer leaves its reason in its section, unless the request is to blame. */
    private static void explain(Document section, Refusal refusal, boolean named) {
        if (named || refusal.kind() == Refusal.Kind.BAD_PARAMETER) {
            throw refusal;
        }
        section.warn(List.of(refusal.getMessage()));
    }

    private String command(String name, Request settings) {
        return CommandText.of(name, List.of(site.id()), settings);
    }
}
