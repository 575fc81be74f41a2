package kazami.ingest.query.quality;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.quality.Evidence;
import kazami.analysis.quality.Sensor;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.Names;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.SensorSetup;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/** Reads what a dataset measured, with its rules applied. Results are remembered until the catalogue changes. */
public final class Measurements {
    private final Home home;
    private final Datasets datasets;

    private Measurements(Home home) {
        this.home = home;
        datasets = home.datasets();
    }

    public static Measurements of(Home home) {
        return new Measurements(home);
    }

    /**
     * Returns the wind at one anemometer. {@code which} is its position or its title at that height, or null for the
     * first.
     */
    public MeasuredSeries measured(Site site, String name, double height, @Nullable String which, AppliedRules applied)
            throws IOException {
        return datasets.read(site, name, Arrays.asList(height, which, applied), (dataset, logged, rules) -> {
            Dataset.Cup cup = dataset.cup(height, which);
            return new Cleaning(logged, rules, applied)
                    .measured(name + "@" + cup.suffix(), cup.channel(), dataset::doubts);
        });
    }

    /** The air at any height, from the dataset's thermometer and barometer. */
    public AirDensity density(Site site, String name, double height, AppliedRules applied) throws IOException {
        return datasets.read(
                site,
                name,
                List.of("density", height, applied),
                (dataset, logged, rules) -> new Cleaning(logged, rules, applied).density(height));
    }

    /** Returns the valid value in each slot of a dataset's first channel of a quantity, with no rule applied. */
    public double[] logged(Site site, String name, Quantity quantity) throws IOException {
        return datasets.read(
                site,
                name,
                quantity,
                (dataset, logged, rules) -> logged.values(dataset.channels().stream()
                        .filter(channel -> channel.quantity() == quantity)
                        .findFirst()
                        .orElseThrow()));
    }

    public Quality quality(Site site, String name) throws IOException {
        List<ProposedRule> proposed = proposals(site, name);
        return datasets.read(
                site,
                name,
                List.of("quality", proposed),
                (dataset, logged, rules) -> Quality.of(logged, rules, proposed));
    }

    /** Returns the rules that Kazami proposes, and that the dataset's own do not yet cover. */
    public List<ProposedRule> proposals(Site site, String name) throws IOException {
        Optional<String> metadata = home.sites().metadata(site);
        return datasets.read(
                site,
                name,
                "proposals",
                (dataset, logged, rules) -> Proposals.of(
                        dataset, logged, rules, metadata.isEmpty() ? List.of() : SensorSetup.of(metadata.get())));
    }

    /** Accepts the proposals with these ids, or all if there are none, and returns their rules. */
    public List<Rule> accept(Site site, String name, List<String> ids) throws IOException {
        return home.rules()
                .addAll(
                        site,
                        name,
                        proposals(site, name, ids).stream()
                                .map(ProposedRule::rule)
                                .toList());
    }

    /** Returns the open proposals with these ids, or all if there are none. An id that is not open is refused. */
    public List<ProposedRule> proposals(Site site, String name, List<String> ids) throws IOException {
        List<ProposedRule> open = proposals(site, name);
        List<String> known = open.stream().map(ProposedRule::id).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw Refusal.unknownName("Dataset " + name + " has no open proposal '" + id + "'. "
                        + (known.isEmpty() ? "There are none yet." : "There are " + Names.some(known) + "."));
            }
        }
        return open.stream()
                .filter(one -> ids.isEmpty() || ids.contains(one.id()))
                .toList();
    }

    /** Returns the wind at one anemometer as it would be with every open proposal accepted, or nothing if none is open. */
    public Optional<Series> ifCleaned(Site site, String name, double height, @Nullable String which)
            throws IOException {
        List<ProposedRule> proposed = proposals(site, name);
        return proposed.isEmpty()
                ? Optional.empty()
                : Optional.of(datasets.read(
                        site, name, Arrays.asList(height, which, proposed), (dataset, logged, rules) -> {
                            List<Rule> tried = Stream.concat(
                                            rules.stream(),
                                            IntStream.range(0, proposed.size())
                                                    .mapToObj(
                                                            i -> proposed.get(i).asTried(i)))
                                    .toList();
                            return new Cleaning(logged, tried, AppliedRules.ALL)
                                    .measured(name, dataset.cup(height, which).channel(), used -> List.of())
                                    .series();
                        }));
    }

    /** Sets one cup or vane beside its neighbours, as it was logged. */
    public Evidence evidence(Site site, String name, String column, Period period, BitSet marked) throws IOException {
        return datasets.read(site, name, List.of(column, period, marked), (dataset, logged, rules) -> {
            MastSensors sensors = new MastSensors(logged, rules);
            Channel own = logged.channels().stream()
                    .filter(one -> one.column().equals(column))
                    .filter(one -> one.quantity() == Quantity.SPEED || one.quantity() == Quantity.DIRECTION)
                    .findFirst()
                    .orElseThrow(() -> Refusal.unknownName(
                            "column: '" + column + "' is not a speed or a direction of " + name + "."));
            List<Channel> others = own.byNearness(own.quantity(), logged.channels()).stream()
                    .filter(one -> !one.equals(own))
                    .limit(Evidence.MOST_NEIGHBOURS)
                    .toList();
            boolean cup = own.quantity() == Quantity.SPEED;
            Optional<Channel> guide = own.nearest(cup ? Quantity.DIRECTION : Quantity.SPEED, logged.channels());
            Map<String, Sensor> named = new LinkedHashMap<>();
            for (Channel channel :
                    Stream.concat(Stream.of(own), others.stream()).toList()) {
                named.put(channel.column(), sensors.add(channel, new BitSet()));
            }
            return Evidence.of(
                    logged.timeline(),
                    period,
                    cup,
                    named,
                    guide.isEmpty() ? null : sensors.add(guide.get(), new BitSet()),
                    marked);
        });
    }
}
