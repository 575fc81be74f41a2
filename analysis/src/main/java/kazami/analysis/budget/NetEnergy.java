package kazami.analysis.budget;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Energy after losses, in MWh a year, and how likely it is to be reached. Losses multiply. Uncertainties are taken to be
 * independent and normal, and are summed in squares.
 *
 * @param totalLoss percent of the gross energy
 * @param sensitivity the percent of energy that one percent of speed makes
 * @param horizons the mean of 1, 10 and 20 future years
 */
public record NetEnergy(
        double grossMwh,
        double totalLoss,
        double netMwh,
        double sensitivity,
        List<BudgetEntry> budget,
        List<Horizon> horizons) {
    // The standard normal's 75th, 90th and 99th percentiles.
    private static final double Z_75 = 0.6745;
    public static final double Z_90 = 1.2816;
    private static final double Z_99 = 2.3263;

    /** {@code uncertainty} is the standard deviation of the energy, in percent. */
    public record Horizon(int years, double uncertainty, double p50Mwh, double p75Mwh, double p90Mwh, double p99Mwh) {}

    public static NetEnergy of(double grossMwh, double sensitivity, List<BudgetEntry> budget) {
        double kept = budget.stream()
                .filter(one -> one.item().kind == Item.Kind.LOSS)
                .mapToDouble(one -> 1 - one.percent() / 100)
                .reduce(1, (a, b) -> a * b);
        double net = grossMwh * kept;
        return new NetEnergy(
                grossMwh,
                100 * (1 - kept),
                net,
                sensitivity,
                budget,
                IntStream.of(1, 10, 20)
                        .mapToObj(years -> {
                            double sigma = Math.sqrt(budget.stream()
                                    .mapToDouble(one -> Math.pow(inEnergy(one, sensitivity, years), 2))
                                    .sum());
                            DoubleUnaryOperator reached = z -> Math.max(0, net * (1 - z * sigma / 100));
                            return new Horizon(
                                    years,
                                    sigma,
                                    net,
                                    reached.applyAsDouble(Z_75),
                                    reached.applyAsDouble(Z_90),
                                    reached.applyAsDouble(Z_99));
                        })
                        .toList());
    }

    /** Returns the figures for a project's life. */
    public Horizon life() {
        return horizons.get(horizons.size() - 1);
    }

    /** Returns an entry's standard deviation in percent of the mean energy of some years. A loss has none. */
    public static double inEnergy(BudgetEntry entry, double sensitivity, int years) {
        return switch (entry.item().kind) {
            case LOSS -> 0;
            case ENERGY -> entry.percent();
            case SPEED ->
                Math.abs(sensitivity)
                        * entry.percent()
                        / (entry.item() == Item.FUTURE_UNCERTAINTY ? Math.sqrt(years) : 1);
        };
    }

    /** Works the sensitivity out from the energy of a wind whose speeds are all multiplied by a factor. */
    public static double sensitivity(DoubleUnaryOperator energyAtFactor) {
        double more = energyAtFactor.applyAsDouble(1.02);
        double less = energyAtFactor.applyAsDouble(0.98);
        return more + less > 0 ? (more - less) / (more + less) / 0.02 : 0;
    }
}
