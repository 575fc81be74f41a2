package kazami.analysis.kpi;

/**
 * The Carbon Trust's acceptance grades, as tabled by Enoki and Ishihara, with the best first. A figure that is NaN
 * fails.
 */
public enum Grade {
    BEST_PRACTICE,
    MINIMUM,
    FAIL;

    public static Grade ofSpeed(double slope, double r2) {
        if (slope >= 0.98 && slope <= 1.02 && r2 > 0.98) {
            return BEST_PRACTICE;
        }
        return slope >= 0.97 && slope <= 1.03 && r2 > 0.97 ? MINIMUM : FAIL;
    }

    public static Grade ofDirection(double slope, double offset, double r2) {
        if (slope >= 0.97 && slope <= 1.03 && Math.abs(offset) <= 5 && r2 > 0.97) {
            return BEST_PRACTICE;
        }
        return slope >= 0.95 && slope <= 1.05 && Math.abs(offset) <= 10 && r2 > 0.95 ? MINIMUM : FAIL;
    }

    public Grade worse(Grade other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
