package kazami.ingest.read.grid.netcdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import ucar.ma2.DataType;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;

/**
 * How stored numbers become values: sections 2.5.1 and 8.1 of the CF conventions.
 *
 * @param marks the stored numbers that mean "missing"
 * @param least the least stored number that is valid
 */
record Packing(double scale, double offset, double[] marks, double least, double most) {
    // What the NetCDF library leaves where nothing was written.
    private static final Map<DataType, Double> UNWRITTEN =
            Map.of(DataType.SHORT, -32767.0, DataType.INT, -2147483647.0, DataType.LONG, (double) (Long.MIN_VALUE + 2));
    // Values past this are marks for missing floats, such as 1e15, 1e20 and 9.97e36. No wind, height or time in seconds
    // is so large.
    private static final double HUGE = 9e14;

    static Packing of(Variable variable) {
        DataType type = variable.getDataType();
        List<Double> marks = numbers(variable, "_FillValue");
        if (marks.isEmpty() && !variable.isUnsigned() && UNWRITTEN.containsKey(type)) {
            marks.add(UNWRITTEN.get(type));
        }
        marks.addAll(numbers(variable, "missing_value"));
        List<Double> range = numbers(variable, "valid_range");
        Attribute given = variable.findAttribute("valid_range");
        // Some files state the range in unpacked units, with the unpacked type.
        boolean ranged = range.size() == 2 && given != null && given.getDataType() == type;
        double reach = type == DataType.FLOAT ? HUGE : 1e19;
        return new Packing(
                first(variable, "scale_factor", 1),
                first(variable, "add_offset", 0),
                marks.stream()
                        .mapToDouble(mark -> type == DataType.FLOAT ? mark.floatValue() : mark)
                        .toArray(),
                ranged ? Math.max(-reach, range.get(0)) : -reach,
                ranged ? Math.min(reach, range.get(1)) : reach);
    }

    private static double first(Variable variable, String name, double otherwise) {
        return numbers(variable, name).stream().findFirst().orElse(otherwise);
    }

    private static List<Double> numbers(Variable variable, String name) {
        Attribute attribute = variable.findAttribute(name);
        List<Double> numbers = new ArrayList<>();
        for (int i = 0; attribute != null && i < attribute.getLength(); i++) {
            Number number = attribute.getNumericValue(i);
            if (number != null) {
                boolean wrapped = variable.isUnsigned()
                        && attribute.getDataType() == variable.getDataType()
                        && number.doubleValue() < 0;
                numbers.add(number.doubleValue() + (wrapped ? Math.pow(256, variable.getElementSize()) : 0));
            }
        }
        return numbers;
    }

    double unpack(double stored) {
        for (double mark : marks) {
            if (stored == mark) {
                return Double.NaN;
            }
        }
        return stored >= least && stored <= most ? stored * scale + offset : Double.NaN;
    }

    /** Unpacks stored floats in place. Most files store plain values, and those far inside every limit and mark are left alone. */
    void unpackAll(float[] values) {
        double nearest = DoubleStream.concat(
                        DoubleStream.of(marks)
                                .filter(mark -> !Double.isNaN(mark))
                                .map(Math::abs),
                        DoubleStream.of(-least, most))
                .min()
                .orElseThrow();
        float plain = scale == 1 && offset == 0 ? (float) nearest / 2 : 0;
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) < plain)) {
                values[i] = (float) unpack(values[i]);
            }
        }
    }
}
