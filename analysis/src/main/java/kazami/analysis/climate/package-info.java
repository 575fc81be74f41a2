/**
 * The wind climate of one series: distribution, wind rose, shear, turbulence and energy yield.
 *
 * <p>Start with {@link Climate}. {@link Energy} applies a {@link PowerCurve} to a series.
 */
package kazami.analysis.climate;
