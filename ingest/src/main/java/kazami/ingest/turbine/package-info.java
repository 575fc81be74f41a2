/**
 * Reads power curves. A class for each layout lists the curves that a file states, {@link
 * kazami.ingest.turbine.CurveChoice} takes one of them, and {@link kazami.ingest.turbine.CurvePoints} checks its numbers.
 */
package kazami.ingest.turbine;
