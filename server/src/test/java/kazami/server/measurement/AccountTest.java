package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reading says of itself. The files are synthetic, and what each states is read off it. */
class AccountTest extends ImportFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | Time,WS58 | assumed assumed assumed assumed | zone stamp unit height
            | End time (UTC),WS 58m (m/s) | file file file file |
            zone=UTC&stamp=end&unit=mph&height=10 | Time,WS | given given given given |
            | Time (UTC),WS 58m (m/s),WS 40m | file assumed assumed file | stamp unit
            """)
    void eachSettingHasItsSource(String options, String titles, String sources, String assumed) throws IOException {
        JsonNode answer = previewed(titles + "¶2024-03-15 00:00,5¶2024-03-15 00:10,5¶", options);
        assertThat(Stream.of("zone", "stamp", "unit", "height")
                        .map(name -> answer.at("/account/" + name + "/source").asText()))
                .containsExactly(sources.split(" ", -1));
        assertThat(String.join(" ", texts(answer.get("assumed")))).isEqualTo(Objects.toString(assumed, ""));
    }

    @Test
    void everyColumnIsAccountedForAndStaysSo() throws IOException {
        Path file = file(
                "all.csv",
                "Time,Year,WS 58m,WS 58m min,Vertical speed 58m,WS,Xyz,Quality 58m (%),Battery¶2024-03-15 00:00,2024,5,4,0.1,3,7,99,12¶");
        JsonNode answer = imported(file, "");
        assertThat(answer.get("unread")
                        .valueStream()
                        .map(entry -> entry.get("column").asText() + ": "
                                + entry.get("reason").asText()))
                .satisfiesExactly(
                        entry -> assertThat(entry).startsWith("Year: It is a time"),
                        entry -> assertThat(entry).startsWith("WS 58m min: It is a minimum"),
                        entry -> assertThat(entry).startsWith("Vertical speed 58m: It is a vertical"),
                        entry -> assertThat(entry).startsWith("WS: Nothing gives its height"),
                        entry -> assertThat(entry).startsWith("Xyz: Its title is not understood"),
                        entry -> assertThat(entry).startsWith("Battery: It is not a quantity"));
        assertThat(answer.at("/account/uses").findValuesAsText("column")).containsExactly("Time", "Quality 58m (%)");
        String show = "dataset show s " + answer.get("id").asText();
        assertThat(cli.run(show + " --json").ok().json().get("unread")).isEqualTo(answer.get("unread"));
        assertThat(cli.run(show).ok().out())
                .containsPattern("zone +ASSUMED +Asia/Tokyo")
                .contains("Not read:", "'Xyz'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time zone: mountain | time zone in words that were not understood: 'Time zone: mountain'
            utc_offset_seconds: 21600- | time zone in words that were not understood: 'utc_offset_seconds: 21600-'
            Clock set to local time | time zone in words that were not understood: 'Clock set to local time'
            Time zone [hours west of GMT]: 5 | time zone in words that were not understood: 'Time zone [hours west of GMT]: 5'
            All times are local standard time | taken as the site's standard time, +09:00
            Units: English | unit in words that were not understood: 'Units: English'
            Storm warning above 40 mph | unit in words that were not understood: 'Storm warning above 40 mph'
            """)
    void aLineThatWasNotUnderstoodIsQuoted(String line, String warning) throws IOException {
        JsonNode answer = previewed(line + "¶Time,WS 58m¶2024-03-15 09:00,5¶2024-03-15 09:10,5¶", "");
        assertThat(texts(answer.get("warnings"))).anyMatch(text -> text.contains(warning));
        assertThat(answer.get("first").asText()).isEqualTo("2024-03-15T00:00:00Z");
        assertThat(firstRecord(answer)).isEqualTo("speed@58 5");
        assertTranslated(answer);
    }

    /** A month of hours, from a seeded Weibull wind of the given mean and from even directions. */
    private static String month(String titles, double meanSpeed, BiFunction<Double, Double, String> cells) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("Time (UTC)," + titles + "¶");
        for (int hour = 0; hour < 720; hour++) {
            double speed = meanSpeed / 0.8862 * Math.sqrt(-Math.log(1 - random.nextDouble()));
            text.append(LocalDate.of(2024, 4, 1).atStartOfDay().plusHours(hour))
                    .append(',')
                    .append(cells.apply(speed, 360 * random.nextDouble()))
                    .append('¶');
        }
        return text.toString();
    }

    private Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        month("WS 20m", 6, (speed, from) -> "" + speed / 0.44704), "very high for m/s", "unit=mph"),
                Arguments.of(
                        month("WS 80m", 7, (speed, from) -> "" + Math.round(10 * speed)),
                        "very high for m/s",
                        "unit=0.1m/s"),
                Arguments.of(
                        month("WS 80m,WS 60m", 7, (speed, from) -> speed + "," + speed / 9),
                        "those of a standard deviation",
                        "channel=WS 60m=std@80"),
                Arguments.of(
                        month("WS 80m", 7, (speed, from) -> "" + (0.3 + speed / 15)),
                        "those of a standard deviation",
                        "channel=WS 80m=speed@80"),
                Arguments.of(
                        month("WS 80m,WD 80m", 7, (speed, from) -> speed + "," + (1 + (int) (from / 22.5))),
                        "never pass 36",
                        "unit=16-points"),
                Arguments.of(
                        month("WS 80m,WD 80m", 7, (speed, from) -> speed + "," + Math.toRadians(from)),
                        "never pass 36",
                        "unit=rad"),
                Arguments.of(
                        month("WS 80m,WD 80m", 7, (speed, from) -> speed + "," + (from - 180)),
                        "from -180 to 180",
                        "unit=signed-deg"),
                Arguments.of(
                        month("WS 80m,WD 80m", 7, (speed, from) -> speed + "," + (1 + (int) (from / 10))),
                        "read as 10deg",
                        "unit=10deg"),
                Arguments.of(
                        month("WS 80m,Temp", 7, (speed, from) -> speed + "," + (50 + from / 10)),
                        "too high for °C",
                        "unit=F"),
                Arguments.of(
                        month("WS 80m,Pressure", 7, (speed, from) -> speed + ",0.98"),
                        "outside 300 to 1100",
                        "unit=atm"),
                Arguments.of(
                        month("WS 80m,Flag", 7, (speed, from) -> speed + "," + (int) (from / 300)),
                        "mark varies",
                        "valid=Flag=0"));
    }

    @ParameterizedTest(name = "{1}, {2}")
    @MethodSource("faults")
    void doubtfulValuesAreAWarningUntilTheOptionIsGiven(String text, String warning, String option) throws IOException {
        JsonNode answer = previewed(text, "");
        assertThat(texts(answer.get("warnings"))).anyMatch(one -> one.contains(warning));
        assertTranslated(answer);
        assertThat(texts(previewed(text, option).get("warnings"))).allMatch(one -> one.startsWith("Left out by"));
    }

    /** From a sheltered valley to a windy sea. */
    @ParameterizedTest
    @CsvSource({"10, 1.2", "10, 8", "100, 11"})
    void soundWindRaisesNoDoubt(int height, double mean) throws IOException {
        String titles = "WS %1$dm,WD %1$dm,Temp,Pressure".formatted(height);
        assertThat(previewed(
                                month(
                                        titles,
                                        mean,
                                        (speed, from) -> speed + "," + Math.round(from) + "," + from / 10 + ",1005"),
                                "")
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void aDoubtGoesWithTheSeriesThatItTouches() throws IOException {
        String id = imported(
                        file("mixed.csv", month("WS 20m,WS 40m", 6, (speed, from) -> speed / 0.44704 + "," + speed)),
                        "")
                .get("id")
                .asText();
        assertThat(cli.run("energy s --turbine generic-5mw --of " + id + "@20")
                        .ok()
                        .err())
                .contains("very high for m/s");
        assertThat(cli.run("energy s --turbine generic-5mw --of " + id + "@40")
                        .ok()
                        .err())
                .doesNotContain("very high");
    }
}
