package kazami.ingest.read.raw;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.lidar.Motion;
import kazami.ingest.read.logger.table.Row;

/** A motion sensor's table: {@code time,roll,pitch,heading,v_east,v_north,v_up}. */
final class MotionColumns implements SampleRecord.Columns {
    private static final List<Pattern> TITLES = Stream.of(
                    "roll(angle)?(deg)?|ロール角?",
                    "pitch(angle)?(deg)?|ピッチ角?",
                    "heading(angle)?(deg)?|船首方位",
                    "v(el|elocity)?(e|east)|east(ward)?(vel|velocity)",
                    "v(el|elocity)?(n|north)|north(ward)?(vel|velocity)",
                    "v(el|elocity)?(u|up)|up(ward)?(vel|velocity)")
            .map(Pattern::compile)
            .toList();
    // Values past these limits are marks for a missing value.
    private static final double[] MOST = {90, 90, 720, 50, 50, 50};

    @Override
    public boolean isTitles(Row row) {
        return SampleTable.column(row, TITLES.get(0)) >= 0 || SampleTable.column(row, TITLES.get(1)) >= 0;
    }

    @Override
    public String wanted() {
        return "the columns time, " + String.join(", ", Motion.COLUMNS);
    }

    @Override
    public Supplier<double[]> reader(SampleTable table, List<String> warnings) {
        int[] at = TITLES.stream()
                .mapToInt(title -> SampleTable.column(table.titles(), title))
                .toArray();
        List<String> lacking = IntStream.range(0, at.length)
                .filter(i -> at[i] < 0)
                .mapToObj(Motion.COLUMNS::get)
                .toList();
        if (!lacking.isEmpty()) {
            throw Refusal.unusable("it has no column " + String.join(", ", lacking)
                    + ". For a motion that was not measured, add a column of zeros.");
        }
        return () -> {
            double[] values = new double[at.length];
            for (int i = 0; i < at.length; i++) {
                double value = table.number(at[i]);
                // Some sensors write a roll of -2° as 358°.
                value -= i < 2 && value > 270 && value <= 360 ? 360 : 0;
                values[i] = Math.abs(value) <= MOST[i] ? value : Double.NaN;
            }
            return values;
        };
    }
}
