package kazami.ingest.query.site;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import kazami.analysis.height.ShearBy;
import org.jspecify.annotations.Nullable;

/**
 * How a dataset's series was carried by the power law to a height that it did not measure.
 *
 * @param base the measured height that it started from, m
 * @param exponent the overall one, which also serves the records that {@code shearBy} gives none
 * @param source {@code given}, or {@code measured} for the shear of the whole dataset
 * @param heights those whose shear was measured
 */
public record Extrapolation(
        double base,
        double exponent,
        String source,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ShearBy shearBy,
        List<Double> heights) {}
