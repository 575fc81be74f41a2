package kazami.ingest.read.raw;

import kazami.analysis.lidar.RadialSign;
import kazami.ingest.read.grid.netcdf.RayFile;

/** The rays of CfRadial and ARM files. Both are positive away, unless the variable's standard name says otherwise. */
final class NetcdfRays {
    // A WindCube's confidence index is near 0 or near 100.
    private static final double CONFIDENT = 50;

    private NetcdfRays() {}

    static void add(RayFile.Block block, RaySink sink) {
        boolean arm = block.intensity().length > 0;
        if (block.first()) {
            sink.begin(
                    arm ? "arm" : "cfradial",
                    block.toward() ? RadialSign.TOWARD : RadialSign.AWAY,
                    arm ? HaloRays.MIN_CNR : TableRays.MIN_CNR);
        }
        int gates = block.gates();
        for (int ray = 0; ray < block.seconds().length; ray++) {
            sink.ray(block.seconds()[ray], block.azimuth()[ray], block.elevation()[ray]);
            for (int gate = 0, at = ray * gates; gate < gates; gate++, at++) {
                boolean accepted = block.status().length > 0
                        ? block.status()[at] == 1
                        : !(value(block.confidence(), at) < CONFIDENT);
                sink.gate(
                        block.range()[block.range().length == gates ? gate : at],
                        block.speed()[at],
                        accepted && !(value(block.quality(), at) > 0) ? 1 : 0,
                        arm ? HaloRays.decibels(block.intensity()[at]) : value(block.cnr(), at),
                        value(block.meanError(), at),
                        value(block.width(), at));
            }
        }
    }

    private static double value(float[] values, int at) {
        return values.length == 0 ? Double.NaN : values[at];
    }
}
