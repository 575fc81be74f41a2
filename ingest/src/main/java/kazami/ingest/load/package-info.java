/**
 * Carries what {@code read} makes of users' files into the {@code store}. It is the only part that knows both.
 *
 * <p>{@code batch} takes grid files, {@code fetch} downloads them first, and {@code logger} takes measurements.
 */
package kazami.ingest.load;
