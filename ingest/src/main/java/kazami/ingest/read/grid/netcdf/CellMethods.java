package kazami.ingest.read.grid.netcdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A variable's {@code cell_methods}: section 7.3 of the CF conventions. */
final class CellMethods {
    private static final Pattern ENTRY = Pattern.compile("((?:\\w++ *+: *+){1,8})(\\w+)");
    // Tools rename the axis and leave the attribute, so any name for time counts.
    private static final String TIME = "\\w*time\\w*|t|date|step|day|month|season|year";

    private CellMethods() {}

    /** What was done along time, in order, such as "mean"; empty when the variable does not say. */
    static List<String> overTime(NetcdfVariable data, List<String> timeDimensions) {
        List<String> methods = new ArrayList<>();
        Matcher entry = ENTRY.matcher(data.attribute("cell_methods").replaceAll("\\([^()]*\\)", " "));
        while (entry.find()) {
            if (Stream.of(entry.group(1).split("[ :]+"))
                    .anyMatch(name ->
                            name.matches(TIME) || timeDimensions.stream().anyMatch(name::equalsIgnoreCase))) {
                methods.add(
                        entry.group(2).replaceFirst("^(average|avg)$", "mean").replaceFirst("^instant.*", "point"));
            }
        }
        return methods;
    }
}
