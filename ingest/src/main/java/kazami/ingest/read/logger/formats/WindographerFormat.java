package kazami.ingest.read.logger.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;

/** A text export of Windographer. */
final class WindographerFormat implements LoggerFormat {
    private static final Pattern STAMP = Pattern.compile("time stamps indicate the (\\w+)");

    @Override
    public boolean recognises(Clues clues) {
        return clues.above().contains("by windographer");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = PlainFormat.dialect("windographer", clues);
        Matcher sentence = STAMP.matcher(clues.above());
        if (sentence.find() && dialect.stamp == null && clues.options().stamp() == null) {
            throw Refusal.unusable("its times mark the " + sentence.group(1)
                    + " of each step. Export it with the beginning or the end.");
        }
        return dialect;
    }
}
