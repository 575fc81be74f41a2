package kazami.ingest.gis;

/** The way in which a raster's values rise. */
public enum Positive {
    UP,
    DOWN
}
