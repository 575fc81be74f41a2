package kazami.ingest.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import kazami.ingest.Limit;

/** Refuses a line past the limit before anything has to hold it. */
final class LimitedLines extends FilterReader {
    private final long limit = Limit.LINE_BYTES.value();
    private long length;

    LimitedLines(Reader in) {
        super(in);
    }

    boolean atLineStart() {
        return length == 0;
    }

    @Override
    public int read(char[] buffer, int offset, int count) throws IOException {
        int read = in.read(buffer, offset, count);
        for (int i = offset; i < offset + read; i++) {
            length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
            if (length > limit) {
                Limit.LINE_BYTES.check(length);
            }
        }
        return read;
    }
}
