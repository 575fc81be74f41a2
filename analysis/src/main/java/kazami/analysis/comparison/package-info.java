/**
 * Scores a test series, usually a model, against a measured reference.
 *
 * <p>Start with {@link Comparison}.
 */
package kazami.analysis.comparison;
