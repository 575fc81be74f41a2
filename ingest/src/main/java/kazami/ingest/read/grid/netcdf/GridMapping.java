package kazami.ingest.read.grid.netcdf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kazami.analysis.Numbers;
import kazami.ingest.Limit;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Sphere;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import ucar.nc2.NetcdfFile;
import ucar.unidata.geoloc.LatLonPoint;
import ucar.unidata.geoloc.ProjectionPoint;
import ucar.unidata.geoloc.projection.RotatedPole;

/**
 * A file's map projection, from a grid mapping (CF conventions, appendix F) or from the attributes of cfgrib or WRF.
 *
 * @param forward the transform from a latitude and a longitude to x and y
 * @param rotated whether x and y are degrees about a moved pole; otherwise they are metres
 * @param knowsEarth false where the earth's size had to be assumed
 */
record GridMapping(
        Transform inverse,
        Transform forward,
        boolean rotated,
        boolean knowsEarth,
        double falseEasting,
        double falseNorthing) {
    /** From one pair of coordinates to another, which is NaN outside the projection. */
    interface Transform {
        double[] at(double first, double second);
    }

    /** The positions of a grid's points, row by row. */
    record Points(double[] lats, double[] lons) {}

    /** The sphere of most weather models, m. */
    static final int USUAL_RADIUS = 6_371_229;

    private static final Map<String, String> PROJECTIONS = Map.of(
            "lambert_conformal_conic", "lcc",
            "polar_stereographic", "stere",
            "stereographic", "stere",
            "mercator", "merc",
            "transverse_mercator", "tmerc",
            "lambert_azimuthal_equal_area", "laea",
            "albers_conical_equal_area", "aea");

    /** The variable that describes the projection of some data. Tools that cut files often drop the attribute that names it. */
    static Optional<ucar.nc2.Variable> holderOf(NetcdfVariable data, NetcdfFile file) {
        String named = data.attribute("grid_mapping");
        List<ucar.nc2.Variable> holders = file.getVariables().stream()
                .filter(variable -> !nameIn(variable).matches("|latitude_longitude"))
                .toList();
        return holders.stream()
                .filter(variable ->
                        variable.getShortName().equalsIgnoreCase(named) || (named.isEmpty() && holders.size() == 1))
                .findFirst();
    }

    static String nameIn(ucar.nc2.Variable holder) {
        return new NetcdfVariable(holder).attribute("grid_mapping_name");
    }

    /** The result is empty where the file names no projection that Kazami knows. */
    static Optional<GridMapping> of(NetcdfVariable data, NetcdfFile file) {
        return holderOf(data, file)
                .flatMap(holder -> ofCf(new NetcdfVariable(holder)))
                .or(() -> ofGribKeys(data))
                .or(() -> ofWrf(file));
    }

    static Optional<GridMapping> ofCf(NetcdfVariable crs) {
        String name = crs.attribute("grid_mapping_name");
        if (name.equals("rotated_latitude_longitude")) {
            return crs.number("north_pole_grid_longitude", 0) == 0
                    ? ofPole(crs.number("grid_north_pole_latitude"), crs.number("grid_north_pole_longitude"))
                    : Optional.empty();
        }
        String projection = PROJECTIONS.get(name);
        double[] parallels = crs.numbers("standard_parallel");
        boolean conic = name.matches(".*_conic(al)?(_.*)?");
        if (projection == null || (conic && parallels.length == 0)) {
            return Optional.empty();
        }
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put(
                "lon_0",
                crs.number(
                        "longitude_of_central_meridian",
                        crs.number(
                                "straight_vertical_longitude_from_pole",
                                crs.number("longitude_of_projection_origin"))));
        terms.put("lat_0", name.equals("mercator") ? 0 : crs.number("latitude_of_projection_origin"));
        if (conic) {
            terms.put("lat_1", parallels[0]);
            terms.put("lat_2", parallels[parallels.length - 1]);
        }
        double radius = crs.number("earth_radius", crs.number("semi_major_axis"));
        // Old THREDDS servers give it in km.
        double major = Double.isNaN(radius) ? USUAL_RADIUS : radius < 10_000 ? 1000 * radius : radius;
        double flattening = crs.number("inverse_flattening", 0);
        terms.put("a", major);
        double minor = flattening > 1
                ? major * (1 - 1 / flattening)
                : radius == major ? crs.number("semi_minor_axis", major) : major;
        // On a sphere, Proj4J inverts these two wrongly. A flattening of a few centimetres takes it to the ellipsoid's
        // formulas.
        terms.put("b", minor == major && projection.matches("tmerc|aea") ? major - 0.05 : minor);
        // Proj4J passes over Mercator's standard parallel, and takes a pole's to be the equator unless it is told.
        if (parallels.length > 0 && name.equals("mercator")) {
            double parallel = Math.toRadians(parallels[0]);
            terms.put("k", 1 / Math.hypot(1, minor / major * Math.tan(parallel)));
        } else if (parallels.length > 0 && name.equals("polar_stereographic")) {
            terms.put("lat_ts", parallels[0]);
        } else if (!conic) {
            terms.put(
                    "k",
                    crs.number("scale_factor_at_projection_origin", crs.number("scale_factor_at_central_meridian", 1)));
            terms.put("lat_ts", projection.equals("stere") ? 90.0 : 0);
        }
        return ofTerms(projection, terms)
                .map(plain -> new GridMapping(
                        plain.inverse,
                        plain.forward,
                        false,
                        !Double.isNaN(radius),
                        crs.number("false_easting", 0),
                        crs.number("false_northing", 0)));
    }

    /** Reads the GRIB keys that cfgrib leaves. They tell the way that the axes point, but give no x or y. */
    private static Optional<GridMapping> ofGribKeys(NetcdfVariable data) {
        return switch (data.attribute("GRIB_gridType")) {
            case "lambert" ->
                ofCone(
                        data.number("GRIB_LoVInDegrees"),
                        data.number("GRIB_Latin1InDegrees"),
                        data.number("GRIB_Latin2InDegrees"));
            case "rotated_ll" ->
                ofPole(
                        -data.number("GRIB_latitudeOfSouthernPoleInDegrees"),
                        data.number("GRIB_longitudeOfSouthernPoleInDegrees") - 180);
            default -> Optional.empty();
        };
    }

    static Optional<GridMapping> ofWrf(NetcdfFile file) {
        double meridian = NetcdfFiles.globalNumber(file, "STAND_LON");
        double parallel = NetcdfFiles.globalNumber(file, "TRUELAT1");
        return switch (NetcdfFiles.global(file, "MAP_PROJ")) {
            case "1" -> ofCone(meridian, parallel, NetcdfFiles.globalNumber(file, "TRUELAT2"));
            case "2" ->
                ofTerms(
                        "stere",
                        Map.of(
                                "lon_0",
                                meridian,
                                "lat_0",
                                Math.copySign(90, parallel),
                                "lat_ts",
                                90.0,
                                "a",
                                1.0 * USUAL_RADIUS,
                                "b",
                                1.0 * USUAL_RADIUS));
            default -> Optional.empty();
        };
    }

    private static Optional<GridMapping> ofCone(double meridian, double first, double second) {
        return ofTerms(
                "lcc",
                Map.of(
                        "lon_0",
                        meridian,
                        "lat_0",
                        first,
                        "lat_1",
                        first,
                        "lat_2",
                        second,
                        "a",
                        1.0 * USUAL_RADIUS,
                        "b",
                        1.0 * USUAL_RADIUS));
    }

    private static Optional<GridMapping> ofPole(double lat, double lon) {
        if (!Double.isFinite(lat + lon)) {
            return Optional.empty();
        }
        RotatedPole pole = new RotatedPole(lat, lon);
        return Optional.of(new GridMapping(
                (x, y) -> {
                    LatLonPoint point = pole.projToLatLon(x, y);
                    return new double[] {point.getLatitude(), point.getLongitude()};
                },
                (north, east) -> {
                    ProjectionPoint point = pole.latLonToProj(north, east);
                    return new double[] {point.getX(), point.getY()};
                },
                true,
                true,
                0,
                0));
    }

    private static Optional<GridMapping> ofTerms(String name, Map<String, Double> terms) {
        if (!terms.values().stream().allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder("+proj=" + name);
        terms.forEach((term, value) -> text.append(" +")
                .append(term)
                .append('=')
                .append(Numbers.plain(term.equals("lon_0") ? Sphere.longitude(value) : value, 10)));
        try {
            Projection projection =
                    new CRSFactory().createFromParameters("", text.toString()).getProjection();
            return Optional.of(new GridMapping(
                    (x, y) -> orNowhere(() -> {
                        ProjCoordinate point =
                                projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
                        return new double[] {point.y, point.x};
                    }),
                    (lat, lon) -> orNowhere(() -> {
                        ProjCoordinate point = projection.project(
                                new ProjCoordinate(Sphere.longitude(lon), lat), new ProjCoordinate());
                        return new double[] {point.x, point.y};
                    }),
                    false,
                    true,
                    0,
                    0));
        } catch (Proj4jException impossible) {
            return Optional.empty();
        }
    }

    private static double[] orNowhere(Supplier<double[]> work) {
        try {
            return work.get();
        } catch (Proj4jException outside) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    /** {@code metres} is the length of the axes' unit, in which the false origin is given too. */
    Points points(double[] xs, double[] ys, double metres) {
        Limit.GRID_CELLS.check((long) xs.length * ys.length);
        Points points = new Points(new double[xs.length * ys.length], new double[xs.length * ys.length]);
        for (int cell = 0; cell < points.lats.length; cell++) {
            double[] position = inverse.at(
                    (xs[cell % xs.length] - falseEasting) * metres, (ys[cell / xs.length] - falseNorthing) * metres);
            points.lats[cell] = position[0];
            points.lons[cell] = position[1];
        }
        return points;
    }

    /** At each point of a grid, the angle from true east to the x axis, anticlockwise, in radians. */
    float[] turnOn(Grid grid) {
        // This nudge is about ten metres in either unit.
        double nudge = rotated ? 1e-4 : 10;
        float[] turn = new float[grid.cells()];
        for (int cell = 0; cell < turn.length; cell++) {
            double[] at = forward.at(grid.lat(cell), grid.lon(cell));
            turn[cell] = (float) course(inverse.at(at[0], at[1]), inverse.at(at[0] + nudge, at[1]));
        }
        return turn;
    }

    /** The great circle's initial course, counted from east. It holds at a pole too, for the longitude given there. */
    private static double course(double[] from, double[] to) {
        double lat = Math.toRadians(from[0]);
        double toLat = Math.toRadians(to[0]);
        double east = Math.toRadians(to[1] - from[1]);
        return Math.atan2(
                Math.cos(lat) * Math.sin(toLat) - Math.sin(lat) * Math.cos(toLat) * Math.cos(east),
                Math.cos(toLat) * Math.sin(east));
    }
}
