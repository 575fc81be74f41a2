package kazami.analysis.extreme;

/** The terrain categories of Japan's Building Standard Law, from open sea to city. The figures are at second hand. */
public enum Roughness {
    I(5, 250, 0.10),
    II(5, 350, 0.15),
    III(5, 450, 0.20),
    IV(10, 550, 0.27);

    private final double lowest;
    private final double gradient;
    private final double exponent;

    Roughness(double lowest, double gradient, double exponent) {
        this.lowest = lowest;
        this.gradient = gradient;
        this.exponent = exponent;
    }

    /** Returns the design wind at a height in metres, from the municipality's basic speed V0. */
    public double speed(double v0, double height) {
        return v0 * 1.7 * Math.pow(Math.max(height, lowest) / gradient, exponent);
    }
}
