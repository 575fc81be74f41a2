package kazami.ingest.read.raw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.Motion;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.TenMinute;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.table.Row;
import org.jspecify.annotations.Nullable;

/** Raw samples of a few columns, such as a buoy's motion or a cup's speeds, from files in any order. */
public final class SampleRecord implements RawSamples, RawRecord {
    private static final int REMEMBERED_PERIODS = 6;

    /** Which columns of a table to take. */
    interface Columns {
        boolean isTitles(Row row);

        /** Names the columns, for the message when no row has their titles. */
        String wanted();

        /** Makes the function that reads a row's values. */
        Supplier<double[]> reader(SampleTable table, List<String> warnings);
    }

    private final Spool spool;
    private final int width;
    private final RepeatedTimes repeats = new RepeatedTimes();
    private final RawFiles files;
    // Each period is asked for three times in a row: as the next, as the present and as the previous one.
    private final Map<Long, Run> recent = new LinkedHashMap<>();
    private long taken;
    private boolean elapsed;

    private SampleRecord(
            List<NamedFile> given, Columns columns, int width, TimeOptions times, Spool spool, Path scratch)
            throws IOException {
        this.spool = spool;
        this.width = width;
        files = RawFiles.read(given, scratch, () -> taken, (file, warnings) -> {
            try (SampleTable table = SampleTable.open(file, columns::isTitles, columns.wanted(), warnings)) {
                Supplier<double[]> values = columns.reader(table, warnings);
                table.readTimes(times, null);
                elapsed |= table.elapsed();
                while (table.next()) {
                    ByteBuffer out = spool.room(table.second(), Double.BYTES * (1 + width))
                            .putDouble(table.second());
                    for (double value : values.get()) {
                        out.putDouble(value);
                    }
                    taken++;
                }
            }
        });
        if (taken == 0) {
            throw Refusal.unusable(files.name() + ": it has no sample with a time.");
        }
    }

    /** Reads a motion sensor's files. The columns are those of {@link Motion}. */
    public static SampleRecord ofMotion(List<NamedFile> files, TimeOptions times, Path scratch) throws IOException {
        return read(files, new MotionColumns(), Motion.COLUMNS.size(), times, scratch);
    }

    /**
     * Reads an anemometer's files. The columns are speed and direction.
     *
     * @param column the speed's title; null takes the one named for the instrument, else the only one
     * @param instrument {@code cup} or {@code sonic}
     */
    public static SampleRecord ofSpeeds(
            List<NamedFile> files, @Nullable String column, String instrument, TimeOptions times, Path scratch)
            throws IOException {
        return read(files, new SpeedColumns(column, instrument), 2, times, scratch);
    }

    private static SampleRecord read(List<NamedFile> files, Columns columns, int width, TimeOptions times, Path scratch)
            throws IOException {
        Spool spool = new Spool(scratch);
        try {
            return new SampleRecord(files, columns, width, times, spool, scratch);
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    /** Whether the times count seconds from no known date. */
    public boolean elapsed() {
        return elapsed;
    }

    @Override
    public NavigableSet<Long> periods() {
        return spool.periods();
    }

    @Override
    public Run around(double from, double to) {
        long first = TenMinute.start(from);
        long last = TenMinute.start(to);
        List<Run> runs = periods()
                .subSet(
                        Objects.requireNonNullElse(periods().lower(first), first),
                        true,
                        Objects.requireNonNullElse(periods().higher(last), last),
                        true)
                .stream()
                .map(this::in)
                .toList();
        return new Run(
                runs.stream()
                        .flatMapToDouble(run -> Arrays.stream(run.seconds()))
                        .toArray(),
                IntStream.range(0, width)
                        .mapToObj(i -> runs.stream()
                                .flatMapToDouble(run -> Arrays.stream(run.columns()[i]))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private Run in(long period) {
        if (recent.size() > REMEMBERED_PERIODS) {
            recent.remove(recent.keySet().iterator().next());
        }
        return recent.computeIfAbsent(period, this::decode);
    }

    private Run decode(long period) {
        List<double[]> rows = new ArrayList<>();
        for (DoubleBuffer values = spool.read(period).asDoubleBuffer(); values.hasRemaining(); ) {
            double[] row = new double[1 + width];
            values.get(row);
            rows.add(row);
        }
        rows.sort(Comparator.comparingDouble(row -> row[0]));
        List<double[]> kept = new ArrayList<>();
        long same = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i + 1 == rows.size() || rows.get(i + 1)[0] != rows.get(i)[0]) {
                kept.add(rows.get(i));
            } else if (Arrays.equals(rows.get(i), rows.get(i + 1))) {
                same++;
            }
        }
        repeats.add(period, kept.size(), same, rows.size() - kept.size() - same);
        return new Run(
                kept.stream().mapToDouble(row -> row[0]).toArray(),
                IntStream.rangeClosed(1, width)
                        .mapToObj(i -> kept.stream().mapToDouble(row -> row[i]).toArray())
                        .toArray(double[][]::new));
    }

    @Override
    public RawFiles files() {
        return files;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(files.warnings(), repeats.warnings()).toList();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
