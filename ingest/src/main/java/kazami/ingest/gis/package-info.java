/** The plain types of users' layers that readers, the store and queries share: coordinate systems, shapes and raster grids. */
package kazami.ingest.gis;
