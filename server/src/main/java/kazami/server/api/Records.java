package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.Numbers;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/** A series as columns, for JSON and CSV. */
public record Records(
        List<Instant> time,
        double[] speed,
        double[] direction,
        @JsonInclude(JsonInclude.Include.NON_NULL) double @Nullable [] std) {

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
                withStd ? Arrays.stream(slots).mapToDouble(series::std).toArray() : null);
    }

    /** A missing value is an empty cell. Invented data says so in a column of its own, which survives any paste. */
    public void writeCsv(Writer out, boolean synthetic) throws IOException {
        out.write("time,speed,direction" + (std == null ? "" : ",std") + (synthetic ? ",note\n" : "\n"));
        for (int i = 0; i < speed.length; i++) {
            out.write(time.get(i)
                    + cell(speed[i])
                    + cell(direction[i])
                    + (std == null ? "" : cell(std[i]))
                    + (synthetic ? ",synthetic\n" : "\n"));
        }
        out.flush();
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "," : "," + Numbers.plain(value);
    }
}
