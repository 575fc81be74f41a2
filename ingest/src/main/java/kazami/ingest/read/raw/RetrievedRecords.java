package kazami.ingest.read.raw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.cup.CupRun;
import kazami.analysis.lidar.PointTrack;
import kazami.analysis.lidar.Retrieval;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.TenMinute;
import kazami.analysis.series.Timeline;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;

/** Ten-minute results as the records of a dataset. */
public final class RetrievedRecords {
    // A scanner's elevation wobbles from one set of files to the next, and with it the height.
    private static final double SAME_METRES = 0.5;

    private RetrievedRecords() {}

    /** {@code known} are the heights that the dataset has already. */
    public static LoggerRecords ofLidar(String format, Retrieval retrieval, List<Double> known) {
        List<LoggerRecords.Column> columns = new ArrayList<>();
        List<Double> own = retrieval.tracks().stream().map(PointTrack::height).toList();
        if (own.get(0) < 0.1) {
            throw Refusal.unusable("into: a measuring point is at " + Numbers.plain(own.get(0))
                            + " m, and a series needs a height above 0. Give lidarHeight.")
                    .mendedBy("lidarHeight");
        }
        if (own.stream().distinct().count() < own.size()) {
            throw Refusal.unusable(
                    "into: two measuring points are at one height, and a dataset has one series a height. Choose with range, elevation or azimuths.");
        }
        for (PointTrack track : retrieval.tracks()) {
            double height = known.stream()
                    .filter(other -> Math.abs(other - track.height()) <= SAME_METRES
                            && own.stream()
                                            .filter(one -> Math.abs(one - other) <= SAME_METRES)
                                            .count()
                                    == 1)
                    .min(Comparator.comparingDouble(other -> Math.abs(other - track.height())))
                    .orElse(track.height());
            String where =
                    " at " + Numbers.plain(track.range()) + " m along " + Numbers.plain(track.elevation(), 1) + " deg";
            add(columns, Quantity.SPEED, where, height, track.on(retrieval.periods(), track.speed()));
            add(columns, Quantity.DIRECTION, where, height, track.on(retrieval.periods(), track.direction()));
            add(columns, Quantity.STD, where, height, track.on(retrieval.periods(), track.std()));
        }
        return records(format, retrieval.periods(), columns);
    }

    /** Makes the records of a cup's run. A period needs two thirds of its samples. */
    public static LoggerRecords ofCup(CupRun run, double height) {
        List<CupRun.TenMinutes> periods = run.periods();
        if (periods.stream().noneMatch(CupRun.TenMinutes::complete)) {
            throw Refusal.unusable("into: no ten-minute period has two thirds of its samples.");
        }
        Function<ToDoubleFunction<CupRun.TenMinutes>, double[]> values = value -> periods.stream()
                .mapToDouble(one -> one.complete() ? value.applyAsDouble(one) : Double.NaN)
                .toArray();
        List<LoggerRecords.Column> columns = new ArrayList<>();
        String where = " of the cup at " + Numbers.plain(height) + " m";
        add(
                columns,
                Quantity.SPEED,
                where,
                height,
                values.apply(one -> one.after().mean()));
        add(columns, Quantity.DIRECTION, where, height, values.apply(CupRun.TenMinutes::direction));
        add(
                columns,
                Quantity.STD,
                where,
                height,
                values.apply(one -> one.after().std()));
        return records(
                "cup-compensated",
                periods.stream().mapToLong(one -> one.time().getEpochSecond()).toArray(),
                columns);
    }

    private static void add(
            List<LoggerRecords.Column> columns, Quantity quantity, String where, double height, double[] values) {
        if (Arrays.stream(values).anyMatch(Double::isFinite)) {
            columns.add(new LoggerRecords.Column(
                    new Channel(quantity.name().toLowerCase(Locale.ROOT) + where, quantity, height), values));
        }
    }

    private static LoggerRecords records(String format, long[] starts, List<LoggerRecords.Column> columns) {
        return LoggerRecords.computed(
                format, Timeline.ofPeriods(starts[0], TenMinute.SECONDS, 0, Stamp.START), starts, columns, List.of());
    }
}
