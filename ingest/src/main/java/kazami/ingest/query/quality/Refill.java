package kazami.ingest.query.quality;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;

/**
 * Fills a sensor's gaps from a neighbour on the same mast. A cup takes the neighbour's speed times their ratio in that
 * sector, and its deviation as it is. A vane takes the neighbour's direction plus their mean difference.
 */
record Refill(Channel channel, Cleaning.Cleaned own, double[] direction) {
    private static final int SECTORS = 12;
    private static final int FEWEST_RECORDS = 30;
    // Cups agree poorly below this speed, m/s.
    private static final double LEAST_WIND = 2;
    private static final double SAME_HEIGHT = 0.05;

    /** Fills what it can of the gaps, and returns the slots that it filled. */
    BitSet from(Channel donor, Cleaning.Cleaned other, BitSet gaps) {
        double[] theirs = other.values();
        int[] both = IntStream.range(0, theirs.length)
                .filter(slot -> !Double.isNaN(theirs[slot] + own.values()[slot])
                        && !own.refilled().get(slot))
                .toArray();
        IntToDoubleFunction value =
                channel.quantity() == Quantity.DIRECTION ? turned(theirs, both) : scaled(donor, theirs, both);
        BitSet filled = new BitSet();
        gaps.stream()
                .filter(slot -> Double.isNaN(own.values()[slot]) && !Double.isNaN(value.applyAsDouble(slot)))
                .forEach(slot -> {
                    own.values()[slot] = value.applyAsDouble(slot);
                    own.std()[slot] = other.std()[slot];
                    filled.set(slot);
                });
        own.refilled().or(filled);
        return filled;
    }

    private IntToDoubleFunction turned(double[] theirs, int[] both) {
        double sine = 0;
        double cosine = 0;
        for (int slot : both) {
            sine += Math.sin(Math.toRadians(own.values()[slot] - theirs[slot]));
            cosine += Math.cos(Math.toRadians(own.values()[slot] - theirs[slot]));
        }
        double turn = both.length < FEWEST_RECORDS ? 0 : Math.toDegrees(Math.atan2(sine, cosine));
        return slot -> Directions.normal(theirs[slot] + turn);
    }

    /** A cup that never ran beside its neighbour can be filled only from one at its own height. */
    private IntToDoubleFunction scaled(Channel donor, double[] theirs, int[] both) {
        // The last place holds all sectors together.
        double[] ownSums = new double[SECTORS + 1];
        double[] theirSums = new double[SECTORS + 1];
        int[] counts = new int[SECTORS + 1];
        for (int slot : both) {
            if (theirs[slot] >= LEAST_WIND) {
                for (int place : sector(slot) == SECTORS ? new int[] {SECTORS} : new int[] {sector(slot), SECTORS}) {
                    ownSums[place] += own.values()[slot];
                    theirSums[place] += theirs[slot];
                    counts[place]++;
                }
            }
        }
        boolean level = Math.abs(Objects.requireNonNull(channel.height()) / Objects.requireNonNull(donor.height()) - 1)
                <= SAME_HEIGHT;
        return slot -> {
            int place = counts[sector(slot)] >= FEWEST_RECORDS ? sector(slot) : SECTORS;
            return theirs[slot]
                    * (counts[place] >= FEWEST_RECORDS ? ownSums[place] / theirSums[place] : level ? 1 : Double.NaN);
        };
    }

    private int sector(int slot) {
        return Double.isNaN(direction[slot]) ? SECTORS : Directions.sector(direction[slot], SECTORS);
    }
}
