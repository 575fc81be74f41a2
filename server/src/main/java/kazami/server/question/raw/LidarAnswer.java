package kazami.server.question.raw;

import static kazami.server.document.Role.FILE_ONLY;
import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.plain;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.ZoneId;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.kpi.Availability;
import kazami.analysis.lidar.ClockOffset;
import kazami.analysis.lidar.FilterRemoval;
import kazami.analysis.lidar.PointTrack;
import kazami.analysis.lidar.Retrieval;
import kazami.ingest.read.raw.RawFiles;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.catalogue.DatasetAnswer;
import org.jspecify.annotations.Nullable;

/**
 * {@code /lidar/ppi}, {@code /dual} and {@code /floating}.
 *
 * @param method {@code ppi}, {@code dual} or {@code floating}
 * @param crossingAngles of two lidars' beams, degrees
 * @param dataset where the records were stored
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LidarAnswer(
        String method,
        @JsonUnwrapped Origin origin,
        List<RawFiles.Format> formats,
        List<FilterRemoval> filters,
        List<Point> points,
        @Nullable List<Double> crossingAngles,
        @Nullable ClockOffset clockOffset,
        @Nullable DatasetAnswer dataset)
        implements RawAnswer {
    private static final int MOST_LINES = 4;

    /**
     * One measuring point, with its valid periods alone. An array that the method does not give is empty.
     *
     * @param intensity the mean turbulence intensity at 4 m/s and above, a fraction
     */
    public record Point(
            double height,
            double range,
            double elevation,
            double mean,
            double meanStd,
            double meanStdBefore,
            double intensity,
            double intensityBefore,
            Availability availability,
            List<Instant> time,
            double[] speed,
            double[] direction,
            double[] std,
            int[] count,
            double[] speedBefore,
            double[] stdBefore) {
        private static final double LEAST_SPEED = 4;

        static Point of(Retrieval retrieval, PointTrack track, ZoneId zone) {
            List<Instant> time = new AbstractList<>() {
                @Override
                public Instant get(int row) {
                    return Instant.ofEpochSecond(track.seconds()[row]);
                }

                @Override
                public int size() {
                    return track.size();
                }
            };
            return new Point(
                    track.height(),
                    track.range(),
                    track.elevation(),
                    mean(track.speed()),
                    mean(track.std()),
                    mean(track.stdBefore()),
                    intensity(track.std(), track.speed()),
                    intensity(track.stdBefore(), track.speedBefore()),
                    retrieval.availability(track, zone),
                    time,
                    track.speed(),
                    track.direction(),
                    given(track.std()),
                    track.count(),
                    given(track.speedBefore()),
                    given(track.stdBefore()));
        }

        private static double mean(double[] values) {
            return Arrays.stream(values).average().orElseThrow();
        }

        private static double intensity(double[] std, double[] speed) {
            return IntStream.range(0, std.length)
                    .filter(row -> speed[row] >= LEAST_SPEED)
                    .mapToDouble(row -> std[row] / speed[row])
                    .average()
                    .orElse(Double.NaN);
        }

        private static double[] given(double[] values) {
            return Double.isNaN(values[0]) ? new double[0] : values;
        }
    }

    @Override
    public void addResult(Document doc) {
        if (crossingAngles != null) {
            List<Value> angles = crossingAngles.stream()
                    .map(angle -> phrase("{0}°", fixed(angle, 1)))
                    .toList();
            doc.note("The beams are {0} apart.", angles);
        }
        if (clockOffset != null) {
            Value how = clockOffset.source().equals("none")
                    ? phrase("no other fits clearly better")
                    : Value.word(clockOffset.source());
            doc.note("Clock offset, added to the motion's times: {0} s ({1}).", clockOffset.seconds(), how);
        }
        addFigures(doc);
        RawAnswer.addFilters(doc, filters);
        Function<Point, Availability.Shares> shares = point -> point.availability.overall();
        Table<Point> table = doc.table(MAIN, "Measuring points", points)
                .column("Height", "m", Point::height)
                .column("Range along the beam", "m", Point::range, "range m")
                .column("Elevation angle", "°", Point::elevation, "elevation °")
                .column("Results", point -> point.speed.length)
                .number("System", "%", 2, point -> shares.apply(point).system())
                .number("Post-processed", "%", 2, point -> shares.apply(point).postProcessed())
                .number("Mean", "m/s", 2, Point::mean);
        if (clockOffset != null || crossingAngles != null) {
            table.number("Std", "m/s", 3, Point::meanStd).number("TI", "", 4, Point::intensity);
        }
        if (clockOffset != null) {
            table.number("Std before", "", 3, Point::meanStdBefore).number("TI before", "", 4, Point::intensityBefore);
            Plot.of(doc, "Search for the clock offset", "Clock offset (s)", "Misfit (m/s)")
                    .curve("", clockOffset.offsets(), clockOffset.misfit());
        }
        addRecords(doc);
        RawAnswer.addStored(doc, dataset);
    }

    private void addFigures(Document doc) {
        Plot<Void> speed = Plot.of(doc, "Speed", "", "Speed (m/s)");
        Plot<Void> direction = Plot.of(doc, "Direction", "", "Direction (°)");
        for (int i = 0; i < points.size(); i += (points.size() + MOST_LINES - 1) / MOST_LINES) {
            Point point = points.get(i);
            speed.track(Numbers.plain(point.height) + " m", point.time, point.speed, Double.NaN);
            direction.track(Numbers.plain(point.height) + " m", point.time, point.direction, 180);
        }
        List<Point> profile = points.size() > 1 ? points : List.of();
        Plot.against(doc, "Profile", "Mean speed (m/s)", "Height (m)", profile, Point::mean)
                .line("", Point::height);
    }

    /** One result: the record {@code index} of the point at {@code place}. */
    private record Row(Point point, int place, int index) {
        Value of(double[] values) {
            return plain(index < values.length ? values[index] : Double.NaN, 4);
        }
    }

    private void addRecords(Document doc) {
        long size = points.stream().mapToLong(point -> point.speed.length).sum();
        Table<Row> table = doc.table(FILE_ONLY, "Time series", size, this::rows)
                .time("Time", row -> row.point.time.get(row.index))
                .column("Height", "m", row -> plain(row.point.height, 4))
                .column("Speed", "m/s", row -> row.of(row.point.speed))
                .column("Direction", "°", row -> row.of(row.point.direction))
                .column("Std", "m/s", row -> row.of(row.point.std))
                .column("Count", row -> row.point.count[row.index])
                .column("Range along the beam", "m", row -> plain(row.point.range, 4), "range")
                .column("Elevation angle", "°", row -> plain(row.point.elevation, 4), "elevation");
        if (points.get(0).std.length > 0) {
            table.column("TI", row -> plain(row.point.std[row.index] / row.point.speed[row.index], 4), "ti");
        }
        if (points.get(0).stdBefore.length > 0) {
            table.column("Speed before", "m/s", row -> row.of(row.point.speedBefore))
                    .column("Std before", "m/s", row -> row.of(row.point.stdBefore));
        }
        doc.exporting(table, Stream.empty());
    }

    /** The points' records are merged in order of time, then of height, without a copy of them all. */
    private Stream<Row> rows() {
        PriorityQueue<Row> due = new PriorityQueue<>(
                Comparator.comparing((Row row) -> row.point.time.get(row.index)).thenComparingInt(Row::place));
        IntStream.range(0, points.size()).forEach(place -> due.add(new Row(points.get(place), place, 0)));
        return Stream.generate(() -> {
            Row row = due.remove();
            if (row.index + 1 < row.point.speed.length) {
                due.add(new Row(row.point, row.place, row.index + 1));
            }
            return row;
        });
    }
}
