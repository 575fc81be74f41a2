package kazami.server.api;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Level;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;

/** The parameters of one call, from a query string or from flags. */
public final class Request {
    public enum Format {
        JSON,
        CSV,
        TAB,
        HTML
    }

    private final Map<String, List<String>> values;

    private Request(Map<String, List<String>> values) {
        this.values = values;
    }

    /** Refuses a name that the call does not take: a misspelt exponent must not quietly give the default's number. */
    public static Request of(Map<String, List<String>> values, List<Parameter> accepted) {
        values.forEach((key, texts) -> {
            Parameter parameter = accepted.stream()
                    .filter(candidate -> candidate.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> Refusal.badParameter("'" + key + "' is not a parameter here. "
                            + (accepted.isEmpty()
                                    ? "There are none."
                                    : "They are "
                                            + accepted.stream()
                                                    .map(Parameter::key)
                                                    .collect(Collectors.joining(", ")) + ".")));
            texts.forEach(text -> Values.requireDecoded(key, text));
            if (texts.stream().distinct().count() > 1 && !parameter.repeatable()) {
                throw Refusal.badParameter(key + " is given more than once.");
            }
        });
        return new Request(values);
    }

    public List<String> all(Parameter parameter) {
        return values.getOrDefault(parameter.key(), List.of());
    }

    /** An empty value, as a blank field of a form sends it, is no value. */
    public Optional<String> text(Parameter parameter) {
        return all(parameter).stream().filter(text -> !text.isBlank()).findFirst();
    }

    public String required(Parameter parameter) {
        return text(parameter)
                .orElseThrow(() -> Refusal.badParameter(parameter.key() + " is required. " + parameter.help()));
    }

    /** {@code reader} takes the parameter's name and its text. */
    public <T> Optional<T> read(Parameter parameter, BiFunction<String, String, T> reader) {
        return text(parameter).map(text -> reader.apply(parameter.key(), text));
    }

    public Optional<Double> number(Parameter parameter, double least, double most) {
        return read(parameter, (name, text) -> Values.number(name, text, least, most));
    }

    public <E extends Enum<E>> Optional<E> choice(Parameter parameter, Class<E> type) {
        return read(parameter, (name, text) -> Values.choice(name, text, type));
    }

    public boolean flag(Parameter parameter) {
        return all(parameter).stream().anyMatch(text -> Values.flag(parameter.key(), text));
    }

    public Optional<Format> format() {
        return read(
                Parameter.FORMAT,
                (name, text) ->
                        text.equalsIgnoreCase("geojson") ? Format.JSON : Values.choice(name, text, Format.class));
    }

    public Period period() {
        return Period.between(
                read(Parameter.FROM, Values::time).orElse(null),
                read(Parameter.TO, Values::time).orElse(null));
    }

    /** The height or the pressure level, where either is given. */
    public Optional<Level> level() {
        Optional<Level> height = number(Parameter.HEIGHT, 0.1, 10_000).map(Level::ofMetres);
        Optional<Level> level = number(Parameter.LEVEL, 0.1, 1100).map(Level::ofHectopascals);
        if (height.isPresent() && level.isPresent()) {
            throw Refusal.badParameter("Give height or level, not both.");
        }
        return height.or(() -> level);
    }

    public HeightCorrection correction() {
        Optional<Double> exponent = number(Parameter.EXPONENT, -1, 1);
        Optional<Double> inverse = number(Parameter.N, 1, 1e6).map(n -> 1 / n);
        if (exponent.isPresent() && inverse.isPresent()) {
            throw Refusal.badParameter("Give exponent or n, not both.");
        }
        return new HeightCorrection(
                exponent.or(() -> inverse).orElse(null),
                number(Parameter.BASE, 0.1, 10_000).orElse(null));
    }

    public PointQuery.Method method() {
        return new PointQuery.Method(
                correction(),
                choice(Parameter.INTERPOLATION, Interpolation.class).orElse(Interpolation.NEAREST));
    }

    WindSource.Options seriesOptions(Period read) {
        return new WindSource.Options(
                method(),
                read,
                choice(Parameter.RULES, AppliedRules.class).orElse(AppliedRules.ALL),
                flag(Parameter.EXTRAPOLATE));
    }

    int sectors() {
        return whole(Parameter.SECTORS, 1, 360, 16);
    }

    /** The same, with one parameter set. */
    Request with(Parameter parameter, String text) {
        Map<String, List<String>> changed = new HashMap<>(values);
        changed.put(parameter.key(), List.of(text));
        return new Request(changed);
    }

    public int whole(Parameter parameter, int least, int most, int otherwise) {
        return read(parameter, (name, text) -> Values.whole(name, text, least, most))
                .orElse(otherwise);
    }

    /** As they were given, less those that are empty. */
    public Map<String, List<String>> given() {
        Map<String, List<String>> given = new TreeMap<>(values);
        given.values().removeIf(List::isEmpty);
        return given;
    }

    public long seed() {
        return whole(Parameter.SEED, 0, Integer.MAX_VALUE, 1);
    }

    /** The generic 5 MW curve unless another is named. */
    public PowerCurve turbine(Home home) throws IOException {
        Optional<String> name = text(Parameter.TURBINE);
        return name.isEmpty() ? PowerCurve.GENERIC.get(0) : home.turbines().get(name.get());
    }
}
