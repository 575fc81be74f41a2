/**
 * The services that GIS programs read, as the Open Geospatial Consortium defines them. They answer in English.
 */
package kazami.server.ogc;
