/**
 * WMS 1.1.1 and 1.3.0, and WMTS: their parameters, capabilities and exceptions. The drawing is done in {@code map}.
 */
package kazami.server.ogc.wms;
