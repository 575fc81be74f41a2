package kazami.analysis.cup;

import kazami.analysis.series.Moments;

/**
 * Which equation a cup's record follows in a sonic's wind.
 *
 * @param model the one of the two that comes closer, whose L in m is {@code distanceConstant}
 */
public record RecordFit(Model model, double distanceConstant, Tried nonlinear, Tried firstOrder) {
    static final int CLOCK_SECONDS = 5;

    public enum Model {
        NONLINEAR,
        FIRST_ORDER
    }

    /** {@code misfit} is the root mean square of the difference from the cup's record, m/s. */
    public record Tried(double distanceConstant, double misfit) {}

    static RecordFit of(GaplessStretch stretch) {
        Tried nonlinear = best(stretch, Model.NONLINEAR);
        Tried firstOrder = best(stretch, Model.FIRST_ORDER);
        return firstOrder.misfit < nonlinear.misfit
                ? new RecordFit(Model.FIRST_ORDER, firstOrder.distanceConstant, nonlinear, firstOrder)
                : new RecordFit(Model.NONLINEAR, nonlinear.distanceConstant, nonlinear, firstOrder);
    }

    /** Whether the worse equation misses by under a tenth more than the better. */
    boolean isClose() {
        return Math.abs(Math.log(nonlinear.misfit / firstOrder.misfit)) < 0.1;
    }

    private static Tried best(GaplessStretch stretch, Model model) {
        double metres = Spectra.least(tried -> misfit(stretch, new Cup(tried), model));
        return new Tried(metres, Math.sqrt(misfit(stretch, new Cup(metres), model)));
    }

    /**
     * Measures the misfit as the variance of the difference at the best shift in time, so that offsets between the
     * instruments and their clocks do not count.
     */
    private static double misfit(GaplessStretch stretch, Cup cup, Model model) {
        double[] readings = stretch.cup().clone();
        double[] wind = stretch.sonic();
        for (int i = 1; i < readings.length; i++) {
            readings[i] = model == Model.NONLINEAR
                    ? cup.follow(readings[i - 1], wind[i - 1], wind[i], stretch.step())
                    : cup.followInFirstOrder(readings[i - 1], wind[i - 1], wind[i], stretch.step());
        }
        int reach = (int) Math.min(readings.length / 8.0, Math.rint(CLOCK_SECONDS / stretch.step()));
        double least = Double.POSITIVE_INFINITY;
        for (int shift = -reach; shift <= reach; shift++) {
            Moments differences = new Moments();
            for (int i = reach; i < readings.length - reach; i++) {
                differences.add(readings[i + shift] - stretch.cup()[i], 0);
            }
            least = Math.min(least, differences.varianceX());
        }
        return least;
    }
}
