package kazami.ingest.read.gis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import kazami.ingest.file.FileReads;
import kazami.ingest.read.grid.netcdf.NetcdfRaster;
import org.jspecify.annotations.Nullable;

/** The formats of a layer. Where an archive holds one dataset in several, the earliest here is read. */
public enum GisFormat {
    GEOPACKAGE,
    SHAPEFILE,
    GEOJSON,
    KML,
    GEOTIFF,
    NETCDF,
    ESRI_ASCII,
    GSI_GML;

    private static final int HEAD_BYTES = 1 << 14;
    private static final Pattern ASCII_KEY = Pattern.compile("(?is)\\s*(ncols|nrows|[xy]llc|cellsize).*");

    public boolean isRaster() {
        return compareTo(GEOTIFF) >= 0;
    }

    /** Among several files, only JSON that shows a GeoJSON key counts, since a download's metadata is JSON too. */
    static @Nullable GisFormat of(Path file, String fileName, boolean alone) throws IOException {
        byte[] head = FileReads.head(file, HEAD_BYTES);
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("SQLite format 3")) {
            return GEOPACKAGE;
        } else if (raw.startsWith("\0\0\47\n")) {
            // The index files of a Shapefile start as its geometry does.
            return fileName.matches("(?i).*\\.(shx|sbn|sbx)") ? null : SHAPEFILE;
        } else if (raw.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return fileName.matches("(?i).*\\.(ovr|msk)") ? null : GEOTIFF;
        } else if (NetcdfRaster.recognises(head)) {
            return NETCDF;
        }
        // Without its zeros and its byte-order mark, UTF-16 reads as ASCII.
        String text = raw.replace("\0", "")
                .replaceFirst("^(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)", "")
                .strip();
        if (text.startsWith("{") || text.startsWith("\36{")) {
            return alone || text.matches("(?s).*\"(FeatureCollection|features|coordinates)\".*") ? GEOJSON : null;
        } else if (text.startsWith("<")) {
            return text.matches("(?s).*<(\\w+:)?(kml|Placemark)[\\s>].*")
                    ? KML
                    : text.matches("(?s).*<(\\w+:)?DEM[\\s>].*") ? GSI_GML : null;
        }
        return ASCII_KEY.matcher(text).matches() ? ESRI_ASCII : null;
    }
}
