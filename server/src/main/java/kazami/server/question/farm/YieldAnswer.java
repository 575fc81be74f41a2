package kazami.server.question.farm;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.MAIN;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Item;
import kazami.analysis.budget.NetEnergy;
import kazami.analysis.climate.Energy;
import kazami.analysis.wake.FarmYield;
import kazami.analysis.wake.WakeModel;
import kazami.analysis.wake.WakeSettings;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.query.farm.FarmPlane;
import kazami.ingest.query.farm.PlacedFarm;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.answer.Feature;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Value;
import kazami.server.document.plot.FarmMap;
import kazami.server.document.plot.Plot;
import kazami.server.question.netenergy.BudgetAnswer;
import kazami.server.question.netenergy.BudgetParameters;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * {@code /windfarms/{name}/yield}: a farm's energy in MWh a year, from gross to net. Losses are in percent.
 *
 * @param neighbourLoss the points of the wake loss that the neighbours add
 * @param p90Mwh of the mean of twenty years
 * @param models the wake models side by side; only the chosen one where they were not compared
 */
public record YieldAnswer(
        String type,
        String id,
        boolean synthetic,
        @Nullable SeriesSource source,
        @Nullable String reference,
        WakeModel wake,
        double k,
        double ti,
        double density,
        double ratedMw,
        double meanSpeed,
        double wakedMwh,
        double wakeLoss,
        List<String> neighbours,
        double neighbourLoss,
        @JsonUnwrapped NetEnergy net,
        double p90Mwh,
        double netCapacityFactor,
        List<ByModel> models,
        List<ByTurbine> turbines,
        List<FarmYield.Sector> sectors,
        @Message List<String> assumptions,
        @Message List<String> warnings,
        List<Feature> features,
        @JsonIgnore Supplier<FlowAnswer> flow)
        implements Answer {
    private static final int MOST_COMPARED = 200;
    // A wake loss is taken to be this share of itself uncertain, at the least. The figure is Kazami's own.
    private static final double WAKE_ERROR = 0.25;
    private static final double NEIGHBOUR_KM = 30;

    public record ByModel(WakeModel wake, double wakedMwh, double wakeLoss) {}

    /** {@code meanSpeed} is that of its free wind. */
    public record ByTurbine(
            @JsonUnwrapped FarmAnswer.Place place,
            double meanSpeed,
            double grossMwh,
            double wakedMwh,
            double wakeLoss) {}

    /** {@code climate} is a .tab or a table of Weibull parameters; null where the request names the wind. */
    public static YieldAnswer of(Home home, String name, @Nullable NamedFile climate, Request request)
            throws IOException {
        PlacedFarm farm = FarmAnswer.withNeighbours(home, name, request);
        WakeModel chosen = FarmParameters.chosen(request);
        if (request.text(SharedParameters.DEM).isPresent()
                && request.text(SharedParameters.MODEL).isEmpty()) {
            throw Refusal.badParameter("dem is for a model.");
        }
        FarmWind wind = FarmWind.of(home, FarmWind.Target.of(farm), climate, request);
        Set<String> assumptions = new LinkedHashSet<>(farm.farm().assumptions());
        boolean onLand = farm.onLand();
        Function<WakeModel, WakeSettings> settings = model -> FarmParameters.wakes(
                request, model, onLand, wind.ti(), wind.density(), model == chosen ? assumptions : new ArrayList<>());
        double[][] speedUps = wind.speedUps().at(farm.turbines());
        int sectors = request.sectors();
        FarmYield result =
                FarmYield.of(farm.rotors(), farm.own(), speedUps, wind.table(), settings.apply(chosen), sectors);
        boolean compared = request.read(FarmParameters.COMPARE, Values::flag)
                .orElse(farm.rotors().size() <= MOST_COMPARED);
        List<ByModel> models = Stream.of(WakeModel.values())
                .filter(model -> compared || model == chosen)
                .map(model -> {
                    FarmYield own = model == chosen
                            ? result
                            : FarmYield.of(farm.rotors(), farm.own(), speedUps, wind.table(), settings.apply(model), 1);
                    return new ByModel(model, own.wakedMwh(), own.wakeLoss());
                })
                .toList();
        double alone = farm.rotors().size() == farm.own()
                ? result.wakeLoss()
                : FarmYield.of(
                                farm.alone().rotors(),
                                farm.own(),
                                Arrays.copyOf(speedUps, farm.own()),
                                wind.table(),
                                settings.apply(chosen),
                                1)
                        .wakeLoss();
        NetEnergy net = net(home, wind, result, models, request);
        List<String> neighbours = request.all(FarmParameters.NEIGHBOURS).stream()
                .filter(other -> !other.isBlank() && !other.equals(name))
                .distinct()
                .toList();
        List<String> warnings = Stream.of(
                        farm.warnings(),
                        wind.warnings(),
                        unnamed(home, farm, neighbours),
                        BudgetAnswer.ofDefaults(net.budget()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<FarmAnswer.Place> places = FarmAnswer.Place.all(farm);
        List<ByTurbine> turbines = IntStream.range(0, farm.own())
                .mapToObj(i -> new ByTurbine(
                        places.get(i),
                        result.meanSpeeds()[i],
                        result.gross()[i],
                        result.waked()[i],
                        FarmYield.loss(result.gross()[i], result.waked()[i])))
                .toList();
        WakeSettings used = settings.apply(chosen);
        double direction = request.number(FarmParameters.DIRECTION, 0, 360)
                .orElse(Collections.max(result.sectors(), Comparator.comparingDouble(FarmYield.Sector::grossMwh))
                        .direction());
        double ratedMw = FarmAnswer.ratedMw(farm);
        return new YieldAnswer(
                "FeatureCollection",
                name,
                home.synthetic(),
                wind.source(),
                wind.reference(),
                chosen,
                used.k(),
                used.ti(),
                used.density(),
                ratedMw,
                StatUtils.mean(result.meanSpeeds()),
                result.wakedMwh(),
                result.wakeLoss(),
                neighbours,
                result.wakeLoss() - alone,
                net,
                net.life().p90Mwh(),
                100 * net.netMwh() / (ratedMw * Energy.YEAR_HOURS),
                models,
                turbines,
                result.sectors(),
                List.copyOf(assumptions),
                warnings,
                FarmAnswer.Place.features(turbines, ByTurbine::place),
                () -> FlowAnswer.of(farm, used, direction, FlowAnswer.USUAL_SPEED, List.of()));
    }

    /** The wakes' uncertainty is the models' own spread, and no less than a quarter of the loss. */
    private static NetEnergy net(Home home, FarmWind wind, FarmYield result, List<ByModel> models, Request request)
            throws IOException {
        Map<Item, Double> given = new HashMap<>(BudgetParameters.given(home, wind.site(), request));
        given.remove(Item.WAKE_LOSS);
        double spread = Math.sqrt(StatUtils.variance(
                models.stream().mapToDouble(ByModel::wakeLoss).toArray()));
        double left = Math.max(1, 100 - result.wakeLoss());
        List<BudgetEntry> estimates = new ArrayList<>(wind.estimates());
        estimates.add(new BudgetEntry(Item.WAKE_LOSS, result.wakeLoss(), BudgetEntry.Source.COMPUTED));
        estimates.add(new BudgetEntry(
                Item.WAKE_UNCERTAINTY,
                100 * Math.max(spread, WAKE_ERROR * result.wakeLoss()) / left,
                BudgetEntry.Source.COMPUTED));
        return NetEnergy.of(result.grossMwh(), result.sensitivity(), BudgetEntry.all(given, estimates));
    }

    /** A farm nearby may be another plan for the same water, so it casts no wake until it is named. */
    private static List<String> unnamed(Home home, PlacedFarm farm, List<String> neighbours) throws IOException {
        FarmPlane plane = farm.plane();
        List<String> others = plane == null
                ? List.of()
                : FarmAnswer.near(home, plane.centre(), NEIGHBOUR_KM).stream()
                        .filter(other -> !other.equals(farm.farm().name()) && !neighbours.contains(other))
                        .toList();
        return others.isEmpty()
                ? List.of()
                : List.of("These farms lie within 30 km, and cast no wake here unless named as neighbour: "
                        + Names.some(others) + ".");
    }

    @Override
    public void layOut(Document doc) {
        if (source != null) {
            source.addTo(doc);
        }
        doc.key("Net P90, 20 years", "MWh", p90Mwh, 0)
                .key("Net P50", "MWh", net.netMwh(), 0)
                .key("Gross yield a year", "MWh", net.grossMwh(), 0)
                .key("Wake loss", "%", wakeLoss, 1)
                .key("Net capacity factor", "%", netCapacityFactor, 1)
                .key("Mean speed", "m/s", meanSpeed, 2);
        doc.source(
                "{0}: {1} turbine{s}, {2} MW, in air of {3} kg/m³. The wakes are those of {4}, with {5}.",
                id,
                turbines.size(),
                Value.plain(ratedMw, 1),
                Value.fixed(density, 3),
                Values.spelling(wake),
                wake.takesK() ? "k " + Numbers.plain(k, 7) : "ti " + Numbers.plain(ti));
        if (reference != null) {
            doc.source("The long term is from {0}.", reference);
        }
        if (!neighbours.isEmpty()) {
            doc.note("Of the wake loss, {0} points are from {1}.", Value.fixed(neighbourLoss, 2), neighbours);
        }
        assumptions.forEach(assumption -> doc.note(Note.CAUTION, "Assumed: {0}", Value.prose(assumption)));
        doc.warn(warnings);
        doc.table(MAIN, "The wake models", models)
                .column("Model", model -> Values.spelling(model.wake))
                .number("After wakes", "MWh", 0, ByModel::wakedMwh)
                .number("Wake loss", "%", 1, ByModel::wakeLoss);
        doc.hint(
                "The models' spread is the honest uncertainty of the wakes. None of them has blockage, stability or terrain.");
        List<FarmMap.Mark> marks = turbines.stream()
                .map(one -> new FarmMap.Mark(one.place.id(), one.place.x(), one.place.y(), one.wakeLoss))
                .toList();
        doc.figure(new FarmMap(Value.label("Each turbine's wake loss (%)"), marks, null));
        doc.figure(wording -> flow.get().map().html(wording));
        Plot.byName(doc, "Wake loss by direction", "Sector", "Wake loss (%)", sectors, FarmYield.Sector::name)
                .bars("", FarmYield.Sector::wakeLoss);
        BudgetAnswer.addTo(doc, net);
        FarmAnswer.Place.table(doc, DETAIL, turbines, ByTurbine::place)
                .number("Mean speed", "m/s", 2, ByTurbine::meanSpeed)
                .number("Gross", "MWh", 0, ByTurbine::grossMwh)
                .number("After wakes", "MWh", 0, ByTurbine::wakedMwh)
                .number("Wake loss", "%", 1, ByTurbine::wakeLoss);
        doc.table(DETAIL, "Wake loss by direction", sectors)
                .column("Sector", FarmYield.Sector::name)
                .number("Gross", "MWh", 0, FarmYield.Sector::grossMwh)
                .number("After wakes", "MWh", 0, FarmYield.Sector::wakedMwh)
                .number("Wake loss", "%", 1, FarmYield.Sector::wakeLoss);
    }
}
