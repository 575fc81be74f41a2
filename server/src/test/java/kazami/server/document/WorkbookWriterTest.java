package kazami.server.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import kazami.server.Workbooks;
import kazami.server.language.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected cells are the values that each test puts in, and openpyxl reads them back. */
class WorkbookWriterTest {
    @TempDir
    Path folder;

    private List<String> written(Document doc, int mostRows) throws Exception {
        Path file = folder.resolve("result.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            WorkbookWriter.write(doc, Lang.EN, out, mostRows);
        }
        return Workbooks.lines(folder, file);
    }

    @Test
    void numbersKeepTheirDigitsAndTimesAreDates() throws Exception {
        Document doc =
                new Document().key("Mean speed", "m/s", 7.123456789, 2).warn(List.of("It is seasonally biased."));
        double[] speeds = {-0.125, Double.NaN};
        doc.table(Role.MAIN, "Records", 2)
                .time("Time", row -> Instant.parse("2024-02-29T23:50:00Z").plusSeconds(600L * row))
                .number("Speed", "m/s", 1, row -> speeds[row]);
        assertThat(written(doc, 100))
                .containsSubsequence(
                        "[Summary]",
                        "s:Mean speed|n:7.123456789|s:m/s",
                        "s:Warning: It is seasonally biased.",
                        "[Records]",
                        "s:Time (UTC)|s:Speed m/s",
                        "d:2024-02-29 23:50:00|n:-0.125",
                        "d:2024-03-01 00:00:00");
    }

    @Test
    void usersTextStaysText() throws Exception {
        List<String> texts = List.of("=1+1", "+81", "@SUM(A1)", "007", "1e3", "2024-01-01", "<b>&風速𠮷");
        Document doc = new Document();
        doc.table(Role.MAIN, "Columns", texts).column("Name", text -> text);
        assertThat(written(doc, 100))
                .containsSequence(texts.stream().map(text -> "s:" + text).toList());
    }

    /** Excel takes names of at most 31 characters, without :\\/?*[], that differ in more than case. */
    @Test
    void sheetsGetNamesThatExcelTakes() throws Exception {
        Document doc = new Document();
        for (String caption : List.of("a/b:[c]?", "SUMMARY", "x".repeat(40), "x".repeat(41))) {
            doc.table(Role.MAIN, Value.of(caption), 1).column("Records", row -> row);
        }
        assertThat(written(doc, 100))
                .filteredOn(line -> line.startsWith("["))
                .containsExactly(
                        "[Summary]",
                        "[a b  c]",
                        "[SUMMARY (2)]",
                        "[" + "x".repeat(31) + "]",
                        "[" + "x".repeat(27) + " (2)]");
    }

    @Test
    void aTableTooLongForOneSheetGoesOnInTheNext() throws Exception {
        Document doc = new Document();
        doc.table(Role.MAIN, "Records", 3).column("Count", row -> 10 + row);
        assertThat(written(doc, 3))
                .endsWith("[Records]", "s:Count", "n:10.0", "n:11.0", "[Records (2)]", "s:Count", "n:12.0");
    }
}
