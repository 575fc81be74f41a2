/**
 * Everything between users' files and the series that analysis takes. Data runs one way, through four parts.
 *
 * <p>{@code read} turns files into plain records and knows no store. {@code store} keeps them and knows no user's
 * format. {@code load} carries what was read into the store. {@code query} makes series and surfaces of what is stored.
 *
 * <p>This package, {@code file}, {@code grid} and {@code records} hold the plain types that those four share, such as
 * {@link Limit} and {@link Names}.
 */
package kazami.ingest;
