package kazami.ingest.query.area;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import kazami.ingest.gis.ShapeIndex;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Sphere;
import kazami.ingest.store.layers.StoredLayer;
import org.jspecify.annotations.Nullable;

/**
 * Where one may build, by a user's layers and by the coast. Each limit is judged at a position itself.
 *
 * @param within the zones, in each of which a place must lie
 * @param depths in metres, positive downward
 * @param slopes in degrees
 */
public record SitingLimits(
        List<StoredLayer> exclude,
        List<StoredLayer> within,
        @Nullable StoredLayer depth,
        Bounds depths,
        @Nullable StoredLayer dem,
        Bounds elevations,
        Bounds slopes,
        Bounds shoreKm) {
    // The coast is looked for this far past a limit, so that one search also settles the points that follow.
    private static final double LOOKAHEAD_KM = 150;
    // Distances to the coast are good to this share, and to this many kilometres.
    private static final double SLACK = 0.01;

    private interface Figure {
        float[] at(double[] lats, double[] lons) throws IOException;
    }

    /** What a limit makes of a place. One that a layer says nothing of is not taken to meet its limit. */
    public enum Outcome {
        PASSES,
        FAILS,
        UNKNOWN;

        static Outcome of(boolean passes) {
            return passes ? PASSES : FAILS;
        }
    }

    /** Takes each limit in turn. */
    public interface Judge {
        void keep(String reason, Test test) throws IOException;
    }

    public interface Test {
        /** Judges the positions, by their places in the lists. The result may be asked from several threads. */
        IntFunction<Outcome> of(double[] lats, double[] lons) throws IOException;
    }

    public void apply(Judge judge) throws IOException {
        for (StoredLayer layer : within) {
            ShapeIndex zone = layer.shapes();
            judge.keep(
                    "within:" + layer.info().id(),
                    (lats, lons) -> i -> Outcome.of(zone.featureAt(lats[i], lons[i]) >= 0));
        }
        for (StoredLayer layer : exclude) {
            ShapeIndex closed = layer.shapes();
            judge.keep(
                    "exclude:" + layer.info().id(),
                    (lats, lons) -> i -> Outcome.of(closed.featureAt(lats[i], lons[i]) < 0));
        }
        bound(judge, "depth", depths, this::depthsAt);
        bound(judge, "elevation", elevations, this::elevationsAt);
        bound(judge, "slope", slopes, this::slopesAt);
        if (shoreKm.given()) {
            judge.keep("shore", (lats, lons) -> {
                BitSet passing = byShore(lats, lons);
                return i -> Outcome.of(passing.get(i));
            });
        }
    }

    private static void bound(Judge judge, String name, Bounds bounds, Figure figure) throws IOException {
        if (bounds.given()) {
            judge.keep(name, (lats, lons) -> {
                float[] values = figure.at(lats, lons);
                return i -> Float.isNaN(values[i]) ? Outcome.UNKNOWN : Outcome.of(bounds.hold(values[i]));
            });
        }
    }

    /** Each of these three is NaN where its layer has no value, or is not given. */
    float[] depthsAt(double[] lats, double[] lons) throws IOException {
        float[] values = depth == null ? none(lats) : depth.heights().at(lats, lons);
        for (int i = 0; i < values.length; i++) {
            values[i] = 0 - values[i];
        }
        return values;
    }

    float[] elevationsAt(double[] lats, double[] lons) throws IOException {
        return dem == null ? none(lats) : dem.heights().at(lats, lons);
    }

    float[] slopesAt(double[] lats, double[] lons) throws IOException {
        return dem == null ? none(lats) : dem.heights().slopes(lats, lons);
    }

    private static float[] none(double[] places) {
        float[] values = new float[places.length];
        Arrays.fill(values, Float.NaN);
        return values;
    }

    /** A step changes the distance to the coast by no more than its length, so most points need no search of their own. */
    private BitSet byShore(double[] lats, double[] lons) {
        double reach = LOOKAHEAD_KM + Math.max(shoreKm.least(), Double.isFinite(shoreKm.most()) ? shoreKm.most() : 0);
        BitSet passing = new BitSet();
        double leeway = -1;
        for (int i = 0, searched = 0; i < lats.length; i++) {
            if (Sphere.distanceKm(lats[searched], lons[searched], lats[i], lons[i]) < leeway) {
                passing.set(i, passing.get(searched));
            } else {
                searched = i;
                double km = Math.min(reach, Coastline.shipped().distanceKm(lats[i], lons[i], reach));
                passing.set(i, km >= shoreKm.least() && km <= shoreKm.most());
                leeway = (1 - SLACK) * Math.min(Math.abs(km - shoreKm.least()), Math.abs(km - shoreKm.most())) - SLACK;
            }
        }
        return passing;
    }
}
