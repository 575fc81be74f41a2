/**
 * The grid archive: the models' wind and terrain as Zarr v3 arrays.
 *
 * <p>Start with {@link Archive}, then {@link StoredModel} and {@link WindArray}. {@link ShardUpdate} does the writing.
 */
package kazami.ingest.store.archive;
