package kazami.ingest.read.logger.table;

import static kazami.ingest.read.logger.table.SmallWorkbook.BOOK;
import static kazami.ingest.read.logger.table.SmallWorkbook.LINKS;
import static kazami.ingest.read.logger.table.SmallWorkbook.SHEET;
import static kazami.ingest.read.logger.table.SmallWorkbook.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expected text is what ECMA-376 says the cell holds. Day 45292 is 2024-01-01, by Python's datetime. */
class WorkbookTest {
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-411]ggge"年"m"月"d"日"'/>
            <numFmt numFmtId='165' formatCode='0.0" deg";[Red]0.0\\h'/><numFmt numFmtId='50' formatCode='0.00'/></numFmts>
            <cellStyleXfs><xf numFmtId='22'/></cellStyleXfs>
            <cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='50'/></cellXfs>
            <dxfs><dxf><numFmt numFmtId='165' formatCode='yyyy'/></dxf></dxfs></styleSheet>""";
    private static final String STRINGS = """
            <sst><si><t>風速</t><rPh sb='0' eb='2'><t>フウソク</t></rPh><phoneticPr fontId='1'/></si><si/>
            <si><r><rPr><b/></rPr><t xml:space='preserve'>Speed </t></r><r><t>80m</t></r></si></sst>""";

    @TempDir
    Path folder;

    private static SmallWorkbook book(String rows) {
        return new SmallWorkbook()
                .sheet("a", rows)
                .with("xl/styles.xml", STYLES)
                .with("xl/sharedStrings.xml", STRINGS);
    }

    private static List<String> read(Path file) throws IOException {
        assertThat(Workbook.isOne(file)).isTrue();
        List<String> lines = new ArrayList<>();
        try (Table table = Workbook.open(file, Workbook.sheets(file).get(0))) {
            for (Row row; (row = table.next()) != null; ) {
                lines.add(row.line() + ":" + String.join(",", row.cells().subList(0, row.width())));
            }
        }
        return lines;
    }

    private List<String> read(SmallWorkbook book) throws IOException {
        return read(book.write(folder));
    }

    private void assertRefused(SmallWorkbook book, String cause) {
        assertThatThrownBy(() -> read(book)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='s'><v>0</v></c> | 風速
            <c t='s'><v>1</v></c> | ``
            <c t='s'><v>2</v></c> | Speed 80m
            <c t='inlineStr'><is><r><t>風</t></r><r><t>向</t></r><rPh><t>フウコウ</t></rPh></is></c> | 風向
            <c t='inlineStr'><is><t><![CDATA[a<b]]> &amp; c_x0021__x005F_x0021_</t></is></c> | a<b & c!_x0021_
            <c t='b'><v>1</v></c> | true
            <c t='b'><v>0</v></c> | false
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
            <c><f t='shared' si='0'>DEGREES(ATAN2(C2,D2))</f><v>5.5099999999999998</v></c> | 5.51
            <c><f>A1-A1</f><v>0</v></c> | 0
            <c t='str'><f>""</f><v></v></c> | ``
            <c><f>A1*2</f><v/></c> | =formula never calculated
            <c><f>A1*2</f></c> | =formula never calculated
            <c><v>1.2E+3</v></c> | 1200
            <c><v>45292</v></c> | 45292
            <c s='1'><v>45292.006944444445</v></c> | 2024-01-01 00:10:00
            <c s='1'><v>0.5</v></c> | 12:00:00
            <c s='1'><v>1</v></c> | 24:00:00
            <c s='2'><v>45292</v></c> | 2024-01-01
            <c s='3'><v>270</v></c> | 270
            <c s='4'><v>7.5</v></c> | 7.5
            <c s='99'><v>7.5</v></c> | 7.5
            <c t='d'><v>2024-01-01T00:09:59.99999979</v></c> | 2024-01-01 00:10:00
            <c t='d'><v>2023-12-31T23:59:59.9999</v></c> | 2024-01-01
            <c t='d'><v>2024-01-01T00:00:00+09:00</v></c> | 2024-01-01 00:00:00+09:00
            <c t='d'><v>2024-01-01</v></c> | 2024-01-01
            <c t='d'><v>1899-12-31T00:10:00</v></c> | 00:10:00
            <c t='d'><v>00:10:00.000</v></c> | 00:10:00
            <c t='d'><v>PT24H</v></c> | 24:00:00
            <c t='d'><v>2024-13-01T00:10:00</v></c> | 2024-13-01T00:10:00
            """)
    void aCellComesAsItsText(String cell, String text) throws IOException {
        assertThat(read(book("<row>" + cell + "<c><v>9</v></c></row>"))).containsExactly("1:" + text + ",9");
    }

    /** XlsxWriter 3.2 writes this calcPr, and 0 as the value of every formula. */
    @Test
    void aLibrarysPlaceholderIsNotACalm() throws IOException {
        assertThat(read(book("<row><c><v>0</v></c><c><f>C1*2</f><v>0</v></c></row>")
                        .replacing(BOOK, "</sheets>", "</sheets><calcPr calcId='124519' fullCalcOnLoad='1'/>")))
                .containsExactly("1:0,=formula never calculated");
    }

    @Test
    void rowsAndCellsWithoutAPlaceFollowTheOneBefore() throws IOException {
        assertThat(read(book("<row r='3'><c r='B3'><v>1</v></c><c/><c><v>2</v></c><c r='XFD3' s='1'/></row>"
                        + "<row/><row><c><v>3</v></c></row>")))
                .containsExactly("3:,1,,2", "5:3");
    }

    @Test
    void anyPrefixAndAnyPathIsFollowed() throws IOException {
        SmallWorkbook book = new SmallWorkbook()
                .with("_rels/.rels", "<R>" + link("1", "officeDocument", "/main/Book.xml") + "</R>")
                .with("main/book.xml", """
                        <x:workbook xmlns:x='urn:x' xmlns:q='urn:q'><x:sheets><x:sheet name='chart' q:id='3'/>
                        <x:sheet name='old' state='hidden' q:id='4'/><x:sheet name='a' q:id='1'/></x:sheets></x:workbook>""")
                .with(
                        "main/_rels/book.xml.rels",
                        "<R>" + link("1", "worksheet", "../my%20data/./one.xml") + link("2", "sharedStrings", "/s.xml")
                                + link("3", "chartsheet", "chart.xml") + "</R>")
                .with("s.xml", STRINGS)
                .with("my data\\one.xml", """
                        <x:worksheet xmlns:x='urn:x'><x:sheetData><x:row><x:c t='s'><x:v>0</x:v></x:c></x:row>
                        </x:sheetData></x:worksheet>""");
        assertThat(read(book)).containsExactly("1:風速");
        assertThat(Workbook.isOne(book.with("main/book.xml", "<document/>").write(folder)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='s'><v>3</v></c>",
                "<c t='s'><v>x</v></c>",
                "<c s='x'><v>1</v></c>",
                "<c r='XFE1'/>",
                "<c r='ZZZZZZZZZZZZZZZZ1'/>",
                "<c r='1'/>",
                "<c><v>&unknown;</v></c>",
                "<c>"
            })
    void aDamagedCellIsRefused(String cell) {
        assertRefused(book("<row>" + cell + "</row>"), "cannot be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {BOOK, LINKS, SHEET, "xl/styles.xml", "xl/sharedStrings.xml"})
    void aPartWithADocumentTypeOrNoXmlIsRefused(String part) {
        SmallWorkbook book = book("<row><c><v>1</v></c></row>");
        assertRefused(book.with(part, "<!DOCTYPE a [<!ENTITY e '1'>]>" + book.parts.get(part)), "cannot be read");
        assertRefused(book.with(part, ""), "cannot be read");
    }

    @Test
    void aChangedByteIsRefused() throws IOException {
        Path file = book("<row><c><v>7.25</v></c></row>").write(folder);
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, bytes.replace("7.25", "9.25"), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(file)).hasMessageContaining("cannot be read");
    }

    @Test
    void theLimitsHold() {
        assertRefused(book("<row><c r='XFD1'><v>1</v></c></row>"), "KAZAMI_MAX_COLUMNS");
        assertRefused(book("<row><c><v>" + "1".repeat(2 << 20) + "</v></c></row>"), "KAZAMI_MAX_LINE_BYTES");
        assertRefused(book("<row a='" + "1".repeat(2 << 20) + "'/>"), "KAZAMI_MAX_LINE_BYTES");
        assertRefused(book("<a>".repeat(200) + "</a>".repeat(200)), "cannot be read");
        assertRefused(book("").replacing(BOOK, "name='a'", "name='a' state='hidden'"), "no visible sheet");
    }
}
