package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.ma2.Section;
import ucar.nc2.Variable;
import ucar.nc2.iosp.netcdf3.N3iosp;

/** Reads long runs of a classic NetCDF file as bytes. The library's own way is to fetch each value's bytes one by one. */
final class ClassicValues {
    // Each run costs a call to the system, which shorter ones do not repay.
    private static final int LEAST_RUN = 2048;

    private ClassicValues() {}

    /** Returns a box of unpacked values, or null where the library should read it. */
    static float @Nullable [] read(Variable variable, int[] origin, int[] size, Packing packing)
            throws IOException, InvalidRangeException {
        DataType type = variable.getDataType();
        if (!(variable.getParentGroup().getNetcdfFile().getIosp() instanceof N3iosp reader)
                || !List.of(DataType.FLOAT, DataType.SHORT, DataType.BYTE).contains(type)
                || variable.isUnsigned()
                || run(variable, size) < LEAST_RUN) {
            return null;
        }
        float[] values = new float[IntStream.of(size).reduce(1, Math::multiplyExact)];
        ByteBuffer bytes = ByteBuffer.allocate(values.length * type.getSize());
        reader.readToByteChannel(variable, new Section(origin, size), into(bytes));
        if (bytes.hasRemaining()) {
            return null;
        }
        bytes.flip();
        if (type == DataType.FLOAT) {
            bytes.asFloatBuffer().get(values);
            packing.unpackAll(values);
        } else if (type == DataType.SHORT) {
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) packing.unpack(bytes.getShort(Short.BYTES * i));
            }
        } else {
            unpack(bytes.array(), values, packing);
        }
        return values;
    }

    private static void unpack(byte[] stored, float[] values, Packing packing) {
        float[] table = new float[256];
        for (int i = 0; i < table.length; i++) {
            table[i] = (float) packing.unpack((byte) i);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = table[stored[i] & 0xff];
        }
    }

    /** Returns how many of the box's values lie together in the file. Each record of an unlimited dimension lies apart. */
    private static long run(Variable variable, int[] size) {
        long run = 1;
        for (int axis = size.length - 1; axis >= (variable.isUnlimited() ? 1 : 0); axis--) {
            run *= size[axis];
            if (size[axis] < variable.getShape(axis)) {
                break;
            }
        }
        return run;
    }

    private static WritableByteChannel into(ByteBuffer bytes) {
        return new WritableByteChannel() {
            @Override
            public int write(ByteBuffer from) {
                int count = from.remaining();
                bytes.put(from);
                return count;
            }

            @Override
            public boolean isOpen() {
                return true;
            }

            @Override
            public void close() {}
        };
    }
}
