package kazami.ingest.query.point;

import java.util.Comparator;
import kazami.analysis.height.HeightCorrection.Scaled;
import kazami.analysis.height.HeightCorrection.Source;
import kazami.ingest.grid.Grid;
import kazami.ingest.store.archive.StoredGrid;
import kazami.ingest.store.archive.StoredModel;

/**
 * Ranks one grid's wind for a place and a time. Less is better, and among equals the nearer point wins. Points and maps
 * share it, so they choose the same grid.
 *
 * @param coarseness from {@link #coarseness(StoredModel, Grid)}
 * @param stretch from {@link #stretch(double, double[], Scaled)}
 */
public record GridRanking(double leadMinutes, int coarseness, double stretch) implements Comparable<GridRanking> {
    // Cuts of a Gaussian or a projected grid differ a little in their mean spacing.
    private static final double SAME_SPACING = 1.01;
    private static final Comparator<GridRanking> ORDER = Comparator.comparingDouble(GridRanking::leadMinutes)
            .thenComparingInt(GridRanking::coarseness)
            .thenComparingDouble(GridRanking::stretch);

    /** 0 for the model's finest grids and for a lone point of unknown spacing, 1 for the next, and so on. */
    public static int coarseness(StoredModel model, Grid grid) {
        int rank = -1;
        double spacing = 0;
        for (StoredGrid stored : model.grids()) {
            Grid other = stored.grid();
            if (other.knowsSpacing() && other.spacing() > SAME_SPACING * spacing) {
                rank++;
                spacing = other.spacing();
            }
            if (other.equals(grid)) {
                break;
            }
        }
        return grid.knowsSpacing() ? rank : 0;
    }

    /**
     * Returns how far a stored height was scaled to reach z, in log height. Scaling by the model's own exponent counts
     * half.
     */
    public static double stretch(double z, double[] heights, Scaled scaled) {
        return Math.abs(Math.log(z / heights[scaled.from()])) * (scaled.source() == Source.MODEL ? 0.5 : 1);
    }

    /** Rounds a distance to whole metres, so that one point is equally near on every grid that has it. */
    public static long metres(double km) {
        return Math.round(1000 * km);
    }

    @Override
    public int compareTo(GridRanking other) {
        return ORDER.compare(this, other);
    }
}
