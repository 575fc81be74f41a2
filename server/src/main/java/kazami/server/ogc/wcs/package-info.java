/** The Web Coverage Service, which gives models' layers as float rasters: 2.0.1 for GDAL, and 1.0.0, which QGIS speaks. */
package kazami.server.ogc.wcs;
