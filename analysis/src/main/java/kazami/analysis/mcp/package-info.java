/**
 * Measure, correlate, predict (MCP): fills a measurement's gaps from references, and corrects it to the long term.
 *
 * <p>Start with {@link Campaign}, which pairs the series, and {@link Mcp}, which fits them. {@link Filling},
 * {@link LongTerm} and {@link Validation} use the fit.
 */
package kazami.analysis.mcp;
