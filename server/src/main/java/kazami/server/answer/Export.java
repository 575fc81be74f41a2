package kazami.server.answer;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import kazami.server.document.CsvWriter;
import kazami.server.document.Document;
import kazami.server.document.HtmlWriter;
import kazami.server.document.WorkbookWriter;
import kazami.server.language.Lang;
import kazami.server.request.Request;

/** An answer as a file. Making one refuses what cannot be written, before anything is. */
public sealed interface Export {
    String HTML = "text/html; charset=UTF-8";
    String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    String contentType();

    void writeTo(OutputStream out) throws IOException;

    /** A terminal takes it as characters, in its own encoding. */
    record Text(String contentType, Content<PrintWriter> content) implements Export {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            PrintWriter text = new PrintWriter(out, false, StandardCharsets.UTF_8);
            content.writeTo(text);
            text.flush();
        }
    }

    record Binary(String contentType, Content<OutputStream> content) implements Export {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            content.writeTo(out);
        }
    }

    interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    static Export of(Answer answer, Request.Format format, Lang lang) {
        return switch (format) {
            case JSON -> new Text("application/json", out -> Json.in(lang).writeValue(out, answer));
            case CSV -> {
                Document document = answer.document();
                yield new Text("text/csv; charset=UTF-8", out -> new CsvWriter(out, lang).write(document));
            }
            case XLSX -> workbook(answer.document(), lang);
            case TAB -> whole("text/plain; charset=UTF-8", answer.tab());
            case HTML -> whole(HTML, HtmlWriter.page(answer.document(), lang, null));
        };
    }

    static Export workbook(Document document, Lang lang) {
        return new Binary(XLSX, out -> WorkbookWriter.write(document, lang, out));
    }

    static Export whole(String contentType, String text) {
        return new Text(contentType, out -> out.print(text));
    }
}
