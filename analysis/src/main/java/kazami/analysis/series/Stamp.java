package kazami.analysis.series;

/** Which end of its averaging period a file wrote as a record's time. */
public enum Stamp {
    START,
    END
}
