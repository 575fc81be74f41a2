package kazami.ingest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/** Writes small classic NetCDF files. Attributes are "name=text". */
public final class TestNetcdf {
    private final Path path;
    private final NetcdfFileWriter writer;
    private final Map<Variable, double[]> contents = new LinkedHashMap<>();
    private DataType type = DataType.FLOAT;

    public TestNetcdf(Path path, String... globals) throws IOException {
        this.path = path;
        writer = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString());
        Arrays.stream(globals).forEach(text -> writer.addGroupAttribute(null, attribute(text)));
    }

    private static Attribute attribute(String text) {
        String[] parts = text.split("=", 2);
        return new Attribute(parts[0], parts[1]);
    }

    /** A dimension and its coordinate. */
    public TestNetcdf axis(String name, double[] values, String... attributes) {
        writer.addDimension(null, name, values.length);
        return variable(name, name, values, attributes);
    }

    /** A dimension with no coordinate. */
    public TestNetcdf dimension(String name, int length) {
        writer.addDimension(null, name, length);
        return this;
    }

    /** The type of the variables that follow, such as "int"; at first it is "float". */
    public TestNetcdf type(String name) {
        type = DataType.getType(name);
        return this;
    }

    /** The grid of {@link TestGrib#msm}. */
    public TestNetcdf msmGrid() {
        return axis("lat", new double[] {40.1, 40.05, 40}, "units=degrees_north")
                .axis("lon", new double[] {139.5, 139.5625, 139.625, 139.6875}, "units=degrees_east");
    }

    /** Each value fills an equal run of the variable: with one a time, it fills that time's plane. */
    public TestNetcdf variable(String name, String dimensions, double[] values, String... attributes) {
        Variable variable = writer.addVariable(null, name, type, dimensions);
        Arrays.stream(attributes).forEach(text -> writer.addVariableAttribute(variable, attribute(text)));
        contents.put(variable, values);
        return this;
    }

    public Path write() throws IOException, InvalidRangeException {
        writer.create();
        for (Map.Entry<Variable, double[]> entry : contents.entrySet()) {
            Array array =
                    Array.factory(entry.getKey().getDataType(), entry.getKey().getShape());
            for (int i = 0; i < array.getSize(); i++) {
                array.setDouble(i, entry.getValue()[(int) ((long) i * entry.getValue().length / array.getSize())]);
            }
            writer.write(entry.getKey(), array);
        }
        writer.close();
        return path;
    }

    public static double[] values(double... values) {
        return values;
    }
}
