package kazami.server.raw;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.kpi.Availability;
import kazami.analysis.lidar.ClockOffset;
import kazami.analysis.lidar.FilterRemoval;
import kazami.analysis.lidar.PointTrack;
import kazami.analysis.lidar.Retrieval;
import kazami.ingest.read.raw.RawFiles;
import kazami.server.api.DatasetAnswer;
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
        implements RawAnswer.Tabular {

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

    /** In order of time, then of height. */
    @Override
    public void writeCsv(Writer out) throws IOException {
        boolean turbulent = points.get(0).std.length > 0;
        boolean before = points.get(0).stdBefore.length > 0;
        out.write("time,height,speed,direction,std,count,range,elevation" + (turbulent ? ",ti" : "")
                + (before ? ",speed_before,std_before" : "") + "\n");
        int[] next = new int[points.size()];
        PriorityQueue<Integer> due = new PriorityQueue<>(Comparator.<Integer, Instant>comparing(
                        place -> points.get(place).time.get(next[place]))
                .thenComparing(place -> place));
        IntStream.range(0, next.length).forEach(due::add);
        while (!due.isEmpty()) {
            int place = due.remove();
            Point point = points.get(place);
            int row = next[place]++;
            out.write(point.time.get(row) + cell(point.height) + cell(point.speed[row]) + cell(point.direction[row])
                    + (turbulent ? cell(point.std[row]) : ",") + "," + point.count[row] + cell(point.range)
                    + cell(point.elevation)
                    + (turbulent ? cell(point.std[row] / point.speed[row]) : "")
                    + (before ? cell(point.speedBefore[row]) + cell(point.stdBefore[row]) : "") + "\n");
            if (next[place] < point.speed.length) {
                due.add(place);
            }
        }
    }

    static String cell(double value) {
        return Double.isFinite(value) ? "," + Numbers.plain(value, 4) : ",";
    }
}
