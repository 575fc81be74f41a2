package kazami.analysis.cup;

/**
 * Fujita et al.'s cup anemometer, dv/dt = k |w - v| (w - v), where w is the wind and v the reading. The distance
 * constant is in metres.
 */
public record Cup(double distanceConstant) {
    private static final double LINEARISED = Math.PI / (2 * Math.sqrt(2));
    private static final double SUBSTEP_SECONDS = 0.02;
    private static final int MOST_SUBSTEPS = 100;

    /** Returns the cup that has this time constant, in seconds, in a wind of this standard deviation, in m/s. */
    static Cup ofTimeConstant(double seconds, double sigma) {
        return new Cup((Math.E - 1) * seconds * sigma / LINEARISED);
    }

    /** Returns the k of the cup's equation, per metre. */
    public double k() {
        return (Math.E - 1) / distanceConstant;
    }

    /** Returns the time constant of the linearised cup, in seconds. */
    public double timeConstant(double sigma) {
        return LINEARISED / (k() * sigma);
    }

    /**
     * Returns the cup's reading after the wind has run linearly from one speed to another. Each substep uses the
     * equation's exact solution.
     */
    double follow(double reading, double windFrom, double windTo, double seconds) {
        int substeps = (int) Math.min(MOST_SUBSTEPS, Math.ceil(seconds / SUBSTEP_SECONDS));
        double gain = k() * seconds / substeps;
        double speed = reading;
        for (int i = 0; i < substeps; i++) {
            double wind = windFrom + (windTo - windFrom) * (i + 0.5) / substeps;
            double lag = wind - speed;
            speed = wind - lag / (1 + gain * Math.abs(lag));
        }
        return speed;
    }

    /** As {@link #follow}, for a cup with the textbook lag, dv/dt = (w - v) v / L. */
    double followInFirstOrder(double reading, double windFrom, double windTo, double seconds) {
        int substeps = (int) Math.min(MOST_SUBSTEPS, Math.ceil(seconds / SUBSTEP_SECONDS));
        double speed = reading;
        for (int i = 0; i < substeps; i++) {
            double wind = windFrom + (windTo - windFrom) * (i + 0.5) / substeps;
            // By this equation a cup at rest would never start, so it is taken to turn a little.
            speed = wind - (wind - speed) * Math.exp(-Math.max(speed, 0.5) * seconds / substeps / distanceConstant);
        }
        return speed;
    }
}
