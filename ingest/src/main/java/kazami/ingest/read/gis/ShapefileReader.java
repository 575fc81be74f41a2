package kazami.ingest.read.gis;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.gis.CoordinateSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Reads a .shp file, as ESRI's Shapefile Technical Description of 1998 lays it out. Heights and measures are passed over. */
final class ShapefileReader {
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    // A vertex takes this much with its height, its measure and a part of its own.
    private static final int MOST_BYTES_A_VERTEX = 36;

    private ShapefileReader() {}

    static void read(
            Path shp, @Nullable Path dbf, String codePage, CoordinateSystem crs, GisAccount account, FeatureSink sink)
            throws IOException {
        if (dbf == null) {
            account.warn("The Shapefile came without its .dbf, so its features have no attributes.");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(shp), 1 << 16);
                DbfTable table = dbf == null ? null : new DbfTable(dbf, codePage, account)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
            long length =
                    header.limit() < HEADER_BYTES ? Long.MAX_VALUE : 2 * Integer.toUnsignedLong(header.getInt(24));
            if (length > Files.size(shp)) {
                throw Refusal.unusable("cut off: it is shorter than its header says. Copy or download it again.");
            }
            int number = 0;
            for (long at = HEADER_BYTES; at + 8 <= length; ) {
                long size = 2
                        * Integer.toUnsignedLong(
                                ByteBuffer.wrap(in.readNBytes(8)).getInt(4));
                at += 8 + size;
                number++;
                Geometry shape;
                try {
                    if (at > length) {
                        throw damaged();
                    }
                    Limit.FEATURE_VERTICES.check(size / MOST_BYTES_A_VERTEX);
                    shape = shape(ByteBuffer.wrap(in.readNBytes((int) size)).order(ByteOrder.LITTLE_ENDIAN));
                } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
                    throw Geometries.ofFeature(number, damaged());
                } catch (Refusal refusal) {
                    throw Geometries.ofFeature(number, refusal);
                }
                Map<String, String> properties = table == null ? Map.of() : table.next();
                if (properties != null) {
                    sink.accept(number, crs, shape, properties);
                }
            }
        }
    }

    private static Refusal damaged() {
        return Refusal.unusable("its record is damaged.");
    }

    private static Geometry shape(ByteBuffer record) {
        int type = record.getInt();
        if (type == 0) {
            return Geometries.all(List.of());
        }
        // The types with a height are 10 higher, and those with a measure 20.
        int flat = type < 30 ? type % 10 : 0;
        if (flat == 1) {
            return Geometries.points(points(record, 1));
        }
        record.position(record.position() + BOX_BYTES);
        if (flat == 8) {
            return Geometries.points(points(record, record.getInt()));
        } else if (flat != 3 && flat != 5) {
            throw Refusal.unusable("it is not a point, a line or a polygon, but of type " + type + ".");
        }
        int parts = record.getInt();
        int count = record.getInt();
        Limit.FEATURE_VERTICES.check(count);
        if (parts < 0 || parts > record.remaining() / Integer.BYTES) {
            throw damaged();
        }
        int[] starts = IntStream.rangeClosed(0, parts)
                .map(part -> part < parts ? record.getInt() : count)
                .toArray();
        List<double[]> runs = IntStream.range(0, parts)
                .mapToObj(part -> points(record, starts[part + 1] - starts[part]))
                .filter(run -> run.length > 0)
                .toList();
        return flat == 3
                ? Geometries.all(runs.stream().map(Geometries::line).toList())
                : polygons(runs.stream().map(Geometries::ring).toList());
    }

    private static double[] points(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining() / (2 * Double.BYTES)) {
            throw damaged();
        }
        double[] xy = new double[2 * count];
        record.asDoubleBuffer().get(xy);
        record.position(record.position() + xy.length * Double.BYTES);
        return xy;
    }

    /** A clockwise ring is a shell. Any other is a hole of the smallest shell around it or, where there is none, a shell too. */
    private static Geometry polygons(List<LinearRing> rings) {
        Map<Boolean, List<LinearRing>> byTurn = rings.stream()
                .collect(Collectors.partitioningBy(ring -> Area.ofRingSigned(ring.getCoordinateSequence()) < 0));
        List<Shell> shells = new ArrayList<>();
        STRtree index = new STRtree();
        for (LinearRing ring : Objects.requireNonNull(byTurn.get(false))) {
            shells.add(new Shell(ring));
            index.insert(ring.getEnvelopeInternal(), shells.get(shells.size() - 1));
        }
        for (LinearRing ring : Objects.requireNonNull(byTurn.get(true))) {
            List<?> near = index.query(ring.getEnvelopeInternal());
            near.stream()
                    .map(Shell.class::cast)
                    .filter(shell -> shell.holds(ring))
                    .min(Comparator.comparingDouble(
                            shell -> shell.rings.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(shell -> shell.rings.add(ring), () -> shells.add(new Shell(ring)));
        }
        return Geometries.all(
                shells.stream().map(shell -> Geometries.polygon(shell.rings)).toList());
    }

    private static final class Shell {
        private final List<LinearRing> rings = new ArrayList<>();
        private final IndexedPointInAreaLocator inside;

        Shell(LinearRing ring) {
            rings.add(ring);
            inside = new IndexedPointInAreaLocator(ring);
        }

        /** A hole may touch its shell, so the first corner that is off the shell's edge decides. */
        boolean holds(LinearRing hole) {
            return rings.get(0).getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                    && IntStream.range(0, hole.getNumPoints())
                                    .map(i -> inside.locate(hole.getCoordinateN(i)))
                                    .filter(place -> place != Location.BOUNDARY)
                                    .findFirst()
                                    .orElse(Location.INTERIOR)
                            == Location.INTERIOR;
        }
    }
}
