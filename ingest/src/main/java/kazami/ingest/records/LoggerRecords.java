package kazami.ingest.records;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The records of one logger file, and how it was read.
 *
 * @param period what each record averages: the step, or less
 * @param dates the order in which its dates were read
 * @param starts period starts in seconds since 1970 UTC: at least one, rising, and whole steps apart
 * @param account null for records that Kazami worked out itself
 */
public record LoggerRecords(
        String format,
        ZoneId zone,
        Stamp stamp,
        Duration step,
        Duration period,
        DateOrder.Settled dates,
        long[] starts,
        List<Column> columns,
        List<String> warnings,
        @Nullable ReadingAccount account) {

    /**
     * A channel with one value for each record.
     *
     * @param values NaN for a missing mark or a rejected value, but otherwise as logged, even out of range
     * @param rejected the values that the vendor flagged as bad, NaN elsewhere; empty when there are none
     */
    public record Column(Channel channel, double[] values, double[] rejected) {
        public Column(Channel channel, double[] values) {
            this(channel, values, new double[0]);
        }
    }

    /** Records that Kazami worked out itself, in UTC. */
    public static LoggerRecords computed(
            String format, Timeline like, long[] starts, List<Column> columns, List<String> warnings) {
        return new LoggerRecords(
                format,
                ZoneOffset.UTC,
                like.stamp(),
                Duration.ofSeconds(like.step()),
                Duration.ofSeconds(like.period()),
                new DateOrder.Settled(DateOrder.YMD, true),
                starts,
                columns,
                warnings,
                null);
    }

    public List<Channel> channels() {
        return columns.stream().map(Column::channel).toList();
    }
}
