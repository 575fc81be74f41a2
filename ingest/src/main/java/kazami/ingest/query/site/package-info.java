/**
 * Resolves a name such as {@code mast@58} or {@code msm@100} to a site's series, and keeps track of filled series.
 *
 * <p>Start with {@link WindSource}. {@link McpQuery} gathers the series of an MCP, and a {@link Recipe} records how a
 * filling was made.
 */
package kazami.ingest.query.site;
