package kazami.ingest;

/** Hears how an ingest is going, from any of its threads. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** Another process is writing to the archive. */
    default void waiting() {}

    /** {@code share} rises from 0 to 1. */
    default void advanced(double share) {}
}
