package kazami.analysis.wake;

import java.util.List;
import kazami.analysis.series.Directions;

/**
 * A wind climate by sector, as a file gives it. The sectors are evenly spaced and run clockwise.
 *
 * @param firstCentre degrees from true north
 * @param shares of the time, in any unit
 * @param height m above the ground; NaN where the file does not say
 */
public record SectorClimate(double firstCentre, double[] shares, List<Speeds> speeds, double height) {
    /** The distribution of one sector's speeds. */
    public interface Speeds {
        /** Returns the share of the sector's time under a speed. */
        double below(double speed);

        /** Returns the m/s between the speeds that stand for it. */
        double step();

        /** Returns the first of those speeds. */
        double first();
    }

    /** Whole speeds stand for a Weibull distribution, as in PyWake. */
    public record OfWeibull(double a, double k) implements Speeds {
        @Override
        public double below(double speed) {
            return speed <= 0 ? 0 : -Math.expm1(-Math.pow(speed / a, k));
        }

        @Override
        public double step() {
            return 1;
        }

        @Override
        public double first() {
            return 0;
        }
    }

    /** The speeds within a bin are taken to be evenly spread. {@code totals} is the share under each bin's top. */
    public record OfBins(double[] tops, double[] totals) implements Speeds {
        @Override
        public double below(double speed) {
            for (int bin = 0; bin < tops.length; bin++) {
                if (speed < tops[bin]) {
                    double floor = bin == 0 ? 0 : tops[bin - 1];
                    double before = bin == 0 ? 0 : totals[bin - 1];
                    return before + (totals[bin] - before) * Math.max(0, speed - floor) / (tops[bin] - floor);
                }
            }
            return 1;
        }

        @Override
        public double step() {
            return 0.5;
        }

        @Override
        public double first() {
            return 0.25;
        }
    }

    /** A direction halfway between two centres goes to the one anticlockwise of it. */
    int sectorOf(int degree) {
        return Math.floorMod(
                (int) Math.ceil(Directions.normal(degree - firstCentre) * shares.length / 360 - 0.5 - 1e-9),
                shares.length);
    }
}
