package kazami.ingest.gis;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds what covers a position. A buffer is never built as a polygon: the distance to the shape is measured, which is
 * exact and takes no memory.
 */
public final class ShapeIndex {
    // JTS's own locator keeps an object for each edge. One box for a run of edges takes a thirtieth of that memory.
    private static final int RUN = 32;

    /** Some vertices of one path, from the first to the last. */
    private record Run(int first, int last) {}

    private record Part(int number, Envelope box) {}

    private final Shapes shapes;
    private final double buffer;
    private final Envelope extent = new Envelope();
    private final HPRtree parts = new HPRtree();
    // A part's runs are indexed when a position first falls in its box.
    private final AtomicReferenceArray<@Nullable HPRtree> runs;

    /** {@code buffer} is in metres. */
    public ShapeIndex(Shapes shapes, double buffer) {
        this.shapes = shapes;
        this.buffer = buffer;
        runs = new AtomicReferenceArray<>(shapes.owners().length);
        for (int part = 0; part < runs.length(); part++) {
            Envelope box = box(firstVertex(part), firstVertex(part + 1) - 1);
            parts.insert(box, new Part(part, box));
            extent.expandToInclude(box);
        }
        parts.build();
    }

    public Shapes shapes() {
        return shapes;
    }

    public double buffer() {
        return buffer;
    }

    private int firstVertex(int part) {
        return shapes.pathStarts()[shapes.partStarts()[part]];
    }

    private Envelope box(int first, int last) {
        Envelope box = new Envelope();
        for (int vertex = first; vertex <= last; vertex++) {
            box.expandToInclude(shapes.xy()[2 * vertex], shapes.xy()[2 * vertex + 1]);
        }
        return box;
    }

    private Envelope reach(double west, double south, double east, double north) {
        Envelope box = new Envelope(Shapes.units(west), Shapes.units(east), Shapes.units(south), Shapes.units(north));
        if (buffer > 0) {
            GroundScale scale = GroundScale.at(Math.max(Math.abs(south), Math.abs(north)));
            box.expandBy(
                    Shapes.UNITS_A_DEGREE * Math.min(360, buffer / scale.east()),
                    Shapes.UNITS_A_DEGREE * buffer / scale.north());
        }
        return box;
    }

    /** Returns the parts that may reach into a box of degrees, with their buffer. */
    public int[] partsIn(double west, double south, double east, double north) {
        List<?> found = parts.query(reach(west, south, east, north));
        return found.stream().mapToInt(part -> ((Part) part).number).toArray();
    }

    /** Returns the first feature that covers a position, or -1. An edge counts as inside. */
    public int featureAt(double lat, double lon) {
        int first = Integer.MAX_VALUE;
        for (int turn = -360; turn <= 360; turn += 360) {
            Envelope near = reach(lon + turn, lat, lon + turn, lat);
            List<?> found = near.intersects(extent) ? parts.query(near) : List.of();
            for (Object item : found) {
                Part part = (Part) item;
                if (shapes.feature(part.number) < first
                        && covers(part, near, Shapes.units(lon + turn), Shapes.units(lat))) {
                    first = shapes.feature(part.number);
                }
            }
        }
        return first == Integer.MAX_VALUE ? -1 : first;
    }

    private boolean covers(Part part, Envelope near, long x, long y) {
        if (shapes.isPolygon(part.number)
                && part.box.contains((double) x, (double) y)
                && inside(
                        runsIn(part.number, new Envelope((double) x, part.box.getMaxX(), (double) y, (double) y)),
                        x,
                        y)) {
            return true;
        }
        return buffer > 0 && within(runsIn(part.number, near), x, y);
    }

    private List<?> runsIn(int part, Envelope box) {
        if (firstVertex(part + 1) - firstVertex(part) <= 4 * RUN) {
            return runsOf(part);
        }
        HPRtree tree = runs.get(part);
        if (tree == null) {
            tree = new HPRtree();
            for (Run run : runsOf(part)) {
                tree.insert(box(run.first, run.last), run);
            }
            tree.build();
            runs.set(part, tree);
        }
        return tree.query(box);
    }

    /** Each run starts at the vertex where the one before it ends. */
    private List<Run> runsOf(int part) {
        List<Run> all = new ArrayList<>();
        for (int path = shapes.partStarts()[part]; path < shapes.partStarts()[part + 1]; path++) {
            int first = shapes.pathStarts()[path];
            int last = shapes.pathStarts()[path + 1] - 1;
            do {
                all.add(new Run(first, Math.min(last, first + RUN)));
                first += RUN;
            } while (first < last);
        }
        return all;
    }

    /** Counts the edges that a ray to the east crosses. Whole numbers make the test of each exact. */
    private boolean inside(List<?> candidates, long x, long y) {
        int[] xy = shapes.xy();
        boolean inside = false;
        for (Object item : candidates) {
            Run run = (Run) item;
            for (int at = 2 * run.first; at < 2 * run.last; at += 2) {
                long y1 = xy[at + 1] - y;
                long y2 = xy[at + 3] - y;
                if (y1 * y2 <= 0) {
                    long x1 = xy[at] - x;
                    long x2 = xy[at + 2] - x;
                    long turn = x1 * y2 - x2 * y1;
                    if (turn == 0 && x1 * x2 <= 0) {
                        return true;
                    }
                    inside ^= (y1 > 0) != (y2 > 0) && (turn > 0) == (y2 > y1);
                }
            }
        }
        return inside;
    }

    private boolean within(List<?> candidates, long x, long y) {
        GroundScale scale = GroundScale.at(y / Shapes.UNITS_A_DEGREE);
        double east = scale.east() / Shapes.UNITS_A_DEGREE;
        double north = scale.north() / Shapes.UNITS_A_DEGREE;
        int[] xy = shapes.xy();
        for (Object item : candidates) {
            Run run = (Run) item;
            for (int at = 2 * run.first; at <= 2 * run.last; at += 2) {
                int next = Math.min(at + 2, 2 * run.last);
                if (Line2D.ptSegDistSq(
                                east * (xy[at] - x),
                                north * (xy[at + 1] - y),
                                east * (xy[next] - x),
                                north * (xy[next + 1] - y),
                                0,
                                0)
                        <= buffer * buffer) {
                    return true;
                }
            }
        }
        return false;
    }
}
