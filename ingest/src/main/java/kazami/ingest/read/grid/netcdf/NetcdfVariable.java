package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kazami.ingest.Limit;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.Dimension;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;
import ucar.nc2.constants.CDM;

/** A variable of an open file, and what its attributes say. */
record NetcdfVariable(Variable variable) {
    static List<NetcdfVariable> allOf(NetcdfFile file) {
        return file.getVariables().stream()
                .filter(variable -> variable.getDataType().isNumeric())
                .map(NetcdfVariable::new)
                .toList();
    }

    static NetcdfVariable named(NetcdfFile file, String fullName) {
        return allOf(file).stream()
                .filter(var -> var.variable.getFullName().equals(fullName))
                .findFirst()
                .orElseThrow();
    }

    /** The shape of a stored chunk; all ones where the variable is not chunked. */
    int[] chunk() {
        Attribute sizes = variable.findAttribute(CDM.CHUNK_SIZES);
        return IntStream.range(0, variable.getRank())
                .map(i -> sizes == null || i >= sizes.getLength()
                        ? 1
                        : Math.max(1, sizes.getNumericValue(i).intValue()))
                .toArray();
    }

    String name() {
        return variable.getShortName();
    }

    boolean isNamed(String regex) {
        return name().toLowerCase(Locale.ROOT).matches(regex);
    }

    /** Returns an attribute's text in lower case, which is empty when the attribute is absent. */
    String attribute(String name) {
        return NetcdfFiles.text(variable.findAttributeIgnoreCase(name)).toLowerCase(Locale.ROOT);
    }

    /** All the values of a numeric attribute, which some writers give as text; empty when it is absent. */
    double[] numbers(String name) {
        return NetcdfFiles.numbers(variable.findAttributeIgnoreCase(name));
    }

    /** Returns an attribute's number, or NaN when it is absent. */
    double number(String name) {
        return number(name, Double.NaN);
    }

    double number(String name, double otherwise) {
        return Arrays.stream(numbers(name)).findFirst().orElse(otherwise);
    }

    String units() {
        return attribute("units");
    }

    String standardName() {
        return attribute("standard_name");
    }

    /** Its standard and long names, with spaces between words. */
    String description() {
        return (standardName() + " " + attribute("long_name")).replace('_', ' ');
    }

    List<String> dimensions() {
        return variable.getDimensions().stream()
                .map(Dimension::getShortName)
                .map(String::valueOf)
                .toList();
    }

    int[] shape() {
        return variable.getShape();
    }

    boolean isSinglePrecision() {
        return variable.getDataType() == DataType.FLOAT;
    }

    /** Whether it varies along no dimension that the other lacks. */
    boolean fitsIn(NetcdfVariable other) {
        return other.dimensions().containsAll(dimensions());
    }

    /** All of a coordinate's values, unpacked. */
    double[] values() throws IOException {
        Limit.GRID_CELLS.check((long) IntStream.of(shape()).asDoubleStream().reduce(1, (a, b) -> a * b));
        Array stored = variable.read();
        Packing packing = Packing.of(variable);
        return IntStream.range(0, (int) stored.getSize())
                .mapToDouble(i -> packing.unpack(stored.getDouble(i)))
                .toArray();
    }

    /** A box of values, unpacked, with the last dimension varying fastest. */
    float[] read(int[] origin, int[] size) throws IOException, InvalidRangeException {
        Packing packing = Packing.of(variable);
        float[] quick = ClassicValues.read(variable, origin, size, packing);
        if (quick != null) {
            return quick;
        }
        Array stored = origin.length == 0 ? variable.read() : variable.read(origin, size);
        float[] values = new float[(int) stored.getSize()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) packing.unpack(stored.getDouble(i));
        }
        return values;
    }
}
