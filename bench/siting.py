"""Times a screening of all the MSM grid beside GDAL, and a tile with dem= beside a plain one. All layers are synthetic.

    siting.py FOLDER
"""
import json
import math
import os
import sys
import time
import urllib.request
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

import inputs
from harness import KAZAMI, listening, median_ms, seconds, serving

gdal.UseExceptions()
os.environ["JAVA_OPTS"] = "-Xmx512m"
folder = Path(sys.argv[1])
home = inputs.home(folder, "msm-wind-14-days")
parks, seabed, hills, topo = (folder / name for name in ("parks.gpkg", "seabed.tif", "hills.tif", "TOPO.MSM_5K"))
AREA = b'{"type": "Polygon", "coordinates": [[[119, 22], [151, 22], [151, 48], [119, 48], [119, 22]]]}'


def write_raster(path: Path, west: float, north: float, cell: float, values: np.ndarray) -> None:
    file = gdal.GetDriverByName("GTiff").Create(str(path), values.shape[1], values.shape[0], 1, gdal.GDT_Float32,
                                                ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3"])
    file.SetGeoTransform((west, cell, 0, north, 0, -cell))
    file.SetProjection("EPSG:6668")
    file.GetRasterBand(1).WriteArray(values)


def waves(rows: int, columns: int, length: float) -> np.ndarray:
    return np.outer(np.sin(np.arange(rows, dtype="f4") / length), np.cos(np.arange(columns, dtype="f4") / length / 1.3))


if not topo.exists():
    random = np.random.default_rng(1)
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(parks))
    system = ogr.osr.SpatialReference()
    system.ImportFromEPSG(6668)
    layer = source.CreateLayer("parks", system, ogr.wkbPolygon)
    # One park of 200,000 vertices, and 400 of 2,000.
    for count, degrees in [(200_000, 2.0)] + [(2000, 0.3)] * 400:
        turn = np.linspace(0, 2 * np.pi, count, endpoint=False)
        reach = degrees * (1 + 0.3 * np.sin(7 * turn) + 0.05 * np.sin(90 * turn)) + 0.002 * random.random(count)
        ring = np.round(np.column_stack([reach * np.cos(turn), reach * np.sin(turn)])
                        + random.uniform((126, 27), (146, 44)), 6).tolist()
        feature = ogr.Feature(layer.GetLayerDefn())
        polygon = {"type": "Polygon", "coordinates": [ring + ring[:1]]}
        feature.SetGeometry(ogr.CreateGeometryFromJson(json.dumps(polygon)))
        layer.CreateFeature(feature)
    del feature, layer, source
    # The cells are GEBCO's 15 seconds, and GSI's 10 m over a degree square.
    write_raster(seabed, 119.999, 48.001, 1 / 240, np.round(-400 + 390 * waves(6240, 7204, 150)))
    write_raster(hills, 140, 40.2, 1 / 9000, np.round(600 + 400 * waves(9000, 9000, 90) + 20 * waves(9000, 9000, 7), 1))
    topo.write_bytes(np.full(481 * 505, 500, ">f4").tobytes())
seconds(KAZAMI, "--home", home, "ingest", topo)
for name, path, role in (("parks", parks, "exclusion"), ("seabed", seabed, "depth"), ("hills", hills, "elevation")):
    print(f"Adding {name}: {seconds(KAZAMI, '--home', home, 'layer', 'add', name, path, '--role', role):.1f} s")


def by_gdal() -> list[int]:
    """Burns the parks into the grid, and takes the depth at each point. It has no wind to read or to rank."""
    grid = dict(format="MEM", outputBounds=(119.96875, 22.375, 150.03125, 47.625), width=481, height=505)
    closed = gdal.Rasterize("", str(parks), burnValues=1, outputType=gdal.GDT_Byte, **grid).ReadAsArray() > 0
    depth = -gdal.Warp("", str(seabed), resampleAlg="near", errorThreshold=0, **grid).ReadAsArray()
    return [int(closed.sum()), int((~closed & (depth > 200)).sum())]


def by_kazami(port: int, limits: str) -> list[int]:
    with urllib.request.urlopen(f"http://127.0.0.1:{port}/api/v1/screening?model=msm{limits}", AREA) as reply:
        return [limit["count"] for limit in json.load(reply)["excluded"]]


with listening(home) as (port, pid):
    by_kazami(port, "")
    times = []
    for work in [lambda: by_kazami(port, "&exclude=parks&depth=seabed&maxDepth=200")] * 4 + [by_gdal] * 3:
        start = time.perf_counter()
        times.append((work(), time.perf_counter() - start))
    # GDAL leaves out a point that lies exactly on some edges.
    assert np.abs(np.subtract(times[0][0], times[-1][0])).max() <= 2, times
    peak = next(line for line in Path(f"/proc/{pid}/status").read_text().splitlines() if "VmHWM" in line).split()[1]
    print(f"Screening removes {times[0][0]}: Kazami {times[0][1]:.2f} s with the layers unread, then"
          f" {min(t for _, t in times[1:4]):.2f} s, in {int(peak) // 1024} MB resident;"
          f" GDAL {min(t for _, t in times[4:]):.2f} s", flush=True)

with serving(home) as get:
    for zoom in (8, 10, 12):
        x = int(320.5 / 360 * 2 ** zoom)
        y = int((1 - math.asinh(math.tan(math.radians(39.7))) / math.pi) * 2 ** zoom / 2)
        # Each tile has a height that was not drawn before.
        plain, raised = (median_ms(lambda run: get(f"/tiles/msm_mean_speed/{zoom}/{x}/{y}.png?range=5,10"
                                                   f"&height={60 + zoom + run / 7:.3f}{dem}"), 101, 400)
                         for dem in ("", "1&dem=hills"))
        print(f"A tile at zoom {zoom}: {plain:.1f} ms; with dem= {raised:.1f} ms, {raised / plain:.1f}x", flush=True)
