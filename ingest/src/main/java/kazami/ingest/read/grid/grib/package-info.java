/**
 * Reads wind and terrain from GRIB, editions 1 and 2. Headers are read first, and values only when they are needed.
 *
 * <p>Start with {@link GribReader}. {@link GribWalker} finds the fields, and {@link GribModels} names their model.
 */
package kazami.ingest.read.grid.grib;
