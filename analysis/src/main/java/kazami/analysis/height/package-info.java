/**
 * Carries a model's wind from its stored heights to another height.
 *
 * <p>Start with {@link HeightCorrection}, which points and maps share.
 */
package kazami.analysis.height;
