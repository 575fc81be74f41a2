package kazami.server.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.server.api.ClimateAnswer;
import kazami.server.api.LongTermAnswer;
import kazami.server.api.Records;
import kazami.server.api.Request;
import kazami.server.api.ScreeningAnswer;
import kazami.server.raw.RawAnswer;
import kazami.server.sheet.Lang;
import kazami.server.sheet.Sheets;

/**
 * An answer as a file for another program. Making one refuses what cannot be written, before anything is.
 */
public record Export(String contentType, Content content) {
    private static final String CSV = "text/csv; charset=UTF-8";

    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Empty for JSON. */
    public static Optional<Export> of(Object answer, Request request) {
        return switch (request.format().orElse(Request.Format.JSON)) {
            case JSON -> Optional.empty();
            case CSV -> Optional.of(csv(answer));
            case TAB -> Optional.of(tab(answer));
            case HTML -> {
                String page = Sheets.page(answer, Lang.of(request));
                yield Optional.of(new Export(Sheets.TYPE, out -> out.write(page)));
            }
        };
    }

    /** Whether answers of this class have a file in the format. */
    public static boolean exists(Class<?> answer, Request.Format format) {
        return switch (format) {
            case JSON -> false;
            case CSV -> true;
            case TAB -> answer == ClimateAnswer.class || answer == LongTermAnswer.class;
            case HTML -> Sheets.hasPage(answer);
        };
    }

    private static Export tab(Object answer) {
        Object holder = answer instanceof LongTermAnswer longTerm ? longTerm.climate() : answer;
        if (!(holder instanceof ClimateAnswer climate)) {
            throw Refusal.badParameter("format: only a climate can be given as tab. Here it is json or csv.");
        }
        String text = WaspTab.of(climate);
        return new Export("text/plain; charset=UTF-8", out -> out.write(text));
    }

    public static Export csv(Object answer) {
        if (answer instanceof ScreeningAnswer screening) {
            // Titles and rows alone, so that a GIS opens it as points.
            return new Export(CSV, out -> {
                out.write(String.join(",", ScreeningAnswer.TITLES) + (screening.synthetic() ? ",note\n" : "\n"));
                for (List<String> row : screening.rows()) {
                    out.write(String.join(",", row) + (screening.synthetic() ? ",synthetic\n" : "\n"));
                }
            });
        }
        if (answer instanceof RawAnswer.Tabular table) {
            return new Export(CSV, table::writeCsv);
        }
        if (answer instanceof Records.Holder series) {

            return new Export(CSV, out -> series.records().writeCsv(out, series.synthetic()));
        }
        return new Export(CSV, out -> {
            // Without a byte-order mark, Japanese Excel reads UTF-8 as Shift_JIS.
            out.write('\ufeff');
            Reports.write(answer, new Report(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), true));
        });
    }
}
