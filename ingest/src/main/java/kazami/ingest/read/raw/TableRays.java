package kazami.ingest.read.raw;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.lidar.RadialSign;
import kazami.ingest.read.logger.table.Row;

/** Rays with a row a gate: plain CSV, and the radial CSV of a scanning WindCube. Both are positive away. */
final class TableRays {
    /** This limit, in dB, is Kazami's own choice: near it a WindCube's radial speeds turn to noise. */
    static final double MIN_CNR = -27;

    private static final Pattern AZIMUTH = Pattern.compile("az(i|imuth)?(angle)?(deg)?|方位角?");
    private static final Pattern ELEVATION = Pattern.compile("el(ev|evation)?(angle)?(deg)?|仰角");
    private static final Pattern RANGE = Pattern.compile("(range|distance)m?|距離|レンジ");
    private static final Pattern SPEED =
            Pattern.compile("(radial(wind)?(speed|velocity)|rws|vr|vlos|los(speed|velocity)|doppler)(ms)?|視線風速");
    private static final Pattern CNR = Pattern.compile("cnr(db)?");
    private static final Pattern STATUS = Pattern.compile("(confidenceindex|rws|radialwindspeed)?status|ステータス");
    private static final Pattern MEAN_ERROR = Pattern.compile("meanerror");
    private static final Pattern DISPERSION =
            Pattern.compile("drws|dispersion(radial(wind)?speed)?|spectr(al|um)width");

    private TableRays() {}

    static boolean recognises(Row titles) {
        return Stream.of(AZIMUTH, ELEVATION, RANGE, SPEED).allMatch(name -> SampleTable.column(titles, name) >= 0);
    }

    static void read(SampleTable table, RaySink sink) {
        Row titles = table.titles();
        int[] at = Stream.of(AZIMUTH, ELEVATION, RANGE, SPEED, CNR, MEAN_ERROR, DISPERSION)
                .mapToInt(name -> SampleTable.column(titles, name))
                .toArray();
        int[] statuses = IntStream.range(0, titles.size())
                .filter(i -> STATUS.matcher(SampleTable.key(titles.cell(i))).matches())
                .toArray();
        sink.begin(
                SampleTable.column(titles, Pattern.compile("losid")) >= 0 ? "windcube-radial" : "ray-csv",
                RadialSign.AWAY,
                MIN_CNR);
        while (table.next()) {
            boolean accepted = true;
            for (int column : statuses) {
                String status = table.text(column);
                accepted &= status.equals("1") || (!status.equals("0") && status.matches("(?i)'?1[.,]0*|true|ok"));
            }
            sink.ray(table.second(), table.number(at[0]), table.number(at[1]));
            sink.gate(
                    table.number(at[2]),
                    table.number(at[3]),
                    accepted ? 1 : 0,
                    table.number(at[4]),
                    table.number(at[5]),
                    table.number(at[6]));
        }
    }
}
