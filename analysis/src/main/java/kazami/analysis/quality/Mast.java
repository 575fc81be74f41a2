package kazami.analysis.quality;

/**
 * A tubular mast as a sensor sees it. Each ratio is the sensor's speed over the free wind's, for a wind direction.
 *
 * @param diameter the mast's diameter, m
 * @param distance from the mast's axis to the sensor, m
 * @param bearing from the mast to the sensor, degrees from true north
 */
public record Mast(double diameter, double distance, double bearing) {
    // Schlichting's plane wake has a half-width of 0.25 √(Cd D x); a Gaussian's σ is that over √(2 ln 2).
    private static final double WAKE_SPREAD = 0.212;

    /** Models potential flow round a cylinder, which is slower ahead of it and behind it, and faster beside it. */
    public double flowRatio(double direction) {
        double closeness = Math.pow(diameter / 2 / distance, 2);
        return Math.sqrt(1 - 2 * closeness * Math.cos(2 * Math.toRadians(direction - bearing)) + closeness * closeness);
    }

    /** Models a Gaussian wake whose deficit of momentum equals the mast's drag. */
    public double wakeRatio(double direction, double dragCoefficient) {
        double angle = Math.toRadians(direction + 180 - bearing);
        double downwind = distance * Math.cos(angle);
        if (downwind <= diameter / 2) {
            return 1;
        }
        double sigma = WAKE_SPREAD * Math.sqrt(dragCoefficient * diameter * downwind);
        double deepest = dragCoefficient * diameter / (2 * Math.sqrt(2 * Math.PI) * sigma);
        return 1 - deepest * Math.exp(-Math.pow(distance * Math.sin(angle) / sigma, 2) / 2);
    }
}
