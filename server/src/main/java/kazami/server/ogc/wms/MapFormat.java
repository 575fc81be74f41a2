package kazami.server.ogc.wms;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import kazami.server.map.MapImage;
import kazami.server.ogc.Response;
import kazami.server.ogc.ServiceException;
import kazami.server.request.Values;

/** The formats of GetMap. */
enum MapFormat {
    PNG(Response.PNG, "image/png.*"),
    JPEG("image/jpeg", "image/jpe?g"),
    GEOTIFF("image/geotiff", "image/(geo)?tiff(;.*)?");

    final String type;
    private final String spellings;

    MapFormat(String type, String spellings) {
        this.type = type;
        this.spellings = spellings;
    }

    static MapFormat of(String text) {
        return Arrays.stream(values())
                .filter(format -> text.toLowerCase(Locale.ROOT).matches(format.spellings))
                .findFirst()
                .orElseThrow(() -> new ServiceException(
                        "InvalidFormat",
                        "FORMAT",
                        Values.bad("FORMAT", text, "image/png, image/jpeg or image/geotiff")
                                .getMessage()));
    }

    Response of(MapImage image) throws IOException {
        if (this == GEOTIFF) {
            throw new ServiceException(
                    "InvalidFormat", "FORMAT", "FORMAT: a GeoTIFF holds a model's values. Take image/png for this.");
        }
        return Response.ok(type, this == PNG ? image.png() : image.jpeg());
    }
}
