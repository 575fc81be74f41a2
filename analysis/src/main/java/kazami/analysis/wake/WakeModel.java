package kazami.analysis.wake;

/** The engineering wake models. The manual gives their equations and their papers. */
public enum WakeModel {
    JENSEN,
    BASTANKHAH,
    NIAYIFAR,
    TURBOPARK;

    public static final double JENSEN_AT_SEA = 0.05;
    public static final double JENSEN_ON_LAND = 0.075;
    public static final double BASTANKHAH_GROWTH = 0.0324555;

    /** Whether its wakes widen by a given constant, and not by the turbulence. */
    public boolean takesK() {
        return this == JENSEN || this == BASTANKHAH;
    }
}
