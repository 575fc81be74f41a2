package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.records.Channel;
import kazami.ingest.store.catalogue.Dataset.Upload;

/** Lays uploads over one another on a timeline. The newer wins wherever it has a valid value. */
final class UploadOverlay implements LoggedValues {
    private final UploadRows rows;
    private final Timeline timeline;
    private final List<Upload> uploads;
    private final List<List<Channel>> layouts;
    // For each upload, the slot of each record, or -1 outside the timeline.
    private final int[][] slots;

    UploadOverlay(UploadRows rows, Timeline timeline, List<Upload> uploads) throws IOException {
        this.rows = rows;
        this.timeline = timeline;
        this.uploads = uploads;
        layouts = uploads.stream().map(Upload::channels).distinct().toList();
        slots = new int[uploads.size()][];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = Arrays.stream(rows.column(uploads.get(i), UploadRows.STARTS))
                    .mapToLong(start -> ((long) start - timeline.start()) / timeline.step())
                    .mapToInt(slot -> slot >= 0 && slot < timeline.size() ? (int) slot : -1)
                    .toArray();
        }
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public List<Channel> channels() {
        return Dataset.channelsOf(uploads);
    }

    @Override
    public Map<String, BitSet> invalid(Channel channel) throws IOException {
        BitSet outOfRange = new BitSet();
        BitSet rejected = new BitSet();
        for (int i = 0; i < slots.length; i++) {
            int place = place(uploads.get(i).channels(), channel);
            if (place >= 0) {
                mark(
                        outOfRange,
                        slots[i],
                        rows.column(uploads.get(i), place),
                        value -> !channel.quantity().isValid(value));
                mark(rejected, slots[i], rows.rejected(uploads.get(i), place), value -> true);
            }
        }
        return new TreeMap<>(Map.of("out of range", outOfRange, "flagged by the logger", rejected));
    }

    private static void mark(BitSet marks, int[] slots, double[] column, DoublePredicate bad) {
        IntStream.range(0, column.length)
                .filter(record -> slots[record] >= 0 && !Double.isNaN(column[record]) && bad.test(column[record]))
                .forEach(record -> marks.set(slots[record]));
    }

    @Override
    public BitSet recorded() {
        BitSet recorded = new BitSet(timeline.size());
        Arrays.stream(slots)
                .flatMapToInt(Arrays::stream)
                .filter(slot -> slot >= 0)
                .forEach(recorded::set);
        return recorded;
    }

    /**
     * Returns one valid value for each slot, or NaN. An upload that lacks the channel's title gives its own channel of
     * that quantity and height.
     */
    @Override
    public double[] values(Channel channel) throws IOException {
        double[] values = Series.missing(timeline.size());
        for (int i = 0; i < slots.length; i++) {
            int place = place(uploads.get(i).channels(), channel);
            double[] column = place < 0 ? new double[0] : rows.column(uploads.get(i), place);
            for (int record = 0; record < column.length; record++) {
                if (slots[i][record] >= 0 && channel.quantity().isValid(column[record])) {
                    values[slots[i][record]] = column[record];
                }
            }
        }
        return values;
    }

    private int place(List<Channel> channels, Channel wanted) {
        // A title that ever stood beside the wanted one is another sensor's.
        return channels.contains(wanted)
                ? channels.indexOf(wanted)
                : IntStream.range(0, channels.size())
                        .filter(i -> channels.get(i).quantity() == wanted.quantity()
                                && Objects.equals(channels.get(i).height(), wanted.height())
                                && layouts.stream()
                                        .noneMatch(
                                                layout -> layout.contains(wanted) && layout.contains(channels.get(i))))
                        .findFirst()
                        .orElse(-1);
    }
}
