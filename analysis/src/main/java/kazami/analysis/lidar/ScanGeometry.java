package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Moments;

/** The elevations and gates that a lidar's rays turn out to have, numbered as they are met. */
public final class ScanGeometry {
    // A scanner's elevation wobbles by a few hundredths of a degree.
    private static final double SAME_ELEVATION = 0.15;
    private static final int MOST_GATES = Character.MAX_VALUE;

    /** {@code range} is along the beam, m. */
    public record Gate(int level, double range) {}

    private final List<Moments> elevations = new ArrayList<>();
    private final List<Gate> gates = new ArrayList<>();
    private final Map<Gate, Integer> numbers = new HashMap<>();
    private final BitSet leftOut = new BitSet();
    private int last = -1;

    public static boolean sameElevation(double one, double other) {
        return Math.abs(one - other) <= SAME_ELEVATION;
    }

    public int level(double elevation) {
        for (int level = 0; level < elevations.size(); level++) {
            if (sameElevation(elevation(level), elevation)) {
                elevations.get(level).add(elevation, 0);
                return level;
            }
        }
        elevations.add(new Moments());
        elevations.get(elevations.size() - 1).add(elevation, 0);
        return elevations.size() - 1;
    }

    /** Returns the number of the gate at this range. Ranges are told apart to a tenth of a metre. */
    public char number(int level, double range) {
        double rounded = Math.rint(10 * range) / 10;
        // Gates nearly always come in the order in which they were first met.
        if (last + 1 < gates.size() && gates.get(last + 1).range == rounded && gates.get(last + 1).level == level) {
            return (char) ++last;
        }
        last = numbers.computeIfAbsent(new Gate(level, rounded), gate -> {
            if (gates.size() == MOST_GATES) {
                throw Refusal.tooLarge("the rays have more than " + MOST_GATES
                        + " combinations of elevation and range. Give elevation, or leave out the RHI scans.");
            }
            gates.add(gate);
            return gates.size() - 1;
        });
        return (char) last;
    }

    public int size() {
        return gates.size();
    }

    int levels() {
        return elevations.size();
    }

    Gate gate(int number) {
        return gates.get(number);
    }

    /** Returns the mean elevation of a level's rays, before any pointing correction. */
    double elevation(int level) {
        return elevations.get(level).meanX();
    }

    /** Warns of each elevation that may really be two which were taken for one. */
    public Stream<String> warnings() {
        return elevations.stream()
                .filter(level -> Math.sqrt(level.varianceX()) > SAME_ELEVATION / 4)
                .limit(1)
                .map(level -> "The rays near an elevation of " + Numbers.plain(level.meanX(), 2) + "° spread by "
                        + Numbers.plain(Math.sqrt(level.varianceX()), 2) + "°, and were taken as one elevation.");
    }

    public boolean chosen(int number) {
        return !leftOut.get(number);
    }

    /** The chosen gates of an elevation, outward. */
    int[] gatesOf(int level) {
        return IntStream.range(0, size())
                .filter(number -> chosen(number) && gates.get(number).level == level)
                .boxed()
                .sorted(Comparator.comparingDouble(number -> gates.get(number).range))
                .mapToInt(number -> number)
                .toArray();
    }

    /** Keeps, at each elevation, the gate that holds each wanted range. */
    public void choose(List<Double> wanted) {
        BitSet kept = new BitSet();
        List<int[]> levels = IntStream.range(0, levels())
                .mapToObj(this::gatesOf)
                .filter(all -> all.length > 0)
                .toList();
        for (double range : wanted) {
            boolean found = false;
            for (int[] all : levels) {
                int nearest = Arrays.stream(all)
                        .boxed()
                        .min(Comparator.comparingDouble(number -> Math.abs(gates.get(number).range - range)))
                        .orElseThrow();
                double spacing = IntStream.range(1, all.length)
                        .mapToDouble(i -> gates.get(all[i]).range - gates.get(all[i - 1]).range)
                        .min()
                        .orElse(0);
                if (Math.abs(gates.get(nearest).range - range)
                        <= Math.min(reach(range), Math.max(spacing / 2, 0.02 * range))) {
                    kept.set(nearest);
                    found = true;
                }
            }
            if (!found) {
                throw Refusal.unusable("range: no gate holds " + Numbers.plain(range) + " m. " + describe());
            }
        }
        leftOut.set(0, size());
        leftOut.andNot(kept);
    }

    /** The farthest that a chosen gate can be from a wanted range, m. */
    public static double reach(double range) {
        return Math.max(100, 0.02 * range);
    }

    String describe() {
        List<Double> ranges =
                gates.stream().map(Gate::range).distinct().sorted().toList();
        return "The gates are at "
                + (ranges.size() <= 12
                        ? Numbers.list(ranges)
                        : Numbers.list(ranges.subList(0, 3)) + ", ... " + Numbers.plain(ranges.get(ranges.size() - 1)))
                + " m.";
    }
}
