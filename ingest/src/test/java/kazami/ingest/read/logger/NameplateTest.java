package kazami.ingest.read.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import kazami.ingest.grid.Position;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.records.Nameplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The header lines are in the makers' layouts, and the expected degrees were worked out by hand. */
class NameplateTest {
    @TempDir
    Path folder;

    private Nameplate of(String header) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"),
                header.replace("//", "\n") + "\ntime,speed 10m\n2024-01-01 00:00,5\n2024-01-01 00:10,6\n");
        return LoggerReader.nameplate(
                () -> TextTable.open(file), ReadOptions.none(SiteDefaults.ofZone(ZoneOffset.UTC)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Latitude: 44.5//Longitude: -73.25                           | 44.5     | -73.25
            Latitude N 062° 30.000'//Longitude W 163° 15.000'           | 62.5     | -163.25
            Latitude = S 33.500000//Longitude = E 151.250000            | -33.5    | 151.25
            GPS Location=Lat:53.5°N, Long:8.25°W                        | 53.5     | -8.25
            緯度：北緯40度12分36秒//経度：東経140度3分                        | 40.21    | 140.05
            Lat 40 30.0' N//Lon 9 45.0' W                               | 40.5     | -9.75
            latitude,longitude,elevation//40.5,140.25,10                | 40.5     | 140.25
            Location: Latitude  40.0   Longitude 140.5                  | 40       | 140.5
            SiteID,1,Longitude,-75.5,Latitude,35.25                     | 35.25    | -75.5
            """)
    void aPositionIsReadInEachSpelling(String header, double lat, double lon) throws IOException {
        Position position = of(header).position();
        assertThat(position.lat()).isCloseTo(lat, within(1e-6));
        assertThat(position.lon()).isCloseTo(lon, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Latitude = N 0.000000//Longitude = E 0.000000",
                "GPS Location=hidden",
                "Latitude: 4012.5//Longitude: 14003.2",
                "Latitude: 140//Longitude: 40",
                "Plate 12, along 30"
            })
    void noPositionIsMadeUp(String header) throws IOException {
        assertThat(of(header).position()).isNull();
    }

    @Test
    void anElevationIsInMetresAndNeverABeams() throws IOException {
        assertThat(of("Elevation = 1000 ft").elevation()).isEqualTo(304.8);
        assertThat(of("Elevation: 28°").elevation()).isNull();
        assertThat(of("Serial Number: 77//Site Number: 004310").serial()).isEqualTo("004310");
    }
}
