package kazami.ingest.logger;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kazami.analysis.series.Stamp;
import kazami.ingest.table.Row;
import org.jspecify.annotations.Nullable;

/** What a file says of itself around its table. A format sets what it knows. */
final class Dialect {
    final String format;

    StatedZone zone = StatedZone.NONE;

    /** Null when neither the file nor the format tells. */
    @Nullable
    Sourced<Stamp> stamp;

    /** The format's habit, or the header's word, for dates that the file itself leaves ambiguous. */
    @Nullable
    DateOrder usualOrder;

    /** For speeds whose titles name none. */
    @Nullable
    Sourced<Unit> speedUnit;

    /** For a table whose titles give none. */
    @Nullable
    Sourced<Double> height;

    /** A title for each column in words that {@link Title} knows; null leaves it the header's own. */
    IntFunction<@Nullable String> meaning = column -> null;

    /** The columns that the format knows not to read. */
    final Map<Integer, Omission> omissions = new HashMap<>();

    /** For a column of values, whether the file marks its value in a row as bad. */
    final Map<Integer, Predicate<Row>> rejects = new HashMap<>();

    /** For a column of values, the column of JMA's 均質番号, which changes where a station or its instrument did. */
    final Map<Integer, Integer> homogeneity = new HashMap<>();

    /** Seconds that a record averages, where that is less than the time between records. */
    int period = Integer.MAX_VALUE;

    /** Whether rows may run past the titles. */
    boolean ragged;

    /** Matches the first cell of the row at which the table ends and settings begin. */
    @Nullable
    Pattern trailer;

    Dialect(String format) {
        this.format = format;
    }

    void reject(int column, Predicate<Row> isBad) {
        rejects.merge(column, isBad, Predicate::or);
    }
}
