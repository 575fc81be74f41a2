package kazami.ingest.netcdf;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.field.Field.Variable;
import kazami.ingest.grid.Level;
import org.jspecify.annotations.Nullable;

/**
 * What a NetCDF variable holds, from CF's standard names, else from the names that ERA5, MERRA-2, NCEP and wgrib2 use.
 *
 * @param factor to the variable's own unit
 * @param gridRelative whether the wind is along the grid's rows and columns rather than east and north
 */
record Meaning(Variable variable, double factor, boolean gridRelative) {
    private static final double GRAVITY = 9.80665;
    private static final Pattern WIND_STANDARD =
            Pattern.compile("(?:\\d+-meter_|grid_)?(eastward|northward|x|y)_wind(?:_at_\\w+)?");
    private static final Pattern WIND_NAME =
            Pattern.compile("(?:\\d+)?([uv])(?:\\d+m?|as|a\\d*m?|wnd|_?wind\\w*|grd_.*|-component_of_wind.*)?");
    private static final Pattern PRESSURE = Pattern.compile("(?<![\\d.-])(\\d{1,4}) ?(hpa|mb)\\b");
    private static final Pattern HEIGHT =
            Pattern.compile("(?<![\\d.])(\\d{1,4}(?:\\.\\d+)?)[ -]?(m|met(er|re)s?)(aboveground|\\b(?!/| s-))");

    static Optional<Meaning> of(Var var) {
        String component = windComponent(var);
        if (!component.isEmpty()) {
            boolean gridRelative = var.standardName().matches("(grid_.*|[xy]_wind)");
            return Optional.of(new Meaning(
                    component.matches("u|x|eastward") ? Variable.U : Variable.V, metresPerSecond(var), gridRelative));
        }
        boolean geopotential = var.units().matches("m(\\*\\*|\\^|\\+)?2.*s.*2");
        double toMetres = geopotential ? 1 / GRAVITY : metresIn(var.units()) > 0 ? metresIn(var.units()) : 1;
        if (var.standardName().matches("surface_altitude|surface_geopotential(_height)?")
                || var.isNamed("orog|phis|hgt_surface")) {
            return Optional.of(new Meaning(Variable.TERRAIN, toMetres, false));
        }
        if (var.standardName().matches("geopotential(_height)?")
                || (var.isNamed("z|gh|zg|hgt(_\\d+mb)?|h\\d{3,4}") && var.shape().length > 1)) {
            return Optional.of(new Meaning(Variable.LEVEL_HEIGHT, toMetres, false));
        }
        if (var.standardName().matches("land_binary_mask|land_area_fraction") || var.isNamed("lsm|land_surface")) {
            return Optional.of(new Meaning(Variable.LAND, var.units().equals("%") ? 0.01 : 1, false));
        }
        return Optional.empty();
    }

    /** Empty for anything but the plain wind: not a current, a stress, a gust or a neutral wind. */
    private static String windComponent(Var var) {
        if (var.description().matches(".*(neutral|gust|stress|water|current|shear|anomaly|tendency|maximum).*")) {
            return "";
        }
        Matcher standard = WIND_STANDARD.matcher(var.standardName());
        if (standard.matches()) {
            return standard.group(1);
        }
        Matcher name = WIND_NAME.matcher(var.name().toLowerCase(Locale.ROOT));
        boolean saysWind = var.description().contains("wind")
                || (var.description().isBlank() && var.name().length() > 1);
        return name.matches() && saysWind ? name.group(1) : "";
    }

    private static double metresPerSecond(Var var) {
        String units = var.units().replaceAll("[ .*^]", "");
        if (units.matches("|(m|met(er|re)s?)(/|per)?s(ec(ond)?)?(-1)?")) {
            return 1;
        }
        if (units.matches("knots?|kts?|kn")) {
            return 1852.0 / 3600;
        }
        if (units.matches("km/hr?|kmhr?-1|cm/s|cms-1")) {
            return units.startsWith("k") ? 1 / 3.6 : 0.01;
        }
        throw Refusal.unusable("its " + var.name() + " is in '" + var.units() + "', not m/s, km/h, cm/s or knots.");
    }

    /** The level that the variable's names tell, such as u100, U850 or "10 metre U wind component". */
    static @Nullable Level levelIn(Var var) {
        String text = var.description() + " " + var.attribute("level") + " "
                + var.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        Matcher pressure = PRESSURE.matcher(text);
        if (pressure.find()) {
            return Level.ofHectopascals(Double.parseDouble(pressure.group(1)));
        }
        if (text.contains("sea level") || text.contains("abovemeansealevel")) {
            return Level.GROUND;
        }
        Matcher height = HEIGHT.matcher(text);
        if (height.find()) {
            return Level.ofMetres(Double.parseDouble(height.group(1)));
        }
        String digits = var.name().replaceAll("\\D", "");
        if (digits.isEmpty() || digits.length() > 4) {
            return null;
        }
        // With no unit anywhere, u100 is metres and u850 hectopascals.
        int number = Integer.parseInt(digits);
        return number < 200 ? Level.ofMetres(number) : Level.ofHectopascals(number);
    }

    /** The level that one value of a coordinate stands for; null when the coordinate is no height or pressure. */
    static @Nullable Level levelOf(Var coordinate, double value) {
        if (coordinate.units().matches("hpa|mb|millibars?|mbar|pa")) {
            return Level.ofHectopascals(coordinate.units().equals("pa") ? value / 100 : value);
        }
        double metres = metresIn(coordinate.units());
        if (metres > 0 && !coordinate.standardName().startsWith("projection")) {
            boolean aboveGround = !(coordinate.name() + " " + coordinate.description())
                    .toLowerCase(Locale.ROOT)
                    .matches(".*(altitude|depth|sea.?level|msl).*");
            return aboveGround ? Level.ofMetres(value * metres) : Level.GROUND;
        }
        return null;
    }

    /** NaN for a unit that is no length. */
    private static double metresIn(String unit) {
        if (unit.matches("m|met(er|re)s?")) {
            return 1;
        }
        return unit.matches("km|kilomet(er|re)s?") ? 1000 : unit.matches("ft|feet|foot") ? 0.3048 : Double.NaN;
    }
}
