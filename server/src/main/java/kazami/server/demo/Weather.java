package kazami.server.demo;

import java.util.Random;
import kazami.ingest.grid.Grid;

/**
 * Invented 10 m wind: a north-westerly monsoon in winter and a weak southerly in summer, with weather that drifts
 * east, slowed over land and quickened on hills and on summer afternoons.
 */
final class Weather {
    private static final double HOURS_PER_YEAR = 8760;
    private static final double COLDEST_HOUR = 15 * 24;
    private static final double HOURS_PER_DEGREE_EAST = 2.5;
    // Room for the drift across the window.
    private static final int SPARE_HOURS = 48;

    private final Grid grid;
    private final double[][] weather = new double[4][];
    private final double[] winter;
    private final double[] afternoon;
    private final double[] delay;
    private final double[] tilt;
    private final double[] land;
    private final double[] exposure;

    Weather(World world, Grid grid) {
        this.grid = grid;
        Random random = new Random(world.seed());
        int hours = world.hours() + SPARE_HOURS;
        for (int i = 0; i < weather.length; i++) {
            weather[i] = Noise.swell(random, hours, i < 2 ? 26 : 9);
        }
        winter = new double[hours];
        afternoon = new double[hours];
        for (int hour = 0; hour < hours; hour++) {
            winter[hour] = winter(hour);
            // Hour 0 is midnight in Japan.
            afternoon[hour] = StrictMath.cos(2 * Math.PI * (hour - 14) / 24);
        }
        delay = new double[grid.cells()];
        tilt = new double[grid.cells()];
        land = new double[grid.cells()];
        exposure = new double[grid.cells()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            double lat = grid.lat(cell);
            double lon = grid.lon(cell);
            delay[cell] = HOURS_PER_DEGREE_EAST
                    * (world.window().east() - lon + 0.4 * (world.window().north() - lat) + 1);
            tilt[cell] = StrictMath.sin(1.3 * lat + 0.5 * lon);
            land[cell] = 0.5 * World.landShare(lat, lon, 0.025)
                    + 0.3 * World.landShare(lat, lon, 0.1)
                    + 0.2 * World.landShare(lat, lon - 0.25, 0.25);
            exposure[cell] = 1 - 0.58 * land[cell] + 0.2 * world.terrain(lat, lon) / 1000;
        }
    }

    /** Returns how wintry an hour is, from 1 in mid-January to 0 in mid-July. */
    static double winter(double hour) {
        return 0.5 + 0.5 * StrictMath.cos(2 * Math.PI * (hour - COLDEST_HOUR) / HOURS_PER_YEAR);
    }

    Grid grid() {
        return grid;
    }

    /** Component 0 is toward the east and 1 toward the north, m/s; {@code hour} counts from the demo's start. */
    double wind(int component, int cell, int hour) {
        double season = winter[hour];
        double monsoon = component == 0 ? 0.3 + 6.6 * season * season : 1.8 - 5.8 * season * season;
        double when = hour + delay[cell];
        double passing =
                Noise.at(weather[component], when) + 0.35 * tilt[cell] * Noise.at(weather[2 + component], when);
        double daily = 1 + land[cell] * (0.28 - 0.18 * season) * afternoon[hour];
        return (monsoon + (3.7 + 1.2 * season) * passing) * exposure[cell] * daily;
    }
}
