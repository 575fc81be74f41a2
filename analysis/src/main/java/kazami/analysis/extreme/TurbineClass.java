package kazami.analysis.extreme;

/** The classes of IEC 61400-1, the mildest first. The figures are at second hand. Class T here has class I's mean. */
public enum TurbineClass {
    III(37.5, 7.5),
    II(42.5, 8.5),
    I(50, 10),
    T(57, 10);

    /** The 50-year ten-minute wind and the annual mean at the hub, in m/s. */
    public final double reference;

    public final double mean;

    TurbineClass(double reference, double mean) {
        this.reference = reference;
        this.mean = mean;
    }
}
