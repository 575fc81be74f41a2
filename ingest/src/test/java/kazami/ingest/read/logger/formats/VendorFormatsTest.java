package kazami.ingest.read.logger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.ingest.read.logger.LoggerReader;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic files in the layouts that no sample shows. Expected values are read off each file. "¶" ends a line. */
class VendorFormatsTest {
    private static final double NAN = Double.NaN;

    @TempDir
    Path folder;

    private LoggerRecords read(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), text.replace("¶", "\r\n"));
        return LoggerReader.read(
                () -> TextTable.open(file), "file", ReadOptions.none(SiteDefaults.ofZone(ZoneOffset.ofHours(-7))));
    }

    /** Each starts with 5.5 m/s at 12:00 UTC, and has no valid speed ten minutes later. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ammonit | 81.5 | Date/time,Top;wind_speed;Avg,Top;wind_speed;Max¶2024-01-31 13:00:00,5.5,9¶2024-01-31 13:10:00,---,---¶¶[System]¶timezone=UTC+01:00¶¶[Sensor1]¶sensor_label=Top¶sensor_height=81.5¶
            zx | 99 | Unit: 1;Time sync: UTC +1,0 hrs¶Reference;Time and Date;Horizontal Wind Speed (m/s) at 99m;Checksum¶1;31.01.2024 13:00:00;5,5;"¶2;31.01.2024 13:10:00;9998;a¶
            windographer | 58 | Created 1-2-2024 by Windographer 4¶¶Time stamps indicate the end of the time step.¶¶Date/Time\tSpd58m [m/s]¶2024-01-31 21:10+09:00\t5.5¶2024-01-31 21:20+09:00\t9999¶
            campbell-toa5 | 58 | "TOA5","a","CR1000"¶"TIMESTAMP","RECORD","WS_58m_Avg"¶"TS","RN","meters/second"¶"","","Avg"¶"2024-01-31 05:10:00",1,5.5¶"2024-01-31 05:20:00",2,NAN¶
            jma-amedas | 10 | ダウンロードした時刻：2024/02/01 10:00:00¶¶,,,,能代,能代,能代,能代¶年,月,日,時,風速(m/s),風速(m/s),風速(m/s),風速(m/s)¶,,,,,,風向,風向¶,,,,,品質情報,,品質情報¶2024,1,31,21,5.5,5,北,8¶2024,1,31,22,7,4,静穏,8¶
            """)
    void zoneStampHeightAndMissingMarks(String format, double height, String text) throws IOException {
        LoggerRecords records = read(text);
        assertThat(records.format()).isEqualTo(format);
        // AMeDAS gives the last ten minutes of each hour.
        assertThat(Instant.ofEpochSecond(records.starts()[0]))
                .hasToString(format.equals("jma-amedas") ? "2024-01-31T11:50:00Z" : "2024-01-31T12:00:00Z");
        assertThat(records.channels().get(0).height()).isEqualTo(height);
        assertThat(Arrays.stream(records.columns().get(0).values())
                        .map(speed -> Quantity.SPEED.isValid(speed) ? speed : NAN)
                        .toArray())
                .containsExactly(5.5, NAN);
    }

    @Test
    void minutesAverageToTenMinutes() throws IOException {
        // Ten minutes of 4 and 6 m/s from 350° and 10°, each with σ = 1; then too few for a mean.
        LoggerRecords records = read("Time (UTC),WS 58m,WD 58m,WS 58m std¶"
                + IntStream.range(0, 16)
                        .mapToObj(i -> String.format(
                                Locale.ROOT, "2024-01-31 12:%02d,%s,1¶", i, i % 2 == 0 ? "4,350" : "6,10"))
                        .collect(Collectors.joining()));
        assertThat(records.step()).hasMinutes(10);
        assertThat(records.columns().get(0).values()).containsExactly(5, NAN);
        assertThat(records.columns().get(1).values()[0]).isZero();
        assertThat(records.columns().get(2).values()[0]).isCloseTo(Math.sqrt(2), within(1e-9));
    }

    @Test
    void aPressureReducedToSeaLevelIsNotThePressureAtTheSite() throws IOException {
        assertThat(read("日時,風速58m,海面気圧(hPa),Sea level pressure,現地気圧(hPa)¶2024/01/31 23:50,5,1013,1013,900¶")
                        .channels())
                .extracting(Channel::column)
                .containsExactly("風速58m", "現地気圧(hPa)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WS_80m_WVc(1),WS_80m_WVc(2),WS_80m_WVc(3) | WVc,WVc,WVc | 7,200,5
            WS_80m_WVc(1),WS_80m_WVc(2),WS_80m_WVc(3),WS_80m_WVc(4) | WVc,WVc,WVc,WVc | 7,6.8,200,5
            WS80m_U_WVT,WS80m_S_WVT,WD80m_SDU_WVT,WD80m_DU_WVT | WVc,WVc,WVc,WVc | 6.8,7,5,200
            WS_80m,WS_80m_Avg,WS_80m_TMx,WD_80m | Smp,Avg,TMx,Smp | 9,7,2024-01-01 00:00:00,200
            """)
    void campbellsProcessingPicksTheMeanAndTheDirection(String titles, String processing, String values)
            throws IOException {
        LoggerRecords records = read(
                "sep=,¶TOA5,a¶TIMESTAMP," + titles + "¶TS¶," + processing + "¶2024-01-31 05:10:00," + values + "¶");
        assertThat(records.columns())
                .filteredOn(column -> column.channel().quantity() != Quantity.DIRECTION_STD)
                .extracting(column ->
                        column.channel().quantity() + " " + column.channel().height() + " " + column.values()[0])
                .containsExactly("SPEED 80.0 7.0", "DIRECTION 80.0 200.0");
    }

    @Test
    void anNrgHeightMayBeInFeet() throws IOException {
        LoggerRecords records = read(
                "Hill mast¶SDR\t6¶Time offset (hrs)\t-9¶Channel #\t1¶Height\t128'¶Units\tmph¶Date & Time Stamp\tCH1Avg¶01/31/2024 03:00:00\t10¶");
        assertThat(records.channels().get(0).height()).isEqualTo(39);
        assertThat(records.columns().get(0).values()[0]).isCloseTo(4.4704, within(1e-9));
    }
}
