package kazami.ingest.logger;

import kazami.analysis.series.Stamp;

/** Campbell Scientific's TOA5. Its rows of units and processing are read as any table's are. */
final class Toa5Format implements LoggerFormat {
    @Override
    public boolean recognises(Clues clues) {
        return clues.above().startsWith("toa5");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("campbell-toa5");
        dialect.stamp = Stamp.END;
        return dialect;
    }
}
