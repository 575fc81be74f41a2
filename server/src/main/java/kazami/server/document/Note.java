package kazami.server.document;

/** What a line of a document is for, which settles where each writer puts it. */
public enum Note {
    TEXT,
    /** It says how the numbers are made, before them. */
    METHOD,
    /** It qualifies the result, so a page sets it off as it does a warning. */
    CAUTION,
    /** It says where the numbers came from. */
    SOURCE,
    /** It goes on from the source before it. */
    SOURCE_DETAIL,
    /** It says how to read the result, which CSV does not. */
    HINT,
    COMMAND
}
