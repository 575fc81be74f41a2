package kazami.ingest.query.area;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import kazami.ingest.grid.Grid;

/** One quantity of a model over its area. At a grid point it has the number that the point's own series gives. */
public interface Surface {
    /**
     * One value for each sample point, and NaN where there is none.
     *
     * @param direction the direction of the wind at one time; empty for any other surface
     * @param sparse the points that have under two thirds of the period's steps
     */
    record Values(float[] value, float[] direction, BitSet sparse) {}

    /** Returns the grids on which the surface has values, the finest first. */
    List<Grid> grids();

    /** Returns a cache key, which is equal for surfaces that have the same values. */
    Object key();

    /** Does the slow work that all points share. Call it before {@link #at}, and never from a pool's thread. */
    default void prepare() throws IOException {}

    Values at(SamplePoints samplePoints) throws IOException;
}
