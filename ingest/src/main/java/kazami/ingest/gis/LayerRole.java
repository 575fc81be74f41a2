package kazami.ingest.gis;

/** What a user's layer is for. */
public enum LayerRole {
    /** Where one may not build. */
    EXCLUSION,
    /** Where one may build. */
    ZONE,
    DEPTH,
    ELEVATION;

    public boolean isRaster() {
        return this == DEPTH || this == ELEVATION;
    }
}
