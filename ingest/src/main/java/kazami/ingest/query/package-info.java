/**
 * Makes series and surfaces of what is stored. It knows no reader.
 *
 * <p>{@code point} gives a model's wind at a position, {@code quality} a dataset's cleaned values, {@code site} either
 * of them by name, and {@code area} a model over a region. {@code export} writes them in other programs' formats.
 */
package kazami.ingest.query;
