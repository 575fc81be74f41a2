package kazami.server.raw;

import static kazami.server.raw.SyntheticWind.row;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked out on paper, one for each sign. */
class DualAndFloatingTest extends RawFixture {
    private Path stare(double azimuth, int seconds, IntToDoubleFunction speed) throws IOException {
        return csv(RAYS, seconds, t -> row(t, azimuth, 60, 100, speed.applyAsDouble(t)));
    }

    @Test
    void twoBeamsGiveTheWindAndItsTurbulence() throws Exception {
        // Halved by cos 60°: (u, v) is (3, -4), then (6, -8), and so from 323.13°.
        Path east = stare(90, 600, t -> t % 2 == 0 ? 1.5 : 3);
        Path north = stare(0, 600, t -> t % 2 == 0 ? -2 : -4);
        assertThat(cli.run("lidar dual", east, north).ok().out()).contains("Z,86.6,7.5,323.1301,2.5,600,100,60,0.3333");
        assertThat(upload("/lidar/dual", "second", north, "first", east)
                        .ok()
                        .json()
                        .get("points"))
                .isEqualTo(json("lidar dual", east, north).get("points"));
        assertThat(upload("/lidar/dual", "file", east).status()).isEqualTo(400);
    }

    @Test
    void theFourFiltersActInOrder() throws Exception {
        // The 90 would hide the 20 from the 3σ filter, were it not first dropped by its status.
        Path east =
                csv(RAYS + ",status", 100, t -> row(t, 90, 60, 100, t == 0 ? 90 : t == 1 ? 5 : 1.5, t == 0 ? 0 : 1));
        JsonNode answer = json("lidar dual", east, stare(0, 62, t -> -2));
        assertValues(answer, 1e-6, "points/0/speed/0 5, points/0/count/0 60");
        assertThat(Stream.of("status", "outlier", "unpaired").map(name -> removed(answer, name)))
                .containsExactly(1L, 1L, 40L);
        assertThat(refusal("lidar dual", east, stare(0, 61, t -> -2))).contains("filter seconds");
    }

    @Test
    void poorGeometryIsNamed() throws Exception {
        Path east = stare(90, 100, t -> 1);
        assertThat(cli.run("lidar dual", east, stare(110, 100, t -> 1)).ok().err())
                .contains("angle of 20°");
        assertThat(cli.run("lidar dual", east, stare(245, 100, t -> 1)).ok().err())
                .contains("angle of 155°");
        assertThat(cli.run("lidar dual --lidar-height2 30", east, stare(0, 100, t -> 1))
                        .ok()
                        .err())
                .contains("do not meet");
        assertThat(refusal("lidar dual", east, stare(270, 100, t -> -1))).contains("parallel");
        assertThat(refusal("lidar dual", east, csv(RAYS, 100, t -> row(32_400 + t, 0, 60, 100, 1))))
                .contains("share no time");
        Path gates = csv(RAYS, 200, i -> row(Math.floor(i / 2.0), 0, 60, 100 + 100 * (i % 2), i % 2));
        assertThat(refusal("lidar dual", east, gates)).contains("several gates");
        assertValues(json("lidar dual --range2 100", east, gates), 1e-6, "points/0/speed/0 2");
    }

    /** Beams 60° up toward the bow, starboard, the stern and port read these speeds. */
    private Path beams(double... speeds) throws IOException {
        return csv(RAYS, 600, t -> row(t, 90 * (t % 4), 60, 100, speeds[t % 4]));
    }

    @ParameterizedTest
    @CsvSource({
        // Level and at rest, heading north; air moves north at 10.
        "0, 0, 0, 0, 0, 0,   5, 0, -5, 0,   10, 180",
        // The bow is east, so the same readings are air moving east.
        "0, 0, 90, 0, 0, 0,   5, 0, -5, 0,   10, 270",
        // Bow up by 30°: the bow beam is vertical, the stern beam 30° up, and the side beams lean aft by sin 60° sin
        // 30°.
        "0, 30, 0, 0, 0, 0,   0, -4.330127, -8.660254, -4.330127,   10, 180",
        // Starboard down by 30°, air moving east: the port beam is vertical, and the starboard beam 30° up.
        "30, 0, 0, 0, 0, 0,   4.330127, 8.660254, 4.330127, 0,   10, 270",
        // Bow east and up by 30°, then rolled by 30°; air moving east. Roll leaves the beams 0.75, 0.5, 0.75 and 1 up
        // the mast.
        "30, 30, 90, 0, 0, 0,   0.580127, -2.5, -8.080127, -5,   10, 270",
        // The buoy moves north at 2, east at 3 and up at 1, in air that moves north at 10.
        "0, 0, 0, 3, 2, 1,   3.133975, -2.366025, -4.866025, 0.633975,   10, 180"
    })
    void eachMotionHasItsSign(
            double roll,
            double pitch,
            double heading,
            double east,
            double north,
            double up,
            double bow,
            double starboard,
            double stern,
            double port,
            double speed,
            double direction)
            throws Exception {
        JsonNode answer = json(
                "lidar floating",
                beams(bow, starboard, stern, port),
                csv(MOTION, 601, t -> row(t, roll, pitch, heading, east, north, up)));
        assertValues(
                answer,
                1e-4,
                "points/0/speed/0 " + speed + ", points/0/direction/0 " + direction
                        + ", points/0/count/0 150, clockOffset/seconds 0");
    }

    @Test
    void headingIsInterpolatedAcrossNorth() throws Exception {
        Path motion = csv(MOTION, 602, t -> row(t - 0.5, 0, 0, t % 2 == 0 ? 350 : 10, 0, 0, 0));
        assertValues(json("lidar floating", beams(5, 0, -5, 0), motion), 1e-4, "points/0/direction/0 180");
    }

    @Test
    void motionThatDoesNotCoverTheBeamsIsNamed() throws Exception {
        Path beams = beams(5, 0, -5, 0);
        Path late = csv(MOTION, 601, t -> row(32_400 + t, 0, 0, 0, 0, 0, 0));
        assertThat(refusal("lidar floating", beams, late)).contains("filter motion", "09:00:00Z");
        cli.run("lidar floating --clock-offset -32400", beams, late).ok();
        JsonNode gap = json(
                "lidar floating",
                beams,
                csv(
                        MOTION,
                        IntStream.range(0, 601)
                                .filter(t -> t < 100 || t >= 300)
                                .mapToObj(t -> row(t, 0, 0, 0, 0, 0, 0))));
        assertValues(gap, 0, "points/0/count/0 100");
        assertThat(gap.get("warnings").toString()).contains("200 of 600");
        assertThat(refusal("lidar floating", beams, csv("time,roll,pitch,heading", 601, t -> row(t, 0, 0, 0))))
                .contains("v_east, v_north, v_up");
    }

    @Test
    void twoPointsAtOneHeightStayApart() throws Exception {
        // The wind is 4 m/s toward the east at the first, and 8 at the second.
        Path first = csv(RAYS, 600, t -> t % 60 < 30 ? row(t, 90, 60, 100, 2) : row(t, 30, 60, 100, 2));
        JsonNode answer = json("lidar dual", first, stare(0, 600, t -> 0));
        assertValues(answer, 1e-6, "points/0/speed/0 4, points/0/std/0 0, points/1/speed/0 8");
        assertThat(json("lidar dual --azimuths 20-40", first, stare(0, 600, t -> 0))
                        .get("points"))
                .hasSize(1);
    }
}
