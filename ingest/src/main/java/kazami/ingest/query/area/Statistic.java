package kazami.ingest.query.area;

import java.time.ZoneOffset;
import java.util.List;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Series;

/** A figure of the wind climate that can be mapped. Air has the standard density. */
public enum Statistic {
    /** The mean speed, m/s. */
    MEAN_SPEED,
    /** The mean power density, W/m². */
    POWER_DENSITY,
    /** The Weibull scale, m/s. */
    WEIBULL_A,
    WEIBULL_K,
    /** A turbine's gross capacity factor, percent. */
    CAPACITY_FACTOR;

    /** Computes the figure exactly, from a point's own series. */
    public double of(Series series, PowerCurve turbine) {
        AirDensity air = AirDensity.constant(AirDensity.STANDARD);
        if (this == CAPACITY_FACTOR) {
            return Energy.of(series, turbine, air, ZoneOffset.UTC, List.of()).capacityFactor();
        }
        Climate climate = Climate.of(series, ZoneOffset.UTC, 1, air, List.of());
        return switch (this) {
            case POWER_DENSITY -> climate.powerDensity();
            case WEIBULL_A -> climate.weibull().a();
            case WEIBULL_K -> climate.weibull().k();
            default -> climate.mean();
        };
    }
}
