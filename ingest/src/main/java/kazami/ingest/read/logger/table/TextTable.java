package kazami.ingest.read.logger.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.FileReads;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited text file, in whatever encoding and with whatever separator it was saved. */
public final class TextTable implements Table {
    private static final int HEAD_BYTES = 1 << 18;
    private static final int SAMPLE_LINES = 6000;
    // The comma is tried late, because it is also a decimal mark.
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

    private static final Pattern NOTE = Pattern.compile("#|[\\p{L} ]+: ");

    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final LimitedLines lines;
    private final char separator;
    private final long columnLimit = Limit.COLUMNS.value();

    private TextTable(CsvReader<CsvRecord> reader, LimitedLines lines, char separator) {
        this.lines = lines;
        this.reader = reader;
        this.separator = separator;
        records = reader.iterator();
    }

    public static TextTable open(Path file) throws IOException {
        byte[] head = FileReads.head(file, HEAD_BYTES);
        Charset charset = Encodings.of(head);
        String top = new String(head, charset);
        char separator = separator(top);
        // A ZX lidar quotes nothing, and ends its rows with a checksum that may be a quote.
        boolean quoted = !top.lines().findFirst().orElse("").matches("[^\"]*Time sync:.*");
        LimitedLines lines = new LimitedLines(new InputStreamReader(Files.newInputStream(file), charset));
        BufferedReader text = new BufferedReader(lines);
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return new TextTable(
                CsvReader.builder()
                        .fieldSeparator(separator)
                        .quoteCharacter(quoted ? '"' : '\uffff')
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .ofCsvRecord(text),
                lines,
                separator);
    }

    /** The first separator that most lines of figures hold. */
    private static char separator(String head) {
        List<String> all = head.lines()
                .filter(line -> !line.startsWith("[") && line.indexOf('=') < 0)
                .limit(SAMPLE_LINES)
                .toList();
        // A date in a note above a table of few figures, as in "Exported: 2024-02-25", is no record.
        List<String> dated = all.stream()
                .filter(TextTable::startsWithFigures)
                .filter(line -> !NOTE.matcher(line).lookingAt())
                .toList();
        // The rows of a power curve have few figures.
        List<String> lines = dated.isEmpty()
                ? all.stream()
                        .filter(line -> line.chars().anyMatch(Character::isDigit))
                        .toList()
                : dated;
        for (char separator : SEPARATORS) {
            if (2
                            * lines.stream()
                                    .filter(line -> line.strip().indexOf(separator) >= 0)
                                    .count()
                    > lines.size()) {
                return separator;
            }
        }
        return head.indexOf('\t') >= 0 ? '\t' : ',';
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                Row row = row(records.next());
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            String cause = String.valueOf(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage());
            if (cause.contains("number of fields")) {
                throw Refusal.tooLarge("a row has more than the limit of " + columnLimit + " columns.");
            }
            throw Refusal.unusable(
                    "it cannot be split into cells; look for a quote that is never closed. " + e.getMessage() + ".");
        }
    }

    private Row row(CsvRecord record) {
        List<String> cells = record.getFields();
        if (separator == ' ') {
            cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
        if (cells.size() > columnLimit) {
            Limit.COLUMNS.check(cells.size());
        }
        if (!lines.sawQuote()) {
            return new Row(record.getStartingLineNumber(), cells);
        }
        boolean padded = false;
        for (String cell : cells) {
            padded |= cell.startsWith(" \"");
            int lineEnd = Math.max(cell.indexOf('\n'), cell.indexOf('\r'));
            if (lineEnd >= 0 && cell.substring(lineEnd).lines().anyMatch(this::looksLikeRecord)) {
                throw Refusal.unusable("line " + record.getStartingLineNumber()
                        + " opens a quote that swallows the records after it. Remove or close the quote.");
            }
        }
        if (padded) {
            // After a separator and a space, the parser takes a quote for text.
            cells = cells.stream()
                    .map(cell -> cell.replaceFirst("^ +\"(.*)\" *$", "$1"))
                    .toList();
        }
        return new Row(record.getStartingLineNumber(), cells);
    }

    private boolean looksLikeRecord(String line) {
        return line.indexOf(separator) >= 0 && startsWithFigures(line);
    }

    /** Whether a line starts with eight digits, none more than 24 characters after the one before. */
    private static boolean startsWithFigures(String line) {
        int digits = 0;
        int gap = 0;
        for (int i = 0; i < line.length() && digits < 8 && gap <= 24; i++) {
            boolean digit = Character.isDigit(line.charAt(i));
            digits += digit ? 1 : 0;
            gap = digit ? 0 : gap + 1;
        }
        return digits == 8;
    }

    @Override
    public boolean mayBeCutShort() {
        return !lines.atLineStart();
    }

    @Override
    public boolean spaced() {
        return separator == ' ';
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
