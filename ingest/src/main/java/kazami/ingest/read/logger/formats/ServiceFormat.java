package kazami.ingest.read.logger.formats;

import java.time.ZoneOffset;
import java.util.Map;
import java.util.regex.Pattern;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Sourced;

/**
 * A weather service whose files are in UTC, and whose titles are codes that only its own manual explains.
 *
 * @param titles matches its row of titles
 * @param unit of its speeds
 * @param codes a title in plain words for each code
 */
record ServiceFormat(String name, Pattern titles, Unit unit, Map<String, String> codes) implements LoggerFormat {
    /** NOAA's National Data Buoy Center. */
    static final ServiceFormat NDBC = new ServiceFormat(
            "ndbc",
            Pattern.compile("#?YY(YY)? MM DD hh( mm)? (WDIR|WD|DIR) (WSPD|SPD)\\b.*"),
            Unit.METRES_PER_SECOND,
            Map.of("GDR", "gust direction", "BAR", "pressure", "MWD", "wave direction"));

    /** The Climate Data Center of the Deutscher Wetterdienst. The 10 in its codes is ten minutes. */
    static final ServiceFormat DWD = new ServiceFormat(
            "dwd",
            Pattern.compile("STATIONS_ID +MESS_DATUM +QN.*"),
            Unit.METRES_PER_SECOND,
            Map.of(
                    "F",
                    "speed",
                    "FM",
                    "speed",
                    "FF_10",
                    "speed",
                    "D",
                    "direction",
                    "DD_10",
                    "direction",
                    "FX",
                    "gust",
                    "FX_10",
                    "gust",
                    "DX_10",
                    "gust direction",
                    "TMK",
                    "temperature"));

    /** The Royal Netherlands Meteorological Institute. */
    static final ServiceFormat KNMI = new ServiceFormat(
            "knmi",
            Pattern.compile("#? ?STN +YYYYMMDD +(HH|DDVEC)\\b.*"),
            Unit.TENTH_METRES_PER_SECOND,
            Map.of(
                    "FG",
                    "speed",
                    "FH",
                    "speed",
                    "FF",
                    Title.OTHER,
                    "FHVEC",
                    Title.OTHER,
                    "DDVEC",
                    "direction",
                    "FX",
                    "gust",
                    "FXX",
                    "gust",
                    "FHX",
                    "maximum",
                    "T",
                    "temperature (0.1 °C)",
                    "TG",
                    "temperature (0.1 °C)"));

    @Override
    public boolean recognises(Clues clues) {
        return titles.matcher(clues.header().titles().text()).matches();
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = PlainFormat.dialect(name, clues);
        if (dialect.zone.zone() == null) {
            dialect.zone = StatedZone.of(Sourced.usual(ZoneOffset.UTC));
        }
        dialect.speedUnit = Sourced.usual(unit);
        dialect.meaning = column -> codes.get(clues.header().title(column));
        return dialect;
    }
}
