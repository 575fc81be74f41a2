package kazami.server.document;

import java.util.List;

/** One format. A document hands it its parts in the order of reading. */
interface DocumentWriter {
    void note(Note kind, Value text);

    void notice(Notice kind, Value text);

    void table(Table<?> table);

    /** Another document within this one, under a heading of HTML's {@code level}. */
    void section(int level, Value heading, Role role, Document content);

    default void figures(List<Figure> figures) {}

    /** An empty line, in a format that has lines. */
    default void gap() {}
}
