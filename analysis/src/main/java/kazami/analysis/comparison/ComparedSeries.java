package kazami.analysis.comparison;

import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison.
 *
 * @param origin how a model's series was made, or null for a measurement
 */
public record ComparedSeries(Series series, @Nullable ModelOrigin origin) {
    /**
     * How each slot of a model's series was made; NaN where it has no value.
     *
     * @param uncorrected the speed at the stored height, m/s
     * @param heightRatio the effective height over the stored height
     */
    public record ModelOrigin(double[] uncorrected, double[] heightRatio, double[] leadHours) {}
}
