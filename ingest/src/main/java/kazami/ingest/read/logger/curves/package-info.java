/**
 * Reads power curves.
 *
 * <p>Start with {@link CurveReader}. A class for each layout lists the curves that a file states, {@link CurveChoice}
 * takes one, and {@link CurvePoints} checks it.
 */
package kazami.ingest.read.logger.curves;
