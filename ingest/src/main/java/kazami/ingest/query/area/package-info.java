/**
 * A model's wind over a region: the surfaces behind maps, the screening of sites, and subsets.
 *
 * <p>Start with {@link Areas}, then {@link Surface}.
 */
package kazami.ingest.query.area;
