package kazami.ingest.grid;

/** What one stored time stands for, finest first. A mean is stamped at the start of its UTC day or month. */
public enum Sampling {
    /** An instant, or a mean of less than a day about its stamp. */
    INSTANT,
    DAILY_MEAN,
    MONTHLY_MEAN
}
