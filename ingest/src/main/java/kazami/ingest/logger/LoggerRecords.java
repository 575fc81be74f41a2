package kazami.ingest.logger;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.series.Stamp;

/**
 * The records of one logger file, and how it was read.
 *
 * @param format {@code table} or {@code windcube-sta}
 * @param starts period starts in seconds since 1970 UTC: at least one, rising, and whole steps apart
 * @param values for each channel, one value a record; NaN for a missing mark, but otherwise as logged, even out of range
 */
public record LoggerRecords(
        String format,
        ZoneId zone,
        Stamp stamp,
        Duration step,
        long[] starts,
        List<Channel> channels,
        List<double[]> values,
        List<String> warnings) {}
