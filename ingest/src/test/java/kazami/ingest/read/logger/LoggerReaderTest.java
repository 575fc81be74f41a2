package kazami.ingest.read.logger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.records.Channel;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most cases spell the same two records, 5.5 and 6.25 m/s at 23:50 and 24:00 JST on 31 January 2024. "¶" ends a line. */
class LoggerReaderTest {
    private static final SiteDefaults TOKYO = SiteDefaults.ofZone(ZoneId.of("Asia/Tokyo"));
    private static final ReadOptions NONE = ReadOptions.none(TOKYO);

    @TempDir
    Path folder;

    private LoggerRecords read(String text, Charset charset, ReadOptions options) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), text.replace("¶", "\r\n"), charset);
        return LoggerReader.read(() -> TextTable.open(file), "file", options);
    }

    private LoggerRecords read(String text) throws IOException {
        return read(text, UTF_8, NONE);
    }

    private static List<String> starts(LoggerRecords records) {
        return Arrays.stream(records.starts())
                .mapToObj(second -> Instant.ofEpochSecond(second).toString())
                .toList();
    }

    private static void assertClean(LoggerRecords records) {
        assertThat(starts(records)).containsExactly("2024-01-31T14:50:00Z", "2024-01-31T15:00:00Z");
        assertThat(records.channels().get(0))
                .extracting(Channel::quantity, Channel::height)
                .containsExactly(Quantity.SPEED, 58.0);
        assertThat(records.columns().get(0).values()).containsExactly(new double[] {5.5, 6.25}, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-31j", "EUC-JP", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
    void anyEncoding(String name) throws IOException {
        LoggerRecords records =
                read("日時,風速58m¶2024/01/31 23:50,5.5¶2024/02/01 00:00,6.25¶", Charset.forName(name), NONE);
        assertClean(records);
        assertThat(records.channels().get(0).column()).isEqualTo("風速58m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-31T23:50:00 | 2024-02-01T00:00:00.000
            2024/1/31 23:50 | 2024/1/31 24:00
            2024/1/31 23:50 | 2024/2/1
            31/01/2024 23:50 | 01/02/2024 00:00
            1/31/2024 11:50 PM | 2/1/2024 12:00 AM
            31.01.2024 23:50:00 | 01.02.2024 00:00:00
            24/01/31 23:50 | 24/02/01 00:00
            31-Jan-2024 23:50 | 1-Feb-24 0:00
            Jan 31 2024 23:50 | February 1 2024 00:00
            2024年1月31日 23時50分 | 2024年2月1日(木) 0時
            令和6年1月31日 23:50 | R6.2.1 0:00
            ２０２４／０１／３１　２３：５０ | ２０２４／０２／０１　００：００
            202401312350 | 20240201000000
            45322.993056 | 45323
            1706712600 | 1706713200
            2024-01-31T14:50Z | 2024-01-31 10:00:00-05:00
            2024/01/31 23:50-24:00 | 2024/02/01 0:00～0:10
            2024-01-31 09:50-05:00 | 2024-01-31 10:00 -05:00
            23:50 31/01/2024 | 00:00 01/02/2024
            2024-01-31 15:50 CET | 2024-01-31 16:00 (CET)
            2024/01/31 23:49:59 | 2024/02/01 00:00:01
            """)
    void anySpellingOfTime(String first, String second) throws IOException {
        assertClean(read("Time,WS 58m¶" + first + ",5.5¶" + second + ",6.25¶"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffTime\tWS 58m¶2024/01/31 23:50\t5.5¶2024/02/01 00:00\t6.25",
                "sep=;¶Time;WS 58m;Note¶2024/01/31 23:50;5,5;a, b¶2024/02/01 00:00;6,25;¶",
                "\"Time\", \"WS 58m\"¶\"2024/01/31 23:50\", \"5.5\"¶\"2024/02/01 00:00\", \"6.25\"¶",
                "Time,\"WS\n58m\"¶2024/01/31 23:50,\"5,5\"¶2024/02/01 00:00,\"6,25\"¶",
                "Wind speed at Oga,¶Start,2023/04/01 10:00¶,¶¶Time,WS 58m¶,m/s¶2024/01/31 23:50,5.5¶,¶2024/02/01 00:00,6.25¶Mean,5.9¶",
                "Time,Wind speed¶,58 m¶,km/h¶2024/01/31 23:50,19.8¶2024/02/01 00:00,22.5¶",
                "Time,WS 58m (knots)¶2024/01/31 23:50,10.691¶2024/02/01 00:00,12.149¶",
                "日時,風速58m(0.1m/s)¶2024/01/31 23:50,55¶2024/02/01 00:00,62.5¶",
                "No,Date,Time,WS 58m¶1,2024/01/31,23:50,5.5¶2,2024/02/01,0:00,6.25¶",
                "Date,Time,WS 58m¶20240131,2350,5.5¶20240201,0,6.25¶",
                "Date,Time,WS 58m¶2024-01-31 00:00:00,23:50:00,5.5¶2024-02-01 00:00:00,00:00:00,6.25¶",
                "年,月,日,時,分,風速58m¶2024,1,31,23,50,5.5¶2024,1,31,24,0,6.25¶",
                "YYYY,MM,DD,hh,mm,WS 58m¶2024,1,31,23,50,5.5¶2024,2,1,0,0,6.25¶",
                "日付,時刻,風速①58m¶2024/01/31,23:50,5.5¶,24:00,6.25¶",
                ",km/h¶Time,WS 58m¶2024/01/31 23:50,19.8¶2024/02/01 00:00,22.5¶",
                "単位:0.1m/s¶日時,風速58m¶2024/01/31 23:50,55¶2024/02/01 00:00,62.5¶",
                "Elevation,12 m¶Time,Speed_58m_315deg¶2024/01/31 23:50,5.5¶2024/02/01 00:00,6.25¶",
                "日時,58m,,40m,¶,最大風速,平均風速,最大風速,平均風速¶2024/01/31 23:50,9,5.5,8,4¶2024/02/01 00:00,9,6.25,8,4¶",
                "日時,最大風速,,平均風速,¶,58m,40m,58m,40m¶2024/01/31 23:50,9,8,5.5,4¶2024/02/01 00:00,9,8,6.25,4¶",
                "日時,風速58m,¶,最大,平均¶2024/01/31 23:50,9,5.5¶2024/02/01 00:00,9,6.25¶",
                ",Max,Avg¶Time,Speed 58m,Speed 58m¶2024/01/31 23:50,9,5.5¶2024/02/01 00:00,9,6.25¶",
                "Time,WS58m_Raw,WS58m¶2024/01/31 23:50,9,5.5¶2024/02/01 00:00,9,6.25¶",
                "Timezone,UTC+1¶EndTime,WS58¶2024/01/31 16:00,5.5¶2024/01/31 16:10,6.25¶",
                "# All times UTC¶Time,WS 58m¶2024/01/31 14:50,5.5¶2024/01/31 15:00,6.25¶",
                "Local time,TimestampUTC,WS 58m¶2024/01/31 08:50,2024/01/31 14:50,5.5¶2024/01/31 09:00,2024/01/31 15:00,6.25¶",
                "Zeit (MEZ);Windgeschwindigkeit 58m¶31.01.2024 15:50;5,5¶31.01.2024 16:00;6,25¶",
                "Date  Time  WS58m¶2024-01-31  23:50   5.5¶2024-02-01  00:00  6.25¶",
                "Wind speeds in km/h¶Time,WS 58m¶2024/01/31 23:50,19.8¶2024/02/01 00:00,22.5¶",
                "Highest speed: 120 km/h¶Time,WS 58m¶2024/01/31 23:50,5.5 )¶2024/02/01 00:00,6.25¶",
                "Offset from UTC = -300 min¶Time,WS 58m¶2024/01/31 09:50,5.5¶2024/01/31 10:00,6.25¶",
                "Time zone: (UTC+05:30) Chennai¶Time,WS 58m¶2024/01/31 20:20,5.5¶2024/01/31 20:30,6.25¶",
                "Time offset (hrs),5.5¶Time,WS 58m¶2024/01/31 20:20,5.5¶2024/01/31 20:30,6.25¶",
                "Time,Speed 58 m WPD [W/m²],Speed 58 m¶2024/01/31 23:50,70,5.5¶2024/02/01 00:00,70,6.25¶",
                "Time (UTC),WS 58m¶2024/01/31 14:50,5.5¶2024/01/31 15:00,6.25¶",
                "Time zone: UTC+1¶Period end,WS 58m¶2024/01/31 16:00,5.5¶2024/01/31 16:10,6.25¶",
                "Time,WS 58m¶2024/02/01 00:00,6.25¶2024/01/31 23:50,5.5¶Time,WS 58m¶2024/02/01 00:00,6.25¶",
                "Time,WS 58m,WD 58m¶2024/01/31 23:50,5.5,1¶2024/02/01 00:00,6.25,2¶2024/02/01 00:10,1",
                "Time,WS 58m¶2024/01/31 23:50,5.5¶2024/02/01 00:00,6.25¶2924/02/01 00:10,7¶"
            })
    void anyLayout(String text) throws IOException {
        assertClean(read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | empty
            Time sync: UTC +0 hrs¶Time and Date,Horizontal Wind Speed (m/s) at 99m¶5/1/2020 00:00,5¶5/1/2020 00:10,5 | Give dateOrder
            hello¶world | no row of column titles
            Time,WS 58m¶07/10/2011 12:50,5¶07/10/2011 13:00,6 | line 2 ('07/10/2011 12:50'). Give dateOrder=dmy or dateOrder=mdy
            Time,Wind speed¶2024/01/31 23:50,5 | channel=Wind speed=speed@58
            Time,A,B¶2024/01/31 23:50,5,6 | The columns are 'Time', 'A', 'B'
            Time,WS 58m¶2024/01/31 23:50,5,5¶2024/02/01 00:00,6,25 | decimal comma
            Time,WS 58m¶2024/01/31 01:00,5¶2024/01/31 02:00,6¶2024/01/31 01:00,7 | line 4
            Time,WS 58m¶2024/01/31 23:50,5¶2024/02/31 00:00,6 | line 3
            Time,WS 58m¶2024/01/31 23:50,5 knots¶2024/02/01 00:00,6 knots | not a number
            Time,WS 58m,Note¶2024/01/31 23:40,5,"a¶2024/01/31 23:50,5,b¶2024/02/01 00:00,6,c | line 2 opens a quote
            Time,WS 58m,WS 40m¶2024/01/31 23:50,5,4¶Time,WS 40m,WS 58m¶2024/02/01 00:00,4,5 | line 3 starts a table with other columns
            Time,WS 58m (Hz)¶2024/01/31 23:50,5 | a unit that Kazami does not know
            Time,WS 58m (m/s x10)¶2024/01/31 23:50,5 | a unit that Kazami does not know
            日時,風速,風速¶2024/01/31 23:50,5,6 | channel=風速 [2]=speed@58
            Date,Time,WS 58m¶2024/01/31,23:50,5¶,00:00,6 | line 3
            """)
    void whatIsAmbiguousIsRefusedWithItsMend(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void consecutiveDaysSettleTheDateOrder() throws IOException {
        LoggerRecords records = read("Time (UTC),WS 58m¶07/10/2011 23:40,5¶07/10/2011 23:50,5¶08/10/2011 00:00,6¶");
        assertThat(starts(records)).endsWith("2011-10-08T00:00:00Z");
        assertThat(records.warnings()).singleElement().asString().contains("dmy");
    }

    @Test
    void optionsOverrideTheFile() throws IOException {
        ReadOptions options = new ReadOptions(
                TOKYO,
                ZoneOffset.ofHours(1),
                Stamp.END,
                "*vane*",
                List.of(new Channel("a", Quantity.SPEED, 58.0)),
                Map.of(),
                DateOrder.MDY,
                null,
                Duration.ofMinutes(10),
                null,
                List.of(),
                List.of(),
                List.of());
        LoggerRecords records =
                read("Time (UTC),WS 40m,Vane 40m,A¶07/10/2011 12:50,1,北北東,3¶07/10/2011 13:50,1,W,3¶", UTF_8, options);
        assertThat(starts(records)).containsExactly("2011-07-10T11:40:00Z", "2011-07-10T12:40:00Z");
        assertThat(records.channels()).extracting(Channel::column).containsExactly("A", "Vane 40m");
        assertThat(records.columns().get(1).values()).containsExactly(22.5, 270);
    }

    @Test
    void aGroupedMissingMarkIsNotTakenForADecimal() throws IOException {
        assertThat(read("Time,WS 58m¶2024/01/31 23:50,5.5¶2024/02/01 00:00,\"9,999\"¶")
                        .columns()
                        .get(0)
                        .values())
                .containsExactly(5.5, 9999);
    }

    @Test
    void aBareDeviationBelongsToTheSensorBeforeIt() throws IOException {
        LoggerRecords records = read("日時,風向58m,標準偏差,風速58m,標準偏差¶2024/01/31 23:50,200,12,5,0.7¶");
        assertThat(records.channels())
                .hasSize(4)
                .endsWith(
                        new Channel("標準偏差 [5]", Quantity.STD, 58.0),
                        new Channel("標準偏差 [3]", Quantity.DIRECTION_STD, 58.0));
        assertThat(records.columns().get(2).values()).containsExactly(0.7);
    }

    @Test
    void theHourThatComesTwiceInAutumnIsKept() throws IOException {
        ReadOptions berlin = ReadOptions.none(SiteDefaults.ofZone(ZoneId.of("Europe/Berlin")));
        LoggerRecords records = read(
                "Time,WS 58m¶2023-10-29 01:00,1¶2023-10-29 02:00,2¶2023-10-29 02:00,3¶2023-10-29 03:00,4¶",
                UTF_8,
                berlin);
        assertThat(starts(records))
                .containsExactly(
                        "2023-10-28T23:00:00Z", "2023-10-29T00:00:00Z", "2023-10-29T01:00:00Z", "2023-10-29T02:00:00Z");
    }

    @Test
    void aWindCubeFileKeepsItsOwnZoneAndPeriodEnd() throws IOException {
        LoggerRecords records = read(
                "HeaderSize=3¶timezone=UTC+2¶Altitudes (m)=\t58¶****¶"
                        + "Timestamp (end of interval)\tInt Temp (°C)\t58m Wind Speed (m/s)\t58m Wind Speed max (m/s)\t58m Wind Direction (°)\t58m Data Availability (%)\t¶"
                        + "2024/01/31 17:00\t30\t5.5\t9\t200\t100\t¶2024/01/31 17:10\t30\t6.25\t9\tNaN\t79\t¶",
                ISO_8859_1, NONE);
        assertClean(records);
        assertThat(records.format()).isEqualTo("windcube-sta");
        assertThat(records.channels())
                .extracting(Channel::column)
                .containsExactly(
                        "58m Wind Speed (m/s)",
                        "58m Wind Direction (°)",
                        "58m Data Availability (%)",
                        "58m Wind Speed max (m/s)");
        assertThat(records.warnings()).isEmpty();
    }

    @Test
    void inputPastALimitIsRefused() {
        String wide = IntStream.range(0, 2001).mapToObj(i -> "c" + i).collect(Collectors.joining(","));
        assertThatThrownBy(() -> read(wide + "¶2024/01/31 23:50,5¶")).hasMessageContaining("2000 columns");
        assertThatThrownBy(() -> read("x".repeat(1_100_000))).hasMessageContaining("bytes a line");
    }

    @Test
    void vanesWithoutAHeightGoWithTheirSpeeds() throws IOException {
        LoggerRecords records = read("日時,平均風速40m,風向,平均風速58m,風向(36方位)¶2024/01/31 23:50,6,100,7,27¶");
        assertThat(records.channels()).extracting(Channel::height).containsExactly(40.0, 40.0, 58.0, 58.0);
        assertThat(records.columns().get(3).values()).containsExactly(270);
    }

    @Test
    void midnightUnderTheOldDateEndsThatDay() throws IOException {
        LoggerRecords records = read("Time (UTC),WS 58m¶2024/01/15 23:40,1¶2024/01/15 23:50,2¶2024/01/15 00:00,3¶");
        assertThat(starts(records)).endsWith("2024-01-16T00:00:00Z");
        assertThat(records.warnings()).singleElement().asString().contains("24:00");
    }
}
