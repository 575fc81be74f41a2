package kazami.ingest.query.quality;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.quality.Faults;
import kazami.analysis.quality.Finding;
import kazami.analysis.quality.Sensor;
import kazami.analysis.quality.SensorComparison;
import kazami.analysis.series.Series;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.LoggedValues;
import kazami.ingest.store.catalogue.Rule;

/**
 * A dataset's cups and vanes as the tests for faults see them. The user's own exclusions and corrections are applied, but
 * no rule that those tests propose, so that accepting one proposal does not change the others.
 */
final class MastSensors {
    static final List<Rule.Type> OF_ONE_SENSOR = List.of(Rule.Type.STUCK, Rule.Type.ICING, Rule.Type.SPIKE);

    final Map<Channel, Sensor> cups = new LinkedHashMap<>();
    final Map<Channel, Sensor> vanes = new LinkedHashMap<>();
    private final LoggedValues logged;
    private final List<Rule> usersOwn;

    MastSensors(LoggedValues logged, List<Rule> rules) {
        this.logged = logged;
        usersOwn = rules.stream()
                .filter(rule -> !rule.type().isFound()
                        && !OF_ONE_SENSOR.contains(rule.type())
                        && !List.of(Rule.Type.SHADOW, Rule.Type.REFILL, Rule.Type.BOOM_PAIR)
                                .contains(rule.type()))
                .toList();
    }

    /** Reads a cup or a vane, of which {@code doubted} are already known to be faulty. */
    Sensor add(Channel channel, BitSet doubted) throws IOException {
        boolean cup = channel.quantity() == Quantity.SPEED;
        Optional<Channel> deviation = channel.sibling(cup ? Quantity.STD : Quantity.DIRECTION_STD, logged.channels());
        double[] std = deviation.isEmpty() ? new double[0] : logged.values(deviation.get());
        BitSet motionless = Faults.runs(std.length, slot -> std[slot] == 0, 1);
        // A logger that does not work the deviation out may write 0 for all of it.
        if (Arrays.stream(std).filter(value -> value > 0).count() < motionless.cardinality() / 10 + 1) {
            motionless.clear();
        }
        Sensor sensor = Sensor.of(
                Objects.requireNonNullElse(channel.height(), Double.NaN), values(channel), motionless, doubted);
        (cup ? cups : vanes).put(channel, sensor);
        return sensor;
    }

    private double[] values(Channel channel) throws IOException {
        return new Cleaning(logged, usersOwn, AppliedRules.ALL).clean(channel).values();
    }

    List<Finding> compare() throws IOException {
        Optional<Channel> thermometer =
                cups.keySet().stream().findFirst().flatMap(cup -> cup.nearest(Quantity.TEMPERATURE, logged.channels()));
        double[] temperature =
                thermometer.isEmpty() ? Series.missing(logged.timeline().size()) : values(thermometer.get());
        return SensorComparison.of(
                logged.timeline(), List.copyOf(cups.values()), List.copyOf(vanes.values()), slot -> temperature[slot]);
    }

    Channel channelOf(Sensor sensor) {
        return Stream.concat(cups.entrySet().stream(), vanes.entrySet().stream())
                .filter(one -> one.getValue().equals(sensor))
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
