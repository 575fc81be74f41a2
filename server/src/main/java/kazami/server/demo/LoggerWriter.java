package kazami.server.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.series.Directions;

/** A site's invented wind as its instruments would log it. */
final class LoggerWriter {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy/MM/dd HH:mm", Locale.ROOT);
    private static final int PER_DAY = 144;
    // First day and length in days of each time that the lidar was off.
    private static final double[][] OUTAGES = {{39.4, 2.2}, {171.3, 1.3}, {262.5, 0.4}, {338.2, 2.6}};

    private LoggerWriter() {}

    /** A Japanese table: Shift_JIS, a title row, JST, period end, and a few iced hours marked 9999. */
    static void mast(Path file, SiteWind wind, List<Integer> heights) throws IOException {
        Random random = wind.random("mast");
        double[] ice = Noise.wander(random, wind.size(), 60);
        StringBuilder text = new StringBuilder("風況観測データ（合成 synthetic）\r\n終了日時(JST)");
        heights.forEach(height -> text.append(",平均風速" + height + "m(m/s),風速標準偏差" + height + "m(m/s)"));
        text.append(",風向" + (heights.get(heights.size() - 1) - 2) + "m(度)\r\n");
        for (int i = 0; i < wind.size(); i++) {
            text.append(STAMP.format(wind.end(i).atOffset(ZoneOffset.ofHours(9))));
            boolean iced = wind.winter(i) > 0.85 && ice[i] > 2.1;
            for (int height : heights) {
                double speed = Math.abs(wind.speed(i, height) + 0.07 * random.nextGaussian());
                text.append(
                        iced
                                ? ",9999,9999"
                                : "," + Numbers.plain(speed, 2) + "," + Numbers.plain(wind.std(speed, random), 2));
            }
            text.append(',')
                    .append(bearing(wind.direction(i) + 1.5 * random.nextGaussian()))
                    .append("\r\n");
        }
        Files.writeString(file, text, Charset.forName("windows-31j"));
    }

    /** A table whose header gives the site. In frost the top cup drags, and in hard icing all cups and the vane stand still. */
    static void icedMast(Path file, SiteWind wind, World.Place place) throws IOException {
        Random random = wind.random("iced mast");
        double[] ice = Noise.swell(random, wind.size(), 150);
        double[] warmth = Noise.swell(random, wind.size(), 300);
        List<Integer> heights = place.mastHeights();
        int top = heights.get(heights.size() - 1);
        StringBuilder text = new StringBuilder("Synthetic data of the Kazami demo\nLatitude: " + place.lat()
                + "\nLongitude: " + place.lon() + "\nElevation: " + Numbers.plain(place.elevation())
                + " m\nTime zone: UTC+9\nTime stamps indicate the end of the time step.\nTime");
        heights.forEach(height -> text.append(",Speed " + height + "m (m/s),Speed " + height + "m SD (m/s)"));
        text.append(",Direction " + (top - 2) + "m (deg),Temperature 3m (C)\n");
        String vane = "0";
        for (int i = 0; i < wind.size(); i++) {
            text.append(STAMP.format(wind.end(i).atOffset(ZoneOffset.ofHours(9))));
            double celsius = 24 - 25 * wind.winter(i) - 0.006 * place.elevation() + 2 * warmth[i];
            boolean frozen = celsius < 0 && ice[i] > 1.3;
            for (int height : heights) {
                double drag = height == top && celsius < 0 && ice[i] > 0.9 ? 0.45 : 1;
                double speed = drag * Math.abs(wind.speed(i, height) + 0.07 * random.nextGaussian());
                text.append(
                        frozen
                                ? ",0.35,0"
                                : "," + Numbers.plain(speed, 2) + "," + Numbers.plain(wind.std(speed, random), 2));
            }
            vane = frozen ? vane : bearing(wind.direction(i) + 1.5 * random.nextGaussian());
            text.append(',')
                    .append(vane)
                    .append(',')
                    .append(Numbers.plain(celsius, 1))
                    .append('\n');
        }
        Files.writeString(file, text);
    }

    /** A WindCube .sta: UTC, period end, with outages, and weak returns from high up in snow. */
    static void lidar(Path file, SiteWind wind, List<Integer> heights) throws IOException {
        Random random = wind.random("lidar");
        double[] snow = Noise.wander(random, wind.size(), 30);
        StringBuilder text = new StringBuilder(
                "HeaderSize=5\r\nID System=SYNTHETIC\r\nComments=Synthetic data of the Kazami demo\r\ntimezone=UTC+0\r\n");
        text.append("Altitudes (m)=\t")
                .append(heights.stream().map(String::valueOf).collect(Collectors.joining("\t")));
        text.append("\r\n********************\r\nTimestamp (end of interval)\t");
        for (int height : heights) {
            for (String title : List.of(
                    "Wind Speed (m/s)", "Wind Speed Dispersion (m/s)", "Wind Direction (°)", "Data Availability (%)")) {
                text.append(height).append("m ").append(title).append('\t');
            }
            text.append('\t');
        }
        text.append("\r\n");
        for (int i = 0; i < wind.size(); i++) {
            if (isOff((double) i / PER_DAY)) {
                continue;
            }
            text.append(STAMP.format(wind.end(i).atOffset(ZoneOffset.UTC))).append('\t');
            for (int height : heights) {
                double loss = snow[i] + 0.9 * wind.winter(i) + height / 200.0 - 2.3;
                long availability = Math.round(Math.max(0, Math.min(100, 100 - 70 * loss)));
                double speed = Math.abs(
                        0.993 * wind.speed(i, height) + (availability < 80 ? 1.2 : 0.2) * random.nextGaussian());
                String direction = bearing(wind.direction(i) + 1.8 + 2 * random.nextGaussian());
                text.append(
                        availability == 0
                                ? "NaN\tNaN\tNaN"
                                : Numbers.plain(speed, 2) + "\t" + Numbers.plain(wind.std(speed, random), 2) + "\t"
                                        + direction);
                text.append('\t').append(availability).append("\t\t");
            }
            text.append("\r\n");
        }
        Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    }

    private static boolean isOff(double day) {
        return Arrays.stream(OUTAGES).anyMatch(outage -> day >= outage[0] && day < outage[0] + outage[1]);
    }

    private static String bearing(double degrees) {
        return Numbers.plain(Directions.normal(degrees), 1);
    }
}
