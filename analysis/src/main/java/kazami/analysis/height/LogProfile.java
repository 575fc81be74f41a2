package kazami.analysis.height;

import org.jspecify.annotations.Nullable;

/** Wind between the levels of a model's column: U and V, each linear in the logarithm of the height. */
public final class LogProfile {
    /** The wind in m/s at one height, in metres above the model's terrain. */
    public record Sample(double height, double u, double v) {}

    private LogProfile() {}

    /** Returns null when no two samples enclose z: a profile is never extrapolated. */
    public static @Nullable Sample at(double z, Iterable<Sample> column) {
        Sample below = null;
        Sample above = null;
        for (Sample sample : column) {
            if (sample.height() <= z && (below == null || sample.height() > below.height())) {
                below = sample;
            }
            if (sample.height() >= z && (above == null || sample.height() < above.height())) {
                above = sample;
            }
        }
        if (below == null || above == null) {
            return null;
        }
        double span = Math.log(above.height() / below.height());
        double share = span == 0 ? 0 : Math.log(z / below.height()) / span;
        return new Sample(z, below.u() + share * (above.u() - below.u()), below.v() + share * (above.v() - below.v()));
    }
}
