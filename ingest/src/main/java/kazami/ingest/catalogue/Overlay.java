package kazami.ingest.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.catalogue.Dataset.Upload;
import kazami.ingest.logger.Channel;

/** Lays uploads over one another on a timeline. The newer wins wherever it has a valid value. */
final class Overlay {
    private final UploadRows rows;
    private final Timeline timeline;
    private final List<Upload> uploads;
    // For each upload, the slot of each record, or -1 outside the timeline.
    private final int[][] slots;

    Overlay(UploadRows rows, Timeline timeline, List<Upload> uploads) throws IOException {
        this.rows = rows;
        this.timeline = timeline;
        this.uploads = uploads;
        slots = new int[uploads.size()][];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = Arrays.stream(rows.column(uploads.get(i), UploadRows.STARTS))
                    .mapToLong(start -> ((long) start - timeline.start()) / timeline.step())
                    .mapToInt(slot -> slot >= 0 && slot < timeline.size() ? (int) slot : -1)
                    .toArray();
        }
    }

    BitSet recorded() {
        BitSet recorded = new BitSet(timeline.size());
        Arrays.stream(slots)
                .flatMapToInt(Arrays::stream)
                .filter(slot -> slot >= 0)
                .forEach(recorded::set);
        return recorded;
    }

    /** One valid value a slot, or NaN. An upload that titles the channel otherwise gives its own of that meaning. */
    double[] values(Channel channel) throws IOException {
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

    private static int place(List<Channel> channels, Channel wanted) {
        return channels.contains(wanted)
                ? channels.indexOf(wanted)
                : IntStream.range(0, channels.size())
                        .filter(i -> channels.get(i).quantity() == wanted.quantity()
                                && Objects.equals(channels.get(i).height(), wanted.height()))
                        .findFirst()
                        .orElse(-1);
    }
}
