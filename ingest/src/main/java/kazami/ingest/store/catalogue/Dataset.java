package kazami.ingest.store.catalogue;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;
import kazami.ingest.Names;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.ReadingAccount;
import org.jspecify.annotations.Nullable;

/**
 * The records of one instrument at a site: its uploads laid over one another.
 *
 * @param records the times that have a record in any upload
 * @param uploads oldest first; at least one
 * @param recipe how a filled series was made, as JSON; null for a measurement
 */
public record Dataset(
        long id,
        String site,
        String name,
        Kind kind,
        int records,
        List<Upload> uploads,
        @Nullable String recipe) {
    public enum Kind {
        MAST,
        LIDAR,
        FLOATING_LIDAR,
        SCANNING_LIDAR,
        STATION,
        /** Gaps filled by MCP. */
        FILLED;

        /** Returns the kind of instrument that writes a format. A plain table is taken for a mast's. */
        public static Kind ofFormat(String format) {
            return format.matches("windcube-sta|zx") ? LIDAR : format.matches("jma-.*|ndbc|dwd|knmi") ? STATION : MAST;
        }
    }

    /**
     * One file as it was read. Times are period starts in seconds since 1970 UTC.
     *
     * @param options those that it was imported with, as JSON
     * @param account a {@link ReadingAccount} as JSON; null for computed records, and where an earlier release read it
     */
    public record Upload(
            long id,
            String fileName,
            String fileSha256,
            String contentSha256,
            String readingSha256,
            String format,
            ZoneId zone,
            Stamp stamp,
            long step,
            long period,
            long first,
            long last,
            int records,
            List<Channel> channels,
            @Message List<String> warnings,
            String options,
            @Nullable String account) {
        /** Whether Kazami worked its records out, by MCP or from rays, and did not read them from a table. */
        public boolean computed() {
            return COMPUTED_FORMATS.contains(format);
        }
    }

    /** An anemometer, and its place from 1 among those at its height. */
    public record Cup(Channel channel, int place) {
        public boolean first() {
            return place == 1;
        }

        /** Its title where it is a second or later anemometer at its height, and null for the first. */
        public @Nullable String which() {
            return first() ? null : channel.column();
        }

        /** What stands after the {@code @} in its series' name, as 80 or 80:2. */
        public String suffix() {
            return Numbers.plain(Objects.requireNonNull(channel.height())) + (first() ? "" : ":" + place);
        }
    }

    // A doubt that touches a smaller share of a dataset's records is reported on import, but not with every answer.
    private static final double WEIGHTY_SHARE = 0.05;
    private static final int MOST_DOUBTS = 10;
    private static final Set<String> COMPUTED_FORMATS =
            Set.of("mcp", "lidar-ppi", "lidar-dual", "lidar-floating", "cup-compensated");

    public Upload newest() {
        return uploads.get(uploads.size() - 1);
    }

    /** Whether any of its records came from a table that can be read again. */
    public boolean hasFiles() {
        return !uploads.stream().allMatch(Upload::computed);
    }

    /** Returns the slots from the first record to the last. */
    public Timeline timeline() {
        long first = uploads.stream().mapToLong(Upload::first).min().orElseThrow();
        long last = uploads.stream().mapToLong(Upload::last).max().orElseThrow();
        long step = newest().step();
        return new Timeline(
                first, step, newest().period(), newest().stamp(), Math.toIntExact((last - first) / step + 1));
    }

    /** Returns the channels in the order in which they first appeared. */
    public List<Channel> channels() {
        return channelsOf(uploads);
    }

    static List<Channel> channelsOf(List<Upload> uploads) {
        return uploads.stream()
                .flatMap(upload -> upload.channels().stream())
                .distinct()
                .toList();
    }

    /** The heights that have a speed, rising. */
    public List<Double> heights() {
        return channels().stream()
                .filter(channel -> channel.quantity() == Quantity.SPEED)
                .map(Channel::height)
                .distinct()
                .sorted()
                .toList();
    }

    /** Every anemometer, by rising height. Titles that never stood side by side in a file are one sensor, renamed. */
    public List<Cup> cups() {
        List<List<Channel>> layouts =
                uploads.stream().map(Upload::channels).distinct().toList();
        List<Channel> all = channels();
        List<Cup> cups = new ArrayList<>();
        for (double height : heights()) {
            List<Channel> level = new ArrayList<>();
            for (Channel channel : all) {
                if (channel.quantity() == Quantity.SPEED
                        && Objects.equals(channel.height(), height)
                        && level.stream()
                                .allMatch(other -> layouts.stream()
                                        .anyMatch(layout -> layout.contains(other) && layout.contains(channel)))) {
                    level.add(channel);
                    cups.add(new Cup(channel, level.size()));
                }
            }
        }
        return cups;
    }

    /** An anemometer at a height, by its place from 1 or by its title; null is the first. */
    public Cup cup(double height, @Nullable String which) {
        String series = name + "@" + Numbers.plain(height);
        List<Cup> level = cups().stream()
                .filter(cup -> Objects.equals(cup.channel().height(), height))
                .toList();
        if (level.isEmpty()) {
            throw Refusal.unusable(series + ": no speed was measured at " + Numbers.plain(height) + " m. "
                    + (heights().isEmpty()
                            ? "The dataset has none."
                            : "Measured heights: " + Numbers.list(heights()) + ". Or give extrapolate=true."));
        }
        return IntStream.range(0, level.size())
                .filter(i -> which == null
                        || which.equals(String.valueOf(i + 1))
                        || which.equalsIgnoreCase(level.get(i).channel().column()))
                .mapToObj(level::get)
                .findFirst()
                .orElseThrow(() -> Refusal.unusable(series + " has no anemometer '" + which + "'. It has "
                        + Names.some(level.stream()
                                .map(cup -> name + "@" + cup.suffix() + " ("
                                        + cup.channel().column() + ")")
                                .toList())
                        + "."));
    }

    /** Returns how all of the dataset's files were read, or null where none of them has an account. */
    public @Nullable ReadingAccount account() {
        List<ReadingAccount> accounts = uploads.stream()
                .map(Upload::account)
                .filter(Objects::nonNull)
                .distinct()
                .map(ReadingAccount::read)
                .toList();
        return accounts.isEmpty() ? null : ReadingAccount.together(accounts);
    }

    /** Returns the warnings of all the dataset's files, each once. */
    public List<String> warnings() {
        boolean unaccounted = uploads.stream().anyMatch(upload -> upload.account() == null && !upload.computed());
        return Stream.concat(
                        Stream.of(
                                        "An earlier release read these files, and kept no account of what it assumed or left out. Read them again with kazami dataset reread.")
                                .filter(warning -> unaccounted),
                        uploads.stream().flatMap(upload -> upload.warnings().stream()))
                .distinct()
                .toList();
    }

    /** The doubts from reading that an answer resting on these channels must repeat. */
    public List<String> doubts(List<Channel> used) {
        Set<String> columns = used.stream().map(Channel::column).collect(Collectors.toSet());
        Map<String, Long> recordsByAccount = new LinkedHashMap<>();
        uploads.forEach(upload -> Optional.ofNullable(upload.account())
                .ifPresent(json -> recordsByAccount.merge(json, (long) upload.records(), Long::sum)));
        Map<ReadingAccount.Doubt, Long> touched = new LinkedHashMap<>();
        recordsByAccount.forEach((json, count) ->
                ReadingAccount.read(json).doubts().forEach(doubt -> touched.merge(doubt, count, Long::sum)));
        return touched.entrySet().stream()
                .filter(doubt -> columns.contains(doubt.getKey().column())
                        && (doubt.getKey().step() || doubt.getValue() >= WEIGHTY_SHARE * records))
                .map(doubt -> doubt.getKey().warning())
                .distinct()
                .limit(MOST_DOUBTS)
                .toList();
    }
}
