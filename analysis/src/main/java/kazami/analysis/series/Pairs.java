package kazami.analysis.series;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;

/** A test series and a reference on the coarser of their two timelines, at the times when both have a speed. */
public final class Pairs {
    private final Series test;
    private final Series reference;
    private final Timeline timeline;
    private final AveragingWindows testWindows;
    private final AveragingWindows referenceWindows;
    private final int[] slots;
    private final double[] testSpeed;
    private final double[] referenceSpeed;

    private Pairs(Series test, Series reference, Period period) {
        this.test = test;
        this.reference = reference;
        boolean onTest = sets(test.timeline(), reference.timeline());
        timeline = onTest ? test.timeline() : reference.timeline();
        testWindows = onTest ? AveragingWindows.identity(timeline) : AveragingWindows.of(timeline, test.timeline());
        referenceWindows =
                onTest ? AveragingWindows.of(timeline, reference.timeline()) : AveragingWindows.identity(timeline);

        Timeline other = onTest ? reference.timeline() : test.timeline();
        int from = timeline.slotAtOrAfter(Math.max(period.from(), other.start() - timeline.step()));
        int to = timeline.slotAtOrAfter(Math.min(period.to(), other.second(other.size()) + timeline.step()));
        int room = Math.max(0, to - from);
        int[] found = new int[room];
        double[] f = new double[room];
        double[] a = new double[room];
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            f[count] = testWindows.mean(slot, test::speed);
            a[count] = referenceWindows.mean(slot, reference::speed);
            if (!Double.isNaN(f[count]) && !Double.isNaN(a[count])) {
                found[count++] = slot;
            }
        }
        slots = Arrays.copyOf(found, count);
        testSpeed = Arrays.copyOf(f, count);
        referenceSpeed = Arrays.copyOf(a, count);
    }

    /** The pairs whose time lies in the period. There may be none. */
    public static Pairs ofTestAndReference(Series test, Series reference, Period period) {
        return new Pairs(test, reference, period);
    }

    /**
     * Whether the first timeline sets the pairs' times. The one whose values average longer does. Among equals a
     * model's does, or else the sparser.
     */
    private static boolean sets(Timeline one, Timeline other) {
        return Comparator.comparingLong(
                                (Timeline timeline) -> timeline.instants() ? timeline.step() : timeline.period())
                        .thenComparing(Timeline::instants)
                        .thenComparingLong(Timeline::step)
                        .compare(one, other)
                > 0;
    }

    /** Returns these pairs. If there are none, it refuses and says when each series has values. */
    public Pairs requireAny() {
        if (size() == 0) {
            throw Refusal.unusable("No overlap: " + span(test) + ", and " + span(reference)
                    + ". A pair needs two thirds of the finer records of a step. Check the periods, from and to, and the"
                    + " zone given at import.");
        }
        return this;
    }

    private static String span(Series series) {
        IntSummaryStatistics valid = series.validSlots().summaryStatistics();
        return valid.getCount() == 0
                ? series.name() + " has no valid speed in the period asked for"
                : series.name() + " runs from " + series.timeline().time(valid.getMin()) + " to "
                        + series.timeline().time(valid.getMax());
    }

    public int size() {
        return slots.length;
    }

    public IntStream all() {
        return IntStream.range(0, size());
    }

    /** Seconds between two neighbouring pairs. */
    public long step() {
        return timeline.step();
    }

    public long second(int pair) {
        return timeline.second(slots[pair]);
    }

    public Instant time(int pair) {
        return timeline.time(slots[pair]);
    }

    public double testSpeed(int pair) {
        return testSpeed[pair];
    }

    public double referenceSpeed(int pair) {
        return referenceSpeed[pair];
    }

    public double testDirection(int pair) {
        return testWindows.meanDirection(slots[pair], test::direction);
    }

    public double referenceDirection(int pair) {
        return referenceWindows.meanDirection(slots[pair], reference::direction);
    }

    public double testStd(int pair) {
        return onTest(pair, test::std);
    }

    public double referenceStd(int pair) {
        return onReference(pair, reference::std);
    }

    /** Brings any other value of the test's slots onto a pair, in the same way as its speed. */
    public double onTest(int pair, IntToDoubleFunction bySlot) {
        return testWindows.mean(slots[pair], bySlot);
    }

    /** Brings any other value of the reference's slots onto a pair, in the same way as its speed. */
    public double onReference(int pair, IntToDoubleFunction bySlot) {
        return referenceWindows.mean(slots[pair], bySlot);
    }

    /** Pearson's r of the speeds; NaN where either is constant. */
    public double correlation() {
        Moments moments = new Moments();
        for (int pair = 0; pair < slots.length; pair++) {
            moments.add(referenceSpeed[pair], testSpeed[pair]);
        }
        return moments.correlation();
    }
}
