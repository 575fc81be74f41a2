/**
 * The detectors of faulty sensors, and the model of flow around a mast, which cleaning rules apply.
 *
 * <p>Start with {@link Faults}.
 */
package kazami.analysis.quality;
