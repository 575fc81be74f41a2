package kazami.ingest.read.grid.grib;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import kazami.ingest.read.grid.FieldScan.Skip;
import org.jspecify.annotations.Nullable;

/** How ECMWF's archive files a field. The numbers are those of the class, type and stream tables of MARS. */
record MarsLabel(int marsClass, int type, int stream, String version) {
    private static final int MONTHLY_MEAN = 1071;
    private static final int ENSEMBLE_MONTHLY_MEAN = 1243;
    private static final int PERTURBED = 11;
    // Unknown, the first guess, analyses, forecasts, the control and simulations. The rest are spreads, errors and so
    // on.
    private static final Set<Integer> PLAIN_TYPES = Set.of(0, 1, 2, 3, 4, 5, 6, 9, 10, 21);
    // Means of one hour of the day, variances, anomalies and means of long forecasts. Their time may look like an
    // instant.
    private static final Set<Integer> STATISTIC_STREAMS = Set.of(
            1043, 1070, 1072, 1073, 1074, 1075, 1091, 1094, 1097, 1206, 1207, 1208, 1221, 1224, 1231, 1240, 1241, 1242);
    // The main run, its short cut-off and long-window forms, and its monthly means.
    private static final Set<Integer> MAIN_STREAMS = Set.of(1025, 1026, 1247, MONTHLY_MEAN);
    private static final int ENSEMBLE_FORECAST = 1035;

    /**
     * The class and the type are {@code width} octets each, from this octet on. Returns null where the section ends
     * first.
     */
    static @Nullable MarsLabel at(Section section, int octet, int width) {
        int stream = octet + 2 * width;
        return section.head().length < stream + 5
                ? null
                : new MarsLabel(
                        (int) section.unsigned(octet, width),
                        (int) section.unsigned(octet + width, width),
                        (int) section.unsigned(stream, 2),
                        new String(section.head(), stream + 1, 4, StandardCharsets.ISO_8859_1));
    }

    boolean isMonthlyMean() {
        return stream == MONTHLY_MEAN || stream == ENSEMBLE_MONTHLY_MEAN;
    }

    @Nullable
    Skip notPlain() {
        if (type == PERTURBED) {
            return GribField.otherMember();
        }
        if (STATISTIC_STREAMS.contains(stream)) {
            return GribField.derived(stream == 1043 ? "monthly means by hour of day" : "MARS stream " + stream);
        }
        return PLAIN_TYPES.contains(type) ? null : GribField.derived("MARS type " + type);
    }

    /** Returns the model's name, or null for experiments and for every class and stream that has no name here. */
    @Nullable
    String model() {
        boolean main = MAIN_STREAMS.contains(stream);
        return switch (marsClass) {
            case 1 -> (main || stream == ENSEMBLE_FORECAST) && version.equals("0001") ? "ifs" : null;
            case 14 -> main ? "era-interim" : null;
            case 23 -> main ? "era5" : null;
            case 33 -> main ? "era5-land" : null;
            default -> null;
        };
    }
}
