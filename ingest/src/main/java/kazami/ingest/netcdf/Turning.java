package kazami.ingest.netcdf;

import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Grid;

/** Turns wind along a grid's rows and columns into wind toward true east and north. One cosine and sine a cell. */
record Turning(float[] cosine, float[] sine) {
    /** From the way that the rows run, which is exact enough on any conformal projection. */
    static Turning of(Grid grid) {
        Turning turning = new Turning(new float[grid.cells()], new float[grid.cells()]);
        for (int cell = 0; cell < grid.cells(); cell++) {
            double angle = grid instanceof CurvedGrid curved ? curved.rowAngle(cell) : 0;
            turning.cosine[cell] = (float) Math.cos(angle);
            turning.sine[cell] = (float) Math.sin(angle);
        }
        return turning;
    }

    float[] component(boolean eastward, float[] x, float[] y) {
        float[] turned = new float[x.length];
        for (int i = 0; i < turned.length; i++) {
            turned[i] = eastward ? x[i] * cosine[i] - y[i] * sine[i] : y[i] * cosine[i] + x[i] * sine[i];
        }
        return turned;
    }
}
