package kazami.analysis.lidar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RayFilterTest {
    // These lie on and beside each limit. The last is the NaN with its sign set that x86 makes of 0/0.
    private static final float[] VALUES = {
        -9999,
        -27.5f,
        -27,
        -5,
        -4.5f,
        -0f,
        0,
        2,
        2.5f,
        99,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.NaN,
        Float.intBitsToFloat(0xffc00000)
    };

    /** The plain test of one sample is the judge of the fast one. */
    @Test
    void manySamplesAreJudgedAsEachIsAlone() {
        Random random = new Random(1);
        float[][] columns = new float[4][20_000];
        boolean[] accepted = new boolean[columns[0].length];
        for (int i = 0; i < accepted.length; i++) {
            accepted[i] = random.nextInt(5) > 0;
            for (float[] column : columns) {
                column[i] = VALUES[random.nextInt(VALUES.length)];
            }
        }
        for (RayFilter filter :
                new RayFilter[] {new RayFilter(-27, -5, 2, 0), new RayFilter(0, Double.NaN, Double.NaN, 2)}) {
            byte[] alone = new byte[accepted.length];
            for (int i = 0; i < alone.length; i++) {
                alone[i] =
                        filter.judge(columns[0][i], accepted[i] ? 1 : 0, columns[1][i], columns[2][i], columns[3][i]);
            }
            assertThat(filter.judge(columns[0], accepted, columns[1], columns[2], columns[3]))
                    .isEqualTo(alone);
        }
    }
}
