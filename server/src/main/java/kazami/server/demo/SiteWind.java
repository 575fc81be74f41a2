package kazami.server.demo;

import java.time.Instant;
import java.util.Random;
import kazami.analysis.height.PowerLaw;
import kazami.analysis.series.Directions;

/** The invented truth at a site, every ten minutes: the model's wind, plus what no model catches. */
final class SiteWind {
    private static final int PER_HOUR = 6;

    private final World world;
    private final World.Place place;
    private final double rise;
    private final double[] speed;
    private final double[] direction;
    private final double[] shear;

    SiteWind(World world, World.Place place, Weather weather) {
        this.world = world;
        this.place = place;
        int cell = weather.grid().nearest(place.lat(), place.lon());
        rise = PowerLaw.effectiveHeight(
                0,
                place.elevation(),
                world.terrain(weather.grid().lat(cell), weather.grid().lon(cell)));
        int size = world.hours() * PER_HOUR;
        Random random = random("truth");
        double[][] components = new double[2][size];
        for (int component = 0; component < 2; component++) {
            double[] missed = Noise.swell(random, size, 24);
            double[] gusts = Noise.wander(random, size, 2);
            for (int i = 0; i < size; i++) {
                double share = (i % PER_HOUR + 0.5) / PER_HOUR;
                double model = (1 - share) * weather.wind(component, cell, i / PER_HOUR)
                        + share * weather.wind(component, cell, i / PER_HOUR + 1);
                components[component][i] = model + (rise > 0 ? 0.9 : 1.4) * missed[i] + 0.3 * gusts[i];
            }
        }
        speed = new double[size];
        direction = new double[size];
        shear = Noise.wander(random, size, 36);
        for (int i = 0; i < size; i++) {
            speed[i] = StrictMath.hypot(components[0][i], components[1][i]);
            direction[i] = Directions.ofUv(components[0][i], components[1][i]);
        }
    }

    /** A stream of its own for each use, so that one instrument's errors never shift another's. */
    Random random(String use) {
        return new Random(world.seed() + 31L * place.id().hashCode() + use.hashCode());
    }

    int size() {
        return speed.length;
    }

    /** The end of a record's ten minutes. */
    Instant end(int record) {
        return world.start().plusSeconds(600L * (record + 1));
    }

    double winter(int record) {
        return Weather.winter((double) record / PER_HOUR);
    }

    double speed(int record, double height) {
        return speed[record] * StrictMath.pow((height + rise) / 10, place.exponent() + 0.02 * shear[record]);
    }

    double direction(int record) {
        return direction[record];
    }

    double std(double meanSpeed, Random random) {
        return (0.2 + place.turbulence() * meanSpeed) * StrictMath.exp(0.18 * random.nextGaussian());
    }
}
