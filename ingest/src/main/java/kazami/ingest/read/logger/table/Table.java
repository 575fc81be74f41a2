package kazami.ingest.read.logger.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Function;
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

    /** Whether spaces part the cells, so that an empty one leaves no trace. */
    default boolean spaced() {
        return false;
    }

    /** The same table with each row rewritten, or left out where that gives null. */
    default Table mapped(Function<Row, @Nullable Row> rewrite) {
        Table table = this;
        return new Table() {
            @Override
            public @Nullable Row next() {
                for (Row row = table.next(); row != null; row = table.next()) {
                    Row rewritten = rewrite.apply(row);
                    if (rewritten != null) {
                        return rewritten;
                    }
                }
                return null;
            }

            @Override
            public boolean mayBeCutShort() {
                return table.mayBeCutShort();
            }

            @Override
            public void close() throws IOException {
                table.close();
            }
        };
    }
}
