package kazami.ingest.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of cells, from a text file or a sheet of a workbook. */
public interface Table extends Closeable {
    /** Opens the same table from its start each time. */
    interface Source {
        Table open() throws IOException;
    }

    /** The next row that holds anything, or null at the end. */
    @Nullable
    Row next();

    /** Once all rows are read: whether the file may have been copied while its last row was being written. */
    boolean mayBeCutShort();
}
