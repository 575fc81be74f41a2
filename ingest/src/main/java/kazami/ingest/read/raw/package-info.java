/**
 * Reads raw samples of any length: a lidar's rays, a buoy's motion and an anemometer's speeds. They are handed on ten
 * minutes at a time.
 *
 * <p>Start with {@link RayRecord} or {@link SampleRecord}. {@link RetrievedRecords} makes a dataset's records of the
 * results.
 */
package kazami.ingest.read.raw;
