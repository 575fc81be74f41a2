package kazami.ingest.logger;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Numbers;
import kazami.analysis.series.Stamp;
import org.jspecify.annotations.Nullable;

/** Campbell Scientific's TOA5. Its last header row says how each column was processed. */
final class Toa5Format implements LoggerFormat {
    private static final Pattern ELEMENT = Pattern.compile("(?i)(.*WVc)\\((\\d)\\)");

    @Override
    public boolean recognises(Clues clues) {
        return clues.hasLineStarting("toa5");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("campbell-toa5");
        dialect.stamp = Stamp.END;
        dialect.meaning = column -> meaning(clues.header(), column);
        return dialect;
    }

    private static @Nullable String meaning(Header header, int column) {
        String title = header.title(column);
        Matcher element = ELEMENT.matcher(title);
        if (element.matches()) {
            // The WindVector instruction writes the speed, in its longest form the vector's length, and then the
            // direction.
            int direction = hasTitle(header, element.group(1) + "(4)") ? 3 : 2;
            Double height = Title.of(element.group(1)).height();
            int place = Integer.parseInt(element.group(2));
            return place == 1
                    ? header.bracketed(column).replace("(1)", "")
                    : place == direction && Title.of(element.group(1)).quantity() == Quantity.SPEED
                            ? "direction" + (height == null ? "" : " " + Numbers.plain(height) + "m")
                            : "";
        }
        boolean unwanted = processing(header, column).matches("(?i)tmx|tmn|max|min|smm|tot")
                || title.matches("(?i).*_SD[U1]_WVT")
                || (title.endsWith("_U_WVT") && hasTitle(header, title.replace("_U_WVT", "_S_WVT")))
                // A last sample, beside the mean of the same sensor.
                || (processing(header, column).equalsIgnoreCase("smp")
                        && Title.of(title).quantity() == Quantity.SPEED
                        && hasTitle(header, title + "_Avg"));
        return unwanted ? "" : null;
    }

    private static String processing(Header header, int column) {
        return header.rows().get(header.rows().size() - 1).cell(column);
    }

    private static boolean hasTitle(Header header, String title) {
        return header.titles().cells().stream().anyMatch(title::equalsIgnoreCase);
    }
}
