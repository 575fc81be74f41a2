package kazami.ingest.read.grid.grib;

import java.util.List;
import java.util.function.Predicate;

/** Names a parameter for the user: always by its numbers, and in words too where it is a common one. */
final class ParameterNames {
    /** The numbers are edition 2's, then WMO's in edition 1, then those of ECMWF's table 128; 0 stands for none. */
    private record Known(String words, String edition2, int wmo, int ecmwf) {}

    private static final List<Known> KNOWN = List.of(
            new Known("temperature", "0.0.0", 11, 130),
            new Known("2 m temperature", "", 0, 167),
            new Known("dew point", "0.0.6", 17, 168),
            new Known("specific humidity", "0.1.0", 51, 133),
            new Known("relative humidity", "0.1.1", 52, 157),
            new Known("precipitation", "0.1.8", 61, 228),
            new Known("vertical velocity", "0.2.8", 39, 135),
            new Known("vorticity", "0.2.12", 43, 138),
            new Known("divergence", "0.2.13", 44, 155),
            new Known("gust", "0.2.22", 0, 49),
            new Known("pressure", "0.3.0", 1, 134),
            new Known("sea level pressure", "0.3.1", 2, 151),
            new Known("geopotential", "0.3.4", 6, 129),
            new Known("geopotential height", "0.3.5", 7, 156),
            new Known("cloud cover", "0.6.1", 71, 164),
            new Known("wave height", "10.0.3", 100, 0),
            new Known("eastward current", "10.1.2", 49, 0),
            new Known("northward current", "10.1.3", 50, 0));

    private ParameterNames() {}

    static String ofEdition2(int discipline, int category, int number) {
        String numbers = discipline + "." + category + "." + number;
        return named("parameter " + numbers, known -> known.edition2.equals(numbers));
    }

    static String ofEdition1(Origin origin, int table, int number) {
        boolean wmo = Parameter.followsWmo(origin, table);
        boolean ecmwf = origin.usesEcmwfTables() && table == 128;
        return named(
                "parameter " + number + " of " + (table < 128 ? "" : "centre " + origin.centre() + "'s ") + "table "
                        + table,
                known -> number != 0 && (wmo ? known.wmo == number : ecmwf && known.ecmwf == number));
    }

    private static String named(String numbers, Predicate<Known> matches) {
        for (Known known : KNOWN) {
            if (matches.test(known)) {
                return known.words + " (" + numbers + ")";
            }
        }
        return numbers;
    }
}
