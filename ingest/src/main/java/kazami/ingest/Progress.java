package kazami.ingest;

/** Receives the progress of an ingest, a check or a backup, from any of its threads. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** Called when the work has to wait because another process is writing to the archive. */
    default void waiting() {}

    /** {@code share} rises from 0 to 1. */
    default void advanced(double share) {}
}
