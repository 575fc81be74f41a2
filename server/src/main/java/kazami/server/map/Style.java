package kazami.server.map;

/** How a layer is drawn. Arrows and barbs stand over the colours. */
public enum Style {
    DEFAULT,
    ARROWS,
    BARBS
}
