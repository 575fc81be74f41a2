package kazami.analysis.mcp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds one fit for each sector. A fit of all the pairs serves a sector that has too few, and a record that has no
 * direction.
 */
final class SectorFits<T> {
    interface Fitter<T> {
        /** Fits the rows, or returns null where they determine no fit. */
        @Nullable
        T fit(int[] rows);
    }

    private final T overall;
    private final List<T> fits = new ArrayList<>();
    private final BitSet borrowed = new BitSet();

    private SectorFits(T overall) {
        this.overall = overall;
    }

    /** Fits each sector, or returns null where even all the rows together determine no fit. */
    static <T> @Nullable SectorFits<T> fit(ConcurrentPairs overlap, int[] rows, Fitter<T> fitter) {
        T overall = fitter.fit(rows);
        if (overall == null) {
            return null;
        }
        SectorFits<T> result = new SectorFits<>(overall);
        int[][] groups = overlap.bySector(rows);
        for (int sector = 0; sector < overlap.sectors(); sector++) {
            T own = overlap.sectors() == 1 ? overall : fitter.fit(groups[sector]);
            result.borrowed.set(sector, own == null);
            result.fits.add(own == null ? overall : own);
        }
        return result;
    }

    T get(int sector) {
        return fits.get(sector);
    }

    boolean borrowed(int sector) {
        return borrowed.get(sector);
    }

    /** The fit of the sector centre at or before a direction. */
    T before(double direction) {
        return Double.isNaN(direction) ? overall : fits.get((int) place(direction) % fits.size());
    }

    T after(double direction) {
        return Double.isNaN(direction) ? overall : fits.get(((int) place(direction) + 1) % fits.size());
    }

    /** Returns the weight of the fit {@link #after} a direction, when it is blended with the one before. */
    double share(double direction) {
        return Double.isNaN(direction) ? 0 : place(direction) - (int) place(direction);
    }

    private double place(double direction) {
        return direction * (fits.size() / 360.0);
    }
}
