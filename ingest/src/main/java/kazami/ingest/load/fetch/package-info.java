/**
 * Downloads JMA's files from Kyoto University's RISH archive, through a proxy if need be, and ingests them.
 *
 * <p>Start with {@link Fetch}.
 */
package kazami.ingest.load.fetch;
