package kazami.server.map;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.gis.CoordinateSystem;

/** A coordinate system that maps are drawn in. Here x is always east and y north, whatever its own order. */
public interface Crs {

    /**
     * The world's three; JGD2011 with its nineteen plane zones; UTM zones 51 to 56 of WGS 84, and 51 to 55 of JGD2011; and
     * JGD2000 with its plane zones and its UTM zones.
     */
    List<String> CODES = Stream.concat(
                    Stream.of("EPSG:4326", "CRS:84", "EPSG:3857"),
                    Stream.of(
                                    IntStream.rangeClosed(6668, 6687),
                                    IntStream.rangeClosed(32651, 32656),
                                    IntStream.rangeClosed(6688, 6692),
                                    IntStream.of(4612),
                                    IntStream.rangeClosed(2443, 2461),
                                    IntStream.rangeClosed(3097, 3101))
                            .flatMap(codes -> codes.mapToObj(code -> "EPSG:" + code)))
            .toList();

    /** Whether its authority puts the northward axis first. */
    boolean northFirst();

    /** Turns x and y into longitude and latitude, in place; NaN off the earth. */
    void toLonLat(double[] x, double[] y);

    /** Returns x and y, which are NaN where the system does not reach. */
    double[] fromLonLat(double lon, double lat);

    /** Whether x follows from the longitude alone, and y from the latitude. */
    default boolean isCylindrical() {
        return true;
    }

    /** One of {@link #CODES}. GeoTools takes seconds to start, so the world's systems do without it. */
    static Crs of(String code) {
        return switch (code) {
            case "CRS:84" -> new Geographic(false);
            case "EPSG:4326", "EPSG:6668", "EPSG:4612" -> new Geographic(true);
            case "EPSG:3857" -> new WebMercator();
            // Japan's plane zones count northward first, and UTM eastward.
            default -> new Projected(!code.matches("EPSG:(326..|668[89]|669.|309.|310.)"), CoordinateSystem.of(code));
        };
    }

    record Geographic(boolean northFirst) implements Crs {
        @Override
        public double[] fromLonLat(double lon, double lat) {
            return new double[] {lon, lat};
        }

        @Override
        public void toLonLat(double[] x, double[] y) {
            for (int i = 0; i < y.length; i++) {
                y[i] = Math.abs(y[i]) <= 90 ? y[i] : Double.NaN;
            }
        }
    }
}
