package kazami.ingest.query.site;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Series;
import kazami.ingest.store.catalogue.Dataset;

/**
 * How a dataset's series was carried by the power law to a height that it did not measure.
 *
 * @param base the measured height that it started from, m
 * @param source {@code given}, or {@code measured} for the shear of the whole dataset
 */
public record Extrapolation(double base, double exponent, String source) {
    /** Returns the measured height to start from: the one given, or else the nearest in ratio. */
    static double base(Dataset dataset, double height, HeightCorrection correction) {
        return Objects.requireNonNullElseGet(
                correction.base(),
                () -> dataset.heights().stream()
                        .min(Comparator.comparingDouble(measured -> Math.abs(Math.log(height / measured))))
                        .orElse(height));
    }

    /** Scales the speed to the height. Direction and standard deviation stay as they were measured. */
    Series apply(Series measured, String name, double height) {
        double factor = Math.pow(height / base, exponent);
        return Series.ofSpeedDirectionStd(
                name,
                measured.timeline(),
                IntStream.range(0, measured.size())
                        .mapToDouble(slot -> factor * measured.speed(slot))
                        .toArray(),
                IntStream.range(0, measured.size())
                        .mapToDouble(measured::direction)
                        .toArray(),
                IntStream.range(0, measured.size()).mapToDouble(measured::std).toArray());
    }
}
