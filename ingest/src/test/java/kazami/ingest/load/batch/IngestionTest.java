package kazami.ingest.load.batch;

import static kazami.ingest.TestGrib.msm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Level;
import kazami.ingest.load.batch.IngestOptions.LeadRange;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.AtomicFiles;
import org.junit.jupiter.api.Test;

/** Each test writes winds whose speed tells which file they came from, so the expected values are plain to see. */
class IngestionTest extends HomeFixture {
    /** Leads 0 to 5, each with speed 10 × tag + lead. */
    private static TestGrib run(String start, int tag) {
        TestGrib grib = msm(start);
        for (int lead = 0; lead < 6; lead++) {
            grib.lead(lead).wind(10 * tag + lead, 0);
        }
        return grib;
    }

    private double[] speeds() throws IOException {
        return speeds("msm", 40.05, 139.6);
    }

    @Test
    void theShortestLeadWinsInAnyOrderAndGrouping() throws IOException {
        List<Path> files = new ArrayList<>(List.of(
                file(run("2024-01-01T21:00", 1)), file(run("2024-01-02T00:00", 2)), file(run("2024-01-02T03:00", 3))));
        Random random = new Random(5);
        for (int trial = 0; trial < 6; trial++) {
            home = Home.open(folder.resolve("home" + trial));
            Collections.shuffle(files, random);
            ingest(files.subList(0, 1 + trial % 2).toArray(Path[]::new));
            ingest(files.subList(1 + trial % 2, 3).toArray(Path[]::new));
            assertThat(speeds()).containsExactly(10, 11, 12, 20, 21, 22, 30, 31, 32, 33, 34, 35);
        }
    }

    @Test
    void everyCellOfARaggedGridComesBackAfterAnUpdate() throws IOException {
        // 37 by 29 leaves part chunks on two sides, and is large enough for a shard a day.
        ingest(new TestGrib("2024-01-01T00:00")
                .grid(37, 29, 41.8, 139, 40, 140.75, 0)
                .lead(0)
                .wind(i -> i / 100.0, i -> 0)
                .lead(1)
                .wind(5, 0));
        IngestSummary summary = ingest(new TestGrib("2024-01-01T01:00")
                .grid(37, 29, 41.8, 139, 40, 140.75, 0)
                .wind(i -> 0, i -> 20 - i / 100.0));
        assertThat(summary.stored())
                .extracting(IngestSummary.Stored::added, IngestSummary.Stored::replaced)
                .containsExactly(tuple(0, 1));
        for (int i = 0; i < 37 * 29; i++) {
            int row = i / 29;
            assertThat(speeds("msm", 41.8 - 0.05 * row, 139 + 0.0625 * (i % 29)))
                    .containsExactly(i / 100.0, (2000 - i) / 100.0);
        }
    }

    @Test
    void badFilesAreNamedAndTheRestGoIn() throws IOException {
        Path good = file(msm("2024-01-01T00:00").wind(3, 4));
        byte[] other = msm("2024-01-01T01:00").wind(9, 9).bytes();
        Files.write(good.resolveSibling("cut.bin"), Arrays.copyOf(other, other.length - 9));
        Files.writeString(good.resolveSibling("error.grib2"), "<html>404</html>");
        Files.writeString(good.resolveSibling("notes.txt"), "GRIB files of January");
        msm("2024-01-01T02:00").field(0, 0, i -> 280).write(good.resolveSibling("warm.bin"));
        msm("2024-01-01T03:00").field(2, 2, i -> 1).write(good.resolveSibling("u-only.bin"));
        new TestGrib("2024-01-01T04:00", 34, 1)
                .grid(3, 4, 40.1, 139.5, 40.0, 139.6875, 0)
                .wind(9, 9)
                .write(good.resolveSibling("trial.bin"));

        IngestSummary summary = ingest(good.getParent(), folder.resolve("absent.bin"));
        assertThat(speeds()).containsExactly(5);
        assertThat(summary.refused())
                .extracting(problem -> problem.file() + " " + problem.reason())
                .satisfiesExactly(
                        text -> assertThat(text).contains("absent.bin", "no such file"),
                        text -> assertThat(text).contains("cut.bin", "cut off"),
                        text -> assertThat(text).contains("error.grib2", "not a GRIB2"),
                        text -> assertThat(text).contains("trial.bin", "test transmission"),
                        text -> assertThat(text).contains("u-only.bin", "has no V"));
        assertThat(summary.skipped())
                .extracting(problem -> problem.file() + " " + problem.reason())
                .satisfiesExactly(
                        text -> assertThat(text).contains("notes.txt", "not a GRIB2"),
                        text -> assertThat(text).contains("warm.bin", "no wind"));
    }

    @Test
    void aFolderWithNoWindAtAllIsNoSuccess() throws IOException {
        assertThat(ingest(file(msm("2024-01-01T00:00").field(0, 0, i -> 280)).getParent())
                        .refused())
                .hasSize(1);
    }

    @Test
    void aDamagedWinnerGivesWayToTheNextRunAndIsTriedAgain() throws IOException {
        Path older = file(msm("2024-01-01T00:00").lead(3).wind(7, 0));
        Path damaged = file(msm("2024-01-01T03:00").wind(1, 9999));
        assertThat(ingest(older, damaged).refused()).singleElement().asString().contains("impossible");
        assertThat(speeds()).containsExactly(7);
        assertThat(ingest(older, damaged).refused()).hasSize(1);
    }

    @Test
    void uAndVMayBeInSeparateFilesButNeverFromSeparateRuns() throws IOException {
        ingest(
                file(msm("2024-01-01T00:00").lead(3).field(2, 2, i -> 3)),
                file(msm("2024-01-01T03:00").field(2, 2, i -> 30)),
                file(msm("2024-01-01T00:00").lead(3).field(2, 3, i -> 4)));
        assertThat(speeds()).containsExactly(5);
    }

    @Test
    void aSecondRunSkipsOnlyWhatIsStillThere() throws IOException {
        Path file = file(run("2024-01-01T00:00", 1));
        ingest(file);
        assertThat(ingest(file).unchanged()).isEqualTo(1);
        assertThat(ingest(as("other"), file).stored()).hasSize(1);
        ingest(file);
        AtomicFiles.deleteTree(home.folder().resolve("grids/msm"));
        assertThat(ingest(file).stored())
                .extracting(IngestSummary.Stored::added)
                .containsExactly(6);
    }

    @Test
    void anEqualLeadReplacesOnlyWhenAskedTo() throws IOException {
        ingest(msm("2024-01-01T00:00").wind(1, 0));
        Path reissued = file(msm("2024-01-01T00:00").wind(2, 0));
        ingest(reissued);
        assertThat(speeds()).containsExactly(1);
        ingest(new IngestOptions(null, null, LeadRange.ALL, true), reissued);
        assertThat(speeds()).containsExactly(2);
    }

    @Test
    void leadsAndABoxNarrowWhatIsStored() throws IOException {
        TestGrib grib = msm("2024-01-01T00:00");
        for (int lead = 0; lead < 4; lead++) {
            int base = 20 * lead;
            grib.lead(lead).wind(i -> base + i, i -> 0);
        }
        ingest(new IngestOptions(null, new Box(139.6, 40.04, 139.7, 40.2), new LeadRange(60, 120), false), file(grib));
        assertThat(home.archive().model("msm").bounds()).isEqualTo(new Box(139.625, 40.05, 139.6875, 40.1));
        assertThat(speeds("msm", 40.05, 139.69)).containsExactly(27, 47);
    }

    @Test
    void halfHoursJoinASeriesThatBeganWithHours() throws IOException {
        ingest(msm("2024-01-01T00:00").wind(1, 0).lead(1).wind(9, 0));
        ingest(msm("2024-01-01T00:30").wind(2, 0).lead(0.5).wind(3, 0));
        assertThat(speeds()).containsExactly(1, 2, 3);
    }

    @Test
    void archivesAreUnpackedAndAnEntrysPathIsOnlyALabel() throws IOException {
        Path zip = folder.resolve("days.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("../../../outside.bin"));
            out.write(msm("2024-01-01T00:00").wind(1, 0).bytes());
        }
        Path gz = folder.resolve("run.bin.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gz))) {
            out.write(msm("2024-01-01T01:00").wind(2, 0).bytes());
        }
        Path cut = Files.write(folder.resolve("cut.bin.gz"), Arrays.copyOf(Files.readAllBytes(gz), 60));
        assertThat(ingest(zip, cut, gz).refused())
                .singleElement()
                .asString()
                .contains("cut.bin.gz", "cannot be unpacked");
        assertThat(speeds()).containsExactly(1, 2);
        assertThat(folder).isDirectoryNotContaining("glob:**outside.bin");
    }

    @Test
    void terrainFilesServeACutWhicheverComesFirst() throws IOException {
        // 40.05 N 139.625 E is row 151, column 314 of MSM's grid.
        int offset = 4 * (151 * 481 + 314);
        Path topo = Files.write(
                folder.resolve("TOPO.MSM_5K"),
                ByteBuffer.allocate(971_620).putFloat(offset, 123).array());
        Path land = Files.write(
                folder.resolve("LANDSEA.MSM_5K"),
                ByteBuffer.allocate(971_620).putFloat(offset, 0.5f).array());
        ingest(topo);
        ingest(msm("2024-01-01T00:00").wind(1, 0));
        ingest(land);
        assertThat(point("msm", 40.05, 139.62, Level.ofMetres(10)).account().gridPoint())
                .extracting("elevation", "land")
                .containsExactly(123.0, true);

        Files.write(
                topo,
                ByteBuffer.allocate(971_620)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putFloat(offset, 123)
                        .array());
        assertThat(ingest(topo).refused()).singleElement().asString().contains("big-endian");
        Files.write(topo, new byte[1000]);
        assertThat(ingest(topo).refused()).singleElement().asString().contains("1000 bytes", "cut off");
    }
}
