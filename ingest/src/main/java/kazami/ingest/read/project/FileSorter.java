package kazami.ingest.read.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Progress;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.grid.grib.GribReader;
import kazami.ingest.read.grid.netcdf.NetcdfReader;
import kazami.ingest.read.grid.terrain.TerrainFile;
import kazami.ingest.read.logger.FlagLog;
import kazami.ingest.read.logger.LoggerReader;
import kazami.ingest.read.logger.curves.CurveReader;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.metadata.StationList;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.read.logger.table.Workbook;
import kazami.ingest.read.project.ProjectFile.Content;
import kazami.ingest.read.unpack.FileExtractor;
import kazami.ingest.records.Nameplate;

/** Sorts files by their content. A file's name counts only for JMA's terrain, which has no header, and for what cannot be read. */
public final class FileSorter {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern DOCUMENT = Pattern.compile(
            "(?i).*\\.(pdf|docx?|pptx?|odt|rtf|md|html?|eml|msg|jpe?g|png|gif|bmp|heic|svg|mp4|mov|lnk|url|exe|bat|sh|py|ipynb|r|m)");
    // A file of these names is refused only if it has titles over times, since most are notes.
    private static final Pattern NOTES = Pattern.compile("(?i).*\\.(txt|log|ini|xml|ya?ml)|[^.]*");
    private static final ReadOptions PLAIN = ReadOptions.none(SiteDefaults.ofZone(ZoneOffset.UTC));

    private FileSorter() {}

    /**
     * Returns every file with what it holds. Members of archives stay unpacked in {@code scratch}.
     *
     * @param uploaded whether all that they unpack to counts against the limit of an upload
     */
    public static List<ProjectFile> sort(List<NamedFile> files, Path scratch, boolean uploaded, Progress progress)
            throws IOException {
        FileExtractor extractor =
                new FileExtractor(scratch, uploaded ? Limit.UPLOAD_BYTES : Limit.UNPACKED_BYTES, uploaded);
        List<ProjectFile> sorted = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            NamedFile given = files.get(i);
            double share = (double) i / files.size();
            FileExtractor.Sink sink = new FileExtractor.Sink() {
                @Override
                public void accept(FileExtractor.Entry entry) throws IOException {
                    progress.advanced(share);
                    sorted.add(of(entry, given));
                }

                @Override
                public void refuse(String member, Refusal cause) {
                    sorted.add(refused(member, given, cause));
                }
            };
            try {
                int before = sorted.size();
                if (!Files.isReadable(given.path())) {
                    throw Refusal.unusable("there is no such file, or it may not be read.");
                } else if (isDocument(given.name())) {
                    sorted.add(new ProjectFile(
                            given.name(), given.path(), given, Content.OTHER, Map.of(), List.of(), null));
                } else {
                    extractor.open(given.path(), given.name(), NamedFile.lastPart(given.name()), sink);
                }
                if (sorted.size() == before) {
                    throw Refusal.unusable("it is an archive with no file in it.");
                }
            } catch (Refusal refusal) {
                sorted.add(refused(given.name(), given, refusal));
            }
        }
        return sorted;
    }

    /** An Office document is a zip, whose parts are no files of the user's. */
    private static boolean isDocument(String label) {
        return Arrays.stream(label.split(": ", -1))
                .anyMatch(part -> DOCUMENT.matcher(part).matches());
    }

    private static ProjectFile refused(String label, NamedFile given, Refusal cause) {
        return new ProjectFile(pathOf(label, given), given.path(), given, Content.REFUSED, Map.of(), List.of(), cause);
    }

    private static String pathOf(String label, NamedFile given) {
        return given.name()
                + label.substring(given.name().length()).replace(": ", "/").replace('\\', '/');
    }

    private static ProjectFile of(FileExtractor.Entry entry, NamedFile given) throws IOException {
        String name = pathOf(entry.name(), given);
        Path file = entry.file();
        byte[] head = FileReads.head(file, HEAD_BYTES);
        if (isDocument(entry.name())) {
            return new ProjectFile(name, file, given, Content.OTHER, Map.of(), List.of(), null);
        }
        if (NetcdfReader.recognises(head) || GribReader.recognises(head) || TerrainFile.isNamed(entry.fileName())) {
            if (entry.unpacked()) {
                Files.delete(file);
            }
            return new ProjectFile(name, given.path(), given, Content.GRID, Map.of(), List.of(), null);
        }
        try {
            if (new String(head, StandardCharsets.ISO_8859_1).matches("(?s)[^\\p{Graph}]*\\{.*")) {
                return new ProjectFile(name, file, given, Content.METADATA, Map.of(), List.of(), null);
            }
            Map<String, Nameplate> tables = new LinkedHashMap<>();
            Map<String, Table.Source> sheets = sheets(file);
            Content content = ofTables(sheets, tables);
            return new ProjectFile(
                    name,
                    file,
                    given,
                    content,
                    tables,
                    sheets.keySet().stream()
                            .filter(sheet -> content == Content.RECORDS && !tables.containsKey(sheet))
                            .toList(),
                    null);
        } catch (Refusal refusal) {
            if (CurveReader.recognises(file) || entry.fileName().matches("(?i).*\\.(wtg|pow)")) {
                return new ProjectFile(name, file, given, Content.POWER_CURVE, Map.of(), List.of(), null);
            }
            boolean notes = NOTES.matcher(entry.fileName()).matches() && !isMostlyNumbers(head);
            return new ProjectFile(
                    name,
                    file,
                    given,
                    notes ? Content.OTHER : Content.REFUSED,
                    Map.of(),
                    List.of(),
                    notes ? null : refusal);
        }
    }

    private static boolean isMostlyNumbers(byte[] head) {
        return 3
                        * IntStream.range(0, head.length)
                                .filter(i -> head[i] >= '0' && head[i] <= '9')
                                .count()
                > head.length;
    }

    /** Adds the file's tables of records to {@code tables}. It refuses a file that has no table that it knows. */
    private static Content ofTables(Map<String, Table.Source> sheets, Map<String, Nameplate> tables)
            throws IOException {
        List<Refusal> refusals = new ArrayList<>();
        for (Map.Entry<String, Table.Source> sheet : sheets.entrySet()) {
            try {
                if (tables.isEmpty() && refusals.isEmpty() && StationList.recognises(sheet.getValue())) {
                    return Content.STATION_LIST;
                }
                if (tables.isEmpty() && FlagLog.read(sheet.getValue(), null).isPresent()) {
                    return Content.FLAG_LOG;
                }
                tables.put(sheet.getKey(), LoggerReader.nameplate(sheet.getValue(), PLAIN));
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        if (tables.isEmpty()) {
            throw refusals.isEmpty() ? Refusal.unusable("it is empty.") : refusals.get(0);
        }
        return Content.RECORDS;
    }

    /** Returns a workbook's sheets by name, or a text file as one sheet with the empty name. */
    static Map<String, Table.Source> sheets(Path file) throws IOException {
        Map<String, Table.Source> sheets = new LinkedHashMap<>();
        if (Workbook.isOne(file)) {
            Workbook.sheets(file).forEach(name -> sheets.put(name, () -> Workbook.open(file, name)));
        } else {
            sheets.put("", () -> TextTable.open(file));
        }
        return sheets;
    }
}
