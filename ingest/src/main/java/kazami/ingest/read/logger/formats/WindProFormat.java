package kazami.ingest.read.logger.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.table.Row;

/** windPRO's export of a meteo object. A status other than 0 disables one signal, or every signal of a height. */
final class WindProFormat implements LoggerFormat {
    // As "MeanWindSpeedUID_80.0m_North|Mean wind speed|L-1.00|U75.00", whose last parts are limits.
    private static final Pattern SIGNAL = Pattern.compile("(?i)([a-z]+)UID(_[\\d.,]+m[^|]*)?(\\|.*)?");

    @Override
    public boolean recognises(Clues clues) {
        return Row.lowerText(clues.header().rows()).contains("meanwindspeeduid");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = PlainFormat.dialect("windpro", clues);
        Header header = clues.header();
        List<String> titles = IntStream.range(0, header.width())
                .mapToObj(column -> UserText.plain(header.title(column)))
                .toList();
        Map<Integer, String> meanings = new HashMap<>();
        for (int column = 0; column < titles.size(); column++) {
            Matcher signal = SIGNAL.matcher(titles.get(column));
            if (signal.matches()) {
                String level = Objects.requireNonNullElse(signal.group(2), "");
                meanings.put(
                        column,
                        signal.group(1) + " " + level.replaceFirst("m.*", "m") + " "
                                + header.bracketed(column).replace(titles.get(column), ""));
                Set<String> marks = Set.of(
                        "disabled",
                        "timestampstatus",
                        "samplestatus" + level.toLowerCase(Locale.ROOT),
                        ("datastatus_" + signal.group(1) + "uid" + level).toLowerCase(Locale.ROOT));
                for (int other = 0; other < titles.size(); other++) {
                    int status = other;
                    if (header.stack(status).stream().anyMatch(cell -> marks.contains(cell.toLowerCase(Locale.ROOT)))) {
                        dialect.reject(column, row -> !row.cell(status).matches("0*([.,]0*)?"));
                        clues.findings().use(status, "A quality mark: only 0 counts.");
                    }
                }
            }
        }
        dialect.meaning = meanings::get;
        return dialect;
    }
}
