/**
 * Reads JMA's terrain and land files, which have no header.
 *
 * <p>Start with {@link TerrainFile}.
 */
package kazami.ingest.read.grid.terrain;
