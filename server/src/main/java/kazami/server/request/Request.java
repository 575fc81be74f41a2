package kazami.server.request;

import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.EXTRAPOLATE;
import static kazami.server.request.SharedParameters.FORMAT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.HEIGHT;
import static kazami.server.request.SharedParameters.INTERPOLATION;
import static kazami.server.request.SharedParameters.LANG;
import static kazami.server.request.SharedParameters.LEVEL;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.RULES;
import static kazami.server.request.SharedParameters.SECTORS;
import static kazami.server.request.SharedParameters.SEED;
import static kazami.server.request.SharedParameters.SHEAR_BY;
import static kazami.server.request.SharedParameters.TO;
import static kazami.server.request.SharedParameters.TURBINE;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.height.ShearBy;
import kazami.analysis.series.Period;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.grid.Level;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.query.validation.Refinement;
import kazami.ingest.store.Home;
import kazami.server.language.Lang;
import org.jspecify.annotations.Nullable;

/** The parameters of one call, from a query string or from flags. */
public final class Request {
    public enum Format {
        JSON,
        CSV,
        TAB,
        HTML,
        XLSX
    }

    public static final Request NONE = new Request(Map.of());

    private final Map<String, List<String>> values;

    private Request(Map<String, List<String>> values) {
        this.values = values;
    }

    /**
     * Refuses a name that the call does not take: a misspelt exponent must not quietly give the default's number. Every
     * call takes {@code lang}, but only one that lists it counts it among its settings.
     */
    public static Request of(Map<String, List<String>> given, List<Parameter> accepted) {

        Map<String, List<String>> values = new LinkedHashMap<>(given);
        if (!accepted.contains(LANG)) {
            values.remove(LANG.key());
        }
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

    /** A page refuses an unknown language. Other formats fall back on English, which programs rely on. */
    public void requireKnownLang() {
        text(LANG).ifPresent(given -> Values.choice(LANG.key(), given, Lang.class));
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
                FORMAT,
                (name, text) ->
                        text.equalsIgnoreCase("geojson") ? Format.JSON : Values.choice(name, text, Format.class));
    }

    public Period period() {
        return Period.between(
                read(FROM, Values::time).orElse(null), read(TO, Values::time).orElse(null));
    }

    /** The height or the pressure level, where either is given. */
    public Optional<Level> level() {
        Optional<Level> height = number(HEIGHT, 0.1, 10_000).map(Level::ofMetres);
        Optional<Level> level = number(LEVEL, 0.1, 1100).map(Level::ofHectopascals);
        if (height.isPresent() && level.isPresent()) {
            throw Refusal.badParameter("Give height or level, not both.");
        }
        return height.or(() -> level);
    }

    public HeightCorrection correction() {
        Optional<Double> exponent = number(EXPONENT, -1, 1);
        Optional<Double> inverse = number(N, 1, 1e6).map(n -> 1 / n);
        if (exponent.isPresent() && inverse.isPresent()) {
            throw Refusal.badParameter("Give exponent or n, not both.");
        }
        return new HeightCorrection(
                exponent.or(() -> inverse).orElse(null),
                number(BASE, 0.1, 10_000).orElse(null));
    }

    public PointQuery.Method method() {
        return new PointQuery.Method(
                correction(), choice(INTERPOLATION, Interpolation.class).orElse(Interpolation.NEAREST));
    }

    public WindSource.Options seriesOptions(Period read) {
        ShearBy shearBy = choice(SHEAR_BY, ShearBy.class).orElse(null);
        if (shearBy != null && correction().exponent() != null) {
            throw Refusal.badParameter("Give exponent or shearBy, not both.");
        }
        return new WindSource.Options(
                method(),
                read,
                choice(RULES, AppliedRules.class).orElse(AppliedRules.ALL),
                flag(EXTRAPOLATE) || shearBy != null,
                shearBy);
    }

    public int sectors() {
        return whole(SECTORS, 1, 360, 16);
    }

    /** The same request, with one parameter set anew. With no text it is not given. */
    public Request with(Parameter parameter, String... texts) {
        Map<String, List<String>> changed = new HashMap<>(values);
        changed.put(parameter.key(), List.of(texts));
        return new Request(changed);
    }

    /** The same request, less what a question with these parameters would not take. */
    public Request only(List<Parameter> accepted) {
        Map<String, List<String>> kept = new HashMap<>(values);
        kept.keySet().retainAll(accepted.stream().map(Parameter::key).toList());
        return new Request(kept);
    }

    public int whole(Parameter parameter, int least, int most, int otherwise) {
        return read(parameter, (name, text) -> Values.whole(name, text, least, most))
                .orElse(otherwise);
    }

    /** Returns the parameters as they were given, without those that are empty. */
    public Map<String, List<String>> given() {
        Map<String, List<String>> given = new TreeMap<>(values);
        given.values().removeIf(List::isEmpty);
        return given;
    }

    public long seed() {
        return whole(SEED, 0, Integer.MAX_VALUE, 1);
    }

    /** Returns the power curve that is named, or else the generic 5 MW one. */
    public PowerCurve turbine(Home home) throws IOException {
        Optional<String> name = text(TURBINE);
        return name.isEmpty() ? PowerCurve.GENERIC.get(0) : home.turbines().get(name.get());
    }

    public Refinement refinement(Home home) throws IOException {
        Optional<String> dem = text(SharedParameters.DEM);
        return new Refinement(
                home, dem.isEmpty() ? null : home.layers().get(dem.get()), flag(SharedParameters.CORRECTED));
    }

    /** Whether it draws on a user's layers or sites, which a public map may not. */
    public boolean isRefined() {
        return text(SharedParameters.DEM).isPresent() || flag(SharedParameters.CORRECTED);
    }

    public @Nullable CoordinateSystem crs() {
        try {
            return text(SharedParameters.CRS).map(CoordinateSystem::of).orElse(null);
        } catch (Refusal unknown) {
            throw Refusal.badParameter(unknown.getMessage()).about("crs").mendedBy("crs");
        }
    }
}
