package kazami.server.sheet;

import java.util.Map;

/** A picture on a sheet. */
interface Figure {
    String title();

    /** Its class in the style sheet. */
    String kind();

    Svg draw(Sheet sheet);

    /** What it shows, each with the class of its colour. */
    Map<String, String> key();

    default boolean showsAnything() {
        return true;
    }
}
