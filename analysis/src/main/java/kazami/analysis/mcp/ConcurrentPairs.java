package kazami.analysis.mcp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;

/**
 * The concurrent pairs of a reference (x) and the target (y), in order of time.
 *
 * @param sectors the number of sectors, which is 1 when the reference has no direction
 * @param sector each pair's sector of the reference's direction, or {@code sectors} where it has none
 * @param turn the degrees from the reference's direction to the target's
 */
record ConcurrentPairs(
        long step,
        long[] seconds,
        double[] x,
        double[] y,
        int sectors,
        int[] sector,
        double[] turn,
        double[] stdX,
        double[] stdY) {

    /** Refuses pairs that no method can fit. */
    static ConcurrentPairs of(Series target, Series reference, int wantedSectors) {
        Pairs pairs = Pairs.ofTestAndReference(target, reference, Period.ALL).requireAny();
        if (pairs.size() < SectorCurve.FEWEST_PAIRS) {
            throw Refusal.unusable("Too little overlap: " + target.name() + " and " + reference.name() + " share "
                    + pairs.size() + " of the " + SectorCurve.FEWEST_PAIRS
                    + " pairs that a fit needs. Take another reference, or widen from and to.");
        }
        double[] direction = column(pairs, pairs::referenceDirection);
        int sectors = Arrays.stream(direction).allMatch(Double::isNaN) ? 1 : wantedSectors;
        ConcurrentPairs overlap = new ConcurrentPairs(
                pairs.step(),
                pairs.all().mapToLong(pairs::second).toArray(),
                column(pairs, pairs::referenceSpeed),
                column(pairs, pairs::testSpeed),
                sectors,
                pairs.all()
                        .map(i -> Double.isNaN(direction[i]) ? sectors : Directions.sector(direction[i], sectors))
                        .toArray(),
                column(pairs, i -> Directions.difference(pairs.testDirection(i), direction[i])),
                column(pairs, i -> pairs.onReference(i, reference::std)),
                column(pairs, i -> pairs.onTest(i, target::std)));
        Moments moments = overlap.moments();
        if (moments.varianceX() == 0 || moments.varianceY() == 0) {
            boolean ofReference = moments.varianceX() == 0;
            throw Refusal.unusable((ofReference ? "The reference, " + reference.name() : "The target, " + target.name())
                    + ", is constant at " + Numbers.plain(ofReference ? moments.meanX() : moments.meanY(), 2)
                    + " m/s over the overlap, so nothing can be fitted. Look for a stuck sensor.");
        }
        return overlap;
    }

    private static double[] column(Pairs pairs, IntToDoubleFunction value) {
        double[] values = new double[pairs.size()];
        Arrays.setAll(values, value);
        return values;
    }

    int size() {
        return x.length;
    }

    int[] all() {
        return IntStream.range(0, size()).toArray();
    }

    Moments moments() {
        Moments moments = new Moments();
        for (int row = 0; row < x.length; row++) {
            moments.add(x[row], y[row]);
        }
        return moments;
    }

    /** The rows of each sector, and last those with no direction. */
    int[][] bySector(int[] rows) {
        int[] counts = new int[sectors + 1];
        for (int row : rows) {
            counts[sector[row]]++;
        }
        int[][] groups = new int[sectors + 1][];
        Arrays.setAll(groups, k -> new int[counts[k]]);
        Arrays.fill(counts, 0);
        for (int row : rows) {
            groups[sector[row]][counts[sector[row]]++] = row;
        }
        return groups;
    }
}
