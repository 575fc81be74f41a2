package kazami.ingest.store.archive;

/** The stored wind of one time at the cells that were asked for, numbered in the order asked. NaN is masked. */
public final class WindStep {
    private final long second;
    private final int leadMinutes;
    private final int cells;
    // The values are laid out by component, and within that by cell.
    final short[] values;

    WindStep(long second, int leadMinutes, int cells, int components) {
        this.second = second;
        this.leadMinutes = leadMinutes;
        this.cells = cells;
        values = new short[cells * components];
    }

    public long second() {
        return second;
    }

    public int leadMinutes() {
        return leadMinutes;
    }

    /** Toward true east, m/s. */
    public double u(int cell) {
        return value(cell);
    }

    /** Toward true north, m/s. */
    public double v(int cell) {
        return value(cells + cell);
    }

    /** Returns the speed in m/s. It equals {@code hypot(u, v)} but is quicker. */
    public double speed(int cell) {
        int east = values[cell];
        int north = values[cells + cell];
        return east == ArrayLayout.MISSING || north == ArrayLayout.MISSING
                ? Double.NaN
                : Math.sqrt(east * east + north * north) * (1.0 / ArrayLayout.PER_UNIT);
    }

    /** A pressure level's height above sea, m; NaN when not stored. */
    public double levelHeight(int cell) {
        return values.length > 2 * cells ? 10 * value(2 * cells + cell) : Double.NaN;
    }

    private double value(int at) {
        return values[at] == ArrayLayout.MISSING ? Double.NaN : (double) values[at] / ArrayLayout.PER_UNIT;
    }
}
