package kazami.ingest.records;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.LongSummaryStatistics;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;

/** RSMC Tokyo's best tracks of tropical cyclones. */
public record BestTracks(List<Storm> storms) {
    public static final double NEAR_KM = 500;
    // Distances to a centre are usually stated on a sphere of 6,371 km, and Kazami's is JMA's 6,371.229.
    private static final double SPHERES = 6371 / 6371.229;

    /** {@code id} is the year's last two digits and the storm's number. */
    public record Storm(String id, String name, List<Fix> fixes) {}

    /** One analysis of a centre. The pressure is in hPa, and the highest sustained wind in knots, or 0 where none is given. */
    public record Fix(long second, double lat, double lon, int pressure, int knots) {
        public double kmTo(Position place) {
            return SPHERES * Sphere.distanceKm(lat, lon, place.lat(), place.lon());
        }
    }

    /** Returns the whole years that it covers. A file that ends before November does not cover its last. */
    public Period years() {
        LongSummaryStatistics times = storms.stream()
                .flatMap(storm -> storm.fixes.stream())
                .mapToLong(Fix::second)
                .summaryStatistics();
        OffsetDateTime last = Instant.ofEpochSecond(times.getMax()).atOffset(ZoneOffset.UTC);
        return new Period(
                start(Instant.ofEpochSecond(times.getMin())
                        .atOffset(ZoneOffset.UTC)
                        .getYear()),
                start(last.getYear() + (last.getMonthValue() >= 11 ? 1 : 0)));
    }

    private static long start(int year) {
        return LocalDate.of(year, 1, 1).atStartOfDay(ZoneOffset.UTC).toEpochSecond();
    }

    /** Returns the rising times at which a centre lay within 500 km. */
    public long[] timesNear(Position place) {
        return storms.stream()
                .flatMap(storm -> storm.fixes.stream())
                .filter(fix -> fix.kmTo(place) <= NEAR_KM)
                .mapToLong(Fix::second)
                .sorted()
                .distinct()
                .toArray();
    }
}
