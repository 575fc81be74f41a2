package kazami.server.document;

/** A picture, which only a page shows. */
public interface Figure {
    /** Returns the figure's markup with its caption and key, or nothing where there is nothing to show. */
    String html(Wording wording);
}
