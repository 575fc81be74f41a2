package kazami.ingest.read.raw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.Relay;
import kazami.analysis.lidar.Pointing;
import kazami.analysis.lidar.Ray;
import kazami.analysis.lidar.Rays;
import kazami.analysis.lidar.ScanGeometry;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.grid.netcdf.RayFile;

/** A lidar's rays, from files of any format and in any order. */
public final class RayRecord implements Rays, RawRecord {
    private static final int HEAD_BYTES = 1024;

    /** What the rows of one ray share. */
    private record Key(double second, float azimuth, float elevation) {}

    private final ScanGeometry geometry = new ScanGeometry();
    private final RepeatedTimes repeats = new RepeatedTimes();
    private final Spool spool;
    private final RaySink sink;
    private final RawFiles files;
    private final Pointing pointing;
    private final boolean allChosen;
    // The last gates whose numbers were consecutive. Rays share the array.
    private char[] run = new char[0];

    private RayRecord(List<NamedFile> given, RayOptions options, Spool spool, Path scratch) throws IOException {
        this.spool = spool;
        pointing = options.pointing();
        allChosen = options.ranges().isEmpty();
        RaySink rays = new RaySink(options, spool, geometry);
        sink = rays;
        files = RawFiles.read(given, scratch, rays::taken, (file, warnings) -> readFile(file, rays, warnings));
        if (geometry.size() == 0) {
            throw Refusal.unusable(files.name() + ": no ray has a time, an azimuth, an elevation and a range"
                    + (options.azimuths() == null && options.elevations().isEmpty()
                            ? "."
                            : " within the elevation and azimuths asked for."));
        }
        if (!options.ranges().isEmpty()) {
            geometry.choose(options.ranges());
        }
    }

    public static RayRecord read(List<NamedFile> files, RayOptions options, Path scratch) throws IOException {
        Spool spool = new Spool(scratch);
        try {
            return new RayRecord(files, options, spool, scratch);
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private static void readFile(Path file, RaySink sink, List<String> warnings) throws IOException {
        byte[] head = FileReads.head(file, HEAD_BYTES);
        if (RayFile.recognises(head)) {
            try (Relay<RayFile.Block> blocks = new Relay<>(block -> NetcdfRays.add(block, sink))) {
                RayFile.read(file, blocks);
            }
        } else if (HaloRays.recognises(head)) {
            HaloRays.read(file, sink, warnings);
        } else {
            try (SampleTable table = SampleTable.open(
                    file,
                    titles -> TableRays.recognises(titles) || RtdRays.recognises(titles),
                    "the columns time, azimuth, elevation, range and radial_speed",
                    warnings)) {
                boolean plain = TableRays.recognises(table.titles());
                table.readTimes(plain ? sink.times() : RtdRays.times(table.titles(), sink.times()), null);
                if (table.elapsed()) {
                    throw Refusal.unusable(
                            "its times are bare numbers. Write them as dates and times, or as Unix seconds.");
                }
                if (plain) {
                    TableRays.read(table, sink);
                } else {
                    RtdRays.read(table, sink, warnings);
                }
            }
        }
        sink.end();
    }

    @Override
    public ScanGeometry geometry() {
        return geometry;
    }

    @Override
    public NavigableSet<Long> periods() {
        return spool.periods();
    }

    @Override
    public List<Ray> in(long period) {
        // The rows of one ray may lie anywhere in a file.
        Map<Key, List<Ray>> parts = new LinkedHashMap<>();
        for (ByteBuffer bytes = spool.read(period); bytes.hasRemaining(); ) {
            Key key = new Key(bytes.getDouble(), bytes.getFloat(), bytes.getFloat());
            parts.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(decode(key, bytes));
        }
        long[] counts = new long[3];
        int[] placeOf = new int[geometry.size()];
        List<Ray> rays = new ArrayList<>();
        parts.values().forEach(some -> rays.add(pointing.corrected(joined(some, placeOf, counts))));
        repeats.add(period, counts[0], counts[1], counts[2]);
        rays.sort(Comparator.comparingDouble(Ray::second));
        return rays;
    }

    private Ray decode(Key key, ByteBuffer bytes) {
        int level = bytes.getChar();
        int size = bytes.getChar();
        int first = bytes.getChar();
        char[] gates;
        if (first == RaySink.LISTED) {
            gates = new char[size];
            bytes.asCharBuffer().get(gates);
            bytes.position(bytes.position() + size * Character.BYTES);
        } else {
            gates = run.length == size && size > 0 && run[0] == first ? run : run(first, size);
        }
        float[] away = new float[size];
        byte[] verdicts = new byte[size];
        bytes.asFloatBuffer().get(away);
        bytes.position(bytes.position() + size * Float.BYTES).get(verdicts);
        return new Ray(key.second, key.azimuth, key.elevation, level, gates, away, verdicts);
    }

    private char[] run(int first, int size) {
        char[] gates = new char[size];
        for (int i = 0; i < size; i++) {
            gates[i] = (char) (first + i);
        }
        run = gates;
        return gates;
    }

    /**
     * Joins the parts of a ray, taking each chosen gate once.
     *
     * @param placeOf a work array of zeros, which is left as it was
     * @param counts the counts of samples kept, repeated and conflicting, which this adds to
     */
    private Ray joined(List<Ray> parts, int[] placeOf, long[] counts) {
        if (allChosen && parts.size() == 1 && parts.get(0).gates() == run) {
            counts[0] += run.length;
            return parts.get(0);
        }
        int most = parts.stream().mapToInt(part -> part.gates().length).sum();
        char[] gates = new char[most];
        float[] away = new float[most];
        byte[] verdicts = new byte[most];
        int size = 0;
        for (Ray part : parts) {
            for (int i = 0; i < part.gates().length; i++) {
                char gate = part.gates()[i];
                if (geometry.chosen(gate)) {
                    boolean fresh = placeOf[gate] == 0;
                    placeOf[gate] = fresh ? ++size : placeOf[gate];
                    int place = placeOf[gate] - 1;
                    counts[fresh ? 0 : Float.compare(away[place], part.away()[i]) == 0 ? 1 : 2]++;
                    gates[place] = gate;
                    away[place] = part.away()[i];
                    verdicts[place] = part.verdicts()[i];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            placeOf[gates[i]] = 0;
        }
        Ray first = parts.get(0);
        return new Ray(
                first.second(),
                first.azimuth(),
                first.elevation(),
                first.level(),
                Arrays.copyOf(gates, size),
                Arrays.copyOf(away, size),
                Arrays.copyOf(verdicts, size));
    }

    @Override
    public RawFiles files() {
        return files;
    }

    public List<RawFiles.Format> formats() {
        return sink.formats();
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        files.warnings(),
                        geometry.warnings(),
                        repeats.warnings(),
                        Stream.ofNullable(
                                sink.aimless() == 0
                                        ? null
                                        : sink.aimless()
                                                + " rays or rows have no usable time, azimuth or elevation, and were set aside."))
                .flatMap(some -> some)
                .toList();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
