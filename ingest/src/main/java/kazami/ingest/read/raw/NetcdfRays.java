package kazami.ingest.read.raw;

import java.util.Arrays;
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
        byte[] verdicts = sink.filter()
                .judge(
                        block.speed(),
                        accepted(block),
                        arm ? decibels(block.intensity()) : block.cnr(),
                        block.meanError(),
                        block.width());
        float[] ranges = block.range().length == gates ? block.range() : new float[0];
        for (int ray = 0, at = 0; ray < block.seconds().length; ray++, at += gates) {
            if (block.range().length != gates
                    && !Arrays.equals(ranges, 0, ranges.length, block.range(), at, at + gates)) {
                ranges = Arrays.copyOfRange(block.range(), at, at + gates);
            }
            sink.ray(block.seconds()[ray], block.azimuth()[ray], block.elevation()[ray]);
            sink.gates(ranges, block.speed(), verdicts, at);
        }
    }

    /** Returns whether the instrument accepted each sample, or nothing where the file does not say. */
    private static boolean[] accepted(RayFile.Block block) {
        boolean[] accepted = new boolean
                [Math.max(block.status().length, Math.max(block.confidence().length, block.quality().length))];
        for (int at = 0; at < accepted.length; at++) {
            accepted[at] =
                    (block.status().length > 0 ? block.status()[at] == 1 : !(value(block.confidence(), at) < CONFIDENT))
                            && !(value(block.quality(), at) > 0);
        }
        return accepted;
    }

    private static float[] decibels(float[] intensities) {
        float[] decibels = new float[intensities.length];
        for (int at = 0; at < decibels.length; at++) {
            decibels[at] = (float) HaloRays.decibels(intensities[at]);
        }
        return decibels;
    }

    private static double value(float[] values, int at) {
        return values.length == 0 ? Double.NaN : values[at];
    }
}
