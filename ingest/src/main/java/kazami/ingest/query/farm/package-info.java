/** Puts a stored farm on a plane with its curves and its wind, and fills an area with turbines. */
package kazami.ingest.query.farm;
