package kazami.analysis.budget;

/**
 * One line of a budget, in percent. A loss takes that share of the energy, and an uncertainty is a standard deviation. The
 * defaults are Kazami's own, of the size that is usual in practice, and are there to be replaced.
 */
public enum Item {
    WAKE_LOSS(Kind.LOSS, 8),
    AVAILABILITY_LOSS(Kind.LOSS, 4),
    ELECTRICAL_LOSS(Kind.LOSS, 2),
    PERFORMANCE_LOSS(Kind.LOSS, 2),
    ENVIRONMENT_LOSS(Kind.LOSS, 1.5),
    CURTAILMENT_LOSS(Kind.LOSS, 0.5),
    MEASUREMENT_UNCERTAINTY(Kind.SPEED, 2.5),
    LONG_TERM_UNCERTAINTY(Kind.SPEED, 6),
    /** Of one year's mean. That of n years is this over √n. */
    FUTURE_UNCERTAINTY(Kind.SPEED, 6),
    VERTICAL_UNCERTAINTY(Kind.SPEED, 2),
    HORIZONTAL_UNCERTAINTY(Kind.SPEED, 3),
    CURVE_UNCERTAINTY(Kind.ENERGY, 4),
    WAKE_UNCERTAINTY(Kind.ENERGY, 2),
    LOSS_UNCERTAINTY(Kind.ENERGY, 2);

    /** A loss, or an uncertainty of the wind speed or of the energy. */
    public enum Kind {
        LOSS,
        SPEED,
        ENERGY
    }

    public final Kind kind;
    public final double standard;

    Item(Kind kind, double standard) {
        this.kind = kind;
        this.standard = standard;
    }
}
