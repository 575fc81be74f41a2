package kazami.ingest;

/** Receives the progress of an ingest, a check or a backup, from any of its threads. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** Called when the work has to wait because another writer has what it needs. */
    default void waiting() {}

    /** {@code share} rises from 0 to 1. To stop the work, throw a {@link java.util.concurrent.CancellationException}. */
    default void advanced(double share) {}

    /** Returns the progress of a part of the work, which runs from one share of the whole to another. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void waiting() {
                whole.waiting();
            }

            @Override
            public void advanced(double share) {
                whole.advanced(from + share * (to - from));
            }
        };
    }
}
