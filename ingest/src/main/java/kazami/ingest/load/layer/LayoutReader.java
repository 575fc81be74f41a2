package kazami.ingest.load.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.grid.Sphere;
import kazami.ingest.read.gis.GisAccount;
import kazami.ingest.read.gis.GisFiles;
import kazami.ingest.read.lists.LayoutTable;
import kazami.ingest.read.logger.table.Workbook;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Reads turbines' places from a table or from the points of any vector format, and puts them on the earth. */
public final class LayoutReader {
    /** {@code local} says that the places are metres east and north. Otherwise they are longitude and latitude. */
    public record Layout(boolean local, List<LayoutTable.Place> places, List<String> assumptions) {}

    private LayoutReader() {}

    public static Layout read(Home home, List<NamedFile> files, @Nullable CoordinateSystem crs, boolean local)
            throws IOException {
        NamedFile first = files.get(0);
        try {
            first.requireReadable();
            if (files.size() == 1 && (Workbook.isOne(first.path()) || !GisFiles.mayBeOne(first.path()))) {
                return ofTable(LayoutTable.read(first.path()), crs, local);
            }
        } catch (Refusal refusal) {
            throw refusal.about(first.name());
        }
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            GisAccount account = new GisAccount(local ? CoordinateSystem.WGS84 : crs);
            GisFiles found = GisFiles.of(files, scratch.folder(), account);
            FeatureCleaner cleaner = new FeatureCleaner(true);
            List<LayoutTable.Place> places = new ArrayList<>();
            if (found.has(false)) {
                found.readVectors((number, own, shape, properties) -> {
                    for (Geometry part : local ? FeatureCleaner.singles(shape) : cleaner.clean(number, own, shape)) {
                        if (part instanceof Point point) {
                            places.add(LayoutTable.Place.of(point.getX(), point.getY(), properties));
                            Limit.TURBINES.check(places.size());
                        } else {
                            account.warn("The file's lines and polygons were passed over.");
                        }
                    }
                });
            }
            return new Layout(
                    local,
                    places,
                    Stream.concat(account.assumptions().stream(), account.warnings().stream())
                            .toList());
        }
    }

    private static Layout ofTable(LayoutTable table, @Nullable CoordinateSystem given, boolean local) {
        if (table.degrees() ? local || (given != null && !given.inDegrees()) : given == null && !local) {
            throw Refusal.unusable(
                            table.degrees()
                                    ? "its titles say degrees, and crs says metres."
                                    : "it has x and y. Give crs: an EPSG code such as EPSG:6678, or local for metres east and north.")
                    .mendedBy("crs");
        } else if (local) {
            return new Layout(true, table.places(), List.of());
        }
        CoordinateSystem crs = Objects.requireNonNullElse(given, CoordinateSystem.WGS84);
        List<LayoutTable.Place> places = table.places().stream()
                .map(place -> {
                    double[] point = {place.x(), place.y()};
                    crs.toLonLat(point);
                    if (!(Math.abs(point[1]) <= 90 && Math.abs(point[0]) <= 360)) {
                        throw Refusal.unusable(Numbers.plain(place.y()) + ", " + Numbers.plain(place.x())
                                + " is not on the earth. Are latitude and longitude swapped, or is crs wrong?");
                    }
                    return new LayoutTable.Place(
                            place.id(), Sphere.longitude(point[0]), point[1], place.hubHeight(), place.curve());
                })
                .toList();
        return new Layout(
                false,
                places,
                table.lettered() && crs.title().contains("Japan Plane")
                        ? List.of(
                                "x was read as east and y as north. Japanese surveys call north X: if this one does, title its columns north and east.")
                        : List.of());
    }
}
