package kazami.server.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleFunction;
import kazami.analysis.Numbers;
import kazami.analysis.series.Directions;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;

/** An invented weather station, in the layouts of JMA's list and of its downloads. */
final class StationWriter {
    static final String SERIES = "amedas-99001/station@10";

    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy/M/d H:mm:ss", Locale.ROOT).withZone(ZoneOffset.ofHours(9));
    private static final List<String> POINTS =
            List.of("北 北北東 北東 東北東 東 東南東 南東 南南東 南 南南西 南西 西南西 西 西北西 北西 北北西".split(" "));

    private StationWriter() {}

    /** The first station has a download, and the other two are there to be offered. */
    static void list(Path file, Position first) throws IOException {
        StringBuilder text = new StringBuilder("都府県振興局,観測所番号,観測所名,緯度(度),緯度(分),経度(度),経度(分),海面上の高さ(ｍ),風速計の高さ(ｍ)\r\n");
        List<String> names = List.of("合成浜", "合成野", "合成岳");
        DoubleFunction<String> angle = degrees -> (int) degrees + "," + Numbers.plain(60 * (degrees % 1), 1);
        for (int i = 0; i < names.size(); i++) {
            text.append("合成," + (99_001 + i) + "," + names.get(i) + "," + angle.apply(first.lat() + 0.15 * i) + ","
                    + angle.apply(first.lon() + 0.2 * i) + "," + (6 + 90 * i) + ",10\r\n");
        }
        Files.writeString(file, text, SHIFT_JIS);
    }

    /** Hourly, in 16 points. Its last year has the models' weather, and the years before have one of their own. */
    static void download(Path file, World world, Weather weather) throws IOException {
        Instant first = world.start()
                .atOffset(ZoneOffset.UTC)
                .minusYears(world.referenceYears() - 1L)
                .toInstant();
        World past = world.during(
                world.seed() + 1,
                first,
                (int) Duration.between(first, world.start()).toDays(),
                0);
        Position at = world.station();
        Weather earlier = new Weather(
                past,
                Objects.requireNonNull(weather.grid().cut(new Box(at.lon(), at.lat(), at.lon(), at.lat())))
                        .grid());
        int cell = weather.grid().nearest(at.lat(), at.lon());
        int earlierCell = earlier.grid().nearest(at.lat(), at.lon());
        int hours = past.hours() + world.hours();
        Random random = new Random(world.seed() + 2);
        double[][] local = {Noise.wander(random, hours, 3), Noise.wander(random, hours, 3)};
        StringBuilder text = new StringBuilder("ダウンロードした時刻：2024/01/02 00:00:00 合成 synthetic\r\n\r\n" + ",合成浜".repeat(5)
                + "\r\n年月日時" + ",風速(m/s)".repeat(5) + "\r\n,,,風向,風向,\r\n,,品質情報,,品質情報,均質番号\r\n");
        double[] wind = new double[2];
        for (int hour = 0; hour < hours; hour++) {
            for (int component = 0; component < 2; component++) {
                wind[component] = 0.7 * local[component][hour]
                        + (hour < past.hours()
                                ? earlier.wind(component, earlierCell, hour)
                                : weather.wind(component, cell, hour - past.hours()));
            }
            double speed = StrictMath.hypot(wind[0], wind[1]);
            String point = speed < 0.25
                    ? "静穏"
                    : POINTS.get((int) Math.round(Directions.ofUv(wind[0], wind[1]) / 22.5) % POINTS.size());
            text.append(STAMP.format(first.plusSeconds(3600L * hour)))
                    .append(',')
                    .append(Numbers.plain(speed, 1))
                    .append(",8,")
                    .append(point)
                    .append(",8,1\r\n");
        }
        Files.writeString(file, text, SHIFT_JIS);
    }
}
