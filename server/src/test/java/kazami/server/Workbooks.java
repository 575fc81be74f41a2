package kazami.server;

import java.nio.file.Path;
import java.util.List;

/** Reads a workbook with openpyxl, which shares no code with Kazami's writer. */
public final class Workbooks {
    private Workbooks() {}

    /** Returns "[name]" for each sheet, then its rows, such as "s:text|n:1.5|d:2024-01-01 00:00:00". A formula is "f:". */
    public static List<String> lines(Path scratch, Path workbook) throws Exception {
        Path script = Program.ROOT.resolve("server/src/test/python/read_workbook.py");
        return Program.start(scratch, Program.python(scratch, "openpyxl"), script, workbook)
                .ok()
                .lines()
                .toList();
    }
}
