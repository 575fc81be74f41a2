package kazami.ingest.logger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.table.Row;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are read, and as what. */
final class ColumnChoice {
    private static final int LISTED_TITLES = 12;

    /** @param doubtful whether its title has words that Kazami does not know */
    private record Pick(
            int index,
            Quantity quantity,
            @Nullable Double height,
            @Nullable Unit unit,
            boolean doubtful) {
        Pick at(@Nullable Double metres) {
            return new Pick(index, quantity, metres, unit, doubtful);
        }

        boolean isTwinOf(Pick other) {
            return quantity == other.quantity && Objects.equals(height, other.height);
        }
    }

    private final Header header;
    private final Dialect dialect;
    private final SiteHabits site;
    private final List<String> names;
    private final List<String> warnings;
    // Why each speed was left out, with its mend.
    private final List<String> leftOut = new ArrayList<>();

    private ColumnChoice(Header header, Dialect dialect, SiteHabits site, List<String> warnings) {
        this.dialect = dialect;
        this.site = site;
        this.header = header;
        this.warnings = warnings;
        List<String> titles =
                IntStream.range(0, header.width()).mapToObj(header::title).toList();
        List<String> stacks = distinct(titles, i -> String.join(" ", header.stack(i)));
        names = distinct(stacks, i -> stacks.get(i) + " [" + (i + 1) + "]");
    }

    /** Each name that stands twice gives way to a longer one, so that options can tell the columns apart. */
    private static List<String> distinct(List<String> names, IntFunction<String> longer) {
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> counts.getOrDefault(names.get(i), 0L) > 1
                                || names.get(i).isEmpty()
                        ? longer.apply(i)
                        : names.get(i))
                .toList();
    }

    /** Columns that the user named come first, so that they win over another sensor at their height. */
    static List<ValueColumn> of(
            Header header, TimeColumns time, Dialect dialect, ReadOptions options, List<String> warnings) {
        ColumnChoice choice = new ColumnChoice(header, dialect, options.site(), warnings);
        List<Pick> picks =
                new ArrayList<>(options.channels().stream().map(choice::named).toList());
        Predicate<String> glob = Glob.of(Objects.requireNonNullElse(options.columns(), "*"));
        picks.addAll(choice.recognised(IntStream.range(0, header.width())
                .filter(i -> !time.uses(i) && picks.stream().noneMatch(pick -> pick.index() == i))
                .filter(i -> glob.test(header.title(i)) || glob.test(String.join(" ", header.stack(i))))
                .toArray()));
        choice.requireWind(picks, options.columns());
        choice.warnOfTwins(picks);
        return picks.stream().map(choice::column).toList();
    }

    private ValueColumn column(Pick pick) {
        Unit unit = pick.unit() != null ? pick.unit() : dialect.speedUnit;
        if (unit == Unit.UNKNOWN && unit.measures(pick.quantity())) {
            throw Refusal.unusable(unknownUnit(pick.index()));
        }
        return new ValueColumn(
                pick.index(),
                new Channel(names.get(pick.index()), pick.quantity(), pick.height()),
                unit,
                dialect.qualityColumns.getOrDefault(pick.index(), -1));
    }

    private String unknownUnit(int index) {
        return "'" + names.get(index) + "' is in a unit that Kazami does not know. Convert it to m/s.";
    }

    private Title title(int index) {
        String meaning = dialect.meaning.apply(index);
        Title title = Title.of(Row.plain(meaning != null ? meaning : header.bracketed(index)));
        if (site.ignored().contains(names.get(index))) {
            return Title.of("");
        }
        String stated = site.units().get(names.get(index));
        Unit unit = title.unit() != null || stated == null
                ? title.unit()
                : Objects.requireNonNullElse(Title.of("(" + stated + ")").unit(), Unit.UNKNOWN);
        return site.channels().stream()
                .filter(known -> known.column().equals(names.get(index)))
                .findFirst()
                .map(known -> new Title(known.quantity(), known.height(), false, false, unit, false, true))
                .orElse(title);
    }

    private Pick named(Channel channel) {
        int index = IntStream.range(0, names.size())
                .filter(i -> Row.plain(names.get(i)).equalsIgnoreCase(Row.plain(channel.column())))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable(
                        "channel names '" + channel.column() + "', which is no one column. " + titles()));
        return new Pick(
                index, channel.quantity(), channel.height(), title(index).unit(), false);
    }

    private List<Pick> recognised(int[] columns) {
        List<Pick> picks = new ArrayList<>();
        List<String> guessed = new ArrayList<>();
        Title sensor = null;
        for (int index : columns) {
            Title title = title(index);
            Pick pick = pick(index, title, sensor);
            sensor = title.quantity() == Quantity.SPEED || title.quantity() == Quantity.DIRECTION ? title : sensor;
            if (pick != null && isUsable(pick)) {
                picks.add(pick);
                if (title.bareHeight() && pick.quantity() == Quantity.SPEED) {
                    guessed.add("'" + names.get(index) + "'");
                }
            }
        }
        if (!guessed.isEmpty()) {
            warnings.add("The number in " + String.join(", ", guessed)
                    + " was taken as the height in m; channel corrects it.");
        }
        List<Pick> placed = withVanesPlaced(picks);
        return placed.stream()
                .sorted(Comparator.comparing(pick -> pick.doubtful()
                        && placed.stream().anyMatch(other -> !other.doubtful() && other.isTwinOf(pick))))
                .toList();
    }

    /** A deviation that does not say of what, where or in which unit belongs to the sensor before it. */
    private static @Nullable Pick pick(int index, Title title, @Nullable Title sensor) {
        Quantity quantity = title.quantity();
        if (quantity == Quantity.STD
                && sensor != null
                && (title.height() == null || title.height().equals(sensor.height()))) {
            if (sensor.quantity() == Quantity.SPEED) {
                return new Pick(
                        index,
                        quantity,
                        sensor.height(),
                        title.unit() != null ? title.unit() : sensor.unit(),
                        title.doubtful());
            }
            quantity = title.bareStd() ? null : quantity;
        }
        return quantity == null ? null : new Pick(index, quantity, title.height(), title.unit(), title.doubtful());
    }

    private boolean isUsable(Pick pick) {
        boolean heightless = pick.quantity().needsHeight() && (pick.height() == null || pick.height() <= 0);
        String name = names.get(pick.index());
        if (pick.quantity() == Quantity.SPEED && (heightless || pick.unit() == Unit.UNKNOWN)) {
            leftOut.add(
                    pick.unit() == Unit.UNKNOWN
                            ? unknownUnit(pick.index())
                            : "no height stands in the title '" + name + "'. Give it, as in channel=" + name
                                    + "=speed@58.");
        }
        return !heightless && pick.unit() != Unit.UNKNOWN;
    }

    /** As many vanes without a height as there are speeds go with those speeds, in order. */
    private static List<Pick> withVanesPlaced(List<Pick> picks) {
        List<Pick> speeds =
                picks.stream().filter(pick -> pick.quantity() == Quantity.SPEED).toList();
        List<Pick> vanes = picks.stream()
                .filter(pick -> pick.quantity() == Quantity.DIRECTION && pick.height() == null)
                .toList();
        return vanes.size() < 2 || vanes.size() != speeds.size()
                ? picks
                : picks.stream()
                        .map(pick -> vanes.contains(pick)
                                ? pick.at(speeds.get(vanes.indexOf(pick)).height())
                                : pick)
                        .toList();
    }

    private void requireWind(List<Pick> picks, @Nullable String columns) {
        if (picks.stream().anyMatch(pick -> pick.quantity() == Quantity.SPEED)) {
            leftOut.forEach(reason -> warnings.add("A speed was left out: " + reason));
        } else if (!leftOut.isEmpty()
                && names.stream().anyMatch(name -> name.matches("(?i)(height|altitude|高さ|高度) ?(\\(m\\)|\\[m])?"))) {
            throw Refusal.unusable(
                    "its heights stand in a column, and Kazami needs a column for each height. Pivot the table or, if it has one height only: "
                            + leftOut.get(0));
        } else if (!leftOut.isEmpty()) {
            throw Refusal.unusable(leftOut.get(0));
        } else if (picks.stream().anyMatch(pick -> pick.quantity() == Quantity.DIRECTION)) {
            warnings.add("No column is recognised as wind speed. Name one, as in channel=COLUMN=speed@58.");
        } else {
            throw Refusal.unusable("no column" + (columns == null ? "" : " that matches columns=" + columns)
                    + " is recognised as wind speed. Name one, as in channel=COLUMN=speed@58. " + titles());
        }
    }

    private void warnOfTwins(List<Pick> picks) {
        Map<String, Pick> firsts = new HashMap<>();
        for (Pick pick : picks) {
            if (pick.quantity() == Quantity.SPEED || pick.quantity() == Quantity.DIRECTION) {
                Double height = pick.height();
                String what = pick.quantity().name().toLowerCase(Locale.ROOT) + " at "
                        + (height == null ? "an unknown height" : Numbers.plain(height) + " m");
                Pick first = firsts.putIfAbsent(what, pick);
                if (first != null) {
                    warnings.add("'" + names.get(first.index()) + "' and '" + names.get(pick.index()) + "' are both "
                            + what + ". Series use the first; choose with columns or channel.");
                }
            }
        }
    }

    private String titles() {
        return "The columns are "
                + names.stream()
                        .limit(LISTED_TITLES)
                        .map(name -> "'" + Notes.excerpt(name) + "'")
                        .collect(Collectors.joining(", "))
                + (names.size() > LISTED_TITLES ? " and " + (names.size() - LISTED_TITLES) + " more." : ".");
    }
}
