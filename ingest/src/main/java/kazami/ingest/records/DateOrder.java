package kazami.ingest.records;

/** The order of day, month and year in a date such as 07/10/11. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /**
     * The order in which a file's dates were read.
     *
     * @param shown whether the dates themselves ruled the other orders out
     */
    public record Settled(DateOrder order, boolean shown) {}
}
