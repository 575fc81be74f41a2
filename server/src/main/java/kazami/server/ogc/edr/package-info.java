/**
 * OGC API - Environmental Data Retrieval: a collection for each model, and its values as CoverageJSON or NetCDF.
 */
package kazami.server.ogc.edr;
