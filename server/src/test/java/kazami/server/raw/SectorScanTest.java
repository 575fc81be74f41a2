package kazami.server.raw;

import static kazami.server.raw.SyntheticWind.row;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked out on paper. The wind is 10 m/s from the west, so a level beam at azimuth φ reads 10 sin φ. */
class SectorScanTest extends RawFixture {
    private static String ray(double second, double azimuth, double elevation, double range) {
        return row(
                second,
                azimuth,
                elevation,
                range,
                10 * Math.sin(Math.toRadians(azimuth)) * Math.cos(Math.toRadians(elevation)));
    }

    private static String sweeping(int second) {
        return ray(second, 60 + 3 * (second % 15), 30, 200);
    }

    @Test
    void aBeamDownwindReadsPositive() throws Exception {
        // North 0, east 5 and south 0 at 60° up: 10 m/s toward the east.
        Path rays = csv(RAYS, 12, t -> row(t, 90 * (t % 3), 60, 100, t % 3 == 1 ? 5 : 0));
        assertThat(cli.run("lidar ppi --lidar-height 2", rays).ok().out())
                .isEqualTo(
                        "time,height,speed,direction,std,count,range,elevation\n2024-01-01T00:00:00Z,88.6,10,270,,4,100,60\n");
        assertValues(json("lidar ppi --sign toward", rays), 1e-6, "points/0/direction/0 90");
    }

    @ParameterizedTest
    @CsvSource({
        "back, 40",
        "to-and-fro, 40",
        "turn-on-one-ray, 43",
        "leftward, 40",
        "circle, 5",
        "late-start, 39",
        "dwelling, 20",
        "flying-back, 30",
        "wobbling, 20"
    })
    void sweepsAreFoundHoweverTheScannerMoves(String pattern, int sweeps) throws Exception {
        IntToDoubleFunction azimuth =
                switch (pattern) {
                    case "back" -> t -> 339 + 3 * (t % 15);
                    case "to-and-fro" -> t -> 339 + 3 * Math.min(t % 30, 29 - t % 30);
                    case "turn-on-one-ray" -> t -> 339 + 3 * Math.min(t % 28, 28 - t % 28);
                    case "leftward" -> t -> 21 - 3 * (t % 15);
                    case "flying-back" -> t -> t % 20 < 16 ? 339 + 3 * (t % 20) : 384 - 9 * (t % 20 - 15);
                    case "wobbling" -> t -> 339 + 3 * Math.floor(t % 30 / 2.0) + 0.1 * Math.sin(7 * t);
                    case "circle" -> t -> 3 * t;
                    case "late-start" -> t -> t > 585 ? 339 : 339 + 3 * ((t + 14) % 15);
                    default -> t -> 339 + 3 * Math.floor(t % 30 / 2.0);
                };
        JsonNode answer = json(
                "lidar ppi", csv(RAYS, 600, t -> ray(t, Math.IEEEremainder(azimuth.applyAsDouble(t), 360), 3, 1000)));
        assertValues(answer, 1e-3, "points/0/speed/0 10, points/0/direction/0 270, points/0/count/0 " + sweeps);
    }

    @Test
    void elevationsAndGatesEachHaveTheirHeightInAnyOrderOfRows() throws Exception {
        List<String> rows = new ArrayList<>();
        for (int t = 0; t < 1200; t++) {
            rows.add(ray(t, 60 + 3 * (t % 15), t % 30 < 15 ? 30 : 0, 100));
            rows.add(ray(t, 60 + 3 * (t % 15), t % 30 < 15 ? 30 : 0, 200));
        }
        String sorted = cli.run("lidar ppi --lidar-height 5", csv(RAYS, rows.stream()))
                .ok()
                .out();
        assertThat(sorted)
                .hasLineCount(9)
                .contains("Z,55,10,270,,20,100,30", "Z,105,10,270,,20,200,30", "Z,5,10,270,,20,200,0");
        Collections.shuffle(rows, new Random(1));
        // Two files that overlap.
        Cli.Outcome shuffled = cli.run(
                        "lidar ppi --lidar-height 5",
                        csv(RAYS, rows.stream().skip(1000)),
                        csv(RAYS, rows.stream().limit(1100)))
                .ok();
        assertThat(shuffled.out()).isEqualTo(sorted);
        assertThat(shuffled.err()).contains("100 samples came twice");
        Path file = csv(RAYS, rows.stream());
        assertThat(json("lidar ppi --range 210 --elevation 30", file).get("points"))
                .hasSize(1);
        assertThat(refusal("lidar ppi --range 900", file)).contains("100, 200 m");
        cli.run("site add s --lat 40 --lon 140").ok();
        assertThat(refusal("lidar ppi --lidar-height 5 --into s/scan", file)).contains("at one height");
    }

    /** Mano et al.'s figure 4: the third to the eleventh ray make 27°. */
    @Test
    void aSectorOf27DegreesIsRejectedAndOneOf30IsNot() throws Exception {
        assertThat(refusal(
                        "lidar ppi",
                        csv(RAYS + ",status", 600, t -> sweeping(t) + (t % 15 >= 2 && t % 15 <= 10 ? ",1" : ",0"))))
                .contains("filter sector", "40 of 40 sweeps", "status");
        assertValues(
                json(
                        "lidar ppi",
                        csv(
                                RAYS + ",status",
                                600,
                                t -> sweeping(t) + (t % 15 == 2 || t % 15 == 5 || t % 15 == 11 ? ",1" : ",0"))),
                1e-3,
                "points/0/speed/0 10");
    }

    @Test
    void eachFilterIsCountedAndOneThatEmptiesTheFileIsNamed() throws Exception {
        Path rays = csv(RAYS + ",status,cnr,mean_error,dispersion", 600, t -> switch (t % 15) {
            case 1 -> row(t, 63, 30, 200, 3.40282e38, 1, -10, 1, 1);
            case 2, 3 -> row(t, 60 + 3 * (t % 15), 30, 200, 30, 0, -10, 1, 1);
            case 4, 5, 6 -> row(t, 60 + 3 * (t % 15), 30, 200, 30, 1, -35, 1, 1);
            case 7 -> row(t, 81, 30, 200, 30, 1, -10, 60, 1);
            case 8 -> row(t, 84, 30, 200, 30, 1, -10, 1, 9);
            default -> sweeping(t) + ",1,-10,1,1";
        });
        JsonNode answer = json("lidar ppi --max-mean-error 50 --max-dispersion 3", rays);
        assertValues(answer, 1e-3, "points/0/speed/0 10");
        assertThat(Stream.of("missing", "status", "cnr", "mean-error", "dispersion")
                        .map(name -> removed(answer, name)))
                .containsExactly(40L, 80L, 120L, 40L, 40L);
        assertThat(refusal("lidar ppi --min-cnr -5", rays)).contains("filter cnr");
        assertThat(refusal("lidar ppi --min-rays 10", rays)).contains("filter rays");
        assertThat(refusal("lidar ppi", csv(RAYS, 45, SectorScanTest::sweeping)))
                .contains("filter sweeps");
        assertThat(refusal("lidar ppi", csv(RAYS, 600, t -> ray(t, 90, 3, 200))))
                .contains("filter sector");
    }

    @Test
    void aRetrievalBecomesADatasetWithItsAvailability() throws Exception {
        cli.run("site add s --lat 40 --lon 140").ok();
        // Of four periods, the second has no ray and the third only weak ones.
        Path rays = csv(
                RAYS + ",cnr",
                IntStream.range(0, 2400)
                        .filter(t -> t / 600 != 1)
                        .mapToObj(t -> sweeping(t) + (t / 600 == 2 ? ",-26" : ",-10")));
        JsonNode answer = upload("/lidar/ppi?into=s/scan", "file", rays).ok().json();
        assertValues(answer, 0, "points/0/availability/overall/postProcessed 75, dataset/records 3");
        // The same files again replace what they gave before.
        assertValues(
                json("lidar ppi --min-cnr -20 --into s/scan", rays),
                0,
                "points/0/availability/overall/system 75, points/0/availability/overall/postProcessed 50");
        assertValues(http.api("/sites/s/availability?of=scan@100"), 0, "overall/system 75, overall/postProcessed 50");
        assertValues(http.api("/sites/s/climate?of=scan@100"), 1e-3, "mean 10");
        assertThat(http.api("/sites/s/datasets/scan").get("kind").asText()).isEqualTo("scanning-lidar");
        cli.run("lidar ppi --into s/scan", csv(RAYS, 600, t -> ray(3000 + t, 60 + 3 * (t % 15), 30.04, 200)))
                .ok();
        assertThat(http.api("/sites/s/datasets/scan").get("heights")).hasToString("[100]");
        assertThat(upload("/lidar/ppi?format=csv", "file", rays).ok().text())
                .isEqualTo(cli.run("lidar ppi", rays).out());
        assertThat(upload("/lidar/ppi?into=nowhere/scan", "file", rays).status())
                .isEqualTo(404);
        cli.run("check").ok();
        assertThat(cli.home().resolve("work/kazami-uploads")).isEmptyDirectory();
    }

    @Test
    void hardTargetsGiveThePointingAndRetrievalTakesItOut() throws Exception {
        // The azimuth reads 2 + 0.5 cos φ too far clockwise, and the elevation 0.1 - 0.2 sin φ too high.
        Path targets = csv(
                "name,azimuth,elevation,true_azimuth,true_elevation",
                Stream.of("mast,0,1.1,357.5,1", "tower,90,0.9,88,1", "stack,180,2.1,178.5,2", "pole,270,0.3,268,0"));
        JsonNode answer = json("lidar calibrate --range 2000 --azimuth 270", targets);
        assertThat(answer.get("argument").asText()).isEqualTo("2,0.5,0,0.1,0,-0.2");
        assertValues(answer, 0.01, "miss/horizontal 69.81, miss/vertical 10.47, miss/verticalAfter 0");
        assertThat(cli.run("lidar calibrate --range 2000", targets).ok().out()).contains("--pointing=2,0.5");
        assertThat(refusal(
                        "lidar calibrate", csv("azimuth,elevation,true_azimuth,true_elevation", 3, i -> "10,1,9," + i)))
                .contains("distinct azimuths");
        // Beams that read 2° too far clockwise and 1° too high, of a wind from 270° at 29°.
        Path rays = csv(
                RAYS,
                600,
                t -> row(
                        t,
                        62 + 3 * (t % 15),
                        30,
                        200,
                        10 * Math.sin(Math.toRadians(60 + 3 * (t % 15))) * Math.cos(Math.toRadians(29))));
        assertValues(
                json("lidar ppi --pointing 2,0,0,1,0,0", rays),
                1e-3,
                "points/0/speed/0 10, points/0/direction/0 270, points/0/height 97");
    }

    @Test
    void thinningCostsWhatSamplingTheorySays() throws Exception {
        Random random = new Random(2);
        // Each sweep has a steady wind of its own: 8 to 12 m/s by period, ± 1.
        double[] speeds = IntStream.range(0, 4000)
                .mapToDouble(sweep -> 8 + sweep / 40 % 5 + (random.nextBoolean() ? 1 : -1))
                .toArray();
        Path rays = csv(
                RAYS,
                60_000,
                t -> row(t, 60 + 3 * (t % 15), 0, 200, speeds[t / 15] * Math.sin(Math.toRadians(60 + 3 * (t % 15)))));
        JsonNode study = json("lidar thin", rays);
        assertValues(
                study,
                1e-3,
                "completeSweeps 4000, rays/3/kept 20, rays/3/rmse 0, rays/3/slope 1, sweeps/6/count 100, bySector/0/sector 36");
        // 4 of 40 without replacement: √((1 - 4/40) / 4).
        assertValues(study, 0.08, "sweeps/4/kept 10, sweeps/4/rmse 0.474");
        assertThat(json("lidar thin", rays)).isEqualTo(study);
        assertThat(json("lidar thin --seed 2", rays).get("sweeps")).isNotEqualTo(study.get("sweeps"));
        assertThat(refusal("lidar thin", csv(RAYS + ",status", 600, t -> sweeping(t) + (t % 15 == 4 ? ",0" : ",1"))))
                .contains("No sweep is complete", "status");
    }

    @Test
    void availabilityFallsWithRangeRainAndSnow() throws Exception {
        // Three hours: dry to 3 km, rain to 2 km, snow to 1 km.
        Path rays = csv(
                RAYS + ",status",
                540,
                i -> row(60 * (i - i % 3) / 3.0, 90, 2, 1000 * (1 + i % 3), 5) + (i % 3 + i / 180 < 3 ? ",1" : ",0"));
        Path amedas = Files.writeString(folder.resolve("amedas.csv"), """
                ダウンロードした時刻：2024/02/01 10:00:00

                ,能代,能代,能代,能代
                年月日時,降水量(mm),降水量(mm),降雪(cm),降雪(cm)
                ,,品質情報,,品質情報
                2024/1/1 10:00:00,0,8,0,8
                2024/1/1 11:00:00,12.5,8,0,8
                2024/1/1 12:00:00,1,8,1,8
                """, Charset.forName("windows-31j"));
        JsonNode study = json("lidar range", rays, "--weather", amedas);
        assertThat(study.findValuesAsText("name"))
                .containsExactly("all", "dry", "rain 10 to 15 mm/h", "snow 1 to 2 cm/h");
        assertThat(study.findValuesAsText("farthest")).containsExactly("1000", "3000", "2000", "1000");
        assertValues(study, 0.01, "classes/0/availability/1 66.67");
        Path plain = csv("time,rain,snow", 3, hour -> row(3600 * hour, hour == 1 ? 12.5 : 0, hour == 2 ? 1 : 0));
        assertThat(upload("/lidar/range", "file", rays, "weather", plain)
                        .ok()
                        .json()
                        .get("classes"))
                .isEqualTo(study.get("classes"));
        assertThat(cli.run("lidar range", rays).ok().out()).contains("66.7");
    }
}
