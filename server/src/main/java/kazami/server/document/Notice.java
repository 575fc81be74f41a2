package kazami.server.document;

import java.util.List;

/** What kind of trouble a message tells of. The terminal writes all of them to standard error. */
public enum Notice {
    WARNING,
    SKIPPED,
    REFUSED,
    FAILED;

    Value before(Value message) {
        return Value.joined(": ", List.of(this, message));
    }
}
