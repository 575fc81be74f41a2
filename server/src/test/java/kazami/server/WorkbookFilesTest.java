package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks from the file to the stored series. */
class WorkbookFilesTest extends ServerFixture {
    /** The count is from section 9 of the cases' README, and the speeds are cells B2 and B3 in each sheet's XML. */
    @ParameterizedTest
    @CsvSource({
        "filled-down-atan2, 5.51, 7.19",
        "strict-open-xml, 6.98, 8.37",
        "iso-date-cells, 5.93, 7.35",
        "no-styles-part, 6.18, 6.64"
    })
    void eachCaseGivesFiftyRecords(String name, double first, double second) throws Exception {
        cli.run("site add s --lat 40 --lon 140").ok();
        cli.run("import s d --zone UTC", Samples.get("../cases/loggers/" + name + ".xlsx"))
                .ok();
        JsonNode series = http.api("/sites/s/series?of=d@50");
        assertThat(series.get("speed")).hasSize(50).noneMatch(JsonNode::isNull);
        assertThat(series.toString()).contains("2024-01-01T00:00:00Z");
        assertValues(series, 1e-6, "speed/0 " + first + ", speed/1 " + second);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml"})
    void aBrokenPartIsRefusedOverHttp(String part) throws Exception {
        Path book = Files.copy(Program.ROOT.resolve("server/src/test/resources/small.xlsx"), folder.resolve("book"));
        try (FileSystem zip = FileSystems.newFileSystem(book)) {
            String xml = Files.readString(zip.getPath(part));
            Files.writeString(zip.getPath(part), xml.substring(0, xml.length() / 2));
        }
        cli.run("site add s --lat 40 --lon 140").ok();
        byte[] body = Files.readAllBytes(book);
        for (Client.Reply reply : new Client.Reply[] {
            http.send("POST", "/api/v1/sites/s/datasets/d", body), http.send("PUT", "/api/v1/turbines/t", body)
        }) {
            assertThat(reply.status()).isEqualTo(422);
            assertThat(reply.text()).contains("it is a workbook that cannot be read");
        }
    }
}
