package kazami.analysis.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;

/**
 * Finds the directions from which a cup stands in a wake. Its ratio to a neighbour then has a narrow dip, whereas terrain
 * and roughness change shear over wide sectors. All thresholds are Kazami's own.
 */
public final class TowerShadow {
    public static final int SECTORS = 36;
    private static final double SECTOR_DEGREES = 360.0 / SECTORS;
    private static final int FEWEST_RECORDS = 10;
    private static final double LEAST_WIND = 4;
    // A dip is measured against the ratio this many sectors to either side, which no mast's wake reaches.
    private static final int SHOULDER = 4;
    private static final double LEAST_DEPTH = 0.08;
    // The further apart two cups are in height, the more of a dip shear can explain: this much for each unit of
    // ln(ratio), and twice as much for the lower cup, which stable air slows.
    private static final double DEPTH_OF_SHEAR = 0.2;
    private static final double EDGE_DEPTH = 0.04;

    /** Wind directions within half of {@code width} of {@code centre}, in degrees. */
    public record Sector(double centre, double width) {
        public boolean contains(double direction) {
            return Math.abs(Directions.difference(direction, centre)) <= width / 2;
        }
    }

    private TowerShadow() {}

    /** Returns a cup's speed over a neighbour's, or NaN in light wind and where either is doubted. */
    static double ratio(Sensor cup, Sensor other, int slot) {
        return other.trusted(slot) >= LEAST_WIND ? cup.trusted(slot) / other.values()[slot] : Double.NaN;
    }

    /** Returns the median ratio in each of 36 sectors. */
    static double[] ratios(Sensor cup, Sensor other, IntToDoubleFunction direction) {
        return Medians.bySector(
                cup.values().length, SECTORS, FEWEST_RECORDS, direction, slot -> ratio(cup, other, slot));
    }

    /** Cups on one side of a mast share a shadow, so a dip against any one neighbour counts. */
    static List<Sector> find(Sensor cup, List<Sensor> cups, IntToDoubleFunction direction) {
        BitSet shadowed = new BitSet();
        for (Sensor other : cup.neighbours(cups)) {
            double[] ratios = ratios(cup, other, direction);
            double usual = Medians.of(0, SECTORS, 2 * SHOULDER, sector -> ratios[sector]);
            for (int sector = 0; sector < SECTORS; sector++) {
                double free = Math.min(usual, Math.min(shoulder(ratios, sector, -1), shoulder(ratios, sector, 1)));
                double depth = 1 - ratios[sector] / free;
                if (depth > LEAST_DEPTH + DEPTH_OF_SHEAR * Math.max(cup.above(other), -2 * cup.above(other))) {
                    shadowed.or(dip(ratios, sector, free));
                }
            }
        }
        return sectors(shadowed);
    }

    /** Returns the highest ratio from two sectors away to the shoulder, or NaN if that side has no records. */
    private static double shoulder(double[] ratios, int sector, int side) {
        return IntStream.rangeClosed(2, SHOULDER)
                .mapToDouble(away -> ratios[Math.floorMod(sector + side * away, SECTORS)])
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    /** A fault that lasts while the wind keeps to one direction also makes a dip, so only its own sectors join it. */
    private static BitSet dip(double[] ratios, int deepest, double free) {
        BitSet dip = new BitSet();
        for (int side : new int[] {-1, 1}) {
            for (int away = 0; away < SHOULDER; away++) {
                int sector = Math.floorMod(deepest + side * away, SECTORS);
                if (!(ratios[sector] < free * (1 - EDGE_DEPTH))) {
                    break;
                }
                dip.set(sector);
            }
        }
        return dip;
    }

    /** Each run of sectors is widened by half a sector on either side, where a wake's edge hides under the median. */
    private static List<Sector> sectors(BitSet shadowed) {
        List<Sector> found = new ArrayList<>();
        shadowed.stream()
                .filter(first -> !shadowed.get(Math.floorMod(first - 1, SECTORS)))
                .forEach(first -> {
                    int count = 1;
                    while (shadowed.get((first + count) % SECTORS)) {
                        count++;
                    }
                    found.add(new Sector(
                            Directions.normal((first + (count - 1) / 2.0) * SECTOR_DEGREES),
                            Math.min(180, (count + 1) * SECTOR_DEGREES)));
                });
        return found;
    }
}
