package kazami.server.document;

/** A picture, which only a page shows. */
public interface Figure {
    /** Its markup, with its caption and its key. It is empty where there is nothing to show. */
    String html(Wording wording);
}
