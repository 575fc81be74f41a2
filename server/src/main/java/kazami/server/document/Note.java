package kazami.server.document;

/** What a line of a document is for, which settles where each writer puts it. */
public enum Note {
    TEXT,
    /** A method says how the numbers are made, and stands before them. */
    METHOD,
    /** A caution qualifies the result, so a page sets it off as it does a warning. */
    CAUTION,
    /** A source says where the numbers came from. */
    SOURCE,
    /** A detail continues the source before it. */
    SOURCE_DETAIL,
    /** A hint says how to read the result. CSV leaves it out. */
    HINT,
    /** A heading repeats its section's for the terminal, which prints none of its own. */
    HEADING,
    COMMAND
}
