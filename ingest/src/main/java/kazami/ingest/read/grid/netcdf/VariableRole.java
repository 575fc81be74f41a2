package kazami.ingest.read.grid.netcdf;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Field.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What a NetCDF variable holds, from CF's standard names, else from the names that its makers and converters use.
 *
 * @param factor the factor from the file's unit to the variable's own
 * @param shift added after the factor: half a turn, for a direction that the wind blows to
 */
record VariableRole(Variable variable, double factor, double shift) {
    private static final double GRAVITY = 9.80665;
    private static final Pattern OTHER_THAN_WIND =
            Pattern.compile("neutral|gust|stress|water|current|shear|anomaly|tendency|maximum");
    // These count only where no standard name says that the variable is a component of the wind.
    private static final Pattern MADE_OF_WIND = Pattern.compile(
            "minimum|(?<!\\d[ -]?)\\b(max|min|std|sd)\\b|deviation|variance|flux|square|product|error|uncertaint|bias|increment|geostrophic|storm"
                    + "|wave|swell|friction|vertical (wind|velocity|speed)|upward|percentile|spread|flag|number of");
    private static final Pattern WIND_STANDARD =
            Pattern.compile("(?:\\d+-meter_|grid_)?(eastward|northward|x|y)_wind(?:_at_\\w+)?");
    private static final Pattern WIND_NAME = Pattern.compile(
            "(?:\\d+|(?:air|wi?nd)_?|var_\\d*)?([uv]|[xy](?=_wind))(?:_?\\d+m?|as|a\\d*m?|wnd|lml|_?wind\\w*|_?grd.*|_gds\\d.*|-component_of_wind.*)?");
    private static final Pattern WIND_WORDS = Pattern.compile(
            "\\b([uv])[- ](?:component of (?:the )?wind|wind\\b)|\\b(eastward|zonal|northward|meridional) (?:component of )?(?:near-surface |\\d+ ?m |surface )?wind");
    private static final String SPEED_UNITS = "(m|met(er|re)s?)(/|per)?s(ec(ond)?)?(-1)?";
    // GRIB1's table and code, as CDO leaves them where it has no name, with the height that the code itself stands for.
    private static final Map<String, Integer> HEIGHT_OF_CODE =
            Map.of("128/165", 10, "128/166", 10, "228/246", 100, "228/247", 100);

    static Optional<VariableRole> of(NetcdfVariable var, Map<Variable, String> named) {
        Optional<Variable> wind = named.isEmpty()
                ? Optional.ofNullable(windIn(var))
                : named.keySet().stream()
                        .filter(half -> var.name().equalsIgnoreCase(named.get(half)))
                        .findFirst();
        if (wind.isPresent()) {
            return Optional.of(
                    wind.get() == Variable.DIRECTION
                            ? direction(var)
                            : new VariableRole(wind.get(), metresPerSecond(var), 0));
        }
        boolean geopotential = var.units().matches("m(\\*\\*|\\^|\\+)?2.*s.*2");
        double toMetres = geopotential ? 1 / GRAVITY : metresIn(var.units()) > 0 ? metresIn(var.units()) : 1;
        if (var.standardName().matches("surface_altitude|surface_geopotential(_height)?")
                || var.isNamed("orog|phis|hgt_surface|geopotential_height_surface")) {
            return Optional.of(new VariableRole(Variable.TERRAIN, toMetres, 0));
        }
        if (var.standardName().matches("geopotential(_height)?")
                || (var.isNamed("z|gh|zg|hgt(_\\d+mb|-pres-.*|_gds\\d_isbl)?|h\\d{3,4}|geopotential_height_isobaric")
                        && var.shape().length > 1)) {
            return Optional.of(new VariableRole(Variable.LEVEL_HEIGHT, toMetres, 0));
        }
        // Ocean models keep the name for a mask in which 1 is water.
        boolean inverted = (var.attribute("option_0") + var.attribute("flag_meanings")).startsWith("land");
        if ((var.standardName().matches("land_binary_mask|land_area_fraction") || isWeatherModelsMask(var))
                && !inverted) {
            return Optional.of(new VariableRole(Variable.LAND, var.units().equals("%") ? 0.01 : 1, 0));
        }
        return Optional.empty();
    }

    /** Whether it has ECMWF's or wgrib2's name for a land mask, which may come in a file of its own. */
    static boolean isWeatherModelsMask(NetcdfVariable var) {
        return var.isNamed("lsm|land_surface");
    }

    /**
     * Returns which half of the wind a variable is. It returns null for anything else, such as a current, a stress, a
     * gust or a neutral wind.
     */
    private static @Nullable Variable windIn(NetcdfVariable var) {
        String words = var.description() + " " + var.attribute("description");
        String name = var.name().toLowerCase(Locale.ROOT);
        if (OTHER_THAN_WIND.matcher(words).find() && !words.matches("(?s).*wind.* (over|above) (the )?water.*")) {
            return null;
        }
        Matcher standard = WIND_STANDARD.matcher(var.standardName());
        if (!standard.matches()
                && MADE_OF_WIND.matcher(words + " " + name.replace('_', ' ')).find()) {
            return null;
        }
        Matcher byName = WIND_NAME.matcher(name);
        Matcher byWords = WIND_WORDS.matcher(words);
        boolean saysWind = words.contains("wind") || (var.description().isBlank() && name.length() > 1);
        boolean mayBeSpeed = plainUnits(var).matches("|knots?|kts?|kn|km/hr?|kmhr?-1|" + SPEED_UNITS);
        String axis = standard.matches()
                ? standard.group(1)
                : byName.matches() && saysWind
                        ? byName.group(1)
                        : byWords.find() && mayBeSpeed
                                ? Objects.requireNonNullElse(byWords.group(1), byWords.group(2))
                                : axisOfCode(var);
        if (!axis.isEmpty()) {
            return axis.matches("u|x|eastward|zonal") ? Variable.U : Variable.V;
        }
        if (OTHER_THAN_WIND.matcher(name.replace('_', ' ')).find()) {
            return null;
        }
        if (mayBeSpeed
                && (words.matches("(?s).*wind ?speed.*")
                        || (var.description().isBlank() && name.matches("(ws|wspd|wind_?speed|si)_?\\d*m?")))) {
            return Variable.SPEED;
        }
        boolean direction = words.matches("(?s).*(wind (from |to )?direction|direction (of|from which) (the )?wind).*")
                || (var.description().isBlank() && name.matches("(wd|wdir|wind_?dir(ection)?)_?\\d*m?"));
        return direction && var.units().matches("|1|deg.*|°|rad.*") ? Variable.DIRECTION : null;
    }

    private static String code(NetcdfVariable var) {
        return var.attribute("table") + "/"
                + (var.isNamed("var\\d+") ? var.name().substring(3) : var.attribute("code"));
    }

    /** Tables 1 to 3 are WMO's, and 200 is JMA's. */
    private static String axisOfCode(NetcdfVariable var) {
        String code = code(var);
        return code.matches("([123]|200)/33|128/(131|165)|228/246")
                ? "u"
                : code.matches("([123]|200)/34|128/(132|166)|228/247") ? "v" : "";
    }

    static @Nullable Integer heightOfCode(NetcdfVariable var) {
        return HEIGHT_OF_CODE.get(code(var));
    }

    private static VariableRole direction(NetcdfVariable var) {
        boolean toward = var.description().matches("(?s).*(\\bto direction|direction to\\b|toward|oceanographic).*");
        return new VariableRole(
                Variable.DIRECTION, var.units().startsWith("rad") ? 180 / Math.PI : 1, toward ? 180 : 0);
    }

    private static String plainUnits(NetcdfVariable var) {
        return var.units().replaceAll("[ .*^]", "");
    }

    private static double metresPerSecond(NetcdfVariable var) {
        String units = plainUnits(var);
        if (units.matches("|" + SPEED_UNITS)) {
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

    /** Returns the metres in a unit, or NaN for a unit that is not a length. */
    static double metresIn(String unit) {
        if (unit.matches("m|met(er|re)s?")) {
            return 1;
        }
        return unit.matches("km|kilomet(er|re)s?") ? 1000 : unit.matches("ft|feet|foot") ? 0.3048 : Double.NaN;
    }
}
