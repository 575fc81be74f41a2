package kazami.ingest.read.lists;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import kazami.ingest.read.logger.table.Encodings;
import kazami.ingest.records.BestTracks;

/** Reads RSMC Tokyo's best track text: for each storm a line that starts with 66666, and then a line for each analysis. */
public final class TrackFile {
    private static final int MOST_BYTES = 32 << 20;
    private static final int FIRST_YEAR = 1951;
    private static final Pattern HEADER = Pattern.compile("66666\\s+(\\d{4})\\s+(\\d{1,3})\\b(.*)");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z.-]*( [A-Za-z.-]+)*");
    private static final Pattern FIX = Pattern.compile(
            "(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)\\s+002\\s+\\d\\s+(-?\\d{1,3})\\s+(\\d{1,4})\\s+(\\d{3,4})(?:\\s+(\\d{1,3})\\b)?.*");

    private TrackFile() {}

    public static List<BestTracks.Storm> read(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw Refusal.tooLarge("a file of best tracks is at most " + MOST_BYTES + " bytes.");
        }
        List<String> lines = new String(Files.readAllBytes(file), Encodings.of(FileReads.head(file, 1 << 14)))
                .replace("\ufeff", "")
                .replace("\32", "")
                .lines()
                .map(String::strip)
                .toList();
        List<BestTracks.Storm> storms = new ArrayList<>();
        int due = 0;
        for (int i = 0; i < lines.size(); i++) {
            Matcher header = HEADER.matcher(lines.get(i));
            Matcher fix = FIX.matcher(lines.get(i));
            if (due == 0 && header.matches()) {
                Matcher name = NAME.matcher(header.group(3));
                storms.add(new BestTracks.Storm(header.group(1), name.find() ? name.group() : "", new ArrayList<>()));
                due = Integer.parseInt(header.group(2));
            } else if (due > 0 && fix.matches()) {
                storms.get(storms.size() - 1).fixes().add(fix(fix, i + 1));
                due--;
            } else if (!lines.get(i).isEmpty()) {
                throw misread(i + 1);
            }
        }
        storms.removeIf(storm -> storm.fixes().isEmpty());
        if (due > 0 || storms.isEmpty()) {
            throw Refusal.unusable("it ends within a storm, or has none. Copy or download it again.");
        }
        return storms;
    }

    private static BestTracks.Fix fix(Matcher line, int number) {
        int[] parts = IntStream.rangeClosed(1, 8)
                .map(group -> line.group(group) == null ? 0 : Integer.parseInt(line.group(group)))
                .toArray();
        try {
            if (Math.abs(parts[4]) > 900 || parts[5] > 3600) {
                throw misread(number);
            }
            return new BestTracks.Fix(
                    LocalDateTime.of(
                                    FIRST_YEAR + Math.floorMod(parts[0] - FIRST_YEAR, 100),
                                    parts[1],
                                    parts[2],
                                    parts[3],
                                    0)
                            .toEpochSecond(ZoneOffset.UTC),
                    parts[4] / 10.0,
                    parts[5] / 10.0,
                    parts[6],
                    parts[7]);
        } catch (DateTimeException e) {
            throw misread(number);
        }
    }

    private static Refusal misread(int line) {
        return Refusal.unusable(
                "line " + line + " is not what RSMC Tokyo's best track text, such as bst_all.txt, has there.");
    }
}
