package kazami.ingest.query.quality;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kazami.analysis.quality.Faults;
import kazami.analysis.quality.Finding;
import kazami.analysis.quality.TowerShadow;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import kazami.analysis.series.Timeline;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.SensorSetup;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.LoggedValues;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.RuleSetting;
import org.jspecify.annotations.Nullable;

/** Finds the rules that would clean or correct a dataset further. */
final class Proposals {
    // A vane with fewer different values than this may simply be stuck at a compass point.
    private static final int FEWEST_POINTS = 4;

    private final Dataset dataset;
    private final LoggedValues logged;
    private final List<Rule> rules;
    private final List<ProposedRule> found = new ArrayList<>();

    private Proposals(Dataset dataset, LoggedValues logged, List<Rule> rules) {
        this.dataset = dataset;
        this.logged = logged;
        this.rules = rules.stream().filter(Rule::enabled).toList();
    }

    /** Returns the open proposals, in the order of their columns. */
    static List<ProposedRule> of(Dataset dataset, LoggedValues logged, List<Rule> rules, List<SensorSetup> setups)
            throws IOException {
        Proposals proposals = new Proposals(dataset, logged, rules);
        proposals.ofFaults();
        proposals.ofSetups(setups);
        List<ProposedRule> open = new ArrayList<>();
        for (Channel channel : logged.channels()) {
            open.addAll(proposals.stillOpen(channel));
        }
        return List.copyOf(open);
    }

    /** A lidar's gates share one instrument, so they cannot be set against one another as a mast's sensors can. */
    private void ofFaults() throws IOException {
        boolean compared = dataset.kind() == Dataset.Kind.MAST || dataset.kind() == Dataset.Kind.STATION;
        List<Channel> cups = dataset.cups().stream().map(Dataset.Cup::channel).toList();
        MastSensors sensors = new MastSensors(logged, rules);
        for (Channel channel : logged.channels()) {
            Cleaning cleaning = new Cleaning(logged, rules, AppliedRules.ALL);
            BitSet doubted = new BitSet();
            // A sound vane that is read to 16 points keeps one for hours.
            double[] values = channel.quantity() == Quantity.DIRECTION ? logged.values(channel) : new double[0];
            boolean coarse = Directions.inCompassPoints(Arrays.stream(values))
                    && Arrays.stream(values)
                                    .filter(Double::isFinite)
                                    .distinct()
                                    .limit(FEWEST_POINTS)
                                    .count()
                            == FEWEST_POINTS;
            for (Rule.Type type : coarse ? List.<Rule.Type>of() : MastSensors.OF_ONE_SENSOR) {
                Rule rule = rule(type, channel, Period.ALL, Rule.proposed(type).settings(), List.of());
                if (rule.covers(channel)) {
                    BitSet slots = new BitSet();
                    cleaning.exclusions(rule, channel).values().forEach(slots::or);
                    doubted.or(slots);
                    propose(rule, channel, slots);
                }
            }
            if (compared && (cups.contains(channel) || channel.quantity() == Quantity.DIRECTION)) {
                sensors.add(channel, doubted);
            }
        }
        for (Finding finding : sensors.compare()) {
            Channel channel = sensors.channelOf(finding.sensor());
            propose(ruleOf(finding, channel), channel, finding.slots());
        }
    }

    private Rule ruleOf(Finding finding, Channel channel) {
        Rule.Type type = Rule.Type.valueOf(finding.kind().name());
        TowerShadow.Sector sector = finding.sector();
        if (sector != null) {
            return rule(
                    type,
                    channel,
                    Period.ALL,
                    Map.of(
                            RuleSetting.BEARING.key(),
                            Directions.normal(sector.centre() + 180),
                            RuleSetting.WIDTH.key(),
                            sector.width()),
                    List.of());
        }
        List<Rule.Span> spans = Quality.runs(finding.slots(), logged.timeline(), Integer.MAX_VALUE).stream()
                .map(run ->
                        new Rule.Span(channel.column(), false, Period.between(run.from(), run.to()), spelling(type)))
                .toList();
        return rule(type, channel, Period.ALL, Map.of(), spans);
    }

    private void ofSetups(List<SensorSetup> setups) {
        Timeline timeline = logged.timeline();
        for (SensorSetup setup : setups) {
            Channel channel = channel(setup);
            Period period = setup.period(dataset.newest().zone());
            BitSet slots = new BitSet();
            slots.set(
                    timeline.slotAtOrAfter(period.from()),
                    Math.max(timeline.slotAtOrAfter(period.from()), timeline.slotAtOrAfter(period.to())));
            if (channel == null) {
                continue;
            }
            if (setup.needsCorrection()) {
                propose(
                        channel.quantity() == Quantity.SPEED
                                ? rule(
                                        Rule.Type.SCALE,
                                        channel,
                                        period,
                                        Map.of(
                                                RuleSetting.SLOPE.key(),
                                                setup.slope(),
                                                RuleSetting.OFFSET.key(),
                                                setup.offset()),
                                        List.of())
                                : rule(
                                        Rule.Type.VANE_OFFSET,
                                        channel,
                                        period,
                                        Map.of(RuleSetting.OFFSET.key(), setup.offset()),
                                        List.of()),
                        channel,
                        slots);
            }
            boolean first = dataset.cups().stream()
                    .anyMatch(cup -> cup.first() && cup.channel().equals(channel));
            boolean paired = found.stream()
                    .anyMatch(one -> one.channel().equals(channel) && one.rule().type() == Rule.Type.BOOM_PAIR);
            if (first
                    && !paired
                    && channel.nearest(Quantity.DIRECTION, logged.channels()).isPresent()) {
                setups.stream()
                        .filter(other -> isOtherBoom(setup, channel, other))
                        .findFirst()
                        .ifPresent(other -> proposePair(channel, setup, other));
            }
        }
    }

    private @Nullable Channel channel(SensorSetup setup) {
        return logged.channels().stream()
                .filter(one -> one.column().equals(setup.column()) && one.quantity() == setup.quantity())
                .findFirst()
                .orElse(null);
    }

    /** Booms that are nearer in bearing than a shadow is wide are shadowed together. */
    private boolean isOtherBoom(SensorSetup setup, Channel channel, SensorSetup other) {
        Channel its = channel(other);
        return its != null
                && its.quantity() == Quantity.SPEED
                && Objects.equals(its.height(), channel.height())
                && Math.abs(Directions.difference(setup.bearing(), other.bearing())) >= RuleSetting.WIDTH.standard;
    }

    private void proposePair(Channel channel, SensorSetup own, SensorSetup other) {
        Map<String, Double> settings =
                new TreeMap<>(Rule.proposed(Rule.Type.BOOM_PAIR).settings());
        settings.put(RuleSetting.BEARING.key(), own.bearing());
        settings.put(RuleSetting.OTHER_BEARING.key(), other.bearing());
        propose(
                new Rule(
                        0,
                        Rule.Type.BOOM_PAIR,
                        true,
                        List.of(own.column(), other.column()),
                        Period.ALL,
                        "",
                        settings,
                        List.of(),
                        List.of()),
                channel,
                logged.recorded());
    }

    private static Rule rule(
            Rule.Type type, Channel channel, Period period, Map<String, Double> settings, List<Rule.Span> spans) {
        return new Rule(
                0, type, true, List.of(channel.column()), period, "", new TreeMap<>(settings), List.of(), spans);
    }

    private static String spelling(Rule.Type type) {
        return type.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** An id is the type, the column's place from 1, and a count where one column has several of a type. */
    private void propose(Rule rule, Channel channel, BitSet slots) {
        long earlier = found.stream()
                .filter(one -> one.channel().equals(channel) && one.rule().type() == rule.type())
                .count();
        String id = spelling(rule.type()) + "-" + (logged.channels().indexOf(channel) + 1)
                + (earlier == 0 ? "" : "-" + (earlier + 1));
        found.add(new ProposedRule(id, rule, channel, (BitSet) slots.clone()));
    }

    private List<ProposedRule> stillOpen(Channel channel) throws IOException {
        List<ProposedRule> own = found.stream()
                .filter(one -> one.channel().equals(channel) && !one.slots().isEmpty())
                .toList();
        if (own.isEmpty()) {
            return own;
        }
        Cleaning.Cleaned now = new Cleaning(logged, rules, AppliedRules.ALL).clean(channel);
        BitSet settled = Faults.runs(now.values().length, slot -> Double.isNaN(now.values()[slot]), 1);
        settled.or(now.refilled());
        now.marks().stream().filter(Cleaning.Mark::excluded).forEach(mark -> settled.or(mark.slots()));
        own.forEach(one -> one.slots().andNot(settled));
        return own.stream()
                .filter(one -> !one.slots().isEmpty()
                        && rules.stream().noneMatch(rule -> rule.covers(channel) && makesNeedless(rule, one.rule())))
                .toList();
    }

    /** Whether the user has a correction of that kind already, which a second one would double. */
    private static boolean makesNeedless(Rule rule, Rule proposed) {
        if (proposed.type() == Rule.Type.SHADOW) {
            return List.of(Rule.Type.SHADOW, Rule.Type.BOOM_PAIR, Rule.Type.TOWER_WAKE)
                            .contains(rule.type())
                    && rule.period().equals(Period.ALL)
                    && BoomPair.shadowOf(proposed, proposed.get(RuleSetting.BEARING))
                            .contains(rule.get(RuleSetting.BEARING) + 180);
        }
        return !proposed.type().excludes()
                && rule.type() == proposed.type()
                && rule.period().from() < proposed.period().to()
                && proposed.period().from() < rule.period().to();
    }
}
