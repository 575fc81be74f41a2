package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic files in the layouts that people have. Each expected value is read off its file, or converted by hand. */
class LayoutsTest extends ImportFixture {
    /** Each holds 5.5 m/s at 58 m, in a period that starts at 00:00 UTC on 15 March 2024, day 75. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | YEAR,MO,DY,HR,WS58M¶2024,3,15,9,5.5¶2024,3,15,10,6
            | YY MM DD hh WS58m¶24 03 15 09 5.5¶24 03 15 10 6
            | Tag;Monat;Jahr;Stunde;WS 58m¶15;3;2024;9;5,5¶15;3;2024;10;6
            | Day,Month,Year,Time,WS 58m¶15,Mar,2024,09:00,5.5¶15,Mar,2024,09:10,6
            | Year,DOY,Hour,WS 58m¶2024,75,9,5.5¶2024,75,10,6
            | Year,Julian Day,WS 58m¶2024,75.375,5.5¶2024,75.416667,6
            | Year,DOY,Hour (JST),WS 58m¶2024,75,900,5.5¶2024,75,1000,6
            | Year,DOY,JST,WS 58m¶2024.0,75.0,900.0,5.5¶2024.0,75.0,910.0,6¶Total,150,1810,11.5
            | Date,Time,WS 58m¶2024-03-15,9,5.5¶2024-03-15,10,6
            | Date,Hour,WS 58m¶2024-03-15,9.0,5.5¶2024-03-15,9.5,6
            | Date,HOUR-UTC,WS 58m¶2024-03-15,0,5.5¶2024-03-15,1,6
            | Date,hhmmss,WS 58m¶20240315,90000,5.5¶20240315,91000,6
            | 年,月日,時分,風速58m¶2024,3/15,9:00,5.5¶2024,3/15,9:10,6
            | 年月,日,時,風速58m¶202403,15,9時,5.5¶202403,15,10時,6
            | Time,WS 58m¶2024 03 15 09,5.5¶2024 03 15 10,6
            | Time,WS 58m¶20240315:0900,5.5¶20240315:1000,6
            | Time,WS 58m¶Fri Mar 15 09:00:00 2024,5.5¶Fri Mar 15 09:10:00 2024,6
            | Time,WS 58m¶2024-03-15 00:00:00 +0000 UTC,5.5¶2024-03-15 01:00:00 +0000 UTC,6
            | Date/Time WS58m (m/s)¶2024-03-15 09:00 5.5¶2024-03-15 09:10 6
            zone=UTC | 時間,風速58m,日付¶9,5.5,2024-03-15 00:00:00¶10,6,2024-03-15 01:00:00
            | 2024年3月15日の値¶時刻,風速58m¶9:00,5.5¶9:10,6
            date=2024-01-01 | Month,Day,Hour,WS 58m¶3,15,9,5.5¶3,15,10,6
            channel=A=year&channel=B=day-of-year&channel=C=clock | A,B,C,WS 58m¶2024,75,900,5.5¶2024,75,910,6
            channel=[1]=date&channel=[3]=speed@58 | 2024-03-15 09:00,1,5.5¶2024-03-15 09:10,1,6
            | UTC offset [minutes]:→-60¶TimeStamp→WS 58m¶2024-03-14 23:00→5.5¶2024-03-14 23:10→6
            | Site Timezone,-5,Data Timezone,0¶Time,WS 58m¶2024-03-15 00:00,5.5¶2024-03-15 01:00,6
            | Source,Time Zone,Elevation,Local Time Zone¶a,1,10,-7¶Time,WS 58m¶2024-03-15 01:00,5.5¶2024-03-15 02:00,6
            | Time zone: Europe/Paris¶Time,WS 58m¶2024-03-15 01:00,5.5¶2024-03-15 02:00,6
            | Time stamps mark the end of the interval.¶Time,WS 58m¶2024-03-15 09:10,5.5¶2024-03-15 09:20,6
            | Anemometer height: 58 m¶Time,Speed¶2024-03-15 09:00,5.5¶2024-03-15 09:10,6
            | -BEGIN HEADER-¶Dates (month/day/year): 03/15/2024 through 03/15/2024 in LST¶Location: Latitude 40 Longitude -104¶-END HEADER-¶YEAR,MO,DY,HR,WS58M¶2024,3,14,17,5.5¶2024,3,14,18,6
            height=58 | STATIONS_ID;MESS_DATUM;QN_3;F;D;eor¶1;2024031500;10;5.5;80;eor¶1;2024031501;10;6;80;eor
            height=58 | # STN,YYYYMMDD,HH,DD,FH¶260,20240315,0,200,55¶260,20240315,1,200,60
            | # Units: time in UTC, local_time in Asia/Tokyo, wind_speed in m/s¶# {"height": "58"}¶time,local_time,wind_speed¶2024-03-15 00:00,2024-03-15 09:00,5.5¶2024-03-15 01:00,2024-03-15 10:00,6
            | UNIT,km/h,m/s¶LEVEL,a,b¶Time,Gust,Wind speed 58m¶2024-03-15 09:00,30,5.5¶2024-03-15 10:00,30,6
            | Date,Time,WS 58m¶3/15/2024,9:00 a,5.5¶3/15/2024,9:00 p,6
            where=Station=B | Time,Station,WS 58m¶2024-03-15 09:00,A,1¶2024-03-15 09:00,B,5.5¶2024-03-15 09:10,A,1¶2024-03-15 09:10,B,6
            | FORMAT-1¶2024-03-15 09:10:00 0¶2024-03-15 09:10:00 00:10:00¶# z speed error¶58 5.5 0¶70 6.5 0¶2024-03-15 09:20:00 00:10:00¶# z speed error¶58 6.0 0¶70 7.0 0
            """)
    void theTimeIsFound(String options, String text) throws IOException {
        JsonNode answer = previewed(text + "¶", options);
        assertThat(answer.get("first").asText()).isEqualTo("2024-03-15T00:00:00Z");
        assertThat(answer.get("records").asInt()).isEqualTo(2);
        assertThat(firstRecord(answer)).contains("speed@58 5.5");
        assertTranslated(answer);
    }

    /** The titles, and then one record; a mph is 0.44704 m/s and a knot 0.51444. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | u100,v100 | -3,-4 | speed@100 5, direction@100 36.87
            height=10 | u,v | 3,0 | speed@10 3, direction@10 270
            | 10m_u_component_of_wind,10m_v_component_of_wind | 0,2 | speed@10 2, direction@10 180
            height=40 | 東西成分(m/s),南北成分(m/s) | -2,0 | speed@40 2, direction@40 90
            | WS 50m,U50M,V50M | 5.1,3,4 | speed@50 5.1, direction@50 216.87
            | WS 50m,WD 50m,U50M,V50M | 5.1,200,3,4 | speed@50 5.1, direction@50 200
            height=10&channel=a=u&channel=b=v | a,b | 3,4 | speed@10 5, direction@10 216.87
            height=10&unit=mph | Speed,SD,Gust,Dir | 10,1,20,200 | speed@10 4.47, std@10 0.45, direction@10 200, gust@10 8.94
            unit=knots | WS 58m (m/s),WS 40m | 5,10 | speed@58 5, speed@40 5.14
            unit=knots&channel=WS (m/s)=speed@58 | WS (m/s) | 10 | speed@58 5.14
            unit=10deg,F | WS 58m,WD 58m,Temp | 5,27,50 | speed@58 5, direction@58 270, temperature 10
            unit=16-points | WS 58m,WD 58m | 5,WSW | speed@58 5, direction@58 247.5
            | WS 58m (knots) | 99.0 | speed@58 99
            | WS 58m,WD 58m | calm,north-northeast | speed@58 0, direction@58 22.5
            | WS 58m,TI 58m | 5,0.12 | speed@58 5, std@58 0.6
            | WS 58m,TI 58m (%) | 5,12 | speed@58 5, std@58 0.6
            | WS 58m,TI 58m,WS 58m std | 5,0.2,0.7 | speed@58 5, std@58 0.7
            | WS 58m,Max,WD 58m,SD | 5,9,200,7 | speed@58 5, direction@58 200, maximum@58 9, direction-std@58 7
            channel=WS1=speed@58&channel=WS2=speed@40 | WS1,WS2,WS1_std,WS2_std | 5,4,0.5,0.4 | speed@58 5, speed@40 4, std@58 0.5, std@40 0.4
            channel=WS 58m=speed@60 | WS 58m,WS 58m std,WS 58m max | 5,0.5,9 | speed@60 5, std@60 0.5, maximum@60 9
            | WS 58m,WD 58m,Quality 58m (%) | 5,200,40 | speed@58 -, direction@58 -
            | WS 58m,WS 40m,WS 40m status | 5,4,invalid | speed@58 5, speed@40 -
            valid=QC=0,1 | WS 58m,Temp,QC | 5,3,2 | speed@58 -, temperature 3
            | 風速58m,風向58m | 5.5 ],南 ) | speed@58 -, direction@58 180
            height=3 | Wind Speed (S/N: 567),WD(16Dir) | 5,4 | speed@3 5, direction@3 90
            height=3 | Speed 114,Dir 114 | 5,200 | speed@3 5, direction@3 200
            height=3 | Wind,wind_to_direction,Hi Speed,Temp 10cm | 5,20,9,3 | speed@3 5, maximum@3 9
            | WS 58m,DD | 5,юг | speed@58 5, direction -
            | WS 58m,Availability (%) | 5,60 | speed@58 5, availability@58 60
            | WS 58m,Pressure | 5,1 013.2 | speed@58 5, pressure 1013.2
            | WS 58m,Temp,Pressure | 5,283.15,101.3 | speed@58 5, temperature 10, pressure 1013
            """)
    void columnsGetTheirMeanings(String options, String titles, String values, String record) throws IOException {
        JsonNode answer = previewed(
                "Time (UTC)," + titles + "¶2024-03-15 00:00," + values + "¶",
                "step=PT10M" + (options == null ? "" : "&" + options));
        assertThat(firstRecord(answer)).isEqualTo(record);
        assertTranslated(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dir_50m_WVc | 200 | direction@50 200
            WS_50m_WVc(1) | 200 | direction@50 200
            WS_50m_WVc(1),WS_50m_WVc(2) | 7,200 | speed@50 7, direction@50 200
            WS_50m_WVc(1),WS_50m_WVc(2) | 200,7 | direction@50 200, direction-std@50 7
            WS_50m_WVc(1),WS_50m_WVc(2),WS_50m_WVc(3) | 7,0,0 | speed@50 7, direction@50 -, direction-std@50 -
            WS_50m_WVc(1),WS_50m_WVc(2),WS_50m_WVc(3) | 7,0,4 | speed@50 7, direction@50 0, direction-std@50 4
            WS_50m_S_WVT,WS_50m_D1_WVT,WS_50m_SD1_WVT | 7,200,4 | speed@50 7, direction@50 200, direction-std@50 4
            """)
    void campbellsOutputOptions(String titles, String values, String record) throws IOException {
        assertThat(firstRecord(
                        previewed("TOA5,a¶TIMESTAMP," + titles + "¶TS¶,WVc¶2024-03-15 00:10:00," + values + "¶", "")))
                .isEqualTo(record);
    }

    @Test
    void aLongTableGetsASeriesForEachHeightInAnyOrderOfRows() throws IOException {
        JsonNode answer = imported(
                file(
                        "long.csv",
                        "Time (UTC),Height (m),Speed,Direction,Quality (%)¶"
                                + "2024-03-15 00:00,40,4,200,99¶2024-03-15 00:10,40,5,210,20¶2024-03-15 00:20,40,6,220,99¶"
                                + "2024-03-15 00:20,80,9,250,99¶2024-03-15 00:00,80,7,230,99¶"),
                "");
        assertThat(series(answer, "40").get("speed")).hasToString("[4,null,6]");
        assertThat(series(answer, "80").get("speed")).hasToString("[7,null,9]");
        assertThat(series(answer, "80").get("direction")).hasToString("[230,null,250]");
        assertThat(answer.at("/account/height/source").asText()).isEqualTo("file");
    }

    @Test
    void aBuoysAltitudeIsNoHeight() throws IOException {
        assertThat(run(file("buoy.csv", "Time,Altitude,Speed¶2024-03-15 00:00,3,4¶2024-03-15 00:10,3,5¶"), "")
                        .err())
                .contains("buoy.csv: no height stands in the title 'Speed'", "height=58");
    }

    @Test
    void aFilesNameGivesTheDateThatItsTableLacks() throws IOException {
        JsonNode answer = imported(file("oga_20240315.csv", "時分,風向・風速(m/s),¶,平均,風向¶23:50,5.5,北¶24:00,6,北¶"), "");
        assertThat(answer.get("last").asText()).isEqualTo("2024-03-15T14:50:00Z");
        assertThat(firstRecord(answer)).isEqualTo("speed@10 5.5, direction@10 0");
        assertThat(answer.get("warnings").toString()).contains("from the file's name");
    }

    @Test
    void aJmaPagePastedAsTextFindsItsWindByTheCompassPoints() throws IOException {
        JsonNode answer = previewed(
                "男鹿 2024年3月15日（10分ごとの値）¶時分→降水量¶(mm)→気温¶(℃)→相対湿度¶(％)→風向・風速→日照¶時間¶(min)¶平均→最大瞬間¶風速(m/s)→風向→風速(m/s)→風向¶"
                        + "00:10→0.0→3.1→60→5.2→西南西→8.2→西→0¶00:20→0.0→3.1→60→6.6 )→西 )→9.6→西→0¶",
                "");
        assertThat(answer.get("first").asText()).isEqualTo("2024-03-14T15:00:00Z");
        assertThat(firstRecord(answer)).isEqualTo("temperature 3.1, speed@10 5.2, direction@10 247.5, gust@10 8.2");
    }

    @Test
    void aWholeYearOfSrwHasNoLeapDay() throws IOException {
        JsonNode answer = imported(
                file(
                        "year.srw",
                        "1,a,b,c,2012,35,-100,0,1,8760¶Made up¶Speed,Direction¶m/s,Degrees¶80,80¶"
                                + "5.25,200.5¶6.25,210.5¶".repeat(4380)),
                "zone=UTC");
        assertThat(answer.get("records").asInt()).isEqualTo(8760);
        assertThat(answer.get("last").asText()).isEqualTo("2012-12-31T23:00:00Z");
    }

    @Test
    void daysThatASpreadsheetTookForMonthsArePutBack() throws IOException {
        // 1 to 15 February, of which the first twelve became the second days of twelve months.
        String text = IntStream.rangeClosed(1, 15)
                .mapToObj(day -> (day <= 12 ? "2024-%02d-02" : "%d/02/2024").formatted(day) + " 00:00,5¶")
                .collect(Collectors.joining("", "Time (UTC),WS 58m¶", ""));
        JsonNode answer = previewed(text, "");
        assertThat(answer.get("first").asText()).isEqualTo("2024-02-01T00:00:00Z");
        assertThat(answer.get("last").asText()).isEqualTo("2024-02-15T00:00:00Z");
        assertThat(answer.get("warnings").toString()).contains("Day and month were exchanged");
    }

    @Test
    void anAirportsSpecialReportsAreSetAside() throws IOException {
        JsonNode answer = previewed(
                "valid,sknt¶2024-03-15 00:51,4¶2024-03-15 01:51,5¶2024-03-15 02:13,9¶2024-03-15 02:51,6¶2024-03-15 03:51,7¶",
                "height=10");
        assertThat(answer.get("records").asInt()).isEqualTo(4);
        assertThat(answer.get("warnings").toString()).contains("1 row between the records");
    }

    @Test
    void aRowThatLostACellBetweenSpacesIsNotShifted() throws IOException {
        JsonNode answer = previewed(
                "Date Time WS58m WS40m¶2024-03-15 00:00 5 4¶2024-03-15 00:10   3¶2024-03-15 00:20 6 5¶2024-03-15 00:30 6 5¶",
                "");
        assertThat(answer.get("records").asInt()).isEqualTo(3);
        assertThat(answer.get("warnings").toString()).contains("fewer cells than the others");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | A,B,C,WS 58m¶2024,75,900,5.5¶2024,75,910,6 | 1 | `[1] 'A' = '2024', [2] 'B' = '75', [3] 'C' = '900'`
            | A,B,C,WS 58m¶2024,75,900,5.5¶2024,75,910,6 | 1 | channel=[1]=year
            | Time,Site,WS 58m¶2024-03-15 09:00,A,1¶2024-03-15 09:00,B,5 | 1 | where=Site=A
            where=Site=C | Time,Site,WS 58m¶2024-03-15 09:00,A,1 | 1 | no row has Site=C
            where=Place=C | Time,Site,WS 58m¶2024-03-15 09:00,A,1 | 1 | where names 'Place'
            valid=Site>x | Time,Site,WS 58m¶2024-03-15 09:00,A,1 | 2 | is not COLUMN=VALUE
            unit=furlongs | Time,WS 58m¶2024-03-15 09:00,1 | 2 | 'furlongs' is not one of
            unit=mph,knots | Time,WS 58m¶2024-03-15 09:00,1 | 2 | at most one for each quantity
            height=0 | Time,WS¶2024-03-15 09:00,1 | 2 | height: '0'
            date=2024-02-30 | Time,WS 58m¶09:00,1 | 2 | a date that exists
            channel=a=u@10 | Time,a,WS 58m¶2024-03-15 09:00,1,2 | 1 | one component of the wind
            | a,b,c,d,year??,1,2¶x¶Speed,Direction¶m/s,deg¶80,80¶5.25,200¶6.25,210 | 1 | names no year
            """)
    void whatCannotBeReadNamesItsCauseAndMend(String options, String text, int status, String message)
            throws IOException {
        Cli.Outcome outcome = run(file("bad.csv", text + "¶"), options);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
    }
}
