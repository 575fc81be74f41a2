package kazami.server.ogc.wcs;

import java.util.List;
import kazami.ingest.grid.Box;
import kazami.server.map.Crs;
import kazami.server.ogc.Xml;

/** The capabilities and the descriptions of WCS 2.0.1. */
final class Wcs2Documents {
    private static final String WCS = "http://www.opengis.net/wcs/2.0";
    private static final String EPSG = "http://www.opengis.net/def/crs/EPSG/0/";
    private static final String SUBTYPE = "RectifiedGridCoverage";
    private static final List<String> PROFILES = List.of(
            "WCS/2.0/conf/core",
            "WCS_protocol-binding_get-kvp/1.0/conf/get-kvp",
            "GMLCOV_geotiff-coverages/1.0/conf/geotiff-coverage",
            "WCS_service-extension_scaling/1.0/conf/scaling",
            "WCS_service-extension_crs/1.0/conf/crs");

    private Wcs2Documents() {}

    static byte[] capabilities(List<CoverageGrid> grids, String url, String mark) {
        Xml xml = new Xml()
                .open(
                        "wcs:Capabilities",
                        "version",
                        "2.0.1",
                        "xmlns:wcs",
                        WCS,
                        "xmlns:ows",
                        Wcs.OWS,
                        "xmlns:xlink",
                        "http://www.w3.org/1999/xlink",
                        "xmlns:crs",
                        "http://www.opengis.net/wcs/crs/1.0")
                .open("ows:ServiceIdentification")
                .leaf("ows:Title", "Kazami" + mark)
                .leaf("ows:ServiceType", "OGC WCS")
                .leaf("ows:ServiceTypeVersion", "2.0.1")
                .leaf("ows:ServiceTypeVersion", "1.0.0");
        PROFILES.forEach(profile -> xml.leaf("ows:Profile", "http://www.opengis.net/spec/" + profile));
        xml.close()
                .open("ows:ServiceProvider")
                .leaf("ows:ProviderName", "Kazami")
                .leaf("ows:ServiceContact", "")
                .close()
                .open("ows:OperationsMetadata");
        for (String operation : List.of("GetCapabilities", "DescribeCoverage", "GetCoverage")) {
            xml.open("ows:Operation", "name", operation)
                    .open("ows:DCP")
                    .open("ows:HTTP")
                    .leaf("ows:Get", "", "xlink:href", url)
                    .close()
                    .close()
                    .close();
        }
        xml.close()
                .open("wcs:ServiceMetadata")
                .leaf("wcs:formatSupported", Wcs.TIFF)
                .open("wcs:Extension")
                .open("crs:CrsMetadata");
        Crs.CODES.stream()
                .filter(code -> code.startsWith("EPSG:"))
                .forEach(code -> xml.leaf("crs:crsSupported", code.replace("EPSG:", EPSG)));
        xml.close().close().close().open("wcs:Contents");
        for (CoverageGrid grid : grids) {
            Box box = grid.layer().cover();
            xml.open("wcs:CoverageSummary")
                    .leaf("ows:Title", grid.layer().title() + mark)
                    .open("ows:WGS84BoundingBox")
                    .leaf("ows:LowerCorner", CoverageGrid.pair(box.west(), box.south()))
                    .leaf("ows:UpperCorner", CoverageGrid.pair(box.east(), box.north()))
                    .close()
                    .leaf("wcs:CoverageId", grid.layer().name())
                    .leaf("wcs:CoverageSubtype", SUBTYPE)
                    .close();
        }
        return xml.finish();
    }

    /** Positions are latitude first, as EPSG:4326 has them. GDAL expects the grid's own axes in that order too. */
    static byte[] description(List<CoverageGrid> grids) {
        Xml xml = new Xml()
                .open(
                        "wcs:CoverageDescriptions",
                        "xmlns:wcs",
                        WCS,
                        "xmlns:gml",
                        "http://www.opengis.net/gml/3.2",
                        "xmlns:gmlcov",
                        "http://www.opengis.net/gmlcov/1.0",
                        "xmlns:swe",
                        "http://www.opengis.net/swe/2.0");
        String system = EPSG + 4326;
        for (CoverageGrid grid : grids) {
            String name = grid.layer().name();
            String unit = grid.layer().kind().unit().replace("²", "2").replace("°", "deg");
            xml.open("wcs:CoverageDescription", "gml:id", "c_" + name)
                    .open("gml:boundedBy")
                    .open(
                            "gml:Envelope",
                            "srsName",
                            system,
                            "axisLabels",
                            "Lat Long",
                            "uomLabels",
                            "deg deg",
                            "srsDimension",
                            "2")
                    .leaf("gml:lowerCorner", CoverageGrid.pair(grid.south(), grid.west()))
                    .leaf("gml:upperCorner", CoverageGrid.pair(grid.north(), grid.east()))
                    .close()
                    .close()
                    .leaf("wcs:CoverageId", name)
                    .open("gml:coverageFunction")
                    .open("gml:GridFunction")
                    .leaf("gml:sequenceRule", "Linear", "axisOrder", "+2 +1")
                    .leaf("gml:startPoint", "0 0")
                    .close()
                    .close()
                    .open("gml:domainSet")
                    .open("gml:RectifiedGrid", "gml:id", "g_" + name, "dimension", "2")
                    .open("gml:limits")
                    .open("gml:GridEnvelope")
                    .leaf("gml:low", "0 0")
                    .leaf("gml:high", (grid.rows() - 1) + " " + (grid.columns() - 1))
                    .close()
                    .close()
                    .leaf("gml:axisLabels", "Lat Long")
                    .open("gml:origin")
                    .open("gml:Point", "gml:id", "o_" + name, "srsName", system)
                    .leaf(
                            "gml:pos",
                            CoverageGrid.pair(grid.north() - grid.cellHeight() / 2, grid.west() + grid.cellWidth() / 2))
                    .close()
                    .close()
                    .leaf("gml:offsetVector", CoverageGrid.pair(-grid.cellHeight(), 0), "srsName", system)
                    .leaf("gml:offsetVector", CoverageGrid.pair(0, grid.cellWidth()), "srsName", system)
                    .close()
                    .close()
                    .open("gmlcov:rangeType")
                    .open("swe:DataRecord")
                    .open("swe:field", "name", "value")
                    .open("swe:Quantity")
                    .leaf("swe:description", grid.layer().title())
                    .open("swe:nilValues")
                    .open("swe:NilValues")
                    .leaf("swe:nilValue", "NaN", "reason", "http://www.opengis.net/def/nil/OGC/0/missing")
                    .close()
                    .close()
                    .leaf("swe:uom", "", "code", unit.isEmpty() ? "1" : unit)
                    .close()
                    .close()
                    .close()
                    .close()
                    .open("wcs:ServiceParameters")
                    .leaf("wcs:CoverageSubtype", SUBTYPE)
                    .leaf("wcs:nativeFormat", Wcs.TIFF)
                    .close()
                    .close();
        }
        return xml.finish();
    }
}
