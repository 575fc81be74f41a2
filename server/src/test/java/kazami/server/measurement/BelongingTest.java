package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which sensor, mark, unit and date go with which values. The files are synthetic, and each expected value is read off its file. */
class BelongingTest extends ImportFixture {
    /** The second record is sound throughout, so that each height has a series. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | WS 80m,WS 60m,SD,SD | 7,6,0.8,0.6 | 80 | 7 - 0.8
            | WS 80m,WS 60m,SD,SD | 7,6,0.8,0.6 | 60 | 6 - 0.6
            | WS 80m,WD 80m,SD,SD | 7,200,0.8,9 | 80 | 7 200 0.8
            | WS 80m,WS 60m,WS 40m,SD,SD | 7,6,5,0.8,0.6 | 40 | 5 - -
            channel=WS1=speed@80&channel=WS2=speed@60 | WS1,WS2,SD2,SD1 | 7,6,0.6,0.8 | 80 | 7 - 0.8
            | WS 80m N,WS 80m S,SD 80m S,SD 80m N | 7,6,0.6,0.8 | 80 | 7 - 0.8
            | WS 80m N,WS 80m S,SD 80m S,SD 80m N | 7,6,0.6,0.8 | 80:2 | 6 - 0.6
            | WS 80m N,WS 80m S,TI 80m S | 7,5,0.1 | 80 | 7 - -
            | WS 80m N,WS 80m S,TI 80m S | 7,5,0.1 | 80:2 | 5 - 0.5
            | WS 80m,WS 80m S,WS 80m SD | 7,6,0.8 | 80 | 7 - 0.8
            height=10 | 最大瞬間風速,風向,平均風速,風向 | 11,300,7,200 | 10 | 7 200 -
            height=10 | wnd_spd,wnd_dir_sonic,wnd_dir_compass | 7,290,200 | 10 | 7 200 -
            | Mast60m_WS_40m,Mast60m_WD_40m | 7,200 | 40 | 7 200 -
            | 風速 地上高58m 標高120m | 7 | 58 | 7 - -
            | WS_150cm | 7 | 1.5 | 7 - -
            height=10 | Wind speed 10min | 7 | 10 | 7 - -
            | WS 80m (±0.1 m/s) | 7 | 80 | 7 - -
            | WS 80m,Turbine availability (%) | 7,0 | 80 | 7 - -
            | WS 80m,Air quality (%) | 7,70 | 80 | 7 - -
            | WS 80m,Sensor status | 7,invalid | 80 | - - -
            height=10 | 風速,品質,風向,品質 | 7,正常,200,異常 | 10 | 7 - -
            valid=Availability*>=90 | WS 80m,Availability 80m | 7,85 | 80 | - - -
            valid=Availability*>=60 | WS 80m,Availability 80m | 7,70 | 80 | 7 - -
            valid=CNR*>=-23 | WS 80m,WS 40m,CNR 80m,CNR 40m | 7,6,-30,-10 | 80 | - - -
            valid=CNR*>=-23 | WS 80m,WS 40m,CNR 80m,CNR 40m | 7,6,-30,-10 | 40 | 6 - -
            valid=Flag*>=1 | WS 80m,Flag,WS 60m,Flag | 7,1,6,0 | 80 | 7 - -
            valid=Flag*>=1 | WS 80m,Flag,WS 60m,Flag | 7,1,6,0 | 60 | - - -
            valid=Flag*>=1 | Flag,WS 80m,Flag,WS 60m | 1,7,0,6 | 60 | - - -
            """)
    void aSeriesTakesItsOwnColumns(String options, String titles, String first, String height, String expected)
            throws IOException {
        String second = Stream.of(titles.split(",", -1))
                .map(title -> title.startsWith("Avail") ? "100" : title.startsWith("TI") ? "0.1" : "5")
                .collect(Collectors.joining(","));
        JsonNode dataset = imported(
                file("own.csv", "Time," + titles + "¶2024-03-15 00:00," + first + "¶2024-03-15 00:10," + second + "¶"),
                options);
        JsonNode series = series(dataset, height);
        assertThat(Stream.of("speed", "direction", "std")
                        .map(field -> series.path(field).path(0))
                        .map(value -> value.isNumber() ? Numbers.plain(value.asDouble(), 2) : "-"))
                .containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date=2023-12-31 | 月,日,時,風速58m¶12,31,23,5¶1,1,0,5 | 2023-12-31T23:00 | 2024-01-01T00:00
            date=2024-03-31 | 日,時,風速58m¶31,23,5¶1,0,5 | 2024-03-31T23:00 | 2024-04-01T00:00
            date=2024-03-15 | Time,WS 58m¶23:45,5¶23:55,5¶00:05,5 | 2024-03-15T23:45 | 2024-03-16T00:05
            date=2024-03-15 | Time,WS 58m¶00:15,5¶00:05,5¶23:55,5 | 2024-03-14T23:55 | 2024-03-15T00:15
            date=2024-03-15 | Time,WS 58m¶23:00,5¶22:00,5¶01:00,5 | 2024-03-15T01:00 | 2024-03-15T23:00
            | 年(令和),月,日,時,風速58m¶6,3,15,0,5¶6,3,15,1,5 | 2024-03-15T00:00 | 2024-03-15T01:00
            | 年,月,日,時,風速58m¶H28,3,15,0,5¶H28,3,15,1,5 | 2016-03-15T00:00 | 2016-03-15T01:00
            | 日時,風速58m¶1703150000,5¶1703150010,5 | 2017-03-15T00:00 | 2017-03-15T00:10
            | 日時,風速58m¶2403150000,5¶2403150010,5 | 2024-03-15T00:00 | 2024-03-15T00:10
            | Time,WS 58m¶1703150400,5¶1703151000,5¶1703151600,5¶1703152200,5¶1703152800,5 | 2023-12-21T09:20 | 2023-12-21T10:00
            | Date,Time,AM/PM,WS 58m¶2024-03-15,12:00,PM,5¶2024-03-15,01:00,PM,5 | 2024-03-15T12:00 | 2024-03-15T13:00
            | Date,Time,WS 58m¶2024-03-15,09.00,5¶2024-03-15,09.10,5 | 2024-03-15T09:00 | 2024-03-15T09:10
            | Time,WS 58m¶1,2024-03-15 09:00,5¶2,2024-03-15 09:10,5 | 2024-03-15T09:00 | 2024-03-15T09:10
            where=Station=01 | Station,Time,WS 58m¶01,2024-03-15 09:00,5¶1,2024-03-15 09:20,5¶01,2024-03-15 09:10,5 | 2024-03-15T09:00 | 2024-03-15T09:10
            """)
    void eachRecordHasItsOwnTime(String options, String text, String first, String last) throws IOException {
        JsonNode answer = previewed(text + "¶", "zone=UTC" + (options == null ? "" : "&" + options));
        assertThat(answer.get("first").asText()).isEqualTo(first + ":00Z");
        assertThat(answer.get("last").asText()).isEqualTo(last + ":00Z");
        assertTranslated(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wind speed converted from knots to m/s | 7
            Wind speed converted from m/s to knots | 3.6
            風速はノットからm/sに換算済み | 7
            風速の分解能：0.1m/s | 7
            Accuracy of wind speed: 0.1 m/s | 7
            Speeds in m/s (multiply by 1.94 for knots) | 7
            Wind speed in 0.1 m/s | 0.7
            """)
    void onlyTheUnitOfTheValuesConvertsThem(String line, String speed) throws IOException {
        assertThat(firstRecord(previewed(line + "¶Time,WS 58m¶2024-03-15 09:00,7¶2024-03-15 09:10,7¶", "")))
                .isEqualTo("speed@58 " + speed);
    }

    @Test
    void aZoneThatIsOnlyMentionedIsNotTheFiles() throws IOException {
        JsonNode answer = previewed("時刻は世界標準時（日本時間は+9時間）¶日時,風速58m¶2024-03-15 00:00,5¶", "");
        assertThat(answer.get("first").asText()).isEqualTo("2024-03-15T00:00:00Z");
    }

    @Test
    void heightsInKilometresAreConverted() throws IOException {
        assertThat(firstRecord(previewed("Time,Height (km),Speed¶2024-03-15 00:00,0.1,5¶2024-03-15 00:00,0.2,6¶", "")))
                .isEqualTo("speed@100 5, speed@200 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | Time,WS 80m,WS 60m,SD¶2024-03-15 00:00,7,6,0.8 | the last of the speeds before it
            | Time,WS 80m,WD 80m,SD¶2024-03-15 00:00,7,200,0.8 | as small as a speed's
            | 年,月,日,時,風速58m¶6,3,15,0,5 | If they are an era's
            | Time,WS 80m,Error flag¶2024-03-15 00:00,7,0¶2024-03-15 00:10,7,1 | A quality mark varies
            valid=CNR 40m>0 | Time,WS 80m,CNR 40m¶2024-03-15 00:00,7,0 | changed nothing
            date=2024-03-01 | 2024年4月¶日,時,風速58m¶15,0,5 | though its name or header says 2024-04-01
            """)
    void whatIsInDoubtIsSaid(String options, String text, String warning) throws IOException {
        JsonNode answer = previewed(text + "¶", options);
        assertThat(texts(answer.get("warnings"))).anyMatch(said -> said.contains(warning));
        assertTranslated(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time,WS 58m,,Time,WS 40m¶2024-03-15 00:00,7,,2024-03-15 05:00,6 | side by side
            Time,WS 58m¶,m/s¶2024-03-15 00:00,7¶Time,WS 58m¶,knots¶2024-03-15 00:10,14 | line 5 gives another unit
            観測高度：58m¶日時,風速¶2024-03-15 00:00,7¶観測高度：40m¶日時,風速¶2024-03-15 00:10,6 | line 4 gives another unit, height
            Time zone: +9¶Time,WS 58m¶2024-03-15 00:00,7¶Time zone: 0¶2024-03-15 00:10,6 | line 4 gives another unit, height or zone
            Station,Altitude,Time,Speed¶A,150,2024-03-15 00:00,7¶B,35,2024-03-15 00:00,6 | where=Station=A
            """)
    void severalTablesInOneFileAreRefused(String text, String cause) throws IOException {
        Cli.Outcome outcome = run(file("several.csv", text + "¶"), "");
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.err()).contains("several.csv", cause);
    }

    @Test
    void oneOfTwoTablesSideBySideCanBeChosen() throws IOException {
        JsonNode answer = previewed(
                "Time,WS 58m,,Time,WS 40m¶2024-03-15 00:00,7,,2024-03-15 05:00,6¶",
                "zone=UTC&columns=*40m&channel=[4]=date");
        assertThat(answer.get("first").asText()).isEqualTo("2024-03-15T05:00:00Z");
        assertThat(firstRecord(answer)).isEqualTo("speed@40 6");
    }
}
