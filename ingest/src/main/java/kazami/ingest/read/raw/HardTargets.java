package kazami.ingest.read.raw;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.Calibration;
import kazami.ingest.file.NamedFile;

/** A table of hard targets: {@code azimuth,elevation} as the lidar found each, and {@code true_azimuth,true_elevation} as surveyed. */
public final class HardTargets {
    private static final int MOST = 1000;
    private static final String READ = "(lidar|measured|observed|read|found)?%s(lidar|measured|observed)?(deg)?";
    private static final String SURVEYED =
            "((true|survey(ed)?|reference|ref)%1$s|%1$s(true|survey(ed)?|reference|ref))(deg)?";
    private static final List<Pattern> TITLES = Stream.of(READ, SURVEYED)
            .flatMap(form ->
                    Stream.of("az(imuth)?", "el(ev|evation)?").map(angle -> Pattern.compile(form.formatted(angle))))
            .toList();

    private HardTargets() {}

    public static List<Calibration.Target> read(NamedFile file, List<String> warnings) throws IOException {
        try {
            file.requireReadable();
            return read(file.path(), warnings);
        } catch (Refusal refusal) {
            throw refusal.about(file.name());
        }
    }

    private static List<Calibration.Target> read(Path file, List<String> warnings) throws IOException {
        try (SampleTable table = SampleTable.open(
                file,
                row -> TITLES.stream().allMatch(title -> SampleTable.column(row, title) >= 0),
                "the columns azimuth, elevation, true_azimuth and true_elevation",
                warnings)) {
            int[] at = TITLES.stream()
                    .mapToInt(title -> SampleTable.column(table.titles(), title))
                    .toArray();
            int name = SampleTable.column(table.titles(), Pattern.compile("name|target|id|名称"));
            List<Calibration.Target> targets = new ArrayList<>();
            while (table.next()) {
                double[] angles = Arrays.stream(at).mapToDouble(table::number).toArray();
                if (!Arrays.stream(angles).allMatch(angle -> Math.abs(angle) <= 360)) {
                    throw Refusal.unusable("line " + table.line() + " lacks one of its four angles in degrees.");
                }
                if (targets.size() == MOST) {
                    throw Refusal.tooLarge("it has more than " + MOST + " targets.");
                }
                targets.add(new Calibration.Target(
                        name < 0 ? String.valueOf(targets.size() + 1) : table.text(name),
                        angles[0],
                        angles[1],
                        angles[2],
                        angles[3]));
            }
            return targets;
        }
    }
}
