package kazami.server.map;

/** How a layer is drawn. Arrows, barbs and labelled isolines stand over the colours. */
public enum Style {
    DEFAULT,
    ARROWS,
    BARBS,
    CONTOURS
}
