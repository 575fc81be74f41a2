package kazami.server.document;

import java.util.HashSet;
import java.util.Set;

/** Gathers a report's contents list and its appendix, while its chapters are written as HTML. */
final class ReportParts {
    // A longer table than this takes over a quarter of a page.
    private static final int MOST_ROWS_IN_A_CHAPTER = 14;

    private final StringBuilder contents = new StringBuilder();
    private final StringBuilder appendix = new StringBuilder();
    private int chapters;
    private int tables;
    private String chapter = "";
    private final Set<String> said = new HashSet<>();

    static boolean belongsInAppendix(Table<?> table) {
        return table.role == Role.DETAIL || isLong(table);
    }

    /** A long table may break across pages, where keeping it whole would leave one half empty. */
    static boolean isLong(Table<?> table) {
        return table.size > MOST_ROWS_IN_A_CHAPTER;
    }

    boolean hasChapters() {
        return chapters > 0;
    }

    /** Returns the heading of a new chapter. {@code title} is markup, here and below. */
    String beginChapter(String title) {
        chapter = title;
        said.clear();
        String id = "chapter-" + ++chapters;
        contents.append("<li><a href=\"#" + id + "\">" + title + "</a></li>");
        return "<h2 id=\"" + id + "\">" + title + "</h2>\n";
    }

    /** Whether this chapter has not had this source or warning yet. Its parts often rest on the same series. */
    boolean isNew(String markup) {
        return said.add(markup);
    }

    /** Returns the number of the appendix's next table. */
    String nextTable() {
        return "A" + ++tables;
    }

    /** The first table of each chapter gets that chapter's title over it. */
    void append(String table) {
        appendix.append(chapter.isEmpty() ? "" : "<h3>" + chapter + "</h3>\n").append(table);
        chapter = "";
    }

    /** Returns the last chapter, or nothing where no table was moved to it. */
    String appendix(String title) {
        return appendix.isEmpty() ? "" : beginChapter(title) + appendix;
    }

    String contents(String title) {
        return "<nav class=\"contents\"><h2>" + title + "</h2><ul>" + contents + "</ul></nav>\n";
    }
}
