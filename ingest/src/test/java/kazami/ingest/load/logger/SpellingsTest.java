package kazami.ingest.load.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.Workbook;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A seeded table is written in a seeded spelling, and must come back as the series that it was made from. */
class SpellingsTest {
    private static final ZoneOffset JST = ZoneOffset.ofHours(9);
    private static final int RECORDS = 200;
    private static final List<String> CLOCKS = List.of(
            "uuuu-MM-dd HH:mm:ss",
            "uuuu/M/d H:mm",
            "dd/MM/uuuu HH:mm",
            "M/d/uuuu h:mm a",
            "dd.MM.uuuu HH:mm",
            "uuuu年M月d日 H時mm分",
            "d-MMM-uuuu HH:mm",
            "uuuu-MM-dd'T'HH:mm'+09:00'",
            "24:00",
            "serial");
    private static final Map<String, Double> UNITS =
            new TreeMap<>(Map.of("m/s", 1.0, "km/h", 3.6, "knots", 3600 / 1852.0, "mph", 3600 / 1609.344));

    @TempDir
    Path folder;

    private Random random;

    static IntStream seeds() {
        return IntStream.range(0, 400);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySpellingGivesTheSameSeries(int seed) throws IOException {
        random = new Random(seed * 7919L);
        // Past the 12th, so that the order of day and month shows.
        LocalDateTime start = LocalDateTime.of(
                2001 + random.nextInt(25), 1 + random.nextInt(12), 13 + random.nextInt(15), random.nextInt(24), 0);
        double[] speeds = random.doubles(RECORDS, 0, 30)
                .map(speed -> Math.rint(speed * 100) / 100)
                .toArray();
        double[] directions = random.ints(RECORDS, 0, 360).asDoubleStream().toArray();
        speeds[1 + random.nextInt(RECORDS - 2)] = Double.NaN;
        String charset = any(List.of("UTF-8", "BOM", "UTF-16", "windows-31j", "EUC-JP", "ISO-8859-1", "xlsx"));
        List<List<String>> rows = rows(start, speeds, directions, !charset.startsWith("ISO"));
        Path file =
                Files.write(folder.resolve("file"), charset.equals("xlsx") ? workbook(rows, "0") : text(rows, charset));

        ReadOptions options = ReadOptions.none(SiteDefaults.ofZone(JST));
        ImportReader reader = ImportReader.of(
                List.of(new NamedFile("file", file)), new ImportSettings(options, null, null, true, ""), folder);
        assertThat(reader.refusals).isEmpty();
        LoggerRecords read = reader.readings.get(0).records();
        assertThat(read.starts())
                .containsExactly(IntStream.range(0, RECORDS)
                        .mapToLong(i -> start.toEpochSecond(JST) + 600L * i)
                        .toArray());
        assertThat(read.channels())
                .extracting(channel -> channel.quantity() + "@" + channel.height())
                .containsExactly("SPEED@58.0", "DIRECTION@50.0");
        assertThat(Arrays.stream(read.columns().get(0).values())
                        .map(speed -> Quantity.SPEED.isValid(speed) ? speed : Double.NaN)
                        .toArray())
                .containsExactly(speeds, within(1e-4));
        assertThat(read.columns().get(1).values()).containsExactly(directions);
    }

    private List<List<String>> rows(LocalDateTime start, double[] speeds, double[] directions, boolean japanese) {
        String clock = any(
                CLOCKS.stream().filter(one -> japanese || !one.contains("年")).toList());
        String unit = any(List.copyOf(UNITS.keySet()));
        String missing = any(List.of("", "NaN", "-999", "9999", "#N/A", "---"));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < RECORDS; i++) {
            rows.add(List.of(
                    time(start.plusMinutes(10L * i), clock),
                    Double.isNaN(speeds[i]) ? missing : String.format(Locale.ROOT, "%.5f", speeds[i] * UNITS.get(unit)),
                    String.valueOf((int) directions[i])));
        }
        if (random.nextBoolean()) {
            rows.add(any(rows));
            Collections.shuffle(rows, random);
        }
        rows.add(1 + random.nextInt(RECORDS), List.of("", "", ""));
        List<String> titles = japanese && random.nextBoolean()
                ? List.of("日時", "平均風速58m", "風向50m")
                : any(List.of(
                        List.of("Timestamp", "Spd58mN", "Dir50m"),
                        List.of("DATE/TIME", "WIND SPEED 58 M", "WIND DIRECTION 50 M"),
                        List.of("time", "wind_speed_58m", "wind_direction_50m")));
        rows.addAll(
                0,
                random.nextBoolean()
                        ? List.of(titles, List.of("", unit, "°"))
                        : List.of(List.of(titles.get(0), titles.get(1) + " (" + unit + ")", titles.get(2))));
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Coastal mast"), List.of("")));
        }
        return rows;
    }

    private static String time(LocalDateTime time, String clock) {
        return switch (clock) {
            case "serial" ->
                String.format(
                        Locale.ROOT,
                        "%.7f",
                        LocalDateTime.of(1899, 12, 30, 0, 0).until(time, ChronoUnit.MINUTES) / 1440.0);
            case "24:00" ->
                time.getHour() + time.getMinute() == 0 ? time.toLocalDate().minusDays(1) + " 24:00" : time.toString();
            default -> DateTimeFormatter.ofPattern(clock, Locale.ENGLISH).format(time);
        };
    }

    private byte[] text(List<List<String>> rows, String charset) throws IOException {
        String separator = any(List.of(",", ";", "\t"));
        String quote = any(List.of("", "", "\""));
        boolean comma = random.nextBoolean() && (!separator.equals(",") || !quote.isEmpty());
        String ending = any(List.of("\n", "\r\n"));
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell ->
                                quote + (comma && cell.matches("\\d+\\.\\d+") ? cell.replace('.', ',') : cell) + quote)
                        .collect(Collectors.joining(separator, "", ending)))
                .collect(Collectors.joining());
        if (!charset.startsWith("ISO") && random.nextInt(4) == 0) {
            text = Pattern.compile("\\d")
                    .matcher(text)
                    .replaceAll(digit -> String.valueOf((char) (digit.group().charAt(0) - '0' + '０')));
        }
        byte[] bytes = charset.equals("BOM")
                ? ("\ufeff" + text).getBytes(StandardCharsets.UTF_8)
                : text.getBytes(Charset.forName(charset));
        if (random.nextInt(5) > 0) {
            return bytes;
        }
        ByteArrayOutputStream extractor = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(extractor)) {
            out.write(bytes);
        }
        return extractor.toByteArray();
    }

    /** The least that ECMA-376 asks of a workbook. A number in the first column has the built-in date format 22. */
    private static byte[] workbook(List<List<String>> rows, String date1904) throws IOException {
        StringBuilder sheet = new StringBuilder();
        for (int row = 1; row <= rows.size(); row++) {
            sheet.append("<row r='" + row + "'>");
            for (int column = 0; column < rows.get(row - 1).size(); column++) {
                String cell = rows.get(row - 1).get(column);
                sheet.append("<c r='" + (char) ('A' + column) + row + "' "
                        + (cell.matches("-?\\d+(\\.\\d+)?")
                                ? "s='" + (column == 0 ? 1 : 0) + "'><v>" + cell + "</v>"
                                : "t='inlineStr'><is><t>" + cell + "</t></is>")
                        + "</c>");
            }
            sheet.append("</row>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='" + relations + "'><workbookPr date1904='" + date1904
                                + "'/><sheets><sheet name='a' sheetId='1' r:id='rId1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='rId1' Type='" + relations
                                + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** By ECMA-376, day 43830 is 2024-01-01 in the 1904 system, which is 1462 days on from the usual one. */
    @ParameterizedTest
    @CsvSource({"1, 2024-01-01", "true, 2024-01-01", "0, 2019-12-31", "false, 2019-12-31"})
    void aWorkbookMayCountItsDaysFrom1904(String date1904, String day, @TempDir Path own) throws IOException {
        Path file = Files.write(own.resolve("book"), workbook(List.of(List.of("43830.5")), date1904));
        try (Table table = Workbook.open(file, "a")) {
            assertThat(table.next().cell(0)).isEqualTo(day + " 12:00:00");
        }
    }
}
