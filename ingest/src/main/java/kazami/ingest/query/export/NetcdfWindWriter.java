package kazami.ingest.query.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.WindPart;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/** Writes wind on a grid as a NetCDF-3 file that follows CF 1.8. */
public final class NetcdfWindWriter implements Closeable {
    private static final float FILL = -9999;

    private final NetcdfFileWriter file;
    private final Grid grid;
    private final List<Variable> winds = new ArrayList<>();

    /** {@code seconds} count from 1970 UTC, and {@code globals} are the file's own attributes. */
    public NetcdfWindWriter(Path path, Grid grid, long[] seconds, Level level, Map<String, String> globals)
            throws IOException {
        this.grid = grid;
        file = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString());
        file.addGroupAttribute(null, new Attribute("Conventions", "CF-1.8"));
        globals.forEach((name, text) -> file.addGroupAttribute(null, new Attribute(name, text)));
        boolean axes = grid instanceof AxisGrid;
        String plane = axes ? "lat lon" : "y x";
        file.addDimension(null, "time", seconds.length);
        file.addDimension(null, axes ? "lat" : "y", grid.rows());
        file.addDimension(null, axes ? "lon" : "x", grid.columns());
        Variable time = variable("time", DataType.DOUBLE, "time", "time", "seconds since 1970-01-01 00:00:00");
        file.addVariableAttribute(time, new Attribute("calendar", "standard"));
        Variable lat = variable("lat", DataType.DOUBLE, axes ? "lat" : plane, "latitude", "degrees_north");
        Variable lon = variable("lon", DataType.DOUBLE, axes ? "lon" : plane, "longitude", "degrees_east");
        String vertical = level.pressure() ? "level" : "height";
        Variable height = variable(
                vertical,
                DataType.DOUBLE,
                "",
                level.pressure() ? "air_pressure" : "height",
                level.pressure() ? "hPa" : "m");
        file.addVariableAttribute(height, new Attribute("positive", level.pressure() ? "down" : "up"));
        Variable crs = file.addVariable(null, "crs", DataType.INT, "");
        file.addVariableAttribute(crs, new Attribute("grid_mapping_name", "latitude_longitude"));
        file.addVariableAttribute(crs, new Attribute("semi_major_axis", 6378137.0));
        file.addVariableAttribute(crs, new Attribute("inverse_flattening", 298.257223563));
        for (WindPart part : WindPart.values()) {
            Variable wind = variable(
                    part.key(),
                    DataType.FLOAT,
                    "time " + plane,
                    part.standardName(),
                    part == WindPart.DIRECTION ? "degree" : "m s-1");
            file.addVariableAttribute(wind, new Attribute("_FillValue", FILL));
            file.addVariableAttribute(wind, new Attribute("coordinates", axes ? vertical : "lat lon " + vertical));
            file.addVariableAttribute(wind, new Attribute("grid_mapping", "crs"));
            winds.add(wind);
        }
        file.create();
        write(
                time,
                new int[1],
                time.getShape(),
                Arrays.stream(seconds).asDoubleStream().toArray());
        write(lat, new int[lat.getRank()], lat.getShape(), grid.latitudes());
        write(lon, new int[lon.getRank()], lon.getShape(), grid.longitudes());
        write(height, new int[0], new int[0], new double[] {level.value()});
    }

    private Variable variable(String name, DataType type, String dimensions, String standardName, String units) {
        Variable variable = file.addVariable(null, name, type, dimensions);
        file.addVariableAttribute(variable, new Attribute("standard_name", standardName));
        file.addVariableAttribute(variable, new Attribute("units", units));
        return variable;
    }

    /** Writes one time step. The arrays have one value for each cell, and NaN where it is missing. */
    public void put(int time, float[] speed, float[] direction) throws IOException {
        float[] values = new float[speed.length];
        int place = 0;
        for (WindPart part : WindPart.values()) {
            for (int cell = 0; cell < values.length; cell++) {
                double value = part.of(speed[cell], direction[cell]);
                values[cell] = Double.isNaN(value) ? FILL : (float) value;
            }
            write(winds.get(place++), new int[] {time, 0, 0}, new int[] {1, grid.rows(), grid.columns()}, values);
        }
    }

    private void write(Variable variable, int[] origin, int[] shape, Object values) throws IOException {
        try {
            file.write(variable, origin, Array.factory(variable.getDataType(), shape, values));
        } catch (InvalidRangeException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
