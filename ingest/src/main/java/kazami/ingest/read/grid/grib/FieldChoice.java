package kazami.ingest.read.grid.grib;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Level;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.FieldScan.Skip;
import org.jspecify.annotations.Nullable;

/** Chooses which of one file's fields to store, and at what level. Some choices depend on what else the file holds. */
final class FieldChoice {
    private static final double SURFACE_WIND_METRES = 10;
    private static final Skip BESIDE_COMPONENTS = new Skip("wind speeds or directions beside U and V", false);
    private static final Skip LONE_HALF = new Skip("wind speeds without a direction, or the reverse", false);

    /** A field to store. Terrain and land fraction have the ground for their level. */
    record Chosen(GribField field, Parameter parameter, Variable variable, Level level, GribTime time) {}

    private record Candidate(GribField field, Parameter parameter, Variable variable, GribLevel level, GribTime time) {}

    private record Slot(Variable variable, Level level, GribTime time) {}

    private final @Nullable Double height;
    private final FieldScan scan;

    private FieldChoice(@Nullable Double height, FieldScan scan) {
        this.height = height;
        this.scan = scan;
    }

    /**
     * Tells the scan what was left and what was assumed.
     *
     * @param height the height in m that the user gave for wind whose level has none
     */
    static List<Chosen> of(List<GribField> fields, @Nullable Double height, FieldScan scan) {
        FieldChoice choice = new FieldChoice(height, scan);
        List<Candidate> candidates = new ArrayList<>();
        for (GribField field : fields) {
            Candidate candidate = choice.candidate(field);
            if (candidate != null) {
                candidates.add(candidate);
            }
        }
        return choice.readable(choice.withoutSpares(choice.levelled(candidates)));
    }

    private @Nullable Candidate candidate(GribField field) {
        Parameter parameter = field.parameter();
        Skip skip = parameter == null ? Skip.NOT_WIND : field.notPlain();
        if (parameter != null && skip == null) {
            GribLevel level = parameter.metres() > 0 ? GribLevel.ofMetres(parameter.metres()) : field.level();
            Variable variable = parameter.variable(level);
            GribTime time = variable == null ? null : field.time();
            if (variable != null && time != null) {
                return new Candidate(field, parameter, variable, level, time);
            }
            skip = variable == null ? Skip.NOT_WIND : field.untimed();
        }
        leave(field, parameter, skip);
        return null;
    }

    /** Leaves a field out. The reason is reported only if the field is wind. */
    private void leave(GribField field, @Nullable Parameter parameter, @Nullable Skip reason) {
        if (parameter != null && parameter.isWind() && reason != null) {
            scan.skip(reason);
        } else {
            scan.skip(Skip.NOT_WIND);
            scan.sawOther(field.name());
        }
    }

    private List<Chosen> levelled(List<Candidate> candidates) {
        Set<GribLevel> windLevels = candidates.stream()
                .filter(candidate -> candidate.variable.wind())
                .map(Candidate::level)
                .collect(Collectors.toSet());
        List<GribLevel> unplaced =
                windLevels.stream().filter(level -> level.level() == null).toList();
        Level given = Level.ofMetres(height == null ? SURFACE_WIND_METRES : height);
        GribLevel placed = windLevels.contains(GribLevel.ofMetres(given.value())) ? null : toPlace(unplaced);
        if (placed != null) {
            scan.warn(
                    height == null
                            ? "its wind is at \"surface\", and was taken to be at 10 m. --height gives another."
                            : "its wind at " + placed.name() + " was stored at " + given + ", as --height says.");
        }
        boolean onlyUnplaced = placed == null && unplaced.size() == windLevels.size();
        List<Chosen> chosen = new ArrayList<>();
        for (Candidate each : candidates) {
            Level level = each.variable.fixed() ? Level.GROUND : each.level.equals(placed) ? given : each.level.level();
            if (level != null && (each.variable.fixed() || level.kept())) {
                chosen.add(new Chosen(each.field, each.parameter, each.variable, level, each.time));
            } else {
                leave(each.field, each.parameter, onlyUnplaced ? withAdvice(unplaced) : Skip.OTHER_LEVEL);
            }
        }
        return chosen;
    }

    /** Returns the one level without a height whose wind is stored nevertheless, or null. */
    private @Nullable GribLevel toPlace(List<GribLevel> unplaced) {
        if (unplaced.contains(GribLevel.SURFACE)) {
            return GribLevel.SURFACE;
        }
        return height != null && unplaced.size() == 1 ? unplaced.get(0) : null;
    }

    private static Skip withAdvice(List<GribLevel> unplaced) {
        String advice = unplaced.size() == 1
                ? "it is at " + unplaced.get(0).name() + "; --height gives its height"
                : "it is on " + unplaced.size() + " other levels; --height serves a file that has only one";
        return new Skip(Skip.OTHER_LEVEL.reason() + " (" + advice + ")", false);
    }

    /** Drops what the file also gives in a better form. Half a wind stays if the other half may be in another file. */
    private List<Chosen> withoutSpares(List<Chosen> all) {
        Set<Slot> direct = all.stream()
                .filter(each -> !isIndirectHeight(each))
                .map(each -> slot(each, each.variable))
                .collect(Collectors.toSet());
        boolean anyWhole = all.stream().anyMatch(each -> each.variable.wind() && isWhole(direct, each, each.variable));
        List<Chosen> kept = new ArrayList<>();
        for (Chosen each : all) {
            boolean polar = each.variable.polar();
            if (polar && isWhole(direct, each, Variable.U)) {
                scan.skip(BESIDE_COMPONENTS);
            } else if (polar && anyWhole && !isWhole(direct, each, each.variable)) {
                scan.skip(LONE_HALF);
            } else if (isIndirectHeight(each) && direct.contains(slot(each, each.variable))) {
                leave(each.field, null, null);
            } else {
                kept.add(each);
            }
        }
        return kept;
    }

    private static boolean isIndirectHeight(Chosen chosen) {
        return chosen.parameter.quantity() == Parameter.Quantity.GEOPOTENTIAL
                || chosen.parameter.quantity() == Parameter.Quantity.GEOMETRIC_HEIGHT;
    }

    private static Slot slot(Chosen beside, Variable variable) {
        return new Slot(variable, beside.level, beside.time);
    }

    private static boolean isWhole(Set<Slot> slots, Chosen beside, Variable half) {
        return slots.contains(slot(beside, half)) && slots.contains(slot(beside, half.partner()));
    }

    private List<Chosen> readable(List<Chosen> all) {
        List<Chosen> kept = new ArrayList<>();
        for (Chosen each : all) {
            Skip obstacle = each.field.unreadable();
            if (obstacle == null) {
                kept.add(each);
            } else {
                leave(each.field, each.parameter, obstacle);
            }
        }
        return kept;
    }
}
