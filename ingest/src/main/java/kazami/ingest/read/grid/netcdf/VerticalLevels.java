package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.ingest.grid.Level;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.FieldScan.Skip;
import kazami.ingest.read.grid.ReadHints;
import org.jspecify.annotations.Nullable;

/** Finds the levels of a variable. Wind is taken to be at 10 m only where the file says nothing against that. */
final class VerticalLevels {
    private static final String MEMBERS = "(?i)number|member|realization|ens(emble)?(_member)?\\d?";
    private static final Pattern PRESSURE = Pattern.compile("(?<![\\d.-])(\\d{1,4}) ?(hpa|mb)\\b");
    private static final Pattern HEIGHT =
            Pattern.compile("(?<![\\d.])(\\d{1,4}(?:\\.\\d+)?)[ -]?(m|met(er|re)s?)(aboveground|\\b(?!/| s-))");
    // This matches u100, 10u and ws_80, but not CDO's var33, nor its u_2 for a second u.
    private static final Pattern NUMBERED =
            Pattern.compile("(?!var\\d|param)(?:[a-z]+_?(?=\\d\\d)|[a-z]*)(\\d{1,4})[a-z]*");
    private static final Pattern OTHER_SURFACE = Pattern.compile(
            "sigma|hybrid|hybl|\\b[uv]lml\\b|model.?l(ev|ay)|lowest|tropopause|boundary.?layer|max(imum)?.?wind|isobaric|isbl|pressure.?level|isentropic|potential.?vort"
                    + "|sea.?level|altitude|\\bml\\b|general.?vertical|level \\d|\\blayer\\b");
    private static final String MODEL_LEVELS =
            "(model_?)?lev(el)?s?_?\\d*|model_level_number|hybrid\\d*|sigma\\d*|eta|bottom_top|ml|generalverticallayer|theta|lv_.*";

    /**
     * @param chosen the indices that pick it out along the dimensions that are not space or time
     * @param assumed whether the file left its height open
     */
    record Found(Level level, Map<String, Integer> chosen, boolean assumed) {}

    private final List<NetcdfVariable> all;
    private final ReadHints hints;
    private final FieldScan scan;
    private final boolean rish;

    VerticalLevels(List<NetcdfVariable> all, ReadHints hints, FieldScan scan, boolean rish) {
        this.all = all;
        this.hints = hints;
        this.scan = scan;
        this.rish = rish;
    }

    /** {@code others} are its dimensions that are not space or time. Where it has no level to keep, the scan is told why. */
    List<Found> levels(NetcdfVariable var, List<String> others, boolean wind) throws IOException {
        List<Found> levels = new ArrayList<>();
        for (String dimension : others) {
            Optional<NetcdfVariable> axis = all.stream()
                    .filter(other -> other.dimensions().equals(List.of(dimension)) && levelOf(other, 1) != null)
                    // A hybrid level's coefficient is in Pa too.
                    .filter(other -> !other.isNamed("ap?\\d?|hya[mi]"))
                    .findFirst();
            int length = var.shape()[var.dimensions().indexOf(dimension)];
            if (axis.isPresent()) {
                double[] values = axis.get().values();
                for (int i = 0; i < length; i++) {
                    levels.add(new Found(
                            Objects.requireNonNull(levelOf(axis.get(), values[i])), Map.of(dimension, i), false));
                }
            } else if (length > 1 && dimension.matches(MEMBERS)) {
                scan.warn("Of the ensemble members along '" + dimension + "', the first was taken.");
            } else if (length > 1) {
                scan.skip(
                        wind
                                ? new Skip("wind along '" + dimension + "', which is not a height or a pressure", false)
                                : Skip.NOT_WIND);
                return List.of();
            }
        }
        // MET Norway puts the 10 m wind of some files on a "surface" axis of 0 m.
        boolean open = levels.isEmpty()
                || (wind && levels.size() == 1 && levels.get(0).level().equals(Level.GROUND));
        return open ? sole(var, others, wind) : levels;
    }

    private List<Found> sole(NetcdfVariable var, List<String> others, boolean wind) throws IOException {
        List<String> listed = List.of(var.attribute("coordinates").split(" +", -1));
        List<NetcdfVariable> scalars = all.stream()
                .filter(other -> other.variable().getSize() == 1)
                .filter(other -> listed.contains(other.name().toLowerCase(Locale.ROOT))
                        || others.contains(other.name())
                        || other.isNamed("height|level|plev|pressure_level|p"))
                .toList();
        // xarray lists every scalar coordinate of a file on each variable, so a level in the name is preferred.
        Level level = levelIn(var);
        Matcher digits = NUMBERED.matcher(var.name().toLowerCase(Locale.ROOT));
        if (wind
                && level != null
                && level.value() > 0
                && digits.matches()
                && Integer.parseInt(digits.group(1)) >= 10
                && Integer.parseInt(digits.group(1)) != Math.round(level.value())) {
            scan.warn("The attributes of " + var.name() + " put it at " + level
                    + ", where it was stored, though its name has another number. If they are stale, remove them.");
        }
        for (NetcdfVariable other : scalars) {
            Level own = levelOf(other, other.values()[0]);
            level = level == null && !Level.GROUND.equals(own) ? own : level;
        }
        if (level != null || !wind) {
            return List.of(new Found(Objects.requireNonNullElse(level, Level.GROUND), Map.of(), false));
        }
        if (hints.height() != null) {
            return List.of(new Found(Level.ofMetres(hints.height()), Map.of(), true));
        }
        Optional<String> surface = otherSurface(var, others, scalars);
        if (surface.isPresent()) {
            scan.skip(new Skip(
                    "wind on a level that is no height above ground (" + surface.get()
                            + "; if you know its height, give --height)",
                    false));
            return List.of();
        }
        return List.of(new Found(Level.ofMetres(10), Map.of(), !var.isNamed("sfcwind") && !rish));
    }

    /** The words by which the file says that a variable is not near the ground. */
    private static Optional<String> otherSurface(
            NetcdfVariable var, List<String> others, List<NetcdfVariable> scalars) {
        String type = var.attribute("GRIB_typeOfLevel");
        if (!type.matches("|surface|heightaboveground")) {
            return Optional.of(type);
        }
        Matcher words = OTHER_SURFACE.matcher(textOf(var));
        if (words.find()) {
            return Optional.of(words.group());
        }
        return Stream.concat(
                        others.stream()
                                .filter(name -> name.toLowerCase(Locale.ROOT).matches(MODEL_LEVELS)),
                        scalars.stream()
                                .filter(other -> other.isNamed(MODEL_LEVELS)
                                        || other.standardName()
                                                .matches("atmosphere_.*|model_level_number|air_potential_temperature")
                                        || isAltitude(other))
                                .map(NetcdfVariable::name))
                .findFirst()
                // wgrib2 and THREDDS end a name with its level.
                .or(() -> Optional.of(var.name())
                        .filter(name -> name.matches(
                                "(?i)([uv]grd_|.*component_of_wind_)(?!.*(surface|sfc|above_?ground|htgl|_l103_)).*")));
    }

    private static String textOf(NetcdfVariable var) {
        return String.join(
                " ",
                var.description(),
                var.attribute("level"),
                var.attribute("level_type"),
                var.attribute("level_desc"),
                var.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    /** The level that the variable's names tell, such as u100, U850 or "10 metre U wind component". */
    private static @Nullable Level levelIn(NetcdfVariable var) {
        String text = textOf(var);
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
        // NCL gives a lone level as a number, and its kind in the name or in level_type.
        double level = var.number("level", var.number("GRIB_level"));
        if (level > 0
                && (text + var.attribute("GRIB_typeOfLevel"))
                        .matches("(?s).*(htgl| l103 |height level above ground|heightaboveground).*")) {
            return Level.ofMetres(level);
        }
        if (level > 0 && (text + var.attribute("GRIB_typeOfLevel")).matches("(?s).*(isbl| l100 |isobaric).*")) {
            return Level.ofHectopascals(level > 1100 ? level / 100 : level);
        }
        // CMIP's near-surface wind is at 10 m, whatever height a merge has left beside it.
        Integer coded = var.isNamed("[uv]as") ? Integer.valueOf(10) : VariableRole.heightOfCode(var);
        Matcher digits = NUMBERED.matcher(var.name().toLowerCase(Locale.ROOT));
        if (coded == null && (!digits.matches() || OTHER_SURFACE.matcher(text).find())) {
            return null;
        }
        // With no unit anywhere, u100 is metres and u850 hectopascals.
        int number = coded != null ? coded : Integer.parseInt(digits.group(1));
        return number < 200 ? Level.ofMetres(number) : Level.ofHectopascals(number);
    }

    /** The level that one value of a coordinate stands for; null when the coordinate is no height or pressure. */
    private static @Nullable Level levelOf(NetcdfVariable coordinate, double value) {
        String units = !coordinate.units().isEmpty()
                ? coordinate.units()
                : coordinate.isNamed("height|heightaboveground")
                        ? "m"
                        : coordinate.isNamed("isobaricinhpa") ? "hpa" : "";
        if (units.matches("hpa|mb|millibars?|mbar|pa|hectopascals?")) {
            boolean layer = coordinate.description().matches("(?s).*(difference|layer).*")
                    || coordinate.isNamed("pressure_difference.*|pressurefromground.*");
            return layer ? Level.GROUND : Level.ofHectopascals(units.equals("pa") ? value / 100 : value);
        }
        double metres = VariableRole.metresIn(units);
        if (metres > 0 && !coordinate.standardName().startsWith("projection")) {
            return isAltitude(coordinate) ? Level.GROUND : Level.ofMetres(value * metres);
        }
        return null;
    }

    private static boolean isAltitude(NetcdfVariable coordinate) {
        return (coordinate.name() + " " + coordinate.description())
                .toLowerCase(Locale.ROOT)
                .matches("(?s).*(altitude|depth|sea.?level|msl|abovesea|pressure.?(difference|fromground)).*");
    }
}
