package kazami.ingest.store.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kazami.analysis.Refusal;
import kazami.analysis.quality.Mast;
import kazami.analysis.series.Period;
import kazami.ingest.Names;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;

/**
 * A way to clean or correct a dataset. It is applied as the dataset is read, so what was logged never changes.
 *
 * @param id 0 until it is stored
 * @param columns titles; none means every column that the type suits
 * @param settings by {@link RuleSetting#key}
 * @param ratios the measured speed over the free speed, in equal sectors clockwise from the one centred on north
 * @param spans the periods of a flag log, or of a fault that Kazami found
 */
public record Rule(
        long id,
        Type type,
        boolean enabled,
        List<String> columns,
        Period period,
        String reason,
        Map<String, Double> settings,
        List<Double> ratios,
        List<Span> spans) {

    public enum Type {
        EXCLUDE,
        FLAG_LOG,
        STUCK,
        ICING,
        SPIKE,
        SCALE,
        VANE_OFFSET,
        SECTOR_RATIOS,
        TOWER_FLOW,
        TOWER_WAKE,
        BOOM_PAIR,
        SHADOW,
        REFILL,
        DEAD,
        DRAGGING,
        PARTIAL_ICING,
        DRIFT,
        NO_DEVIATION,
        STUCK_VANE,
        SLIP,
        LEVEL_SHIFT;

        /** Whether it is a list of periods that Kazami found by comparing sensors, and so can only be accepted. */
        public boolean isFound() {
            return compareTo(DEAD) >= 0;
        }

        public List<RuleSetting> settings() {
            return switch (this) {
                case STUCK -> List.of(RuleSetting.RECORDS);
                case ICING -> List.of(RuleSetting.TEMPERATURE);
                case SPIKE -> List.of(RuleSetting.JUMP);
                case SCALE -> List.of(RuleSetting.SLOPE, RuleSetting.OFFSET);
                case VANE_OFFSET -> List.of(RuleSetting.OFFSET);
                case TOWER_FLOW -> List.of(RuleSetting.DIAMETER, RuleSetting.DISTANCE, RuleSetting.BEARING);
                case TOWER_WAKE ->
                    List.of(RuleSetting.DIAMETER, RuleSetting.DISTANCE, RuleSetting.BEARING, RuleSetting.DRAG);
                case BOOM_PAIR ->
                    List.of(RuleSetting.BEARING, RuleSetting.WIDTH, RuleSetting.OTHER_BEARING, RuleSetting.AVERAGE);
                case SHADOW -> List.of(RuleSetting.BEARING, RuleSetting.WIDTH);
                default -> List.of();
            };
        }

        /** Whether it leaves records out, where the others change their values. */
        public boolean excludes() {
            return this == EXCLUDE
                    || this == FLAG_LOG
                    || this == STUCK
                    || this == ICING
                    || this == SPIKE
                    || this == SHADOW
                    || isFound();
        }

        public boolean goesByDirection() {
            return this == SECTOR_RATIOS
                    || this == TOWER_FLOW
                    || this == TOWER_WAKE
                    || this == BOOM_PAIR
                    || this == SHADOW;
        }

        boolean suits(Quantity quantity) {
            return switch (this) {
                case EXCLUDE, FLAG_LOG -> quantity != Quantity.AVAILABILITY;
                case STUCK, ICING, REFILL -> quantity == Quantity.SPEED || quantity == Quantity.DIRECTION;
                case VANE_OFFSET, STUCK_VANE, SLIP -> quantity == Quantity.DIRECTION;
                default -> quantity == Quantity.SPEED;
            };
        }
    }

    /**
     * A row of a flag log.
     *
     * @param partOfTitle whether {@code sensor} need only be part of a column's title
     */
    public record Span(String sensor, boolean partOfTitle, Period period, String reason) {
        public boolean covers(Channel channel) {
            return partOfTitle
                    ? channel.column().toLowerCase(Locale.ROOT).contains(sensor.toLowerCase(Locale.ROOT))
                    : channel.column().equalsIgnoreCase(sensor);
        }
    }

    /** Makes a rule with its default settings, for every column and all time. */
    public static Rule proposed(Type type) {
        Map<String, Double> settings = new TreeMap<>();
        type.settings().forEach(setting -> settings.put(setting.key(), setting.standard));
        return new Rule(0, type, true, List.of(), Period.ALL, "", settings, List.of(), List.of());
    }

    public Rule stored(long newId, boolean nowEnabled) {
        return new Rule(newId, type, nowEnabled, columns, period, reason, settings, ratios, spans);
    }

    public boolean doesTheSameAs(Rule other) {
        return equals(new Rule(
                id,
                other.type,
                enabled,
                other.columns,
                other.period,
                reason,
                other.settings,
                other.ratios,
                other.spans));
    }

    public double get(RuleSetting setting) {
        return Objects.requireNonNull(settings.get(setting.key()));
    }

    /** Whether the rule applies to a channel. A pair of booms and a refill change only their first column. */
    public boolean covers(Channel channel) {
        boolean firstOnly = type == Type.BOOM_PAIR || type == Type.REFILL;
        List<String> changed = firstOnly ? columns.subList(0, 1) : columns;
        return type.suits(channel.quantity()) && (changed.isEmpty() || changed.contains(channel.column()));
    }

    /** Returns the sensors that may refill a channel: those that the rule names, or else all, the nearest in height first. */
    public List<Channel> donors(Channel mended, List<Channel> channels) {
        boolean named = type == Type.REFILL && columns.size() > 1;
        return mended.byNearness(mended.quantity(), channels).stream()
                .filter(other -> !other.equals(mended) && (!named || columns.contains(other.column())))
                .toList();
    }

    public Mast mast() {
        return new Mast(get(RuleSetting.DIAMETER), get(RuleSetting.DISTANCE), get(RuleSetting.BEARING));
    }

    /** Refuses a rule that could do nothing, or nothing sound, to these channels. */
    public void requireFit(List<Channel> channels) {
        List<String> suited = channels.stream()
                .filter(channel -> type.suits(channel.quantity()))
                .map(Channel::column)
                .toList();
        for (String column : columns) {
            require(
                    suited.contains(column),
                    "column: '" + column + "' is not a column that this rule suits. They are: " + Names.some(suited)
                            + ".");
        }
        require(!suited.isEmpty(), "The dataset has no column that this rule suits.");
        require(
                type != Type.ICING || has(channels, Quantity.TEMPERATURE),
                "Icing needs a temperature, and the dataset has none.");
        require(
                !type.goesByDirection() || has(channels, Quantity.DIRECTION),
                "This correction goes by direction, and the dataset has none.");
        require(
                type != Type.EXCLUDE || !columns.isEmpty() || !period.equals(Period.ALL),
                "Give from, to or column; otherwise everything is excluded.");
        require(
                (type == Type.SECTOR_RATIOS) == !ratios.isEmpty(),
                "ratios, such as 1,0.97,0.95,1, go with type sector-ratios, which needs them.");
        require(type != Type.SHADOW || !columns.isEmpty(), "Give the column that stands in the shadow.");
        if (type == Type.REFILL) {
            require(!columns.isEmpty(), "refill takes the column to mend, and then any to fill it from.");
            Channel mended = named(channels, columns.get(0));
            require(!donors(mended, channels).isEmpty(), "There is no other sensor of that kind to fill it from.");
        }
        if (type == Type.BOOM_PAIR) {
            require(
                    columns.size() == 2 && !columns.get(0).equals(columns.get(1)),
                    "boom-pair takes two columns: the one to mend, whose bearing is given, and then the other.");
            List<Channel> pair =
                    columns.stream().map(column -> named(channels, column)).toList();
            require(
                    Math.abs(Objects.requireNonNull(pair.get(0).height())
                                            / Objects.requireNonNull(pair.get(1).height())
                                    - 1)
                            <= 0.05,
                    "The booms of a pair must be at one height, within 5 %.");
        }
        if (type == Type.TOWER_FLOW || type == Type.TOWER_WAKE) {
            // Nearer to the mast neither formula holds, and the wake's deficit exceeds the wind itself.
            require(
                    mast().distance()
                            >= 2 * mast().diameter() * Math.max(1, settings.getOrDefault(RuleSetting.DRAG.key(), 1.0)),
                    "distance must be at least twice the diameter, and twice diameter times drag; both lengths are in metres.");
        }
    }

    public static Channel named(List<Channel> channels, String column) {
        return channels.stream()
                .filter(channel -> channel.column().equals(column))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable(
                        "A rule names the column '" + column + "', which the dataset no longer has. Remove the rule."));
    }

    private static boolean has(List<Channel> channels, Quantity quantity) {
        return channels.stream().anyMatch(channel -> channel.quantity() == quantity);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw Refusal.badParameter(message);
        }
    }
}
