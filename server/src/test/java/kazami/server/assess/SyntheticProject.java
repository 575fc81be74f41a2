package kazami.server.assess;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A project with a known truth. The wind at 60 m is 1.5 times a station's, with noise, and follows a power law of exponent 0.2. The
 * measured year is a tenth windier than the eleven before it.
 */
final class SyntheticProject {
    static final Instant MEASURED = Instant.parse("2023-01-01T00:00:00Z");

    private static final int YEAR = 8760;
    private static final int YEARS = 12;

    final Path folder;
    private final double[] station = new double[YEARS * YEAR];
    private final double[] site = new double[station.length];
    private final double[] direction = new double[station.length];

    SyntheticProject(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        Random random = new Random(7);
        double u = 0;
        double v = 0;
        for (int hour = 0; hour < station.length; hour++) {
            u = 0.9 * u + 1.6 * random.nextGaussian();
            v = 0.9 * v + 1.6 * random.nextGaussian();
            station[hour] = Math.hypot(u, v) * (hour >= station.length - YEAR ? 1.1 : 1);
            site[hour] = 1.5 * station[hour] * (1 + 0.1 * random.nextGaussian());
            direction[hour] = 180 + Math.toDegrees(Math.atan2(u, v));
        }
    }

    double longTermMeanAt(double height) {
        return Arrays.stream(site).average().orElseThrow() * Math.pow(height / 60, 0.2);
    }

    private static Instant time(int hour) {
        return MEASURED.plusSeconds(3600L * (hour - (YEARS - 1) * YEAR));
    }

    private static String cells(double... values) {
        return Arrays.stream(values)
                        .mapToObj(value -> "," + Math.round(100 * value) / 100.0)
                        .collect(Collectors.joining())
                + "\n";
    }

    SyntheticProject reference() throws IOException {
        StringBuilder text = new StringBuilder("time,speed 10m,direction 10m\n");
        IntStream.range(0, station.length)
                .forEach(hour -> text.append(time(hour)).append(cells(station[hour], direction[hour])));
        return write("long/hourly.csv", text);
    }

    /** Writes some days of the measured year, with all speeds multiplied by {@code gain}. Both cups freeze on day 20. */
    SyntheticProject mast(String name, String header, int firstDay, int days, double gain) throws IOException {
        StringBuilder text = new StringBuilder(header + "time,speed 60m,speed 30m,direction 58m,temperature 2m\n");
        for (int hour = 24 * firstDay; hour < 24 * (firstDay + days); hour++) {
            int at = (YEARS - 1) * YEAR + hour;
            boolean frozen = hour / 24 == 20;
            text.append(time(at))
                    .append(cells(
                            frozen ? 0.35 : gain * site[at],
                            frozen ? 0.35 : gain * site[at] * Math.pow(0.5, 0.2),
                            direction[at],
                            frozen ? -5 : 12));
        }
        return write(name, text);
    }

    SyntheticProject write(String name, CharSequence text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    byte[] zipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Stream<Path> tree = Files.walk(folder);
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }
}
