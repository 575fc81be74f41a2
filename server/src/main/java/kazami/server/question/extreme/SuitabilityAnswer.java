package kazami.server.question.extreme;

import static kazami.server.document.Role.MAIN;
import static kazami.server.request.SharedParameters.OF;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.Distribution;
import kazami.analysis.climate.Turbulence;
import kazami.analysis.extreme.ClassChecks;
import kazami.analysis.extreme.ClassChecks.Check;
import kazami.analysis.extreme.ClassChecks.Figure;
import kazami.analysis.extreme.ExtremeWind;
import kazami.analysis.extreme.Roughness;
import kazami.analysis.series.Series;
import kazami.ingest.grid.Coastline;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Value;
import kazami.server.question.climate.ClimateParameters;
import kazami.server.question.climate.Subject;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/**
 * {@code /suitability}: a series against the classes of IEC 61400-1. The fields are those of {@link ClassChecks}.
 *
 * @param extremeWind the 50-year ten-minute wind that was judged, m/s
 * @param lawSpeed the Building Standard Law's; NaN with no V0
 */
public record SuitabilityAnswer(
        @JsonUnwrapped Subject subject,
        @JsonProperty("class") String turbineClass,
        String atLeast,
        String category,
        double extremeWind,
        double extremeGust,
        double lawSpeed,
        List<Check> checks,
        @Message List<String> warnings)
        implements Answer {
    private static final Parameter V0 = Parameter.single(
            "v0", "M/S", "The Building Standard Law's basic wind speed for the municipality, from 30 to 46.");
    private static final Parameter ROUGHNESS = Parameter.single(
            "roughness", "I|II|III|IV", "That law's terrain category (default I at sea, and II on land).");
    public static final Question QUESTION = Question.ofSite(
            "suitability",
            "/suitability",
            "A series against the turbine classes of IEC 61400-1. It is a screening.",
            SuitabilityAnswer.class,
            SharedParameters.overSeries(
                    OF, V0, ROUGHNESS, ExtremesAnswer.METHOD, ClimateParameters.DENSITY, SharedParameters.SECTORS),
            SuitabilityAnswer::of);
    private static final double GUST_RATIO = 1.4;
    // The highest ten minutes of a storm are about this much above its highest hour. The figure is Kazami's own.
    private static final double HOURLY_ALLOWANCE = 1.1;
    private static final double LEAST_YEARS = 3;
    private static final String MODELLED = "It is a model's wind, which no measurement has confirmed.";

    public static SuitabilityAnswer of(Home home, Site site, Request request) throws IOException {
        Subject.Resolved found = Subject.ofSite(home, site, request);
        Subject subject = found.subject();
        Series series = found.series();
        SeriesSource source = subject.source();
        List<String> warnings = new ArrayList<>(source.warnings());
        // A filled series holds a model's wind in its gaps, and storms are when instruments fail.
        boolean modelled = source.model() != null || source.filled() != null;
        long step = series.timeline().step();
        Figure extreme;
        double high = Double.NaN;
        try {
            ExtremesAnswer answer = ExtremesAnswer.of(home, site, found, request);
            ExtremeWind wind = answer.wind();
            double allowance = step > ExtremesAnswer.TEN_MINUTES && !modelled ? HOURLY_ALLOWANCE : 1;
            extreme = new Figure(
                    allowance * Math.max(answer.cautious(), wind.highest()),
                    modelled
                            ? MODELLED
                            : step > 3600
                                    ? "The records are more than an hour apart."
                                    : wind.years() < LEAST_YEARS - 0.1
                                            ? "There are under three years of records."
                                            : "");
            high = wind.maxima().size() < ExtremeWind.LEAST_YEARS
                    ? allowance * wind.interval().high()
                    : Double.NaN;
            warnings.addAll(wind.warnings());
            if (allowance > 1) {
                warnings.add(
                        "The extreme wind was raised by 10 %, since the records are further apart than ten minutes.");
            }
        } catch (Refusal tooShort) {
            if (tooShort.kind() != Refusal.Kind.UNUSABLE) {
                throw tooShort;
            }
            extreme = new Figure(Double.NaN, tooShort.getMessage());
        }
        Climate climate = Climate.of(series, site.zone(), 1, found.air().density(), List.of());
        Distribution balanced = climate.balanced();
        // The mean of a few months bounds nothing, so it can neither pass nor fail.
        Figure mean = balanced == null
                ? new Figure(Double.NaN, "Not all twelve months have records.")
                : new Figure(balanced.mean(), source.model() != null ? MODELLED : "");
        boolean measured = source.extrapolation() == null
                && series.validSlots().anyMatch(slot -> series.speed(slot) >= 1 && !Double.isNaN(series.std(slot)));
        double law = law(request, subject, warnings);
        ClassChecks checks = ClassChecks.of(new ClassChecks.Evidence(
                extreme,
                high,
                mean,
                law,
                measured
                        ? Turbulence.of(
                                series,
                                request.whole(SharedParameters.SECTORS, 1, 360, 12),
                                site.zone(),
                                true,
                                List.of())
                        : null,
                shear(home, site, request),
                density(home, site, found, request)));
        return new SuitabilityAnswer(
                subject,
                checks.turbineClass(),
                checks.atLeast(),
                checks.category(),
                extreme.value(),
                GUST_RATIO * extreme.value(),
                law,
                checks.checks(),
                warnings.stream().distinct().toList());
    }

    private static double law(Request request, Subject subject, List<String> warnings) {
        Optional<Roughness> given = request.read(
                ROUGHNESS,
                (name, text) -> text.matches("[1-4]")
                        ? List.of(Roughness.values()).get(Integer.parseInt(text) - 1)
                        : Values.choice(name, text, Roughness.class));
        Roughness roughness =
                given.orElse(Coastline.shipped().isLand(subject.lat(), subject.lon()) ? Roughness.II : Roughness.I);
        Optional<Double> v0 = request.number(V0, 10, 80);
        if (v0.isEmpty()) {
            warnings.add(
                    "Japan's Building Standard Law often asks more than the measured extreme. Give v0 to check its speed too.");
        } else if (given.isEmpty()) {
            warnings.add("The law's terrain category was taken as " + roughness.name() + ". Give roughness.");
        }
        return v0.map(basic -> roughness.speed(basic, subject.height())).orElse(Double.NaN);
    }

    private static Figure shear(Home home, Site site, Request request) throws IOException {
        WindSource source =
                WindSource.At.named(home, site, request.required(OF)).source();
        try {
            return source.dataset() == null
                    ? new Figure(Double.NaN, MODELLED)
                    : new Figure(
                            source.shear(
                                            source.column(List.of(), request.seriesOptions(request.period())),
                                            request.period(),
                                            null,
                                            1)
                                    .exponent(),
                            "");
        } catch (Refusal oneHeight) {
            return new Figure(Double.NaN, oneHeight.getMessage());
        }
    }

    /** Takes the density that is given, or else the dataset's own. The standard atmosphere's cannot tell of a cold site. */
    private static Figure density(Home home, Site site, Subject.Resolved found, Request request) throws IOException {
        Series series = found.series();
        Optional<String> given = request.text(ClimateParameters.DENSITY);
        try {
            AirDensity air = given.isPresent()
                    ? found.air().density()
                    : WindSource.At.named(home, site, request.required(OF)).measuredDensity(AppliedRules.ALL);
            double mean = series.validSlots()
                    .mapToDouble(slot -> air.at(series.timeline().second(slot)))
                    .average()
                    .orElse(Double.NaN);
            return new Figure(
                    Math.rint(mean * 1e4) / 1e4,
                    given.filter("elevation"::equalsIgnoreCase).isPresent()
                            ? "It is the standard atmosphere's, and was not measured."
                            : "");
        } catch (Refusal unmeasured) {
            return new Figure(Double.NaN, "No temperature and pressure were measured. Give density.");
        }
    }

    @Override
    public void layOut(Document doc) {
        subject.source().addTo(doc.about(subject.zone(), subject.synthetic()));
        doc.key("Class", named(turbineClass))
                .key("No milder than", atLeast)
                .key("Turbulence category", named(category))
                .key("Extreme wind", "m/s", extremeWind, 1)
                .key("Extreme gust", "m/s", extremeGust, 1);
        doc.note(
                Note.CAUTION,
                "This is a screening, from the standard's figures at second hand. It certifies nothing, and has no inflow angle or wake turbulence. Class S means that no standard class holds.");
        doc.warn(warnings);
        doc.table(MAIN, "Checks", checks)
                .column("Check", Check::check)
                .column("Class", Check::against)
                .column("At the site", check -> figure(check, check.value()))
                .column("Limit", check -> figure(check, check.limit()))
                .number("Margin", "%", 1, Check::margin)
                .column("Result", Check::result)
                .column("Worst bin", Check::where);
        checks.stream()
                .filter(check -> !check.reason().isEmpty())
                .map(check -> List.of(check.check(), check.reason()))
                .distinct()
                .forEach(unknown ->
                        doc.note("{0} is unknown: {1}", unknown.get(0), Value.prose((String) unknown.get(1))));
    }

    private static Value named(String name) {
        return name.equals(ClassChecks.UNKNOWN) ? Value.of(ClassChecks.Result.UNKNOWN) : Value.of(name);
    }

    private static Value figure(Check check, double value) {
        return Value.fixed(value, check.check().compareTo(ClassChecks.Topic.TURBULENCE) < 0 ? 1 : 3);
    }
}
