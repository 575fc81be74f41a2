package kazami.ingest.store.catalogue;

import com.google.common.base.CaseFormat;

/** A number that a rule takes, with its range and its default; NaN where the user must give it. */
public enum RuleSetting {
    RECORDS(2, 100_000, 12),
    TEMPERATURE(-50, 20, 2),
    JUMP(0.1, 75, 8),
    SLOPE(0.01, 100, 1),
    OFFSET(-360, 360, 0),
    DIAMETER(0.01, 50, Double.NaN),
    DISTANCE(0.05, 2000, Double.NaN),
    BEARING(0, 360, Double.NaN),
    DRAG(0.01, 3, 1.2),
    WIDTH(1, 180, 60),
    /** The default is opposite the first boom. */
    OTHER_BEARING(0, 360, Double.NaN),
    /** 1 to average two booms where neither is shadowed. A pair that was stored without this setting only switches. */
    AVERAGE(0, 1, 1);

    public final double least;
    public final double most;
    public final double standard;

    RuleSetting(double least, double most, double standard) {
        this.least = least;
        this.most = most;
        this.standard = standard;
    }

    public String key() {
        return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
    }
}
