package kazami.ingest.read.grid.netcdf;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import org.jspecify.annotations.Nullable;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.nc2.iosp.netcdf3.N3header;
import ucar.nc2.iosp.netcdf3.N3raf;
import ucar.unidata.io.RandomAccessFile;

/** Opens a local file with the one parser that its first bytes call for, so that no path can be taken for a URL or NcML. */
final class NetcdfFiles {
    private static final String HDF5 = "\u0089HDF\r\n\032\n";

    private static final Pattern REGRIDDING = Pattern.compile("remap|intgrid|interpolate|gdalwarp");
    private static final Pattern NUMBERS = Pattern.compile("-?\\d+(\\.\\d*)?([ ,]+-?\\d+(\\.\\d*)?)?");

    static {
        // Otherwise the missing end of a cut-off file reads as zeros: calm.
        N3header.disallowFileTruncation = true;
    }

    interface Work<T> {
        T on(NetcdfFile file) throws IOException, InvalidRangeException;
    }

    private static final class Opened extends NetcdfFile {
        Opened(IOServiceProvider parser, RandomAccessFile bytes) throws IOException {
            super(parser, bytes, bytes.getLocation(), null);
        }
    }

    private NetcdfFiles() {}

    static boolean recognises(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return text.startsWith(HDF5)
                || text.startsWith("CDF\1")
                || text.startsWith("CDF\2")
                || text.startsWith("CDF\5");
    }

    /** Whatever goes wrong inside the library becomes a refusal of the file. */
    static <T> T read(Path path, Work<T> work) throws IOException {
        byte[] head = FileReads.head(path, HDF5.length() + 1);
        boolean classic = head[0] == 'C';
        if (classic ? head[3] == 5 : head.length > HDF5.length() && head[HDF5.length()] > 2) {
            throw Refusal.unusable(
                    "it is in a form of NetCDF that Kazami does not read (CDF-5, or HDF5 1.10 and later);"
                            + " rewrite it with nccopy -k nc4.");
        }
        try (RandomAccessFile bytes = new RandomAccessFile(path.toString(), "r")) {
            return work.on(new Opened(classic ? new N3raf() : new H5iosp(), bytes));
        } catch (Refusal | UncheckedIOException own) {
            throw own;
        } catch (OutOfMemoryError e) {
            // The library makes room for whatever length a header states, before it reads a byte.
            throw Refusal.unusable(
                    "its header asks for more memory than Java has. If it is not damaged, give Java more, as with JAVA_OPTS=-Xmx4g.");
        } catch (IOException
                | InvalidRangeException
                | RuntimeException
                | AssertionError
                | StackOverflowError
                | LinkageError e) {
            String message = String.valueOf(e.getMessage());
            if (message.contains("truncated") || e instanceof EOFException) {
                throw Refusal.unusable(
                        "cut off: it is shorter than its NetCDF header says. Copy or download it again.");
            }
            throw Refusal.unusable(
                    message.contains("Unknown filter")
                            ? "it is compressed by a filter that Kazami does not read; rewrite it with nccopy -F none -d 1."
                            : "damaged: its NetCDF structure cannot be read ("
                                    + e.getClass().getSimpleName() + ").");
        }
    }

    /** Returns a global attribute's text, which is empty when the attribute is absent. */
    static String global(NetcdfFile file, String name) {
        return text(file.findGlobalAttributeIgnoreCase(name));
    }

    /** Returns a global attribute's number, or NaN when it is absent. */
    static double globalNumber(NetcdfFile file, String name) {
        return Arrays.stream(numbers(file.findGlobalAttributeIgnoreCase(name)))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Returns the file's history in lower case. wgrib2 writes "History", and tools after it add a "history". */
    static String history(NetcdfFile file) {
        return file.getGlobalAttributes().stream()
                .filter(attribute -> attribute.getShortName().equalsIgnoreCase("history"))
                .map(attribute -> text(attribute).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("\n"));
    }

    /** Whether the file was regridded, judged by the commands of CDO, NCO, Fimex and GDAL, or by xESMF's mark. */
    static boolean isRegridded(NetcdfFile file) {
        return REGRIDDING.matcher(history(file)).find()
                || !global(file, "regrid_method").isEmpty();
    }

    static double[] numbers(@Nullable Attribute attribute) {
        if (attribute == null || attribute.isString()) {
            String text = text(attribute);
            return NUMBERS.matcher(text).matches()
                    ? Arrays.stream(text.split("[ ,]+", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray()
                    : new double[0];
        }
        return IntStream.range(0, attribute.getLength())
                .mapToDouble(i -> attribute.getNumericValue(i).doubleValue())
                .toArray();
    }

    static String text(@Nullable Attribute attribute) {
        return attribute == null || attribute.getLength() == 0
                ? ""
                : String.valueOf(attribute.getValue(0)).strip();
    }
}
