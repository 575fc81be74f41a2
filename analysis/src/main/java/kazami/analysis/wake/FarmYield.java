package kazami.analysis.wake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.budget.NetEnergy;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Directions;

/**
 * A farm's energy in MWh a year, before and after its wakes.
 *
 * @param gross of each of its own turbines
 * @param sensitivity the percent of waked energy that one percent of speed makes
 */
public record FarmYield(double[] gross, double[] waked, double[] meanSpeeds, List<Sector> sectors, double sensitivity) {
    /** {@code wakeLoss} is in percent. */
    public record Sector(String name, double direction, double grossMwh, double wakedMwh, double wakeLoss) {}

    /** One direction's sums in kW, by turbine, and for the whole farm by whole m/s of free speed. */
    private record Sums(double[] gross, double[] waked, double[] grossBySpeed, double[] wakedBySpeed) {}

    private static final int SPEED_BINS = 101;
    private static final double MWH = Energy.YEAR_HOURS / 1000;

    /**
     * Sums over a table, with the directions shared among all cores.
     *
     * @param own how many of the first rotors are the farm's; the rest are neighbours', and only cast wakes
     * @param speedUps for each rotor, its free speed over the table's in each of some even sectors
     */
    public static FarmYield of(
            List<Rotor> rotors, int own, double[][] speedUps, WindTable table, WakeSettings settings, int sectors) {
        List<Sums> rows = IntStream.range(0, table.directions().length)
                .parallel()
                .mapToObj(row -> direction(rotors, own, speedUps, table, row, settings))
                .toList();
        double[] gross = new double[own];
        double[] waked = new double[own];
        double[] means = new double[own];
        double[][] bySector = new double[sectors][2];
        double[][] bySpeed = new double[2][SPEED_BINS];
        double listedMean = 0;
        for (int row = 0; row < rows.size(); row++) {
            Sums sums = rows.get(row);
            double[] sector = bySector[Directions.sector(table.directions()[row] - 1e-9, sectors)];
            double part = 0;
            for (int s = 0; s < table.speeds()[row].length; s++) {

                part += table.weights()[row][s] * table.speeds()[row][s];
            }
            listedMean += part;
            for (int i = 0; i < own; i++) {
                gross[i] += MWH * sums.gross[i];
                waked[i] += MWH * sums.waked[i];
                means[i] += part * speedUp(speedUps[i], table.directions()[row]);
                sector[0] += MWH * sums.gross[i];
                sector[1] += MWH * sums.waked[i];
            }
            for (int bin = 0; bin < SPEED_BINS; bin++) {
                bySpeed[0][bin] += sums.grossBySpeed[bin];
                bySpeed[1][bin] += sums.wakedBySpeed[bin];
            }
        }
        double whole = table.meanSpeed() / listedMean;
        return new FarmYield(
                gross,
                waked,
                Arrays.stream(means).map(mean -> mean * whole).toArray(),
                IntStream.range(0, sectors)
                        .mapToObj(i -> new Sector(
                                Directions.sectorName(i, sectors),
                                360.0 * i / sectors,
                                bySector[i][0],
                                bySector[i][1],
                                loss(bySector[i][0], bySector[i][1])))
                        .toList(),
                sensitivity(rotors.get(0).curve(), speedUps[0], table, settings, bySpeed));
    }

    private static double speedUp(double[] bySector, double direction) {
        return bySector.length == 1 ? bySector[0] : bySector[Directions.sector(direction, bySector.length)];
    }

    private static Sums direction(
            List<Rotor> rotors, int own, double[][] speedUps, WindTable table, int row, WakeSettings settings) {
        double[] free = table.speeds()[row];
        double[] weights = table.weights()[row];
        double[] factors = Arrays.stream(speedUps)
                .mapToDouble(bySector -> speedUp(bySector, table.directions()[row]))
                .toArray();
        double[][] speeds = WakeFlow.speeds(rotors, settings, table.directions()[row], free, factors);
        Sums sums = new Sums(new double[own], new double[own], new double[SPEED_BINS], new double[SPEED_BINS]);
        for (int i = 0; i < own; i++) {
            PowerCurve curve = rotors.get(i).curve();
            double scale = curve.speedScale(settings.density());
            for (int s = 0; s < free.length; s++) {
                double gross = weights[s] * curve.statedKw(scale * (free[s] * factors[i]));
                double waked = weights[s] * curve.statedKw(scale * speeds[i][s]);
                sums.gross[i] += gross;
                sums.waked[i] += waked;
                sums.grossBySpeed[bin(free[s])] += gross;
                sums.wakedBySpeed[bin(free[s])] += waked;
            }
        }
        return sums;
    }

    private static int bin(double speed) {
        return (int) Math.min(SPEED_BINS - 1, speed + 0.5);
    }

    /** Moves the first turbine's wind along its curve and along the farm's efficiency by speed, which spares a second run. */
    private static double sensitivity(
            PowerCurve curve, double[] speedUps, WindTable table, WakeSettings settings, double[][] bySpeed) {
        double[] efficiency = new double[SPEED_BINS + 1];
        Arrays.setAll(
                efficiency, bin -> bin < SPEED_BINS && bySpeed[0][bin] > 0 ? bySpeed[1][bin] / bySpeed[0][bin] : 1);
        double scale = curve.speedScale(settings.density());
        return NetEnergy.sensitivity(factor -> {
            double kw = 0;
            for (int row = 0; row < table.directions().length; row++) {
                double toCurve = factor * scale * speedUp(speedUps, table.directions()[row]);
                for (int s = 0; s < table.speeds()[row].length; s++) {
                    double speed = Math.min(SPEED_BINS - 1, factor * table.speeds()[row][s]);
                    int below = (int) speed;
                    kw += table.weights()[row][s]
                            * curve.statedKw(toCurve * table.speeds()[row][s])
                            * (efficiency[below] + (speed - below) * (efficiency[below + 1] - efficiency[below]));
                }
            }
            return kw;
        });
    }

    /** Returns the percent of the gross energy that is lost, which is 0 where there is none. */
    public static double loss(double gross, double waked) {
        return gross > 0 ? 100 * (1 - waked / gross) : 0;
    }

    public double grossMwh() {
        return Arrays.stream(gross).sum();
    }

    public double wakedMwh() {
        return Arrays.stream(waked).sum();
    }

    public double wakeLoss() {
        return loss(grossMwh(), wakedMwh());
    }
}
