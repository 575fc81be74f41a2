package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.jspecify.annotations.Nullable;

/** A series as columns, for JSON and CSV. */
public record Records(
        List<Instant> time,
        double[] speed,
        double[] direction,
        @JsonInclude(JsonInclude.Include.NON_NULL) double @Nullable [] std,
        @JsonUnwrapped @Nullable Sources sources,
        @JsonUnwrapped @Nullable Extras extras) {

    /** The further statistics of a measurement, each where it was logged: m/s, m/s and degrees. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Extras(double @Nullable [] gust, double @Nullable [] maximum, double @Nullable [] directionStd) {
        /** Those that were logged, by their titles in CSV. */
        public Map<String, double[]> columns() {
            Map<String, double[]> columns = new LinkedHashMap<>();
            Optional.ofNullable(gust).ifPresent(values -> columns.put("gust", values));
            Optional.ofNullable(maximum).ifPresent(values -> columns.put("maximum", values));
            Optional.ofNullable(directionStd).ifPresent(values -> columns.put("direction_std", values));
            return columns;
        }
    }

    /** Of a filled series, for each record: {@code measured}, the reference's name, {@code mixed} in a mean of several, or null. */
    public record Sources(List<@Nullable String> source, List<@Nullable String> directionSource) {
        /** For the slots of {@code shown}, which may be coarser than the filled series. */
        static Sources of(FilledSeries filled, List<String> references, Series shown) {
            Timeline own = filled.series().timeline();
            return new Sources(
                    labels(filled.speedSource(), own, references, shown, shown::speed),
                    labels(filled.directionSource(), own, references, shown, shown::direction));
        }

        private static List<@Nullable String> labels(
                double[] sources, Timeline own, List<String> references, Series shown, IntToDoubleFunction value) {
            List<@Nullable String> labels = new ArrayList<>();
            for (int slot = 0; slot < shown.size(); slot++) {
                DoubleSummaryStatistics within = Arrays.stream(
                                sources,
                                own.slotAtOrAfter(shown.timeline().second(slot)),
                                own.slotAtOrAfter(shown.timeline().second(slot + 1)))
                        .filter(Double::isFinite)
                        .summaryStatistics();
                int place = (int) within.getMax();
                labels.add(
                        within.getCount() == 0 || Double.isNaN(value.applyAsDouble(slot))
                                ? null
                                : within.getMin() != place
                                        ? "mixed"
                                        : place == 0 ? "measured" : references.get(place - 1));
            }
            return labels;
        }
    }

    /** An answer that can also be given as CSV. */
    public interface Holder {
        Records records();

        boolean synthetic();
    }

    static Records of(Series series, int[] slots, boolean withStd) {
        return new Records(
                Arrays.stream(slots).mapToObj(series.timeline()::time).toList(),
                Arrays.stream(slots).mapToDouble(series::speed).toArray(),
                Arrays.stream(slots).mapToDouble(series::direction).toArray(),
                withStd ? Arrays.stream(slots).mapToDouble(series::std).toArray() : null,
                null,
                null);
    }

    /** Every slot, with its sources where it is of a filled series. */
    static Records ofAll(Series series, @Nullable Sources sources) {
        Records all = of(series, IntStream.range(0, series.size()).toArray(), true);
        return new Records(all.time, all.speed, all.direction, all.std, sources, null);
    }

    Records with(Extras more) {
        return new Records(time, speed, direction, std, sources, more);
    }

    /** By their titles in CSV; none unless they were asked for. */
    public Map<String, double[]> extraColumns() {
        return extras == null ? Map.of() : extras.columns();
    }

    /** A missing value is an empty cell. Invented data says so in a column of its own, which survives any paste. */
    public void writeCsv(Writer out, boolean synthetic) throws IOException {
        // Without a byte-order mark, Japanese Excel reads a reference's name as Shift_JIS.
        if (sources != null
                && Stream.concat(sources.source.stream(), sources.directionSource.stream())
                        .anyMatch(name -> name != null && name.chars().anyMatch(c -> c > '~'))) {
            out.write('\ufeff');
        }
        Map<String, double[]> more = extraColumns();
        out.write("time,speed,direction" + (std == null ? "" : ",std")
                + more.keySet().stream().map(title -> "," + title).collect(Collectors.joining())
                + (sources == null ? "" : ",source,direction_source") + (synthetic ? ",note\n" : "\n"));
        for (int i = 0; i < speed.length; i++) {
            out.write(time.get(i) + cell(speed[i]) + cell(direction[i]) + (std == null ? "" : cell(std[i])));
            for (double[] values : more.values()) {
                out.write(cell(values[i]));
            }
            out.write((sources == null ? "" : cell(sources.source.get(i)) + cell(sources.directionSource.get(i)))
                    + (synthetic ? ",synthetic\n" : "\n"));
        }
        out.flush();
    }

    /** A series' name starts with a letter or a digit, but may end in a column's title. */
    private static String cell(@Nullable String name) {
        return name == null ? "," : name.matches("[^\",;\\s]*") ? "," + name : ",\"" + name.replace("\"", "\"\"") + '"';
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "," : "," + Numbers.plain(value);
    }
}
