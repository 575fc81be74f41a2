package kazami.ingest.grib;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Which model a field belongs to. A new model is a new row. */
final class GribModels {
    private static final int NCEP = 7;
    private static final int JMA = 34;
    private static final int ECMWF = 98;

    /**
     * @param process JMA names its models in octet 13 of section 4, others in octet 14
     * @param inFileName for JMA alone, stands in for a process number that is not confirmed
     * @param finest the least row spacing, degrees
     */
    private record Row(
            String id, int centre, IntPredicate process, String inFileName, double finest, double coarsest) {}

    private static final List<Row> ROWS = List.of(
            new Row("meps", JMA, p -> p == 61, "_MEPS_GPV_", 0, 1),
            new Row("msm", JMA, p -> p == 31, "_MSM_GPV_", 0.045, 0.15),
            new Row("lfm", JMA, p -> p == 41, "_LFM_GPV_", 0, 0.045),
            new Row("gsm", JMA, p -> p == 2, "_GSM_GPV_", 0, 0.22),
            new Row("gsm-global", JMA, p -> p == 2, "_GSM_GPV_", 0.22, 90),
            new Row("gfs", NCEP, p -> p == 81 || p == 96, "", 0, 90),
            new Row("ifs", ECMWF, p -> p >= 100 && p < 200, "", 0, 90));

    private GribModels() {}

    static Optional<String> recognise(int centre, Section product, double spacing, String fileName) {
        int process = process(centre, product);
        List<Row> possible = ROWS.stream()
                .filter(row -> row.centre() == centre && spacing > row.finest() && spacing <= row.coarsest())
                .toList();
        return possible.stream()
                .filter(row -> row.process().test(process))
                .findFirst()
                .or(() -> possible.stream()
                        .filter(row -> centre == JMA && fileName.contains(row.inFileName()))
                        .findFirst())
                .map(Row::id);
    }

    static int process(int centre, Section product) {
        return product.octet(centre == JMA ? 13 : 14);
    }
}
