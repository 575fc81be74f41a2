package kazami.ingest.read.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.RadialSign;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.records.DateOrder;

/**
 * A profiling WindCube's .rtd: a row a beam, and columns for each height. Its radial speeds are positive toward the lidar.
 * A v2's titles give the heights, as in "40m Radial Wind Speed". A v1's number them, as in "RWS-1", in the order of the
 * header's "Altitudes(m)".
 */
final class RtdRays {
    private static final Pattern POSITION = Pattern.compile("position");
    private static final Pattern SPEED = Pattern.compile("(?i)(\\d+(?:\\.\\d+)?) ?m radial wind speed ?(\\(.*)?");
    private static final Pattern NUMBERED_SPEED = Pattern.compile("rws([1-9]\\d{0,2})");
    private static final Pattern ALTITUDES = Pattern.compile("(?m)^altitudes[^=\\n]*=(.*)");
    private static final Pattern METRES = Pattern.compile("\\d+(?:[.,]\\d+)?");
    // The maker's defaults: degrees from the vertical, and dB.
    private static final double CONE = 28;
    private static final double MIN_CNR = -23;

    /** The columns of one height, -1 for any that the file lacks. The last two hold the lidar's own horizontal wind. */
    private record Height(double metres, int speed, int cnr, int dispersion, int ownSpeed, int ownDirection) {}

    private RtdRays() {}

    static boolean recognises(Row titles) {
        return SampleTable.column(titles, POSITION) >= 0
                && (isNumbered(titles) || !titledHeights(titles).isEmpty());
    }

    private static boolean isNumbered(Row titles) {
        return SampleTable.column(titles, NUMBERED_SPEED) >= 0;
    }

    /**
     * Returns the options for the times. A version 1 WindCube writes the day first, which a file of one day cannot
     * show.
     */
    static TimeOptions times(Row titles, TimeOptions given) {
        return given.dateOrder() == null && isNumbered(titles)
                ? new TimeOptions(given.zone(), given.otherwise(), DateOrder.DMY)
                : given;
    }

    private static List<Height> numberedHeights(SampleTable table) {
        Matcher line = ALTITUDES.matcher(table.above());
        List<Double> altitudes = METRES.matcher(line.find() ? line.group(1) : "")
                .results()
                .map(found -> Double.parseDouble(found.group().replace(',', '.')))
                .toList();
        Row titles = table.titles();
        List<Height> heights = new ArrayList<>();
        for (int column = 0; column < titles.size(); column++) {
            Matcher title = NUMBERED_SPEED.matcher(SampleTable.key(titles.cell(column)));
            if (title.matches()) {
                int gate = Integer.parseInt(title.group(1));
                if (gate > altitudes.size()) {
                    throw Refusal.unusable("its header's line Altitudes(m)= gives no height for the column "
                            + titles.cell(column) + ". Give the file with the header that the lidar wrote.");
                }
                heights.add(new Height(
                        altitudes.get(gate - 1),
                        column,
                        SampleTable.column(titles, Pattern.compile("cnr" + gate)),
                        SampleTable.column(titles, Pattern.compile("rwsd" + gate)),
                        SampleTable.column(titles, Pattern.compile("vh" + gate)),
                        SampleTable.column(titles, Pattern.compile("azim?" + gate))));
            }
        }
        return heights;
    }

    private static List<Height> titledHeights(Row titles) {
        List<Height> heights = new ArrayList<>();
        for (int column = 0; column < titles.size(); column++) {
            Matcher title = SPEED.matcher(titles.cell(column));
            if (title.matches()) {
                String key = SampleTable.key(title.group(1));
                heights.add(new Height(
                        Double.parseDouble(title.group(1)),
                        column,
                        SampleTable.column(titles, Pattern.compile(key + "mcnr")),
                        SampleTable.column(titles, Pattern.compile(key + "mradialwindspeeddispersion")),
                        -1,
                        -1));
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
        List<Height> heights = isNumbered(table.titles()) ? numberedHeights(table) : titledHeights(table.titles());
        sink.begin(
                "windcube-rtd",
                RadialSign.TOWARD,
                setting(table, "cnrthreshold").orElse(MIN_CNR));
        int position = SampleTable.column(table.titles(), POSITION);
        OwnWindCheck check = new OwnWindCheck(cone);
        while (table.next()) {
            boolean vertical = table.text(position).equalsIgnoreCase("V");
            double azimuth = vertical ? 0 : table.number(position) + offset;
            sink.ray(table.second(), azimuth, vertical ? 90 : 90 - cone);
            for (Height height : heights) {
                double speed = table.number(height.speed);
                sink.gate(
                        height.metres / (vertical ? 1 : Math.cos(Math.toRadians(cone))),
                        speed,
                        1,
                        table.number(height.cnr),
                        Double.NaN,
                        table.number(height.dispersion));
                if (!vertical) {
                    check.add(
                            azimuth,
                            sink.away(speed),
                            table.number(height.ownSpeed),
                            table.number(height.ownDirection));
                }
            }
        }
        check.warning().ifPresent(warnings::add);
    }
}
