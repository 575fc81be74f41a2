package kazami.ingest.load.fetch;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where Kyoto University's archive keeps each model's surface wind, relative to its "gpv" folder. */
public enum RishProduct {
    MSM,
    LFM,
    GSM;

    // JMA changed the grid, and the names, of GSM's Japan product in this month.
    private static final LocalDate NEW_GSM = LocalDate.of(2023, 3, 1);

    /**
     * Lists the alternative sets of files for one UTC day, the likeliest or smallest first. Each set holds the day's
     * shortest leads.
     */
    List<List<String>> ways(LocalDate day) {
        return switch (this) {
            case MSM ->
                List.of(
                        List.of("netcdf/MSM-S/" + format(day, "yyyy/MMdd") + ".nc"),
                        runs(day, 3, "MSM_GPV_Rjp_Lsurf_FH00-15"));
            case LFM -> List.of(runs(day, 1, "LFM_GPV_Rjp_Lsurf_FH0000", "LFM_GPV_Rjp_Lsurf_FH0030"));
            case GSM -> {
                List<String> fine = runs(day, 6, "GSM_GPV_Rjp_Gll0p1deg_Lsurf_FD0000-0100");
                List<String> coarse = runs(day, 6, "GSM_GPV_Rjp_Lsurf_FD0000-0312");
                yield day.isBefore(NEW_GSM) ? List.of(coarse, fine) : List.of(fine, coarse);
            }
        };
    }

    public String model() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static List<String> runs(LocalDate day, int everyHours, String... products) {
        return IntStream.iterate(0, hour -> hour < 24, hour -> hour + everyHours)
                .boxed()
                .flatMap(hour -> Stream.of(products)
                        .map(product -> String.format(
                                Locale.ROOT,
                                "original/%s/Z__C_RJTD_%s%02d0000_%s_grib2.bin",
                                format(day, "yyyy/MM/dd"),
                                format(day, "yyyyMMdd"),
                                hour,
                                product)))
                .toList();
    }

    private static String format(LocalDate day, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(day);
    }
}
