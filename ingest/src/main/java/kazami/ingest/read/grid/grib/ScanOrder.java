package kazami.ingest.read.grid.grib;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The order in which a file walks a grid (flag table 3.4, and table 8 of edition 1). */
record ScanOrder(int mode) {
    boolean westward() {
        return (mode & 0x80) != 0;
    }

    boolean northward() {
        return (mode & 0x40) != 0;
    }

    boolean byColumn() {
        return (mode & 0x20) != 0;
    }

    boolean zigzag() {
        return (mode & 0x10) != 0;
    }

    boolean staggered() {
        return (mode & 0x0e) != 0;
    }

    /** From the file's order to rows that run eastward from the north-west corner. */
    float[] arrange(float[] scanned, int rows, int columns) {
        if (mode == 0) {
            return scanned;
        }
        int run = byColumn() ? rows : columns;
        float[] arranged = new float[scanned.length];
        for (int i = 0; i < scanned.length; i++) {
            int line = i / run;
            int along = zigzag() && line % 2 == 1 ? run - 1 - i % run : i % run;
            int row = byColumn() ? along : line;
            int column = byColumn() ? line : along;
            row = northward() ? rows - 1 - row : row;
            column = westward() ? columns - 1 - column : column;
            arranged[row * columns + column] = scanned[i];
        }
        return arranged;
    }

    /** Turns round, in place, the chosen lines of values that lie line after line. */
    static float[] reverseLines(float[] values, IntUnaryOperator lineLength, IntPredicate chosen) {
        int start = 0;
        for (int line = 0; start < values.length; line++) {
            int end = start + lineLength.applyAsInt(line);
            for (int left = start, right = end - 1; left < right && chosen.test(line); left++, right--) {
                float value = values[left];
                values[left] = values[right];
                values[right] = value;
            }
            start = end;
        }
        return values;
    }
}
