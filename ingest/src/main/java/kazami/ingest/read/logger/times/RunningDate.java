package kazami.ingest.read.logger.times;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads each row's time. Where the table lacks its year, month or day, that part moves on as the times come round: 1 January
 * after 31 December is in the next year.
 */
public final class RunningDate {
    private static final int DAY = 86400;

    private final Findings findings;
    // The smallest part that the table lacks, or null.
    private final @Nullable ChronoUnit lacking;
    private TimeColumns time;
    private long last = RecordTimes.NONE;
    // 1 while the times rise, -1 while they fall, and 0 until that shows.
    private int trend;
    private boolean warned;

    public RunningDate(TimeColumns time, Findings findings) {
        this.time = time;
        this.findings = findings;
        Set<TimePart> parts = time.columns().keySet();
        if (time.day() == null || parts.contains(TimePart.YEAR) || parts.contains(TimePart.YEAR_MONTH)) {
            lacking = null;
        } else if (TimePart.OF_DATE.stream().anyMatch(part -> part != TimePart.DAY && parts.contains(part))) {
            lacking = ChronoUnit.YEARS;
        } else {
            lacking = parts.contains(TimePart.DAY) ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
        }
    }

    /** Returns null when the row's time cannot be read. */
    public @Nullable WrittenTime read(Row row) {
        WrittenTime written = time.read(row);
        LocalDate day = time.day();
        if (lacking == null || day == null || seconds(written) == RecordTimes.NONE) {
            return written;
        }
        long step = last == RecordTimes.NONE ? 0 : seconds(written) - last;
        int way = trend < 0 ? -1 : 1;
        if (-way * step > lacking.getDuration().toSeconds() / 2) {
            time = time.on(day.plus(way, lacking));
            written = time.read(row);
            warnOnce(row);
        } else if (trend == 0) {
            trend = Long.signum(step);
        }
        last = seconds(written);
        return written;
    }

    private void warnOnce(Row row) {
        if (!warned) {
            findings.warn("Its times come round at line " + row.line()
                    + ", so the date that they lack was moved on there. That holds only if the rows are in order.");
        }
        warned = true;
    }

    private static long seconds(@Nullable WrittenTime written) {
        LocalDate day = written == null ? null : written.date().in(DateOrder.YMD);
        return written == null || day == null ? RecordTimes.NONE : day.toEpochDay() * DAY + written.second();
    }
}
