package kazami.ingest.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Numbers;
import kazami.analysis.lidar.RadialSign;
import kazami.ingest.logger.SampleTable;
import kazami.ingest.table.Row;

/** A profiling WindCube's .rtd: a row a beam, and columns for each height. Its radial speeds are positive toward the lidar. */
final class RtdRays {
    private static final Pattern POSITION = Pattern.compile("position");
    private static final Pattern SPEED = Pattern.compile("(?i)(\\d+(?:\\.\\d+)?) ?m radial wind speed ?(\\(.*)?");
    // The maker's defaults: degrees from the vertical, and dB.
    private static final double CONE = 28;
    private static final double MIN_CNR = -23;

    private record Height(double metres, int speed, int cnr, int dispersion) {}

    private RtdRays() {}

    static boolean recognises(Row titles) {
        return SampleTable.column(titles, POSITION) >= 0 && !heights(titles).isEmpty();
    }

    private static List<Height> heights(Row titles) {
        List<Height> heights = new ArrayList<>();
        for (int column = 0; column < titles.size(); column++) {
            Matcher title = SPEED.matcher(titles.cell(column));
            if (title.matches()) {
                String key = SampleTable.key(title.group(1));
                heights.add(new Height(
                        Double.parseDouble(title.group(1)),
                        column,
                        SampleTable.column(titles, Pattern.compile(key + "mcnr")),
                        SampleTable.column(titles, Pattern.compile(key + "mradialwindspeeddispersion"))));
            }
        }
        return heights;
    }

    private static Optional<Double> setting(SampleTable table, String name) {
        Matcher line = Pattern.compile("(?m)^" + name + "[^=\\n]*= *(-?\\d+(?:[.,]\\d+)?)")
                .matcher(table.above());
        return line.find() ? Optional.of(Double.parseDouble(line.group(1).replace(',', '.'))) : Optional.empty();
    }

    static void read(SampleTable table, RaySink sink, List<String> warnings) {
        Optional<Double> stated = setting(table, "scanangle").filter(angle -> angle > 0 && angle < 90);
        if (stated.isEmpty()) {
            warnings.add("The header gives no ScanAngle, so the usual 28° was taken.");
        }
        double cone = stated.orElse(CONE);
        double offset = setting(table, "directionoffset").orElse(0.0);
        if (offset != 0) {
            warnings.add("The header's DirectionOffset, " + Numbers.plain(offset)
                    + "°, was added to each beam's position. Check the directions against the .sta file.");
        }
        sink.begin(
                "windcube-rtd",
                RadialSign.TOWARD,
                setting(table, "cnrthreshold").orElse(MIN_CNR));
        int position = SampleTable.column(table.titles(), POSITION);
        List<Height> heights = heights(table.titles());
        while (table.next()) {
            boolean vertical = table.text(position).equalsIgnoreCase("V");
            sink.ray(table.second(), vertical ? 0 : table.number(position) + offset, vertical ? 90 : 90 - cone);
            for (Height height : heights) {
                sink.gate(
                        height.metres / (vertical ? 1 : Math.cos(Math.toRadians(cone))),
                        table.number(height.speed),
                        1,
                        table.number(height.cnr),
                        Double.NaN,
                        table.number(height.dispersion));
            }
        }
    }
}
