package kazami.server.map;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A coordinate system that maps are drawn in. Here x is always east and y north, whatever its own order. */
public interface Crs {
    Crs LON_LAT = new Geographic(false);
    Crs LAT_LON = new Geographic(true);
    Crs WEB_MERCATOR = new WebMercator();

    /** The world's three, then JGD2011, its nineteen plane zones, and UTM zones 51 to 56. */
    List<String> CODES = Stream.concat(
                    Stream.of("EPSG:4326", "CRS:84", "EPSG:3857"),
                    IntStream.concat(IntStream.rangeClosed(6668, 6687), IntStream.rangeClosed(32651, 32656))
                            .mapToObj(code -> "EPSG:" + code))
            .toList();

    /** Whether its authority puts the northward axis first. */
    boolean northFirst();

    /** Turns x and y into longitude and latitude, in place; NaN off the earth. */
    void toLonLat(double[] x, double[] y);

    /** One of {@link #CODES}. GeoTools takes seconds to start, so the world's systems do without it. */
    static Crs of(String code) {
        return switch (code) {
            case "CRS:84" -> LON_LAT;
            case "EPSG:4326", "EPSG:6668" -> LAT_LON;
            case "EPSG:3857" -> WEB_MERCATOR;
            default -> Projected.of(code);
        };
    }

    record Geographic(boolean northFirst) implements Crs {
        @Override
        public void toLonLat(double[] x, double[] y) {
            for (int i = 0; i < y.length; i++) {
                y[i] = Math.abs(y[i]) <= 90 ? y[i] : Double.NaN;
            }
        }
    }
}
