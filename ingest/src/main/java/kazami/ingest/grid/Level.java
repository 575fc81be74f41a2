package kazami.ingest.grid;

import java.util.Comparator;
import kazami.analysis.Numbers;

/** A height above ground in m, or a pressure level in hPa. Heights sort first; both kinds sort upward. */
public record Level(boolean pressure, double value) implements Comparable<Level> {
    private static final Comparator<Level> UPWARD =
            Comparator.comparing(Level::pressure).thenComparingDouble(l -> l.pressure ? -l.value : l.value);

    public static final Level GROUND = new Level(false, 0);

    public static Level ofMetres(double metres) {
        return new Level(false, Math.rint(metres * 100) / 100);
    }

    public static Level ofHectopascals(double hectopascals) {
        return new Level(true, Math.rint(hectopascals * 100) / 100);
    }

    /** Whether the archive keeps wind here: any height, and the pressure levels that a hub or a hill can reach. */
    public boolean kept() {
        return pressure ? value >= 850 && value <= 1000 : value > 0;
    }

    @Override
    public int compareTo(Level other) {
        return UPWARD.compare(this, other);
    }

    @Override
    public String toString() {
        return Numbers.plain(value) + (pressure ? " hPa" : " m");
    }
}
