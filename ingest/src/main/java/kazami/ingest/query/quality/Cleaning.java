package kazami.ingest.query.quality;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.quality.Faults;
import kazami.analysis.quality.TowerShadow;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.LoggedValues;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.RuleSetting;

/** Applies rules to a dataset: exclusions first, then slopes and offsets, then flow corrections, and last the pairs and refills. */
final class Cleaning {
    /**
     * Slots of a column that were left out, or changed, for one reason.
     *
     * @param rule its id
     */
    record Mark(long rule, boolean excluded, String reason, BitSet slots) {}

    /**
     * @param values NaN where left out
     * @param std a speed's standard deviation, which goes with it through every correction
     * @param peaks a speed's gusts and maxima, which are corrected as the speed is
     * @param refilled the slots whose values are another sensor's
     */
    record Cleaned(double[] values, double[] std, Map<Quantity, double[]> peaks, List<Mark> marks, BitSet refilled) {}

    private static final int MOST_VANES = 3;

    private final LoggedValues logged;
    private final Timeline timeline;
    private final List<Channel> channels;
    private final List<Rule> rules;
    private final boolean corrects;
    private final Map<Channel, double[]> measured = new HashMap<>();

    public Cleaning(LoggedValues logged, List<Rule> rules, AppliedRules applied) {
        this.logged = logged;
        this.rules = rules.stream().filter(applied::takes).toList();
        corrects = applied == AppliedRules.ALL;
        timeline = logged.timeline();
        channels = logged.channels();
    }

    /** Returns the wind at one anemometer. {@code doubts} gives the doubts about the channels that it is made from. */
    public MeasuredSeries measured(String name, Channel speed, Function<List<Channel>, List<String>> doubts)
            throws IOException {
        Cleaned cleaned = clean(speed);
        Optional<Channel> vane = speed.nearest(Quantity.DIRECTION, channels);
        List<Mark> marks = new ArrayList<>(cleaned.marks());
        double[] direction = Series.missing(timeline.size());
        BitSet directionRefilled = new BitSet();
        Map<Quantity, double[]> extras = new EnumMap<>(cleaned.peaks());
        if (vane.isPresent()) {
            Cleaned ofVane = clean(vane.get());
            marks.addAll(ofVane.marks());
            direction = ofVane.values();
            directionRefilled = ofVane.refilled();
            statistic(vane.get(), Quantity.DIRECTION_STD, direction)
                    .ifPresent(std -> extras.put(Quantity.DIRECTION_STD, std));
        }
        Set<Long> acted = marks.stream().map(Mark::rule).collect(Collectors.toSet());
        List<Channel> used = Stream.of(
                        Optional.of(speed),
                        vane,
                        speed.sibling(Quantity.STD, channels),
                        speed.sibling(Quantity.AVAILABILITY, channels))
                .flatMap(Optional::stream)
                .toList();
        Series series = Series.ofSpeedDirectionStd(name, timeline, cleaned.values(), direction, cleaned.std());
        return new MeasuredSeries(
                series,
                logged.recorded()::get,
                used,
                rules.stream().filter(rule -> acted.contains(rule.id())).toList(),
                extras,
                doubts.apply(used),
                cleaned.refilled().isEmpty() && directionRefilled.isEmpty()
                        ? null
                        : FilledSeries.marked(series, cleaned.refilled(), directionRefilled));
    }

    /** The air at a height, from the nearest thermometer and barometer. */
    public AirDensity density(double height) throws IOException {
        Channel speed = new Channel("", Quantity.SPEED, height);
        return AirDensity.measured(timeline, sensor(speed, Quantity.TEMPERATURE), sensor(speed, Quantity.PRESSURE));
    }

    private AirDensity.Sensor sensor(Channel at, Quantity quantity) throws IOException {
        Channel channel = at.nearest(quantity, channels)
                .orElseThrow(() ->
                        Refusal.unusable("density=measured needs a temperature and a pressure, and the dataset has no "
                                + quantity.name().toLowerCase(Locale.ROOT) + "."));
        // A sensor of unknown height is taken to be in the logger's box.
        return new AirDensity.Sensor(
                clean(channel).values(),
                Objects.requireNonNull(at.height()) - Objects.requireNonNullElse(channel.height(), 2.0));
    }

    Cleaned clean(Channel channel) throws IOException {
        Cleaned cleaned = alone(channel);
        for (Rule rule : rulesOf(channel, type -> type == Rule.Type.BOOM_PAIR)) {
            Cleaned other = alone(Rule.named(channels, rule.columns().get(1)));
            BoomPair.apply(
                    rule, cleaned, other, nearest(channel, Quantity.DIRECTION), slots(rule.period(), slot -> true));
        }
        for (Rule rule : rulesOf(channel, type -> corrects && (type == Rule.Type.SHADOW || type == Rule.Type.REFILL))) {
            refill(rule, channel, cleaned);
        }
        cleaned.marks().removeIf(mark -> mark.slots().isEmpty());
        return cleaned;
    }

    /** A shadow is refilled too, since leaving out a whole sector would bias the mean and the rose. */
    private void refill(Rule rule, Channel channel, Cleaned cleaned) throws IOException {
        BitSet gaps = rule.type() == Rule.Type.REFILL
                ? slots(rule.period(), slot -> true)
                : cleaned.marks().stream()
                        .filter(mark -> mark.excluded() && mark.rule() == rule.id())
                        .findFirst()
                        .orElseThrow()
                        .slots();
        BitSet filled = new BitSet();
        Refill refill = new Refill(channel, cleaned, anyDirection(channel));
        for (Channel donor : rule.donors(channel, channels)) {
            if (gaps.stream().anyMatch(slot -> Double.isNaN(cleaned.values()[slot]))) {
                filled.or(refill.from(donor, alone(donor), gaps));
            }
        }
        gaps.andNot(filled);
        cleaned.marks().add(new Mark(rule.id(), false, reason(rule), filled));
    }

    /** Returns the direction of the nearest vane that has one in each slot. */
    private double[] anyDirection(Channel channel) throws IOException {
        double[] direction = Series.missing(timeline.size());
        for (Channel vane : channel.byNearness(Quantity.DIRECTION, channels).stream()
                .limit(MOST_VANES)
                .toList()) {
            double[] own = alone(vane).values();
            Arrays.setAll(direction, slot -> Double.isNaN(direction[slot]) ? own[slot] : direction[slot]);
        }
        return direction;
    }

    /** Applies every rule to a channel except those that take another sensor's values. */
    private Cleaned alone(Channel channel) throws IOException {
        double[] values = valid(channel).clone();
        List<Mark> marks = new ArrayList<>();
        for (Rule rule : rulesOf(channel, Rule.Type::excludes)) {
            exclusions(rule, channel).forEach((reason, slots) -> marks.add(new Mark(rule.id(), true, reason, slots)));
        }
        marks.forEach(mark -> mark.slots().stream().forEach(slot -> values[slot] = Double.NaN));
        Map<Quantity, double[]> peaks = new EnumMap<>(Quantity.class);
        for (Quantity peak : List.of(Quantity.GUST, Quantity.MAXIMUM)) {
            statistic(channel, peak, values).ifPresent(logged -> peaks.put(peak, logged));
        }
        double[] std = statistic(channel, Quantity.STD, values).orElseGet(() -> Series.missing(values.length));
        Cleaned cleaned = new Cleaned(values, std, peaks, marks, new BitSet());
        for (Rule rule : rulesOf(channel, type -> type == Rule.Type.SCALE || type == Rule.Type.VANE_OFFSET)) {
            boolean vane = rule.type() == Rule.Type.VANE_OFFSET;
            correct(
                    cleaned,
                    rule,
                    slot -> vane ? 1 : rule.get(RuleSetting.SLOPE),
                    value -> vane
                            ? Directions.normal(value + rule.get(RuleSetting.OFFSET))
                            : Math.max(0, value + rule.get(RuleSetting.OFFSET)));
        }
        for (Rule rule :
                rulesOf(channel, type -> type.goesByDirection() && type != Rule.Type.BOOM_PAIR && !type.excludes())) {
            double[] direction = nearest(channel, Quantity.DIRECTION);
            correct(
                    cleaned,
                    rule,
                    slot -> Double.isNaN(direction[slot]) ? Double.NaN : 1 / ratio(rule, direction[slot]),
                    value -> value);
        }
        return cleaned;
    }

    /** Returns a further statistic of a sensor, such as its gust, at the slots where the sensor's own value remains. */
    private Optional<double[]> statistic(Channel sensor, Quantity quantity, double[] values) throws IOException {
        Optional<Channel> channel =
                sensor.quantity() == quantity.statisticOf() ? sensor.sibling(quantity, channels) : Optional.empty();
        if (channel.isEmpty()) {
            return Optional.empty();
        }
        double[] own = alone(channel.get()).values();
        Arrays.setAll(own, slot -> Double.isNaN(values[slot]) ? Double.NaN : own[slot]);
        return Optional.of(own);
    }

    /** A slot whose factor is NaN stays as it is. */
    private void correct(Cleaned cleaned, Rule rule, IntToDoubleFunction factor, DoubleUnaryOperator then) {
        BitSet slots = slots(rule.period(), slot -> !Double.isNaN(cleaned.values()[slot] + factor.applyAsDouble(slot)));
        slots.stream().forEach(slot -> {
            cleaned.values()[slot] = then.applyAsDouble(cleaned.values()[slot] * factor.applyAsDouble(slot));
            cleaned.std()[slot] *= factor.applyAsDouble(slot);
            cleaned.peaks()
                    .values()
                    .forEach(peaks -> peaks[slot] = then.applyAsDouble(peaks[slot] * factor.applyAsDouble(slot)));
        });
        cleaned.marks().add(new Mark(rule.id(), false, reason(rule), slots));
    }

    private static double ratio(Rule rule, double direction) {
        return switch (rule.type()) {
            case TOWER_FLOW -> rule.mast().flowRatio(direction);
            case TOWER_WAKE -> rule.mast().wakeRatio(direction, rule.get(RuleSetting.DRAG));
            default ->
                rule.ratios().get(Directions.sector(direction, rule.ratios().size()));
        };
    }

    /** Returns the valid values that a rule leaves out, grouped by reason. */
    Map<String, BitSet> exclusions(Rule rule, Channel channel) throws IOException {
        double[] values = valid(channel);
        Map<String, BitSet> found = new TreeMap<>();
        if (rule.type() == Rule.Type.FLAG_LOG || rule.type().isFound()) {
            rule.spans().stream()
                    .filter(span -> span.covers(channel))
                    .forEach(span -> found.computeIfAbsent(span.reason(), unused -> new BitSet())
                            .or(slots(span.period(), slot -> !Double.isNaN(values[slot]))));
            return found;
        }
        IntPredicate faulty =
                switch (rule.type()) {
                    case STUCK -> Faults.stuck(values, (int) rule.get(RuleSetting.RECORDS))::get;
                    case SPIKE -> Faults.spikes(values, rule.get(RuleSetting.JUMP))::get;
                    case ICING ->
                        Faults.iced(values, nearest(channel, Quantity.TEMPERATURE), rule.get(RuleSetting.TEMPERATURE))
                                ::get;
                    case SHADOW -> {
                        double[] direction = anyDirection(channel);
                        TowerShadow.Sector sector = BoomPair.shadowOf(rule, rule.get(RuleSetting.BEARING));
                        yield slot -> !Double.isNaN(values[slot]) && sector.contains(direction[slot]);
                    }
                    default -> slot -> !Double.isNaN(values[slot]);
                };
        found.put(reason(rule), slots(rule.period(), faulty));
        return found;
    }

    static String reason(Rule rule) {
        return rule.reason().isEmpty()
                ? rule.type().name().toLowerCase(Locale.ROOT).replace('_', '-')
                : rule.reason();
    }

    private List<Rule> rulesOf(Channel channel, Predicate<Rule.Type> kind) {
        return rules.stream()
                .filter(rule -> kind.test(rule.type()) && rule.covers(channel))
                .toList();
    }

    private BitSet slots(Period period, IntPredicate wanted) {
        BitSet slots = new BitSet();
        IntStream.range(timeline.slotAtOrAfter(period.from()), timeline.slotAtOrAfter(period.to()))
                .filter(wanted)
                .forEach(slots::set);
        return slots;
    }

    private double[] nearest(Channel channel, Quantity quantity) throws IOException {
        Optional<Channel> found = channel.nearest(quantity, channels);
        return found.isPresent() ? alone(found.get()).values() : Series.missing(timeline.size());
    }

    /**
     * Returns the values as logged, without the records in which a lidar measured too little at that height. Do not
     * change the array.
     */
    double[] valid(Channel channel) throws IOException {
        double[] values = measured.get(channel);
        if (values == null) {
            values = logged.values(channel);
            Optional<Channel> share = channel.quantity() == Quantity.SPEED || channel.quantity() == Quantity.DIRECTION
                    ? channel.sibling(Quantity.AVAILABILITY, channels)
                    : Optional.empty();
            double[] percent = share.isPresent() ? logged.values(share.get()) : new double[0];
            for (int slot = 0; slot < percent.length; slot++) {
                values[slot] = percent[slot] < Quantity.LEAST_AVAILABILITY ? Double.NaN : values[slot];
            }
            measured.put(channel, values);
        }
        return values;
    }
}
