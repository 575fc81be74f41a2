package kazami.server.ogc.wcs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.Limit;
import kazami.ingest.grid.Sphere;
import kazami.server.map.Crs;
import kazami.server.map.MapParameters;
import kazami.server.map.Viewport;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.ServiceException;
import kazami.server.request.Parameter;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/**
 * The part of a coverage that is asked for, and its size.
 *
 * @param code the coordinate system of the view
 * @param slices the layer's settings that came as subsets
 */
record CoverageWindow(Viewport view, String code, Map<Parameter, String> slices) {
    private static final String DEGREES = "EPSG:4326";
    private static final Pattern AXIS = Pattern.compile("(?:[^,()]*/)?(\\w+)(?:,[^(]*)?\\(([^,()]*)(?:,([^,()]*))?\\)");
    private static final String ACROSS = "(?i)long?(itude)?|x|e";
    private static final String DOWN = "(?i)lat(itude)?|y|n";

    static CoverageWindow ofVersion1(CoverageGrid grid, OgcParameters query) {
        String code = code("CRS", query.optional("CRS").orElse(DEGREES));
        if (!code("RESPONSE_CRS", query.optional("RESPONSE_CRS").orElse(code)).equals(code)) {
            throw Values.bad("RESPONSE_CRS", query.required("RESPONSE_CRS"), "the same as CRS");
        }
        double[] box = query.optional("BBOX")
                .map(text -> Values.numbers("BBOX", text, "MINX,MINY,MAXX,MAXY"))
                .orElse(whole(grid, code));
        double[] size = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            String count = axis == 0 ? "WIDTH" : "HEIGHT";
            String step = axis == 0 ? "RESX" : "RESY";
            size[axis] = query.optional(count).isEmpty() && query.optional(step).isPresent()
                    ? (box[axis + 2] - box[axis]) / Math.abs(Values.number(step, query.required(step)))
                    : Values.number(count, query.required(count));
        }
        return new CoverageWindow(view(code, box, size), code, Map.of());
    }

    static CoverageWindow ofVersion2(CoverageGrid grid, OgcParameters query, Map<String, List<String>> given) {
        String from = code("SUBSETTINGCRS", query.optional("SUBSETTINGCRS").orElse(DEGREES));
        String code = code("OUTPUTCRS", query.optional("OUTPUTCRS").orElse(from));
        boolean inDegrees = Crs.of(from) instanceof Crs.Geographic;
        if (!inDegrees && !code.equals(from)) {
            throw Values.bad("OUTPUTCRS", code, "the same as a projected SUBSETTINGCRS");
        }
        double[] box = whole(grid, from);
        Map<Parameter, String> slices = new HashMap<>();
        given.entrySet().stream()
                .filter(named -> named.getKey().matches("(?i)subset\\d*"))
                .flatMap(named -> named.getValue().stream())
                .forEach(text -> subset(text, box, slices));
        double[] size;
        double[] edges = box;
        if (inDegrees) {
            Viewport cells = grid.cellsIn(box);
            // GDAL asks for a box of whole cells and for a size, and expects that very box.
            boolean sized = query.optional("SCALESIZE").isPresent() && box[0] < box[2] && box[1] < box[3];
            if (!sized && (cells.width() < 1 || cells.height() < 1)) {
                throw new ServiceException(
                        "InvalidSubsetting", "SUBSET", "SUBSET: the box holds no grid point of the coverage.");
            }
            size = new double[] {Math.max(1, cells.width()), Math.max(1, cells.height())};
            edges = CoverageGrid.project(
                    sized ? box : new double[] {cells.west(), cells.south(), cells.east(), cells.north()},
                    Crs.of(code));
        } else {
            double metres = grid.cellHeight() * Sphere.KM_PER_DEGREE * 1000;
            size = new double[] {Math.ceil((box[2] - box[0]) / metres), Math.ceil((box[3] - box[1]) / metres)};
        }
        scale(query, size);
        return new CoverageWindow(view(code, edges, size), code, slices);
    }

    private static double[] whole(CoverageGrid grid, String code) {
        return CoverageGrid.project(new double[] {grid.west(), grid.south(), grid.east(), grid.north()}, Crs.of(code));
    }

    private static void subset(String text, double[] box, Map<Parameter, String> slices) {
        Matcher parts = AXIS.matcher(text.replace("\"", "").strip());
        if (!parts.matches()) {
            throw Values.bad("SUBSET", text, "like Lat(39,41) or time(\"2024-01\")");
        }
        String axis = parts.group(1);
        String low = parts.group(2).strip();
        String high = Objects.requireNonNullElse(parts.group(3), low).strip();
        if (axis.matches(ACROSS) || axis.matches(DOWN)) {
            int place = axis.matches(ACROSS) ? 0 : 1;
            box[place] = low.equals("*") ? box[place] : Values.number("SUBSET", low);
            box[place + 2] = high.equals("*") ? box[place + 2] : Values.number("SUBSET", high);
        } else if (axis.matches("(?i)time|t")) {
            slices.put(MapParameters.TIME, (parts.group(3) == null ? low : low + "/" + high).replace("*", ".."));
        } else if (axis.matches("(?i)elevation|height|z") && low.equals(high)) {
            slices.put(SharedParameters.MAP_HEIGHT, low);
        } else {
            throw new ServiceException(
                    "InvalidAxisLabel",
                    "SUBSET",
                    Values.bad("SUBSET", text, "of Lat, Long, time, or one elevation")
                            .getMessage());
        }
    }

    private static void scale(OgcParameters query, double[] size) {
        query.optional("SCALEFACTOR")
                .map(text -> Values.number("SCALEFACTOR", text, 1e-6, 1e6))
                .ifPresent(factor -> Arrays.setAll(size, axis -> size[axis] * factor));
        for (String name : List.of("SCALESIZE", "SCALEAXES")) {
            for (String item : query.optional(name)
                    .map(text -> text.split("(?<=\\)),", -1))
                    .orElse(new String[0])) {
                Matcher parts = AXIS.matcher(item.strip());
                if (!parts.matches() || !parts.group(1).matches(ACROSS + "|" + DOWN)) {
                    throw Values.bad(name, item, "like Long(400),Lat(300)");
                }
                int axis = parts.group(1).matches(ACROSS) ? 0 : 1;
                size[axis] =
                        Values.number(name, parts.group(2), 1e-6, 1e9) * (name.equals("SCALEAXES") ? size[axis] : 1);
            }
        }
    }

    private static Viewport view(String code, double[] box, double[] size) {
        if (!(box[2] - box[0] > 1e-12 && box[3] - box[1] > 1e-12 && Math.min(size[0], size[1]) > 0)
                || Arrays.stream(box).anyMatch(edge -> Math.abs(edge) > 1e12)) {
            throw new ServiceException(
                    ServiceException.INVALID,
                    "",
                    "The box must lie on the earth with each minimum below its maximum, and its size must be above 0.");
        }
        Limit.IMAGE_PIXELS.check(Math.round(Math.max(size[0], size[1])));
        return new Viewport(Crs.of(code), box[0], box[1], box[2], box[3], (int) Math.max(1, Math.round(size[0])), (int)
                Math.max(1, Math.round(size[1])));
    }

    /** Takes a code, an address or a URN. */
    private static String code(String name, String text) {
        String code = text.matches("(?i).*CRS:?84")
                ? DEGREES
                : text.replaceFirst("(?i).*EPSG[:/](?:[\\d.]*[:/])?(\\d+)", "EPSG:$1");
        if (!Crs.CODES.contains(code)) {
            throw Values.bad(name, text, "one of " + String.join(", ", Crs.CODES));
        }
        return code;
    }
}
