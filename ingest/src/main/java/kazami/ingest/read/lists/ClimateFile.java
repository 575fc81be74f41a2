package kazami.ingest.read.lists;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.wake.SectorClimate;
import kazami.ingest.read.logger.table.Encodings;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Workbook;
import org.jspecify.annotations.Nullable;

/** Reads a wind climate by sector: a table of Weibull parameters, or WAsP's observed wind climate, the .tab file. */
public final class ClimateFile {
    private static final String SCALE = "(weibull )?(a|c|scale)([ (\\[].*)?";
    private static final String SHAPE = "(weibull )?(k|shape)([ (\\[].*)?";
    private static final String SHARE = "(f|p)([ (\\[].*)?|.*(freq|share|probab|頻度|出現率).*";
    private static final String CENTRE = ".*(sector|dir|cent(re|er)|angle|deg|方位|風向).*|wd";
    private static final int MOST_BYTES = 4 << 20;

    private ClimateFile() {}

    /** Adds a warning for what is doubtful in it. */
    public static SectorClimate read(Path file, List<String> warnings) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw Refusal.tooLarge("a climate's file is at most " + MOST_BYTES + " bytes.");
        }
        SectorClimate climate = Workbook.isOne(file) ? null : tab(file);
        climate =
                climate != null ? climate : weibull(ShortTable.read(file, SHAPE).records(), warnings);
        double total = Arrays.stream(climate.shares()).sum();
        if (!(total > 0)) {
            throw Refusal.unusable("its sectors' frequencies are all 0.");
        } else if (DoubleStream.of(1, 100, 1000).noneMatch(whole -> Math.abs(total / whole - 1) < 0.02)) {
            warnings.add("The sectors' frequencies sum to " + Numbers.plain(total, 2)
                    + ", and were scaled to the whole year.");
        }
        return climate;
    }

    private static SectorClimate weibull(ShortTable table, List<String> warnings) {
        int[] at = Stream.of(SHARE, SCALE, SHAPE).mapToInt(table::column).toArray();
        if (Arrays.stream(at).anyMatch(column -> column < 0)) {
            throw Refusal.unusable("it is neither a .tab file nor a table with the titles sector, frequency, A and k.");
        }
        int centre = table.column("(?!" + SHARE + ")(" + CENTRE + ")");
        List<Row> rows = table.rows().stream()
                .filter(row -> !row.cell(0).matches("(?i)all|total|omni.*|全.*|合計"))
                .toList();
        int count = rows.size();
        if (count < 1 || count > 360) {
            throw Refusal.unusable("it has " + count + " sectors, and a climate has from 1 to 360.");
        }
        NumberParser numbers = table.numbers(at);
        double[] centres = rows.stream()
                .mapToDouble(row -> centre < 0 ? Double.NaN : numbers.parse(row.cell(centre)))
                .toArray();
        boolean numbered =
                count > 1 && count < 360 && IntStream.range(0, count).allMatch(i -> centres[i] == centres[0] + i);
        boolean inDegrees = !numbered && Arrays.stream(centres).allMatch(Double::isFinite);
        if (inDegrees) {
            rows = rows.stream()
                    .sorted(Comparator.comparingDouble(row -> Directions.normal(numbers.parse(row.cell(centre)))))
                    .toList();
            double[] rising =
                    Arrays.stream(centres).map(Directions::normal).sorted().toArray();
            if (!IntStream.range(0, count).allMatch(i -> Math.abs(rising[i] - rising[0] - 360.0 * i / count) < 0.6)) {
                throw Refusal.unusable(
                        "its sectors are not evenly spaced round the compass. List every one, with a frequency of 0 where there is no wind.");
            }
        } else {
            warnings.add(
                    "The sectors have no bearings, so the first was taken as north and the rest as following clockwise.");
        }
        double[] shares = rows.stream()
                .mapToDouble(row -> table.number(
                        numbers, new Row(row.line(), List.of(row.cell(at[0]).replaceFirst("\\s*%$", ""))), 0, 0, 1e9))
                .toArray();
        List<Row> ordered = rows;
        return new SectorClimate(
                inDegrees ? numbers.parse(rows.get(0).cell(centre)) : 0,
                shares,
                IntStream.range(0, count)
                        .<SectorClimate.Speeds>mapToObj(i -> shares[i] == 0
                                ? new SectorClimate.OfWeibull(1, 2)
                                : new SectorClimate.OfWeibull(
                                        table.number(numbers, ordered.get(i), at[1], 0.1, 40),
                                        table.number(numbers, ordered.get(i), at[2], 0.3, 100)))
                        .toList(),
                Double.NaN);
    }

    /**
     * Returns null for a file of another layout. After a title come the position and height; the sectors' count, a factor on
     * the speeds and an offset of the directions; the sectors' shares; and each bin's top with its share of each sector.
     */
    private static @Nullable SectorClimate tab(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        List<double[]> lines = new String(bytes, Encodings.of(bytes))
                .lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.strip().split("[\\s;]+|,(?=\\s)", -1))
                        .filter(word -> !word.isEmpty())
                        .mapToDouble(word -> word.matches("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d{1,2})?")
                                ? Double.parseDouble(word.replace(',', '.'))
                                : Double.NaN)
                        .toArray())
                .toList();
        if (lines.size() < 4
                || lines.get(0).length != 3
                || lines.get(1).length < 3
                || lines.get(2).length != lines.get(1)[0]
                || !Double.isFinite(Arrays.stream(lines.get(0)).sum())) {
            return null;
        }
        double[] shares = lines.get(2);
        double factor = lines.get(1)[1];
        List<double[]> bins = lines.subList(3, lines.size());
        double[] tops = bins.stream()
                .mapToDouble(bin -> bin.length == 0 ? Double.NaN : factor * bin[0])
                .toArray();
        if (shares.length > 360
                || !(lines.get(0)[2] > 0)
                || !Double.isFinite(lines.get(1)[2])
                || (lines.get(1).length > 3 && lines.get(1)[3] != 0)
                || !Arrays.stream(shares).allMatch(share -> share >= 0)
                || !IntStream.range(0, tops.length)
                        .allMatch(i -> bins.get(i).length == shares.length + 1
                                && Arrays.stream(bins.get(i)).allMatch(value -> value >= 0)
                                && tops[i] > (i == 0 ? 0 : tops[i - 1]))) {
            throw Refusal.unusable(
                    "it starts as a .tab file, but lacks a height or rising bins with a share for each sector. It may be cut off.");
        }
        List<SectorClimate.Speeds> speeds = new ArrayList<>();
        for (int sector = 0; sector < shares.length; sector++) {
            int column = sector + 1;
            double[] totals = bins.stream().mapToDouble(bin -> bin[column]).toArray();
            Arrays.parallelPrefix(totals, Double::sum);
            double all = totals[totals.length - 1];
            if (shares[sector] > 0 && !(all > 950 && all < 1050) && !(all > 95 && all < 105)) {
                throw Refusal.unusable("the bins of its sector " + column + " sum to " + Numbers.plain(all, 1)
                        + ", and not to 1000. It may be cut off.");
            }
            speeds.add(new SectorClimate.OfBins(
                    tops,
                    Arrays.stream(totals)
                            .map(total -> all > 0 ? total / all : 1)
                            .toArray()));
        }
        return new SectorClimate(lines.get(1)[2], shares, speeds, lines.get(0)[2]);
    }
}
