package kazami.ingest.records;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import kazami.analysis.Message;

/**
 * How a file was read. Each of its columns is a channel, or stands in {@code uses} or in {@code unread}. It is stored
 * as JSON, so a field is never renamed or removed.
 *
 * @param unit the unit of the speeds
 * @param height the height of the speeds, m
 * @param uses what became of columns that are not stored as they stand
 * @param derived the channels that were worked out of columns, so that no option can name them
 * @param doubts the warnings that every answer about a column repeats
 */
public record ReadingAccount(
        Sourced<String> zone,
        Sourced<String> stamp,
        Sourced<String> unit,
        Sourced<String> height,
        List<Use> uses,
        List<String> derived,
        List<Unread> unread,
        List<Doubt> doubts) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public record Use(String column, @Message String use) {}

    public record Unread(String column, @Message String reason) {}

    /** @param step whether the record changes its nature at one time, which matters however short the file is */
    public record Doubt(String column, @Message String warning, boolean step) {}

    public static ReadingAccount read(String json) {
        try {
            return JSON.readValue(json, ReadingAccount.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String write() throws IOException {
        return JSON.writeValueAsString(this);
    }

    /** Joins the accounts of several files. A setting counts as assumed if any of them assumed it. */
    public static ReadingAccount together(List<ReadingAccount> all) {
        return new ReadingAccount(
                Sourced.together(all.stream().map(ReadingAccount::zone).toList()),
                Sourced.together(all.stream().map(ReadingAccount::stamp).toList()),
                Sourced.together(all.stream().map(ReadingAccount::unit).toList()),
                Sourced.together(all.stream().map(ReadingAccount::height).toList()),
                all.stream().flatMap(one -> one.uses.stream()).distinct().toList(),
                all.stream().flatMap(one -> one.derived.stream()).distinct().toList(),
                all.stream().flatMap(one -> one.unread.stream()).distinct().toList(),
                all.stream().flatMap(one -> one.doubts.stream()).distinct().toList());
    }
}
