/**
 * The series that every method takes, and the arithmetic on it: averaging, pairing, directions and regression.
 *
 * <p>Start with {@link Series} and its {@link Timeline}. {@link Pairs} brings two series onto one timeline.
 */
package kazami.analysis.series;
