package kazami.server.raw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each job's page, in a steady west wind of 8 m/s: a level beam at azimuth a sees 8 sin a. */
class RawPagesTest extends RawFixture {
    private Path rays(IntUnaryOperator azimuth, int elevation) throws IOException {
        return csv(
                RAYS,
                1800,
                t -> SyntheticWind.time(t) + "," + azimuth.applyAsInt(t) + "," + elevation + ",500,"
                        + 8 * Math.sin(Math.toRadians(azimuth.applyAsInt(t))) * Math.cos(Math.toRadians(elevation)));
    }

    private Object[] inputs(String job) throws IOException {
        return switch (job.split(" ", -1)[1]) {
            case "ppi", "thin", "range" -> new Object[] {rays(t -> 60 + 3 * (t % 15), 5)};
            case "dual" -> new Object[] {rays(t -> 30, 5), rays(t -> 120, 5)};
            case "floating" ->
                new Object[] {
                    rays(t -> 90 * (t % 4), 60), csv(MOTION, 1800, t -> SyntheticWind.time(t) + ",0,0,0,0,0,0")
                };
            case "calibrate" ->
                new Object[] {
                    csv(
                            "name,azimuth,elevation,true_azimuth,true_elevation",
                            4,
                            i -> "<t>," + (90 * i + 8) + ",1," + 90 * i + ",1")
                };
            default ->
                new Object[] {
                    csv(
                            "time,cup,sonic",
                            2400,
                            t -> t + "," + (8 + Math.sin(t * Math.PI / 10) / 2) + ","
                                    + (8 + Math.sin(t * Math.PI / 10)))
                };
        };
    }

    @ParameterizedTest
    @CsvSource({
        "lidar ppi, >8.00<",
        "lidar dual, >8.00<",
        "lidar floating, >8.00<",
        "lidar calibrate --range 100, >8.0000<",
        "lidar thin, >0.000<",
        "lidar range, >500<",
        "cup compensate --distance-constant 4, >8.000<",
        "cup simulate --distance-constant 4, >8.000<",
        "cup fit, >8.00 <"
    })
    void itShowsTheResultWithAPlot(String job, String expected) throws IOException {
        assertThat(cli.run(job + " --format html --lang ja", inputs(job)).ok().out())
                .contains(expected, "<svg")
                .doesNotContain("NaN", "Infinity", "<t>");
    }
}
