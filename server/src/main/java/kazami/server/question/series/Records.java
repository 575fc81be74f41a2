package kazami.server.question.series;

import static kazami.server.document.Role.LISTING;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.server.document.Document;
import kazami.server.document.Table;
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
    public record Extras(double @Nullable [] gust, double @Nullable [] maximum, double @Nullable [] directionStd) {}

    /** Of a filled series, for each record: {@code measured}, the reference's name, {@code mixed} in a mean of several, or null. */
    public record Sources(List<@Nullable String> source, List<@Nullable String> directionSource) {
        /** Finds the sources of the slots of {@code shown}, which may be coarser than the filled series. */
        public static Sources of(FilledSeries filled, List<String> references, Series shown) {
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
    public static Records ofAll(Series series, @Nullable Sources sources) {
        Records all = of(series, IntStream.range(0, series.size()).toArray(), true);
        return new Records(all.time, all.speed, all.direction, all.std, sources, null);
    }

    Records with(Extras more) {
        return new Records(time, speed, direction, std, sources, more);
    }

    /** Adds the records to a document as a table. */
    public Table<Integer> addTo(Document doc) {
        Table<Integer> table = doc.table(LISTING, "Time series", time.size())
                .time("Time", time::get)
                .number("Speed", "m/s", 2, i -> speed[i])
                .number("Direction", "°", 1, i -> direction[i]);
        optional(table, "Std", "m/s", std);
        if (extras != null) {
            optional(table, "Gust", "m/s", extras.gust);
            optional(table, "Maximum", "m/s", extras.maximum);
            optional(table, "Direction std", "°", extras.directionStd);
        }
        if (sources != null) {
            table.column("Source", sources.source::get).column("Direction source", sources.directionSource::get);
        }
        return table;
    }

    private static void optional(Table<Integer> table, String title, String unit, double @Nullable [] values) {
        if (values != null) {
            table.number(title, unit, 2, i -> values[i]);
        }
    }

    /** The same, for an answer whose CSV is these records alone. */
    void export(Document doc) {
        Sources named = Objects.requireNonNullElse(sources, new Sources(List.of(), List.of()));
        doc.exporting(addTo(doc), Stream.concat(named.source.stream(), named.directionSource.stream()));
    }
}
