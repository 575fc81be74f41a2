package kazami.ingest.logger;

/** The order of day, month and year in a date such as 07/10/11. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
