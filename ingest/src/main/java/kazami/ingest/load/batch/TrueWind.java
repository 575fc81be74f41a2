package kazami.ingest.load.batch;

import java.io.IOException;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.WindPart;

/** Wind toward true east and north, m/s, one value a cell: the form in which all wind is stored. */
public record TrueWind(float[] u, float[] v) {
    /**
     * Makes the wind from its two decoded halves, of which {@code first} is the U or the speed. The arrays are not
     * changed.
     */
    public static TrueWind of(Field first, float[] firstValues, float[] secondValues) throws IOException {
        TrueWind wind = first.variable() == Field.Variable.SPEED
                ? ofSpeedDirection(firstValues, secondValues)
                : new TrueWind(firstValues, secondValues);
        return first.turn() == null ? wind : wind.turned(first.turn().read());
    }

    private static TrueWind ofSpeedDirection(float[] speed, float[] direction) {
        TrueWind wind = new TrueWind(new float[speed.length], new float[speed.length]);
        for (int cell = 0; cell < speed.length; cell++) {
            wind.u[cell] = (float) WindPart.U.of(speed[cell], direction[cell]);
            wind.v[cell] = (float) WindPart.V.of(speed[cell], direction[cell]);
        }
        return wind;
    }

    private TrueWind turned(float[] angles) {
        TrueWind wind = new TrueWind(new float[u.length], new float[u.length]);
        for (int cell = 0; cell < u.length; cell++) {
            double cosine = Math.cos(angles[cell]);
            double sine = Math.sin(angles[cell]);
            wind.u[cell] = (float) (u[cell] * cosine - v[cell] * sine);
            wind.v[cell] = (float) (v[cell] * cosine + u[cell] * sine);
        }
        return wind;
    }
}
