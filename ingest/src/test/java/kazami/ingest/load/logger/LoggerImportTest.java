package kazami.ingest.load.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import kazami.ingest.HomeFixture;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Position;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.query.quality.MeasuredSeries;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are read off the small tables in each test. */
class LoggerImportTest extends HomeFixture {
    private static final Site SITE = new Site("oga", "Oga", new Position(40, 140), null, ZoneOffset.UTC, Map.of());
    private static final String FIRST = "Time,WS 58m\n2024-01-01 00:00,1\n2024-01-01 00:10,2\n2024-01-01 00:20,3\n";
    private static final double NAN = Double.NaN;

    @BeforeEach
    void addSite() throws IOException {
        home.sites().put(SITE);
    }

    private ImportResult upload(ZoneId zone, boolean dryRun, String... texts) throws IOException {
        List<NamedFile> files = new ArrayList<>();
        for (String text : texts) {
            files.add(new NamedFile("f" + files.size(), Files.writeString(folder.resolve("f" + files.size()), text)));
        }
        ReadOptions options = new ReadOptions(
                SiteDefaults.ofZone(SITE.zone()),
                zone,
                null,
                null,
                List.of(),
                Map.of(),
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of());
        return LoggerImport.into(home)
                .importFiles(SITE, "mast", files, new ImportSettings(options, null, null, dryRun, "{}"));
    }

    private ImportResult upload(String... texts) throws IOException {
        return upload(ZoneOffset.UTC, false, texts);
    }

    private double[] speeds() throws IOException {
        Series series = Measurements.of(home)
                .measured(SITE, "mast", 58, null, AppliedRules.ALL)
                .series();
        return IntStream.range(0, series.size()).mapToDouble(series::speed).toArray();
    }

    @Test
    void aFurtherFileExtendsAndTheNewerValueWins() throws IOException {
        upload(FIRST);
        ImportResult second = upload("日時,風速58m\n2024-01-01 00:10,9999\n2024-01-01 00:20,7\n2024-01-01 00:40,8\n");
        assertThat(speeds()).containsExactly(1, 2, 7, NAN, 8);
        assertThat(second.dataset().records()).isEqualTo(4);
        assertThat(second.warnings()).anyMatch(warning -> warning.startsWith("1 value conflicts"));

        assertThat(upload(FIRST).added()).isZero();
        assertThat(speeds()).as("the same file again changes nothing").containsExactly(1, 2, 7, NAN, 8);
    }

    @Test
    void theSameFileInAnotherZoneReplacesItsEarlierReading() throws IOException {
        upload(FIRST);
        ImportResult mended = upload(ZoneOffset.ofHours(9), false, FIRST);
        assertThat(mended.dataset().timeline().time(0)).hasToString("2023-12-31T15:00:00Z");
        assertThat(speeds()).containsExactly(1, 2, 3);
    }

    @Test
    void aRefusedFileOrADryRunChangesNothing() throws IOException {
        assertThat(upload(ZoneOffset.UTC, true, FIRST).dataset().records()).isEqualTo(3);
        assertThatThrownBy(() -> upload("nonsense")).hasMessageStartingWith("f0: ");
        assertThat(home.datasets().of(SITE)).isEmpty();

        assertThat(upload("nonsense", FIRST).refused())
                .singleElement()
                .asString()
                .startsWith("f0: ");
        assertThatThrownBy(() -> upload("Time,WS 58m\n2024-01-02 00:00,1\n2024-01-02 01:00,2\n"))
                .hasMessageContainingAll("PT1H", "PT10M");
        assertThatThrownBy(() -> upload("Time,WS 58m\n2024-01-02 00:05,1\n2024-01-02 00:15,2\n"))
                .hasMessageContaining("fall between");
        assertThatThrownBy(() -> upload("Time,WS 58m\n2224-01-02 00:00,1\n2224-01-02 00:10,2\n"))
                .hasMessageContaining("100 years");
        assertThat(speeds()).containsExactly(1, 2, 3);
    }

    @Test
    void invalidValuesAreLeftOutButStillCountAsRecords() throws IOException {
        upload("""
                Time,WS 58m,Avail 58m,WD 20m,WD 50m
                2024-01-01 00:00,5,80,1,360
                2024-01-01 00:10,5,79,1,361
                2024-01-01 00:30,75.1,100,1,90
                """);
        MeasuredSeries measured = Measurements.of(home).measured(SITE, "mast", 58, null, AppliedRules.ALL);
        assertThat(speeds()).containsExactly(5, NAN, NAN, NAN);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(measured.series()::direction)
                        .toArray())
                .containsExactly(360, NAN, NAN, 90);
        assertThat(IntStream.range(0, 4).filter(measured.recorded())).containsExactly(0, 1, 3);
        assertThatThrownBy(() -> Measurements.of(home).measured(SITE, "mast", 60, null, AppliedRules.ALL))
                .hasMessageContaining("Measured heights: 58");
    }

    @Test
    void anotherOpeningOfTheHomeSeesChangesAndDeletingTakesTheOriginals() throws IOException {
        Home other = Home.open(home.folder());
        assertThat(other.datasets().of(SITE)).isEmpty();
        upload(FIRST);
        Path original = home.folder()
                .resolve("uploads")
                .resolve(other.datasets().get(SITE, "mast").newest().fileSha256());
        assertThat(original).hasContent(FIRST);
        other.sites().delete("oga");
        assertThat(home.sites().all()).isEmpty();
        assertThat(original).doesNotExist();
    }

    @Test
    void aHomeOfANewerFormatIsRefused() throws IOException {
        Files.writeString(home.folder().resolve("kazami.json"), "{\"format\": 99}");
        Map<Path, String> before = contents();
        assertThatThrownBy(() -> Home.open(home.folder())).hasMessageContainingAll("format 99", "Upgrade");
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, String> contents() throws IOException {
        try (Stream<Path> files = Files.walk(home.folder())) {
            return files.collect(Collectors.toMap(
                    file -> file,
                    file -> file.toFile().length() + " " + file.toFile().lastModified()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channel   | Time,Foo¶2024-01-01 00:00,1¶2024-01-01 00:10,2
            channel   | A,B¶1,2¶3,4¶5,6
            date      | Time,WS 58m¶00:00,1¶00:10,2
            height    | Time,Wind speed¶2024-01-01 00:00,1¶2024-01-01 00:10,2
            dateOrder | Time,WS 58m¶01/02/2024 00:00,1¶01/02/2024 00:10,2
            where     | Time,Station,WS 58m¶2024-01-01 00:00,a,1¶2024-01-01 00:00,b,2¶2024-01-01 00:10,a,3¶2024-01-01 00:10,b,4
            """)
    void aRefusalNamesItsMendAloneAndAmongOthers(String mend, String table) {
        String text = table.replace('¶', '\n') + "\n";
        for (String[] files : List.of(new String[] {text}, new String[] {"", text})) {
            assertThatThrownBy(() -> upload(files))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.mends()).startsWith(mend));
        }
    }
}
