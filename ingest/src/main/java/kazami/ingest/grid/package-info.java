/**
 * Where a model's points lie, at which level and time a value holds, and geometry on the sphere.
 *
 * <p>Start with {@link Grid}. A {@link Field} is what a reader of grid files returns.
 */
package kazami.ingest.grid;
