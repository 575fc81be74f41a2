package kazami.ingest.read.logger.header;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.titles.Title;

/**
 * The top of a table.
 *
 * @param above the rows of remarks and settings before the header
 * @param rows the header: the column titles, with any rows of heights, statistics or units over and under them
 * @param records the rest of the sample
 */
public record Header(List<Row> above, List<Row> rows, Row titles, List<Row> records) {
    private static final int LISTED_TITLES = 12;
    private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");
    private static final Pattern HEIGHT_LABEL = Pattern.compile("(?i)(height|高さ|高度|観測高さ?):? ?([(\\[]m[)\\]])?");

    /** Whether a row over the titles speaks of the columns under it, and is not a setting such as "Elevation,12 m". */
    static boolean qualifiesColumns(Row row) {
        String label = row.cell(0);
        boolean labelled = label.isEmpty()
                || (TimeColumns.isTimeTitle(label) && !label.matches("(?i).*(offset|zone$|format|[:=]$).*"))
                || HEIGHT_LABEL.matcher(label).matches()
                || label.matches("(?i)(units?|単位):?|時分");
        return labelled
                && !TimeColumns.holdsDate(row)
                && (label.isEmpty()
                        || IntStream.range(1, row.size())
                                .anyMatch(i -> Title.of(row.cell(i)).saysAnything()));
    }

    public int width() {
        return rows.stream().mapToInt(Row::size).max().orElseThrow();
    }

    /**
     * Returns each column's name for options and answers. That is its title. Where a title stands twice it is the whole
     * header, with the column's number if that is repeated too.
     */
    public List<String> names() {
        List<String> own = IntStream.range(0, width()).mapToObj(this::title).toList();
        List<String> stacks = distinct(own, i -> String.join(" ", stack(i)));
        return distinct(stacks, i -> (stacks.get(i) + " [" + (i + 1) + "]").strip());
    }

    private static List<String> distinct(List<String> names, IntFunction<String> longer) {
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> counts.getOrDefault(names.get(i), 0L) > 1
                                || names.get(i).isEmpty()
                        ? longer.apply(i)
                        : names.get(i))
                .toList();
    }

    /** The place of the column that an option names. */
    public int indexOf(String option, String name) {
        List<String> names = names();
        return IntStream.range(0, names.size())
                .filter(i -> Title.isNamed(name, names.get(i), i))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.unusable(option + " names '" + name + "', which is no one column. " + listed())
                                .mendedBy(option));
    }

    /** A sentence that lists the first columns. */
    public String listed() {
        return "The columns are "
                + Names.some(
                        names().stream()
                                .map(name -> "'" + UserText.excerpt(name) + "'")
                                .toList(),
                        LISTED_TITLES) + ".";
    }

    /** A column's title as the file spells it. */
    public String title(int column) {
        return cell(rows.indexOf(titles), column);
    }

    /** All that the header says of a column, from the top down. */
    public List<String> stack(int column) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /**
     * Joins a column's header into one title, each cell in brackets so that a unit or a number stays apart from its
     * neighbours.
     */
    public String bracketed(int column) {
        StringJoiner text = new StringJoiner(") (", "(", ")");
        for (int row = 0; row < rows.size(); row++) {
            String cell = cell(row, column);
            if (!cell.isEmpty()) {
                boolean metres = HEIGHT_LABEL.matcher(rows.get(row).cell(0)).matches()
                        && UserText.plain(cell).matches("[\\d.]+");
                // In brackets, the title V would be volts.
                boolean letter = cell.length() == 1 && rows.get(row).equals(titles);
                text.add(metres ? cell + "m" : letter ? cell + " " : cell);
            }
        }
        return UserText.plain(text.toString());
    }

    /**
     * Returns a header's cell, allowing for merged cells, which are saved only in their first column. Such a cell
     * reaches right while the rows below go on and no row above starts anew.
     */
    private String cell(int row, int column) {
        int from = column;
        boolean goesOn = IntStream.range(row + 1, rows.size())
                .anyMatch(below -> !rows.get(below).cell(column).isEmpty());
        while (goesOn && from > 1 && isBlankDownTo(row, from)) {
            from--;
        }
        List<String> cells = rows.get(row).cells();
        return from < cells.size() ? LINE_BREAK.matcher(cells.get(from).strip()).replaceAll(" ") : "";
    }

    private boolean isBlankDownTo(int row, int column) {
        return IntStream.rangeClosed(0, row)
                .allMatch(upper -> rows.get(upper).cell(column).isEmpty());
    }
}
