package kazami.ingest.read.logger.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import kazami.ingest.Limit;

/** Refuses a line past the limit before anything has to hold it. */
final class LimitedLines extends FilterReader {
    private final long limit = Limit.LINE_BYTES.value();
    private long length;
    private boolean sawQuote;

    LimitedLines(Reader in) {
        super(in);
    }

    /** Whether a quote has been read. Until then, no cell can span lines. */
    boolean sawQuote() {
        return sawQuote;
    }

    boolean atLineStart() {
        return length == 0;
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
        int read = in.read(buffer, offset, count);
        for (int i = offset; i < offset + read; i++) {
            char c = buffer[i];
            if (c > '"') {
                length++;
            } else if (c == '\n' || c == '\r') {
                requireShort();
                length = 0;
            } else {
                sawQuote |= c == '"';
                length++;
            }
        }
        requireShort();
        return read;
    }

    private void requireShort() {
        if (length > limit) {
            Limit.LINE_BYTES.check(length);
        }
    }
}
