package kazami.ingest.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.table.Row;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are read, and as what. */
final class ColumnChoice {
    private static final int LISTED_TITLES = 12;

    private final Header header;
    private final List<String> warnings;
    private final List<ValueColumn> chosen = new ArrayList<>();
    private final List<String> heightless = new ArrayList<>();

    private ColumnChoice(Header header, List<String> warnings) {
        this.header = header;
        this.warnings = warnings;
    }

    /** Columns that the user named come first, so that they win over another sensor at their height. */
    static List<ValueColumn> of(Header header, TimeColumns time, ReadOptions options, List<String> warnings) {
        ColumnChoice choice = new ColumnChoice(header, warnings);
        List<Integer> named = options.channels().stream().map(choice::addNamed).toList();
        List<Pattern> globs = globs(options.columns());
        List<Integer> picked = IntStream.range(0, header.titles().size())
                .filter(i -> !time.uses(i) && !named.contains(i))
                .filter(i -> globs.stream()
                        .anyMatch(glob -> glob.matcher(header.titles().cell(i)).matches()))
                .boxed()
                .toList();
        choice.addRecognised(picked);
        choice.requireWind(options.columns());
        choice.warnOfTwins();
        return choice.chosen;
    }

    /** "*" and "?" as in file names, in any letter case; commas separate alternatives. */
    private static List<Pattern> globs(@Nullable String columns) {
        String all = columns == null ? "*" : Row.plain(columns);
        List<String> globs = new ArrayList<>(Arrays.asList(all.split(",", -1)));
        globs.add(all);
        return globs.stream()
                .map(glob -> {
                    // Each piece between stars takes its first match for good, so that no glob can backtrack for long.
                    String[] pieces = glob.strip().split("\\*", -1);
                    StringBuilder regex = new StringBuilder();
                    for (int i = 0; i < pieces.length; i++) {
                        String piece = Pattern.quote(pieces[i]).replace("?", "\\E.\\Q");
                        regex.append(i == 0 ? piece : i == pieces.length - 1 ? ".*" + piece : "(?>.*?" + piece + ")");
                    }
                    return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
                })
                .toList();
    }

    private int addNamed(Channel channel) {
        int index = IntStream.range(0, header.titles().size())
                .filter(i -> Row.plain(header.title(i)).equalsIgnoreCase(Row.plain(channel.column())))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.unusable("channel names '" + channel.column() + "', which is no column. " + titles()));
        Title title = Title.of(header.fullTitle(index));
        chosen.add(new ValueColumn(
                index, new Channel(header.title(index), channel.quantity(), channel.height()), title.unit()));
        return index;
    }

    private void addRecognised(List<Integer> picked) {
        List<String> guessed = new ArrayList<>();
        Title sensor = null;
        for (int index : picked) {
            Title title = Title.of(header.fullTitle(index));
            Quantity quantity = title.quantity();
            Double height = title.height();
            Unit unit = title.unit();
            if (quantity == Quantity.SPEED || quantity == Quantity.DIRECTION) {
                sensor = title;
            } else if (quantity == Quantity.STD
                    && sensor != null
                    && (height == null || height.equals(sensor.height()))) {
                // A deviation that does not say of what, where or in which unit belongs to the sensor before it.
                boolean ofSpeed = sensor.quantity() == Quantity.SPEED;
                quantity = title.bareStd() && !ofSpeed ? null : quantity;
                height = ofSpeed ? sensor.height() : height;
                unit = unit == null && ofSpeed ? sensor.unit() : unit;
            }
            if (quantity == null) {
                continue;
            }
            if (quantity.needsHeight() && (height == null || height <= 0)) {
                if (quantity == Quantity.SPEED) {
                    heightless.add(header.title(index));
                }
                continue;
            }
            if (title.bareHeight() && quantity == Quantity.SPEED) {
                guessed.add("'" + header.title(index) + "'");
            }
            chosen.add(new ValueColumn(index, new Channel(header.title(index), quantity, height), unit));
        }
        if (!guessed.isEmpty()) {
            warnings.add("The number in " + String.join(", ", guessed)
                    + " was taken as the height in m; channel corrects it.");
        }
    }

    private void requireWind(@Nullable String columns) {
        String mend = heightless.isEmpty()
                ? ""
                : "no height stands in the title '" + heightless.get(0) + "'. Give it, as in channel="
                        + heightless.get(0) + "=speed@58.";
        if (chosen.stream().map(column -> column.channel().quantity()).noneMatch(Quantity.SPEED::equals)) {
            boolean vaneAlone = heightless.isEmpty()
                    && chosen.stream().anyMatch(column -> column.channel().quantity() == Quantity.DIRECTION);
            if (!vaneAlone) {
                throw Refusal.unusable(
                        !mend.isEmpty()
                                ? mend
                                : "no column" + (columns == null ? "" : " that matches columns=" + columns)
                                        + " is recognised as wind speed. Name one, as in channel=COLUMN=speed@58. "
                                        + titles());
            }
            warnings.add("No column is recognised as wind speed. Name one, as in channel=COLUMN=speed@58.");
        } else if (!mend.isEmpty()) {
            warnings.add("A speed was left out: " + mend);
        }
    }

    private void warnOfTwins() {
        Map<String, Channel> firsts = new HashMap<>();
        for (ValueColumn column : chosen) {
            Channel channel = column.channel();
            Double height = channel.height();
            if (height != null && (channel.quantity() == Quantity.SPEED || channel.quantity() == Quantity.DIRECTION)) {
                String what =
                        channel.quantity().name().toLowerCase(Locale.ROOT) + " at " + Numbers.plain(height) + " m";
                Channel first = firsts.putIfAbsent(what, channel);
                if (first != null) {
                    warnings.add("'" + first.column() + "' and '" + channel.column() + "' are both " + what
                            + ". Series use the first; choose with columns or channel.");
                }
            }
        }
    }

    private String titles() {
        int count = header.titles().width();
        return "The columns are "
                + IntStream.range(0, Math.min(count, LISTED_TITLES))
                        .mapToObj(i -> "'" + Notes.excerpt(header.title(i)) + "'")
                        .collect(Collectors.joining(", "))
                + (count > LISTED_TITLES ? " and " + (count - LISTED_TITLES) + " more." : ".");
    }
}
