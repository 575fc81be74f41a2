package kazami.server.ogc.wcs;

import java.util.List;
import kazami.server.ogc.Xml;

/** The capabilities and the descriptions of WCS 1.0.0, in which positions are longitude first. */
final class Wcs1Documents {
    private static final String DEGREES = "EPSG:4326";

    private Wcs1Documents() {}

    private static Xml root(String name) {
        return new Xml()
                .open(
                        name,
                        "version",
                        "1.0.0",
                        "xmlns",
                        "http://www.opengis.net/wcs",
                        "xmlns:gml",
                        "http://www.opengis.net/gml",
                        "xmlns:xlink",
                        "http://www.w3.org/1999/xlink");
    }

    static byte[] capabilities(List<CoverageGrid> grids, String url, String mark) {
        Xml xml = root("WCS_Capabilities")
                .open("Service")
                .leaf("name", "Kazami")
                .leaf("label", "Kazami" + mark)
                .leaf("fees", "NONE")
                .leaf("accessConstraints", "NONE")
                .close()
                .open("Capability")
                .open("Request");
        for (String operation : List.of("GetCapabilities", "DescribeCoverage", "GetCoverage")) {
            xml.open(operation)
                    .open("DCPType")
                    .open("HTTP")
                    .open("Get")
                    .leaf("OnlineResource", "", "xlink:type", "simple", "xlink:href", url)
                    .close()
                    .close()
                    .close()
                    .close();
        }
        xml.close()
                .open("Exception")
                .leaf("Format", "application/vnd.ogc.se_xml")
                .close()
                .close()
                .open("ContentMetadata");
        grids.forEach(
                grid -> brief(xml.open("CoverageOfferingBrief"), grid, mark).close());
        return xml.finish();
    }

    private static Xml brief(Xml xml, CoverageGrid grid, String mark) {
        xml.leaf("name", grid.layer().name()).leaf("label", grid.layer().title() + mark);
        return corners(xml.open("lonLatEnvelope", "srsName", "urn:ogc:def:crs:OGC:1.3:CRS84"), grid)
                .close();
    }

    private static Xml corners(Xml xml, CoverageGrid grid) {
        return xml.leaf("gml:pos", CoverageGrid.pair(grid.west(), grid.south()))
                .leaf("gml:pos", CoverageGrid.pair(grid.east(), grid.north()));
    }

    static byte[] description(List<CoverageGrid> grids, String mark) {
        Xml xml = root("CoverageDescription");
        for (CoverageGrid grid : grids) {
            brief(xml.open("CoverageOffering"), grid, mark).open("domainSet").open("spatialDomain");
            corners(xml.open("gml:Envelope", "srsName", DEGREES), grid)
                    .close()
                    .open("gml:RectifiedGrid", "dimension", "2", "srsName", DEGREES)
                    .open("gml:limits")
                    .open("gml:GridEnvelope")
                    .leaf("gml:low", "0 0")
                    .leaf("gml:high", (grid.columns() - 1) + " " + (grid.rows() - 1))
                    .close()
                    .close()
                    .leaf("gml:axisName", "x")
                    .leaf("gml:axisName", "y")
                    .open("gml:origin")
                    .leaf(
                            "gml:pos",
                            CoverageGrid.pair(grid.west() + grid.cellWidth() / 2, grid.north() - grid.cellHeight() / 2))
                    .close()
                    .leaf("gml:offsetVector", CoverageGrid.pair(grid.cellWidth(), 0))
                    .leaf("gml:offsetVector", CoverageGrid.pair(0, -grid.cellHeight()))
                    .close()
                    .close()
                    .close()
                    .open("rangeSet")
                    .open("RangeSet")
                    .leaf("name", "value")
                    .leaf(
                            "label",
                            (grid.layer().kind().title() + " "
                                            + grid.layer().kind().unit())
                                    .strip())
                    .close()
                    .close()
                    .open("supportedCRSs")
                    .leaf("requestResponseCRSs", DEGREES)
                    .leaf("nativeCRSs", DEGREES)
                    .close()
                    .open("supportedFormats", "nativeFormat", "GeoTIFF")
                    .leaf("formats", "GeoTIFF")
                    .close()
                    .open("supportedInterpolations", "default", "nearest neighbor")
                    .leaf("interpolationMethod", "nearest neighbor")
                    .close()
                    .close();
        }
        return xml.finish();
    }
}
