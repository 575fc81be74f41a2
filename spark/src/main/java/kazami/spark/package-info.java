/** Runs an ingest on Apache Spark. Start with {@link kazami.spark.SparkIngest}. */
package kazami.spark;
