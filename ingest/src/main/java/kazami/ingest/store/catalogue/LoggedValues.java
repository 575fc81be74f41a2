package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import kazami.analysis.series.Timeline;
import kazami.ingest.records.Channel;

/** A dataset's values as they were logged, one a slot. */
public interface LoggedValues {
    Timeline timeline();

    List<Channel> channels();

    /** The slots that have a record, even an invalid one. */
    BitSet recorded();

    /** Returns a channel's values in a new array, with NaN wherever the value is not valid. */
    double[] values(Channel channel) throws IOException;

    /** By reason, the slots that have a value which is not valid. */
    Map<String, BitSet> invalid(Channel channel) throws IOException;
}
