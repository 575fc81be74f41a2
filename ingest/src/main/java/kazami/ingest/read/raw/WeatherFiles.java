package kazami.ingest.read.raw;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.Precipitation;
import kazami.analysis.series.RawSamples;
import kazami.analysis.series.Stamp;
import kazami.ingest.Limit;
import kazami.ingest.file.NamedFile;
import org.jspecify.annotations.Nullable;

/** Rain and snow: a table of {@code time,rain,snow} in mm and cm a record, or a download from AMeDAS. */
public final class WeatherFiles {
    private static final Pattern RAIN = Pattern.compile("(rain(fall|rate)?|precip(itation)?)(mmh?)?|降水量|雨量");
    private static final Pattern SNOW = Pattern.compile("snow(fall|rate)?(cmh?)?|降雪量?|降雪の深さ");
    private static final Pattern AN_HOUR = Pattern.compile("(?i).*(/ ?h|_h).*");
    // Values past this are marks for a missing value.
    private static final double MOST = 500;

    private WeatherFiles() {}

    /**
     * Reads the file. If {@code stamp} is null, a time marks the end of its record for AMeDAS, and the start for any
     * other file.
     */
    public static Precipitation read(NamedFile file, TimeOptions times, @Nullable Stamp stamp, List<String> warnings)
            throws IOException {
        List<String> own = new ArrayList<>();
        try {
            file.requireReadable();
            try (SampleTable table = SampleTable.open(
                    file.path(),
                    row -> SampleTable.column(row, RAIN) >= 0 || SampleTable.column(row, SNOW) >= 0,
                    "the columns time and rain, or snow",
                    own)) {
                boolean amedas = table.above().contains("ダウンロード");
                table.readTimes(
                        amedas ? new TimeOptions(null, times.otherwise(), times.dateOrder()) : times,
                        amedas ? ZoneOffset.ofHours(9) : null);
                return read(table, stamp != null ? stamp : amedas ? Stamp.END : Stamp.START);
            }
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        } finally {
            own.forEach(warning -> warnings.add(file.name() + ": " + warning));
        }
    }

    private static Precipitation read(SampleTable table, Stamp stamp) {
        int rain = SampleTable.column(table.titles(), RAIN);
        int snow = SampleTable.column(table.titles(), SNOW);
        TreeMap<Double, Precipitation.Rate> amounts = new TreeMap<>();
        while (table.next()) {
            Limit.SERIES_SLOTS.check(4L * amounts.size());
            amounts.put(
                    table.second(), new Precipitation.Rate(rain < 0 ? 0 : amount(table, rain), amount(table, snow)));
        }
        double step = new RawSamples.Run(
                        amounts.keySet().stream().mapToDouble(second -> second).toArray(), new double[0][])
                .step();
        if (Double.isNaN(step)) {
            throw Refusal.unusable("one record does not show how long it lasts. Give two or more.");
        }
        TreeMap<Double, Precipitation.Rate> rates = new TreeMap<>();
        amounts.forEach((second, amount) -> rates.put(
                second - (stamp == Stamp.END ? step : 0),
                new Precipitation.Rate(
                        amount.rain() * perHour(table, rain, step), amount.snow() * perHour(table, snow, step))));
        return new Precipitation(step, rates);
    }

    /** JMA writes "--" where nothing fell. */
    private static double amount(SampleTable table, int column) {
        double value = table.text(column).equals("--") ? 0 : table.number(column);
        return value >= 0 && value < MOST ? value : Double.NaN;
    }

    private static double perHour(SampleTable table, int column, double step) {
        return column >= 0 && AN_HOUR.matcher(table.titles().cell(column)).matches() ? 1 : 3600 / step;
    }
}
