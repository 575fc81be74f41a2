/**
 * What the readers of weather-model files share. Each format has a sub-package.
 *
 * <p>A reader takes the user's {@link ReadHints} and returns a {@link FieldScan}.
 */
package kazami.ingest.read.grid;
