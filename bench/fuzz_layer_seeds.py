"""Small synthetic layers in each format, which GDAL writes, for fuzz.py's targets to start from."""
import os
import sqlite3
import subprocess
import tempfile
from pathlib import Path

# The Python packages of the other seeds set variables that keep GDAL's programs from finding PROJ's database.
PLAIN = {"PATH": os.environ["PATH"]}
SHAPES = """{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "公園"}, "geometry":
{"type": "Polygon", "coordinates": [[[140, 40], [141, 40], [141, 41], [140, 40]],
[[140.6, 40.1], [140.8, 40.1], [140.8, 40.3], [140.6, 40.1]]]}}]}"""
GRID = "ncols 3\nnrows 2\nxllcorner 137\nyllcorner 39\ncellsize 0.5\nNODATA_value -1\n-5 -6 -7\n-8 -9 -1\n"
DEM = """<Dataset><DEM><Envelope srsName="fguuid:jgd2011.bl"><lowerCorner>40 140.5</lowerCorner>
<upperCorner>40.02 140.52</upperCorner></Envelope><low>0 0</low><high>1 1</high><tupleList>
地表面,1.5
データなし,-9999.
</tupleList><sequenceRule order="+x-y"/><startPoint>1 0</startPoint></DEM></Dataset>"""


def seeds() -> dict[str, list[str | bytes]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "in.json").write_text(SHAPES)
        (folder / "in.asc").write_text(GRID)

        def vector(file: str, options: str = "") -> bytes:
            subprocess.run(["ogr2ogr", *options.split(), file, "in.json"], cwd=folder, env=PLAIN, check=True)
            return (folder / file).read_bytes()

        def raster(file: str, options: str = "") -> bytes:
            subprocess.run(["gdal_translate", "-q", "-a_srs", "EPSG:6668", *options.split(), "in.asc", file],
                           cwd=folder, env=PLAIN, check=True)
            return (folder / file).read_bytes()

        vector("a.gpkg", "-lco SPATIAL_INDEX=NO -dsco ADD_GPKG_OGR_CONTENTS=NO")
        # Small pages keep the whole database within the fuzzer's longest input.
        database = sqlite3.connect(folder / "a.gpkg", isolation_level=None)
        database.executescript("PRAGMA page_size = 512; VACUUM")
        database.close()
        return {
            "geojson": [SHAPES, vector("a.geojson", "-t_srs EPSG:30170")],
            "shapefile": [vector("a.shp", "-lco ENCODING=CP932") + b"DBF:" + (folder / "a.dbf").read_bytes()],
            "geopackage": [(folder / "a.gpkg").read_bytes()],
            "kml": [vector("a.kml", "-f KML")],
            "geotiff": [raster("a.tif"), raster("b.tif", "-ot Float32 -co COMPRESS=LZW -co BIGTIFF=YES")],
            "ascii-grid": [GRID],
            "gsi-gml": [DEM],
            "netcdf-raster": [raster("a.nc")],
        }
