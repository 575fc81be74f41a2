/**
 * Takes grid files into the archive, once or as they arrive in a watched folder.
 *
 * <p>Start with {@link Ingestion}. {@link IngestPlan} chooses among the fields, and {@link PlanWriter} stores them.
 */
package kazami.ingest.load.batch;
