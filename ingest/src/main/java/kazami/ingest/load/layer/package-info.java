/** Takes users' GIS files into the store as layers, or reads one as an area. Start with {@link LayerImport}. */
package kazami.ingest.load.layer;
