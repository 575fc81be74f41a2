/**
 * Draws a layer: from a request and a viewport to sampled values, and from those to PNG, JPEG, GeoTIFF or a legend.
 *
 * <p>It knows no protocol; those are in {@code ogc} and {@code http}.
 */
package kazami.server.map;
