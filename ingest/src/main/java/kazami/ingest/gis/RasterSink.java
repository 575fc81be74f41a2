package kazami.ingest.gis;

import java.io.IOException;
import java.util.Locale;
import kazami.analysis.Refusal;

/** Takes a raster in bands of whole rows, so that none has to fit in memory. */
public interface RasterSink {
    /** A reader keeps a band to about this many cells. */
    int BAND_CELLS = 1 << 22;
    /** A wider raster's row would itself be a large band. */
    int WIDEST = 500_000;

    /** Starts a file's raster. It refuses one past the limits, before any value is read. */
    void start(RasterGrid grid, long rows, long columns);

    /** Takes whole rows from {@code row} southward. Values are in metres, NaN is none, and the array may be changed. */
    void band(int row, float[] values) throws IOException;

    /** Hears which way the values rise, where the file says. */
    void stated(Positive positive);

    /** Returns the metres in a unit that a file names, or refuses one that is no length. */
    static double metresIn(String unit) {
        String word = unit.strip().toLowerCase(Locale.ROOT);
        if (word.matches("(us.?survey.?)?(ft|foot|feet)")) {
            return 0.3048;
        }
        if (!word.matches("|1|unknown|(m|gpm|met(er|re)s?)\\b.*")) {
            throw Refusal.unusable(
                    "its values are in '" + unit + "', and a depth or an elevation is in metres or feet.");
        }
        return 1;
    }
}
