package kazami.ingest.read.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.records.Nameplate;
import org.jspecify.annotations.Nullable;

/**
 * One file of a project, or one member of an archive, and what it holds.
 *
 * @param name its path as the user knows it, in which an archive counts as a folder
 * @param file where it can be read; for a grid in an archive that is the archive, since grids are too large to keep unpacked
 * @param given the file that the user gave, which is this one or its archive
 * @param tables the tables of records in it, by sheet; a text file's has the empty name
 * @param otherSheets the sheets beside those tables in which no records were found
 * @param reason why nothing can be taken from it; null where something can
 */
public record ProjectFile(
        String name,
        Path file,
        NamedFile given,
        Content content,
        Map<String, Nameplate> tables,
        List<String> otherSheets,
        @Nullable Refusal reason) {
    public enum Content {
        /** A model's wind or terrain. */
        GRID,
        METADATA,
        STATION_LIST,
        RECORDS,
        FLAG_LOG,
        POWER_CURVE,
        /** A document or a picture. */
        OTHER,
        /** It looks like data, and cannot be read. */
        REFUSED
    }

    /** Returns it under the name that a command would give it. */
    public NamedFile named() {
        return new NamedFile(NamedFile.lastPart(name), file);
    }

    /** Opens its first table. */
    public Table.Source table() throws IOException {
        return FileSorter.sheets(file).values().iterator().next();
    }
}
