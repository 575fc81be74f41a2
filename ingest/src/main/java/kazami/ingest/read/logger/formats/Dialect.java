package kazami.ingest.read.logger.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** What a file says of itself around its table. A format sets what it knows. */
public final class Dialect {
    public final String format;

    public StatedZone zone = StatedZone.NONE;

    /** Which end of its period a time marks. It is null when neither the file nor the format tells. */
    public @Nullable Sourced<Stamp> stamp;

    /** The order for dates that the file itself leaves ambiguous, from the format's custom or the header. */
    public @Nullable DateOrder usualOrder;

    /** The unit of speeds whose titles name none. */
    public @Nullable Sourced<Unit> speedUnit;

    /** The height for a table whose titles give none. */
    public @Nullable Sourced<Double> height;

    /** A title for each column in words that {@link Title} knows; null leaves it the header's own. */
    public IntFunction<@Nullable String> meaning = column -> null;

    /** The columns that the format knows not to read. */
    public final Map<Integer, Omission> omissions = new HashMap<>();

    /** For a column of values, whether the file marks its value in a row as bad. */
    public final Map<Integer, Predicate<Row>> rejects = new HashMap<>();

    /** For a column of values, the column of JMA's 均質番号, which changes where a station or its instrument did. */
    public final Map<Integer, Integer> homogeneity = new HashMap<>();

    /** Seconds that a record averages, where that is less than the time between records. */
    public int period = Integer.MAX_VALUE;

    /** Whether rows may run past the titles. */
    public boolean ragged;

    /** Matches the first cell of the row at which the table ends and settings begin. */
    public @Nullable Pattern trailer;

    Dialect(String format) {
        this.format = format;
    }

    void reject(int column, Predicate<Row> isBad) {
        rejects.merge(column, isBad, Predicate::or);
    }
}
