package kazami.server.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.server.language.Lang;
import org.jspecify.annotations.Nullable;

/**
 * Rows of any type, and columns that each take one value from a row. A column's title is a label or any value. Its title
 * in CSV and the terminal is that label and its unit, unless a last argument gives the one that programs rely on.
 */
public final class Table<T> {
    record Column<T>(Value title, Value unit, @Nullable String csv, Function<T, Value> cell) {
        String heading(Wording wording) {
            return csv != null && wording.terse() ? csv : (title.text(wording) + " " + unit.text(wording)).strip();
        }

        /** Its name in a CSV of records alone, which is one word, such as {@code direction_std}. */
        String field() {
            return csv != null ? csv : title.text(Wording.plain(Lang.EN)).replace(' ', '_');
        }
    }

    /** A row of a table that lists single figures. The name is a label, or any value. */
    public record Entry(Object name, double value, int decimals, String unit) {}

    final Role role;
    final Value caption;
    final long size;
    final List<Column<T>> columns = new ArrayList<>();
    boolean aid;
    boolean appended;
    int csvColumns = Integer.MAX_VALUE;
    boolean shaded;
    private final Supplier<Stream<T>> rows;

    Table(Role role, Value caption, long size, Supplier<Stream<T>> rows) {
        this.role = role;
        this.caption = caption;
        this.size = size;
        this.rows = rows;
    }

    /** Adds a table of single figures to a document. */
    public static void ofFigures(Document doc, Role role, Entry... figures) {
        doc.table(role, "Figures", List.of(figures))
                .column("Figure", row -> named(row.name))
                .column("Value", row -> Value.fixed(row.value, row.decimals))
                .column("Unit", row -> Value.phrase(row.unit));
    }

    /** The rows of a table that lists each owner's items, each under its owner's name. */
    public static <O, I> List<Map.Entry<String, I>> nested(
            List<O> owners, Function<O, String> name, Function<O, List<I>> items) {
        return owners.stream()
                .flatMap(one -> items.apply(one).stream().map(item -> Map.entry(name.apply(one), item)))
                .toList();
    }

    private static Value named(Object title) {
        return title instanceof String label ? Value.label(label) : Value.of(title);
    }

    /** A cell is anything that {@link Value#of} takes. */
    public Table<T> column(Object title, Object unit, Function<T, @Nullable Object> cell, String... csv) {
        columns.add(
                new Column<>(named(title), Value.of(unit), csv.length == 0 ? null : csv[0], cell.andThen(Value::of)));
        return this;
    }

    public Table<T> column(Object title, Function<T, @Nullable Object> cell, String... csv) {
        return column(title, "", cell, csv);
    }

    public Table<T> number(Object title, String unit, int decimals, ToDoubleFunction<T> cell, String... csv) {
        return column(title, unit, row -> Value.fixed(cell.applyAsDouble(row), decimals), csv);
    }

    public Table<T> time(String title, Function<T, @Nullable Object> cell, String... csv) {
        return column(title, (Value) wording -> "(" + Wording.nameOf(wording.zone()) + ")", cell, csv);
    }

    /** Adds a column for each of the names, which are not translated. */
    public Table<T> across(List<?> names, int decimals, Function<T, double[]> cells) {
        IntStream.range(0, names.size())
                .forEach(i -> number(Value.of(names.get(i)), "", decimals, row -> cells.apply(row)[i]));
        return this;
    }

    /** Marks a table that only helps a reader. CSV, whose tables programs rely on, leaves it out. */
    public Table<T> aid() {
        aid = true;
        return this;
    }

    /** Marks a table that is new to a released answer. CSV puts it last, so that the earlier ones keep their places. */
    public Table<T> appended() {
        appended = true;
        return this;
    }

    /** Keeps the last column, and any after it, out of CSV, where a released table's titles must not change. */
    public Table<T> notInCsv() {
        csvColumns = Math.min(csvColumns, columns.size() - 1);
        return this;
    }

    /** Marks the table's numbers as percentages of availability, which a page colours. */
    public Table<T> shaded() {
        shaded = true;
        return this;
    }

    /** Returns the same table under another caption. */
    Table<T> captioned(Value other) {
        Table<T> copy = new Table<>(role, other, size, rows);
        copy.columns.addAll(columns);
        return copy;
    }

    List<Value> headings() {
        return columns.stream().<Value>map(column -> column::heading).toList();
    }

    /** Hands over the cells of the first {@code most} rows. */
    void forEachRow(long most, Consumer<List<Value>> cells) {
        try (Stream<T> all = rows.get()) {
            all.limit(Math.min(most, size)).forEach(row -> {
                List<Value> values = new ArrayList<>(columns.size());
                columns.forEach(column -> values.add(column.cell.apply(row)));
                cells.accept(values);
            });
        }
    }
}
