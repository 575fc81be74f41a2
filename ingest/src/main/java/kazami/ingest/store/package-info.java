/**
 * The home: the one folder that holds all that Kazami stores, with its check and its backup. The store knows no user's
 * format.
 *
 * <p>Start with {@link Home}. Grids are in {@code archive}, their monthly sums in {@code sums}, and sites and
 * measurements in {@code catalogue}.
 */
package kazami.ingest.store;
