package kazami.analysis.cup;

/** Fujita et al.'s cup anemometer, dv/dt = k |w - v| (w - v). The distance constant is m. */
public record Cup(double distanceConstant) {
    private static final double LINEARISED = Math.PI / (2 * Math.sqrt(2));
    private static final double SUBSTEP_SECONDS = 0.02;
    private static final int MOST_SUBSTEPS = 100;

    /** The cup that has this time constant, s, in a wind of this standard deviation, m/s. */
    static Cup ofTimeConstant(double seconds, double sigma) {
        return new Cup((Math.E - 1) * seconds * sigma / LINEARISED);
    }

    /** Per metre. */
    public double k() {
        return (Math.E - 1) / distanceConstant;
    }

    /** Of the linearised cup, s. */
    public double timeConstant(double sigma) {
        return LINEARISED / (k() * sigma);
    }

    /** What it reads after the wind has run linearly from one speed to another. Each substep is the equation's exact solution. */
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
}
