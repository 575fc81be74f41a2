package kazami.server.raw;

import static kazami.server.raw.SyntheticWind.row;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three lidar methods on synthetic turbulence of known truth. The buoy is turned by Commons Math, not by Kazami's formulas. */
class SimulatedLidarsTest extends RawFixture {
    private static final int PERIODS = 6;

    private static SyntheticWind wind(double highestHertz) {
        return new SyntheticWind(1, 10, 355, 0.8, highestHertz);
    }

    /** The limits are of the worst period: m/s, degrees, and m/s of σ. */
    private static void assertTrue(SyntheticWind wind, JsonNode point, double speed, double direction, double std) {
        assertThat(point.get("speed")).hasSize(PERIODS);
        double[] worst = new double[3];
        for (int period = 0; period < PERIODS; period++) {
            double[] truth = wind.truth(period);
            worst[0] = Math.max(worst[0], Math.abs(point.at("/speed/" + period).asDouble() - truth[0]));
            worst[1] = Math.max(
                    worst[1],
                    Math.abs(Math.IEEEremainder(point.at("/direction/" + period).asDouble() - truth[1], 360)));
            worst[2] = Math.max(worst[2], Math.abs(point.at("/std/" + period).asDouble(truth[2]) - truth[2]));
        }
        assertThat(worst[0]).as("speed").isLessThan(speed);
        assertThat(worst[1]).as("direction").isLessThan(direction);
        assertThat(worst[2]).as("std").isLessThanOrEqualTo(std);
    }

    /** Gusts quicker than two sweeps are aliased, and add scatter that no retrieval can take out. */
    @ParameterizedTest
    @CsvSource({"0.033, 0.05, 0.7", "0.5, 0.08, 1.2"})
    void aSectorScanAcrossNorth(double hertz, double speed, double direction) throws Exception {
        SyntheticWind wind = wind(hertz);
        Path rays = csv(
                RAYS,
                600 * PERIODS,
                t -> row(t, (339 + 3 * (t % 15)) % 360, 2.5, 1340, wind.radial(t, 339 + 3 * (t % 15), 2.5)));
        assertTrue(wind, json("lidar ppi", rays).at("/points/0"), speed, direction, 0);
    }

    @Test
    void twoLidars() throws Exception {
        SyntheticWind wind = wind(0.5);
        Path first = csv(RAYS, 600 * PERIODS, t -> row(t, 300, 3, 1500, wind.radial(t, 300, 3)));
        Path second = csv(RAYS, 600 * PERIODS, t -> row(t + 0.4, 15, 4.5, 1000, wind.radial(t + 0.4, 15, 4.5)));
        assertTrue(wind, json("lidar dual", first, second).at("/points/0"), 0.05, 0.7, 0.06);
    }

    /** Roll, pitch and heading, and the velocity east, north and up. */
    private static double[] motion(double t) {
        double swell = 2 * Math.PI * t / 7.3 + Math.sin(t / 41);
        return new double[] {
            6 * Math.sin(t / 0.9 + 1),
            12 * Math.sin(swell),
            25 * Math.sin(t / 17),
            0.5 * Math.cos(t / 0.9),
            0.8 * Math.cos(swell + 0.5),
            Math.sin(swell - 1)
        };
    }

    @ParameterizedTest
    @CsvSource({"0, 0.125, 0.05", "-18.37, 0.125, 0.05", "0, 0.5, 0.065"})
    void aBuoyThatPitchesByTwelveDegrees(double clockOffset, double hertz, double speed) throws Exception {
        SyntheticWind wind = wind(hertz);
        Path beams = csv(RAYS, 750 * PERIODS, i -> {
            double t = 0.8 * i;
            double azimuth = Math.toRadians(90 * (i % 5 % 4));
            double elevation = Math.toRadians(i % 5 == 4 ? 90 : 62);
            double[] m = motion(t);
            // Axes forward, starboard and down, turned into north, east and down.
            Vector3D beam = new Rotation(
                            RotationOrder.ZYX,
                            RotationConvention.VECTOR_OPERATOR,
                            Math.toRadians(m[2]),
                            Math.toRadians(m[1]),
                            Math.toRadians(m[0]))
                    .applyTo(new Vector3D(azimuth, -elevation));
            double[] air = wind.at(t);
            return row(
                    t,
                    Math.toDegrees(azimuth),
                    Math.toDegrees(elevation),
                    100 / Math.sin(elevation),
                    beam.dotProduct(new Vector3D(air[1] - m[4], air[0] - m[3], m[5] - air[2])));
        });
        Path motion = csv(MOTION, 6000 * PERIODS + 20, i -> {
            double[] m = motion(i / 10.0 - 1);
            m[2] = (m[2] + 360) % 360;
            return row(i / 10.0 - 1 - clockOffset, m);
        });
        JsonNode answer = json("lidar floating", beams, motion);
        assertValues(answer, 0.03, "clockOffset/seconds " + clockOffset + ", points/0/height 100");
        assertThat(answer.get("warnings")).isEmpty();
        assertThat(answer.at("/points/0/meanStdBefore").asDouble())
                .isGreaterThan(1.5 * answer.at("/points/0/meanStd").asDouble());
        assertTrue(wind, answer.at("/points/0"), speed, 0.7, 0.06);
    }
}
