package kazami.ingest.read.raw;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/** An anemometer's table: {@code time,speed}, with a direction where it has just one. */
record SpeedColumns(@Nullable String column, String instrument) implements SampleRecord.Columns {
    private static final Pattern SPEED = Pattern.compile(".*(speed|風速|ws|cup|sonic|anem|風杯|超音波).*|wind|u|v|w");
    private static final Pattern UNIT = Pattern.compile("(?i).*m/s.*");

    @Override
    public boolean isTitles(Row row) {
        return row.width() > 1
                && !row.cell(0).endsWith(":")
                && row.cells().stream().noneMatch(cell -> UserText.plain(cell).matches("[-+]?[\\d.,]+"))
                && SampleTable.hasTimeTitle(row)
                && (column != null
                        ? IntStream.range(0, row.size()).anyMatch(i -> isAsked(row.cell(i)))
                        : speeds(row).length > 0);
    }

    private boolean isAsked(String title) {
        return column != null && UserText.plain(column).equalsIgnoreCase(title);
    }

    private static int[] speeds(Row titles) {
        return IntStream.range(0, titles.size())
                .filter(i -> SPEED.matcher(SampleTable.key(titles.cell(i))).matches()
                        || UNIT.matcher(titles.cell(i)).matches())
                .filter(i -> !SampleTable.key(titles.cell(i)).matches(".*(dir|風向|temp).*"))
                .toArray();
    }

    @Override
    public String wanted() {
        return "the columns time and " + Objects.requireNonNullElse(column, "speed");
    }

    @Override
    public Supplier<double[]> reader(SampleTable table, List<String> warnings) {
        int speed = speed(table.titles());
        int[] vanes = table.columnsOf(Quantity.DIRECTION);
        int vane = vanes.length == 1 ? vanes[0] : -1;
        return () ->
                new double[] {valid(Quantity.SPEED, table.number(speed)), valid(Quantity.DIRECTION, table.number(vane))
                };
    }

    private int speed(Row titles) {
        if (column != null) {
            return IntStream.range(0, titles.size())
                    .filter(i -> isAsked(titles.cell(i)))
                    .findFirst()
                    .orElseThrow();
        }
        int[] all = speeds(titles);
        String words = instrument.equals("cup") ? ".*(cup|風杯|三杯).*" : ".*(sonic|超音波).*";
        int[] own = Arrays.stream(all)
                .filter(i -> SampleTable.key(titles.cell(i)).matches(words))
                .toArray();
        if (own.length != 1 && all.length != 1) {
            throw Refusal.unusable("it has several speeds: "
                            + Names.some(
                                    Arrays.stream(all).mapToObj(titles::cell).toList()) + ". Name the " + instrument
                            + "'s with " + (instrument.equals("cup") ? "column." : "sonicColumn."))
                    .mendedBy(instrument.equals("cup") ? "column" : "sonicColumn");
        }
        return own.length == 1 ? own[0] : all[0];
    }

    private static double valid(Quantity quantity, double value) {
        return quantity.isValid(value) ? value : Double.NaN;
    }
}
