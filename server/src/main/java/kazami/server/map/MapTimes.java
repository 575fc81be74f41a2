package kazami.server.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.TimeRange;
import kazami.server.request.Values;

/** Reads the time that a map is asked for. */
final class MapTimes {
    private static final int LONGEST_LIST = 1000;

    private MapTimes() {}

    /** Returns the period of {@code time}, or else of from and to. A layer of one time takes the last step in it. */
    static Period asked(Layer layer, Request request, Parameter time) {
        Optional<String> text = request.text(time);
        if (text.isEmpty()) {
            return request.period();
        } else if (time.equals(MapParameters.TIME) && !request.period().equals(Period.ALL)) {
            throw Refusal.badParameter("Give time, or from and to, not both.");
        }
        boolean one = layer.kind() == LayerKind.SPEED;
        boolean nearest = request.flag(MapParameters.NEAREST);
        String[] items = text.get().split(",", LONGEST_LIST);
        List<Period> periods = Arrays.stream(items)
                .map(item -> item.isBlank() || item.contains(",")
                        ? refuse(time, text.get())
                        : one ? TimeRange.parse(time.key(), item) : TimeRange.ofClimate(time.key(), item))
                .toList();
        if (periods.size() == 1 && !nearest) {
            return periods.get(0);
        }
        long[] stored = layer.seconds();
        List<Period> found = periods.stream()
                .map(period -> nearest ? nearest(period, stored) : period)
                .toList();
        Period whole = new Period(
                found.stream().mapToLong(Period::from).min().orElseThrow(),
                found.stream().mapToLong(Period::to).max().orElseThrow());
        if (one) {
            return found.stream()
                    .filter(period -> period.holdsAny(stored))
                    .max(Comparator.comparingLong(period -> period.of(stored)[period.of(stored).length - 1]))
                    .orElse(found.get(0));
        } else if (Arrays.stream(whole.of(stored))
                .anyMatch(second -> found.stream().noneMatch(period -> period.contains(second)))) {
            throw Values.bad(time.key(), text.get(), "one unbroken period, as a climate needs");
        }
        return whole;
    }

    private static Period refuse(Parameter time, String text) {
        throw Values.bad(time.key(), text, "one instant or one range");
    }

    /** Of two steps that are equally near, the earlier is taken. */
    private static Period nearest(Period period, long[] stored) {
        if (period.holdsAny(stored) || period.to() - period.from() > 1) {
            return period;
        }
        int after = -Arrays.binarySearch(stored, period.from()) - 1;
        long second = stored[
                after == stored.length
                                || (after > 0 && period.from() - stored[after - 1] <= stored[after] - period.from())
                        ? after - 1
                        : after];
        return new Period(second, second + 1);
    }

    /** Narrows a period to what two models both have, so that their difference is not one of weather. */
    static Period shared(Layer one, Layer other, Period asked) {
        long[] own = asked.of(one.seconds());
        long[] others = asked.of(other.seconds());
        long[] both = Arrays.stream(own)
                .filter(second -> one.kind() == LayerKind.SPEED
                        ? Arrays.binarySearch(others, second) >= 0
                        : others.length > 0 && second >= others[0] && second <= others[others.length - 1])
                .toArray();
        if (both.length == 0) {
            throw Refusal.unusable(
                    "minus: " + one.model().id() + " and " + other.model().id()
                            + " share no time in the period. To set two periods against each other, give minusTime.");
        }
        return new Period(both[0], both[both.length - 1] + 1);
    }
}
