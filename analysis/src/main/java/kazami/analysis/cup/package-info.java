/**
 * The lag of a cup anemometer: simulates it, takes it out of raw samples, and compares spectra with a sonic's.
 *
 * <p>Start with {@link CupRun}. {@link Cup} is the model and {@link Compensator} is its inverse.
 */
package kazami.analysis.cup;
