package kazami.server.sheet;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A column of a table, or one key figure. Its cell is plain text; {@code kind} is its class in the style sheet. */
record Column(
        String title, String unit, String kind, BiFunction<Sheet, Data, String> cell, Function<Data, String> badge) {
    static Column of(String title, BiFunction<Sheet, Data, String> cell) {
        return new Column(title, "", "text", cell, row -> "");
    }

    static Column number(String title, String unit, String path, int decimals) {
        return scaled(title, unit, path, decimals, 1);
    }

    static Column count(String title, String path) {
        return number(title, "", path, 0);
    }

    /** Of a fraction. */
    static Column percent(String title, String path, int decimals) {
        return scaled(title, "%", path, decimals, 100);
    }

    private static Column scaled(String title, String unit, String path, int decimals, double factor) {
        return new Column(title, unit, "number", (sheet, row) -> fixed(factor * row.number(path), decimals), row -> "");
    }

    static Column text(String title, String path) {
        return of(title, (sheet, row) -> row.text(path));
    }

    static Column label(String title) {
        return of(title, (sheet, row) -> sheet.lang.label(row.label()));
    }

    static Column word(String title, String path) {
        return of(title, (sheet, row) -> sheet.lang.word(row.text(path)));
    }

    static Column time(String title, String path) {
        return of(title, (sheet, row) -> sheet.time(row.text(path)));
    }

    /** Says {@code label} where the field is as wanted. */
    static Column remark(String path, boolean wanted, String label) {
        return of("", (sheet, row) -> row.is(path) == wanted ? sheet.lang.label(label) : "");
    }

    static Column grade(String title, String path) {
        return new Column(title, "", "text", word(title, path).cell, row -> row.text(path));
    }

    /** The same, under a unit or a zone. */
    Column in(String other) {
        return new Column(title, other, kind, cell, badge);
    }

    /** With a true minus, and a dash for a missing value. */
    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
                        .replaceFirst("^-(?=[0.]*$)", "")
                        .replace('-', '−')
                : "–";
    }
}
