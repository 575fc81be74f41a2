/** Reads the vector and raster files of users' layers, each known by its first bytes. */
package kazami.ingest.read.gis;
