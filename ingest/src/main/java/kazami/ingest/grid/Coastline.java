package kazami.ingest.grid;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;

/** Natural Earth's 1:10 million land, good to a kilometre or so. Lakes count as land. */
public final class Coastline {
    private static final int STRIPS_PER_DEGREE = 10;
    private static final int STRIPS = 360 * STRIPS_PER_DEGREE;

    /** Receives a piece of coast, in degrees. */
    public interface Segments {
        void accept(double lon1, double lat1, double lon2, double lat2);
    }

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Topology(Transform transform, int[][][] arcs) {}

    record Transform(double[] scale, double[] translate) {}

    private static final class Shipped {
        static final Coastline LAND = new Coastline(read());
    }

    // Four values a segment: the western end's longitude and latitude, then the eastern end's.
    private final float[] ends;
    // For each strip between two meridians, the offsets in ends of the segments that touch it.
    private final int[][] strips = new int[STRIPS][];

    private Coastline(float[] ends) {
        this.ends = ends;
        int[] counts = new int[STRIPS];
        for (int at = 0; at < ends.length; at += 4) {
            forStrips(at, strip -> counts[strip]++);
        }
        Arrays.setAll(strips, strip -> new int[counts[strip]]);
        for (int at = 0; at < ends.length; at += 4) {
            int segment = at;
            forStrips(at, strip -> strips[strip][--counts[strip]] = segment);
        }
    }

    /** Loaded on first use. */
    public static Coastline shipped() {
        return Shipped.LAND;
    }

    /** Whether a position is on land. It counts the coasts between the position and the North Pole, which is sea. */
    public boolean isLand(double lat, double lon) {
        boolean[] land = {false};
        forCrossings(lon, crossing -> land[0] ^= crossing > lat);
        return land[0];
    }

    /** Returns the latitudes at which a meridian crosses a coast, in no order. */
    public double[] crossings(double lon) {
        DoubleStream.Builder found = DoubleStream.builder();
        forCrossings(lon, found);
        return found.build().toArray();
    }

    private void forCrossings(double lon, DoubleConsumer crossings) {
        double x = Sphere.longitude(lon);
        for (int at : strips[Math.floorMod(strip(x), STRIPS)]) {
            double turned = x < ends[at] ? x + 360 : x;
            if (turned >= ends[at] && turned < ends[at + 2]) {
                double share = (turned - ends[at]) / (ends[at + 2] - ends[at]);
                crossings.accept(ends[at + 1] + share * (ends[at + 3] - ends[at + 1]));
            }
        }
    }

    /** The segments that reach into a box that does not cross the 180th meridian. */
    public void forSegments(Box box, Segments segments) {
        int first = Math.max(0, strip(box.west()));
        for (int strip = first; strip <= Math.min(STRIPS - 1, strip(box.east())); strip++) {
            for (int at : strips[strip]) {
                boolean firstSeen = strip == Math.max(first, strip(ends[at]));
                if (firstSeen
                        && Math.max(ends[at + 1], ends[at + 3]) >= box.south()
                        && Math.min(ends[at + 1], ends[at + 3]) <= box.north()) {
                    segments.accept(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
                }
            }
        }
    }

    /** Returns the distance along the ground to the nearest coast. It is infinite where none is within reach. */
    public double distanceKm(double lat, double lon, double reachKm) {
        double x = Sphere.longitude(lon);
        double narrowing = Math.cos(Math.toRadians(lat));
        double best = reachKm;
        for (int away = 0; away <= STRIPS / 2; away++) {
            // No point of a meridian is nearer than this.
            double across = Math.toRadians(Math.min(90, (away - 1.0) / STRIPS_PER_DEGREE));
            if (Math.asin(narrowing * Math.sin(across)) * Sphere.RADIUS_KM > best) {
                break;
            }
            for (int side = -1; side <= (away == 0 ? -1 : 1); side += 2) {
                for (int at : strips[Math.floorMod(strip(x) + side * away, STRIPS)]) {
                    if ((Math.abs(ends[at + 1] - lat) - Math.abs(ends[at + 3] - ends[at + 1])) * Sphere.KM_PER_DEGREE
                            < best) {
                        best = Math.min(best, segmentKm(at, lat, x, narrowing));
                    }
                }
            }
        }
        return best < reachKm ? best : Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the distance to one segment. Its nearest point is found on a flat map, which is accurate enough for
     * segments so short.
     */
    private double segmentKm(int at, double lat, double lon, double narrowing) {
        double east = (ends[at + 2] - ends[at]) * narrowing;
        double north = ends[at + 3] - ends[at + 1];
        double along = (Sphere.longitude(lon - ends[at]) * narrowing * east + (lat - ends[at + 1]) * north)
                / (east * east + north * north);
        double share = along > 0 ? Math.min(1, along) : 0;
        return Sphere.distanceKm(lat, lon, ends[at + 1] + share * north, ends[at] + share * (ends[at + 2] - ends[at]));
    }

    private void forStrips(int at, IntConsumer action) {
        for (int strip = strip(ends[at]); strip <= strip(ends[at + 2]); strip++) {
            action.accept(Math.floorMod(strip, STRIPS));
        }
    }

    private static int strip(double lon) {
        return (int) Math.floor((lon + 180) * STRIPS_PER_DEGREE);
    }

    private static float[] read() {
        Topology topology;
        try (InputStream in =
                new GZIPInputStream(Coastline.class.getResourceAsStream("/kazami/data/land-10m.json.gz"))) {
            topology = new ObjectMapper().readValue(in, Topology.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double[] scale = topology.transform().scale();
        double[] origin = topology.transform().translate();
        float[] ends = new float
                [4
                        * Arrays.stream(topology.arcs())
                                .mapToInt(arc -> arc.length - 1)
                                .sum()];
        int at = 0;
        // TopoJSON gives each point of an arc as a whole-number step from the one before.
        for (int[][] arc : topology.arcs()) {
            int x = arc[0][0];
            int y = arc[0][1];
            for (int i = 1; i < arc.length; i++) {
                float lon1 = (float) Sphere.longitude((float) (origin[0] + scale[0] * x));
                float lat1 = (float) (origin[1] + scale[1] * y);
                x += arc[i][0];
                y += arc[i][1];
                float lon2 = (float) Sphere.longitude((float) (origin[0] + scale[0] * x));
                float lat2 = (float) (origin[1] + scale[1] * y);
                boolean eastward = Sphere.eastOf(lon1, lon2) < 180;
                ends[at] = eastward ? lon1 : lon2;
                ends[at + 1] = eastward ? lat1 : lat2;
                ends[at + 2] = eastward ? lon2 : lon1;
                ends[at + 3] = eastward ? lat2 : lat1;
                if (ends[at + 2] < ends[at]) {
                    ends[at + 2] += 360;
                }
                at += 4;
            }
        }
        return ends;
    }
}
