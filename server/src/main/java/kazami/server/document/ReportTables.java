package kazami.server.document;

import java.util.ArrayList;
import java.util.List;

/** Turns a report into a document without sections, for a workbook. Each table's caption starts with its chapter's number. */
public final class ReportTables implements DocumentWriter {
    private record Keyed(Value section, Document.KeyFigure key) {}

    private final Document flat = new Document();
    private final List<Keyed> keyFigures = new ArrayList<>();
    private final List<Table<?>> tables = new ArrayList<>();
    private int chapter;
    private Value section = Value.of("");

    private ReportTables() {}

    /** Returns the front page's key figures, every warning and note, and the tables that the report prints. */
    public static Document of(Document report) {
        ReportTables writer = new ReportTables();
        Document flat = writer.flat.about(report.zone, report.synthetic);
        flat.keyFigures.addAll(report.keyFigures);
        report.write(writer);
        flat.table(Role.MAIN, "Key figures", writer.keyFigures)
                .column("Section", Keyed::section)
                .column("Figure", row -> Value.title(row.key.label()))
                .column("Value", row -> row.key.value())
                .column("Unit", row -> row.key.unit());
        writer.tables.forEach(table -> flat.add(next -> next.table(table)));
        return flat;
    }

    @Override
    public void note(Note kind, Value text) {
        if (kind != Note.HEADING) {
            flat.note(kind, "{0}", text);
        }
    }

    @Override
    public void notice(Notice kind, Value text) {
        flat.notice(kind, "{0}", chapter == 0 ? text : Value.phrase("{0}: {1}", section, text));
    }

    @Override
    public void table(Table<?> table) {
        if (table.role == Role.MAIN || table.role == Role.DETAIL) {
            tables.add(chapter == 0 ? table : table.captioned(Value.joined(" ", List.of(chapter, table.caption))));
        }
    }

    @Override
    public void section(int level, Value heading, Role role, Document content) {
        if (role == Role.MAIN) {
            chapter += level == 2 ? 1 : 0;
            section = level == 2 || chapter == 0 ? heading : Value.phrase("{0}. {1}", chapter, heading);
            flat.note("{0}", section);
            content.keyFigures.forEach(key -> keyFigures.add(new Keyed(section, key)));
            content.write(this);
        }
    }
}
