/**
 * Wind science on series, with no input or output. Each sub-package is one subject, and they all build on
 * {@code series}.
 *
 * <p>This package holds what every module shares: {@link Refusal} for input that Kazami will not take, {@link Message}
 * for text that can be translated, and {@link Numbers} for the way messages spell figures.
 */
package kazami.analysis;
