package kazami.server.document;

/** How prominent a table or a section is. */
public enum Role {
    MAIN,
    /** A page folds it away, and a report prints it in its appendix. */
    DETAIL,
    /** A listing is too long or too wide for paper: a page folds it away, and a report leaves it out. */
    LISTING,
    /** Only CSV and the workbook have it, as it repeats another table or has a row for each sample. */
    FILE_ONLY
}
