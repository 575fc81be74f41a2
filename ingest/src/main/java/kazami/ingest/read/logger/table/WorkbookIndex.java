package kazami.ingest.read.logger.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import kazami.ingest.read.xml.XmlReader;

/**
 * What a workbook's main part says of the whole.
 *
 * @param sheets those that hold cells, in the order of their tabs
 * @param from1904 whether dates count from 1904 instead of 1900
 * @param neverCalculated whether a library wrote the formulas, and no spreadsheet has worked them out since
 */
record WorkbookIndex(String part, List<Sheet> sheets, boolean from1904, boolean neverCalculated) {
    /** {@code part} is empty when the workbook does not say where the sheet is. */
    record Sheet(String name, String part, boolean visible) {}

    // XlsxWriter and openpyxl both write this id, and ask for a full calculation when the file is opened.
    private static final String LIBRARY_CALCULATION = "124519";

    static WorkbookIndex of(WorkbookParts parts) throws IOException {
        String part = parts.book().orElseThrow(() -> new ZipException("no list of sheets"));
        Map<String, WorkbookParts.Link> links = parts.links(part);
        List<Sheet> sheets = new ArrayList<>();
        boolean from1904 = false;
        boolean neverCalculated = false;
        try (XmlReader xml = parts.open(part)) {
            while (xml.nextChild(1)) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 = isTrue(xml.attribute("date1904"));
                    case "calcPr" ->
                        neverCalculated = isTrue(xml.attribute("fullCalcOnLoad"))
                                && xml.attribute("calcId").equals(LIBRARY_CALCULATION);
                    case "sheets" -> {
                        while (xml.nextChild(2, "sheet")) {
                            WorkbookParts.Link link =
                                    links.getOrDefault(xml.attribute("id"), new WorkbookParts.Link("", ""));
                            if (!link.kind().equals("chartsheet")) {
                                sheets.add(new Sheet(
                                        xml.attribute("name"),
                                        link.part(),
                                        !xml.attribute("state").matches("hidden|veryHidden")));
                            }
                        }
                    }
                    default -> {}
                }
            }
        }
        return new WorkbookIndex(part, sheets, from1904, neverCalculated);
    }

    static boolean isTrue(String value) {
        return value.strip().matches("(?i)1|true");
    }
}
