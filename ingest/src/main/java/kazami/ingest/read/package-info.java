/**
 * Turns users' files into plain records. Nothing here stores anything or knows the store.
 *
 * <p>{@code grid} reads weather models, {@code logger} reads tables of records and power curves, {@code raw} reads rays
 * and fast samples, and {@code unpack} opens compressed files for all of them.
 */
package kazami.ingest.read;
