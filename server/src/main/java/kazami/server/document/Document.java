package kazami.server.document;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result, laid out once: key figures, then notes, warnings, tables and figures in the order of reading. */
public final class Document {
    record KeyFigure(String label, String unit, Value value) {}

    final List<KeyFigure> keyFigures = new ArrayList<>();
    ZoneId zone = ZoneOffset.UTC;
    boolean synthetic;

    @Nullable
    Table<?> records;

    boolean namesBeyondAscii;
    private final List<Consumer<DocumentWriter>> parts = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();

    /** A page shows its times in {@code calendar}, and every format says so where the data is {@code invented}. */
    public Document about(ZoneId calendar, boolean invented) {
        zone = calendar;
        synthetic = invented;
        return this;
    }

    public Document key(String label, String unit, double value, int decimals) {
        keyFigures.add(new KeyFigure(label, unit, Value.fixed(value, decimals)));
        return this;
    }

    public Document key(String label, @Nullable Object value) {
        keyFigures.add(new KeyFigure(label, "", Value.of(value)));
        return this;
    }

    Document add(Consumer<DocumentWriter> part) {
        parts.add(part);
        return this;
    }

    /** The template and its values are as for {@link Value#phrase}, here and in the next three. */
    public Document note(Note kind, String template, @Nullable Object... values) {
        return add(writer -> writer.note(kind, Value.phrase(template, values)));
    }

    public Document note(String template, @Nullable Object... values) {
        return note(Note.TEXT, template, values);
    }

    public Document source(String template, @Nullable Object... values) {
        return note(Note.SOURCE, template, values);
    }

    public Document hint(String template, @Nullable Object... values) {
        return note(Note.HINT, template, values);
    }

    public Document gap() {
        return add(DocumentWriter::gap);
    }

    /** A warning that the document has already is not repeated. */
    public Document warn(List<String> messages) {
        return notices(Notice.WARNING, messages.stream().filter(warned::add).toList());
    }

    public Document notices(Notice kind, List<String> messages) {
        messages.forEach(message -> notice(kind, "{0}", Value.prose(message)));
        return this;
    }

    public Document notice(Notice kind, String template, @Nullable Object... values) {
        return add(writer -> writer.notice(kind, Value.phrase(template, values)));
    }

    /** The caption is a label, or any value. A table without rows is not written. */
    public <T> Table<T> table(Role role, Object caption, Collection<T> rows) {
        return table(role, caption, rows.size(), rows::stream);
    }

    /** A table of parallel arrays, whose row is an index. */
    public Table<Integer> table(Role role, Object caption, int size) {
        return table(role, caption, size, () -> IntStream.range(0, size).boxed());
    }

    /** A table whose rows are made anew for each reading, so that they need not fit in memory. */
    public <T> Table<T> table(Role role, Object caption, long size, Supplier<Stream<T>> rows) {
        Table<T> table = new Table<>(role, Value.title(caption), size, rows);
        add(size == 0 ? writer -> {} : writer -> writer.table(table));
        return table;
    }

    /**
     * Makes one of its tables the whole of its CSV, with no note around it, so that a GIS or a script can open that.
     *
     * @param names are the users' names in its cells, for which Excel may need to be told the encoding
     */
    public Document exporting(Table<?> table, Stream<@Nullable String> names) {
        records = table;
        namesBeyondAscii = names.anyMatch(name -> name != null && name.chars().anyMatch(c -> c > '~'));
        return this;
    }

    public boolean hasRecords() {
        return records != null;
    }

    /** All of a document's figures stand together, where the first was added. One that shows nothing is left out. */
    public <F extends Figure> F figure(F figure) {
        add(figures.isEmpty() ? writer -> writer.figures(figures) : writer -> {});
        figures.add(figure);
        return figure;
    }

    /** Adds another document within this one, under a heading of HTML's {@code level}, and returns it to be filled. */
    public Document section(Role role, int level, String heading, @Nullable Object... values) {
        Document content = new Document();
        add(writer -> writer.section(level, Value.phrase(heading, values), role, content));
        return content;
    }

    void write(DocumentWriter writer) {
        parts.forEach(part -> part.accept(writer));
    }
}
