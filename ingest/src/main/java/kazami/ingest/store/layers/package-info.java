/** Keeps users' layers, each in one file of checksummed blocks that is replaced whole. Start with {@link Layers}. */
package kazami.ingest.store.layers;
