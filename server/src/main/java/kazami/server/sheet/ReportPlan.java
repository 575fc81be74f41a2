package kazami.server.sheet;

import static kazami.server.api.Parameter.BASE;
import static kazami.server.api.Parameter.EXPONENT;
import static kazami.server.api.Parameter.FROM;
import static kazami.server.api.Parameter.INTERPOLATION;
import static kazami.server.api.Parameter.LANG;
import static kazami.server.api.Parameter.MAX_SPEED;
import static kazami.server.api.Parameter.MCP_REFERENCES;
import static kazami.server.api.Parameter.MCP_TURBINE;
import static kazami.server.api.Parameter.METHOD;
import static kazami.server.api.Parameter.MIN_SPEED;
import static kazami.server.api.Parameter.N;
import static kazami.server.api.Parameter.REPORT_LIDAR;
import static kazami.server.api.Parameter.REPORT_OF;
import static kazami.server.api.Parameter.REPORT_TEST;
import static kazami.server.api.Parameter.RULES;
import static kazami.server.api.Parameter.SECTOR;
import static kazami.server.api.Parameter.SECTORS;
import static kazami.server.api.Parameter.TARGET;
import static kazami.server.api.Parameter.TO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import kazami.analysis.Numbers;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.grid.Sampling;
import kazami.ingest.records.Quantity;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.ModelAnswer;
import kazami.server.api.Parameter;
import kazami.server.api.Query;
import kazami.server.api.Request;
import kazami.server.api.SiteAnswer;
import kazami.server.api.Values;

/** The questions that a site's report asks. Series that the request does not name are chosen from what the site has. */
final class ReportPlan {
    static final List<Parameter> PARAMETERS = List.of(
            LANG,
            REPORT_OF,
            REPORT_TEST,
            REPORT_LIDAR,
            MIN_SPEED,
            MAX_SPEED,
            SECTOR,
            TARGET,
            MCP_REFERENCES,
            METHOD,
            SECTORS,
            MCP_TURBINE,
            FROM,
            TO,
            EXPONENT,
            N,
            BASE,
            INTERPOLATION,
            RULES);

    /**
     * One section.
     *
     * @param method how its numbers are made; empty for a part of the section before
     * @param asked whether the request named its series, so that a failure is the request's
     */
    record Section(
            String title,
            String subject,
            String method,
            Query query,
            Map<String, List<String>> settings,
            boolean asked) {}

    private final SiteAnswer site;
    private final Request request;
    private final List<Section> sections = new ArrayList<>();

    private ReportPlan(SiteAnswer site, Request request) {
        this.site = site;
        this.request = request;
    }

    static List<Section> of(SiteAnswer site, List<ModelAnswer> models, Request request) {
        ReportPlan plan = new ReportPlan(site, request);
        plan.choose(models);
        return plan.sections;
    }

    private static boolean isLidar(DatasetAnswer dataset) {
        return (Values.spelling(dataset.kind()) + dataset.id()).contains("lidar");
    }

    private static String nearest(DatasetAnswer dataset, double height) {
        return dataset.id() + "@"
                + Numbers.plain(dataset.heights().stream()
                        .min(Comparator.comparingDouble(own -> Math.abs(own - height)))
                        .orElseThrow());
    }

    private void choose(List<ModelAnswer> models) {
        List<DatasetAnswer> measured = site.datasets().stream()
                .filter(dataset -> !dataset.heights().isEmpty() && dataset.filled() == null)
                .sorted(Comparator.comparing(ReportPlan::isLidar).thenComparingInt(dataset -> -dataset.records()))
                .toList();
        List<ModelAnswer> covering = models.stream()
                .filter(model -> site.gridPoints().containsKey(model.id())
                        && !model.heights().isEmpty()
                        && model.sampling() != Sampling.MONTHLY_MEAN)
                .sorted(Comparator.comparingInt(model -> -model.steps()))
                .toList();
        String main = request.text(REPORT_OF)
                .or(() -> measured.stream().findFirst().map(dataset -> nearest(dataset, 1e6)))
                .or(() -> covering.stream().findFirst().map(model -> model.id() + "@100"))
                .orElse("");
        if (main.isEmpty()) {
            return;
        }
        climate(main);
        double height =
                Values.number("reference", main.substring(main.indexOf('@') + 1).replaceFirst("m?(:.*)?$", ""));
        Optional<DatasetAnswer> own = dataset(main);
        List<String> tests = request.all(REPORT_TEST).stream()
                .filter(name -> !name.isBlank())
                .toList();
        for (String test : !tests.isEmpty()
                ? tests
                : covering.stream()
                        .filter(model -> own.filter(dataset -> !model.first().isAfter(dataset.last())
                                        && !model.last().isBefore(dataset.first()))
                                .isPresent())
                        .map(model -> model.id() + "@" + Numbers.plain(height))
                        .toList()) {
            add(
                    "Model against measurement",
                    test + " / " + main,
                    "A model's instant is paired with the mean of the records within half a step of it, of which two thirds must be there. Corrected is carried to the measured height; uncorrected is the stored height's own wind.",
                    "compare",
                    !tests.isEmpty(),
                    Map.of("test", List.of(test), "reference", List.of(main), "pairs", List.of("true")));
        }
        for (String lidar : request.text(REPORT_LIDAR)
                .map(List::of)
                .orElseGet(() -> measured.stream()
                        .filter(dataset -> isLidar(dataset)
                                && own.isPresent()
                                && !own.get().equals(dataset))
                        .map(dataset -> nearest(dataset, height))
                        .toList())) {
            add(
                    "Lidar KPIs",
                    lidar + " / " + main,
                    "The Carbon Trust's acceptance criteria. Speed is fitted through the origin. Direction is fitted with an intercept, after moving each value to within 180° of the reference.",
                    "kpi",
                    request.text(REPORT_LIDAR).isPresent(),
                    Map.of("test", List.of(lidar), "reference", List.of(main), "pairs", List.of("true")));
            add("Availability", lidar, "", "availability", false, Map.of("of", List.of(lidar)));
        }
        fillings();
    }

    private Optional<DatasetAnswer> dataset(String series) {
        return site.datasets().stream()
                .filter(dataset -> series.startsWith(dataset.id() + "@"))
                .findFirst();
    }

    private void climate(String series) {
        Map<String, List<String>> of = Map.of("of", List.of(series));
        add(
                "Wind climate",
                series,
                "The Weibull fit keeps the mean cube of the speed and the share of records above the mean, as WAsP's does. Calms are in no sector.",
                "climate",
                request.text(REPORT_OF).isPresent(),
                of);
        add(
                "Yield",
                series,
                "",
                "energy",
                false,
                Map.of(
                        "of",
                        List.of(series),
                        "turbine",
                        List.of(request.text(MCP_TURBINE)
                                .orElse(PowerCurve.GENERIC.get(0).name()))));
        dataset(series).ifPresent(dataset -> {
            if (dataset.heights().size() > 1) {
                add(
                        "Shear",
                        dataset.id(),
                        "The exponent is the least-squares slope of log mean speed on log height.",
                        "shear",
                        false,
                        Map.of("of", List.of(dataset.id())));
            }
            if (dataset.channels().stream().anyMatch(channel -> channel.quantity() == Quantity.STD)) {
                add(
                        "Turbulence",
                        series,
                        "Intensity is the standard deviation over the mean speed. The representative value is the mean plus 1.28 standard deviations.",
                        "turbulence",
                        false,
                        of);
            }
        });
    }

    private void fillings() {
        if (request.text(TARGET).isPresent()) {
            filling(true, Map.of("target", request.all(TARGET), "reference", request.all(MCP_REFERENCES)));
            return;
        }
        if (request.text(MCP_REFERENCES).isPresent()) {
            request.required(TARGET);
        }
        site.datasets().stream()
                .map(DatasetAnswer::filled)
                .filter(Objects::nonNull)
                .forEach(fill -> filling(
                        false,
                        Map.of(
                                "target",
                                List.of(fill.target()),
                                "reference",
                                fill.references(),
                                "method",
                                List.of(Values.spelling(fill.method())),
                                "sectors",
                                List.of(String.valueOf(fill.sectors())))));
    }

    private void filling(boolean asked, Map<String, List<String>> settings) {
        String target = Objects.requireNonNull(settings.get("target")).get(0);
        add(
                "Gap filling (MCP)",
                target,
                "Each sector of a reference has its own fit, and the fits are interpolated between sectors. A gap takes the first reference that has a value. The accuracy of the whole follows from that of the prediction and the measured share ζ.",
                "mcp",
                asked,
                settings);
        add("Ranking of methods", target, "", "mcp-methods", false, settings);
        add("Validation", target, "", "mcp-validation", false, settings);
        add("Long term", target, "", "mcp-long-term", false, settings);
    }

    /** The request's own settings go to each question that takes them. */
    private void add(
            String title, String subject, String method, String command, boolean asked, Map<String, List<String>> own) {
        Query query = Query.named(command);
        Map<String, List<String>> settings = new TreeMap<>(request.given());
        settings.keySet().removeAll(List.of("lang", "test", "reference", "target"));
        settings.putAll(own);
        settings.keySet()
                .retainAll(query.parameters().stream().map(Parameter::key).toList());
        settings.values().removeIf(values -> values.stream().allMatch(String::isBlank));
        sections.add(new Section(title, subject, method, query, settings, asked));
    }
}
