"""Times GetMap beside MapServer on a GeoTIFF, and a mean-speed map beside CDO over the RISH files.

    maps.py FOLDER
"""
import math
import sys
import tempfile
import zlib
from datetime import datetime, timedelta
from pathlib import Path

import mapscript
import netCDF4
import numpy as np

import inputs
from harness import median_ms, seconds, serving

folder = Path(sys.argv[1])
files, home = inputs.files(folder, "rish-1-year"), inputs.home(folder, "rish-1-year")
MAP = "/wms?SERVICE=WMS&VERSION=1.3.0&REQUEST=GetMap"
CELLS = "CRS=CRS:84&BBOX=119.96875,22.375,150.03125,47.625&WIDTH=481&HEIGHT=505&FORMAT=image/geotiff"
STYLE = """MAP IMAGETYPE png PROJECTION "init=epsg:3857" END MAXSIZE 4096
  LAYER TYPE RASTER STATUS DEFAULT DATA "%s" PROJECTION "init=epsg:4326" END
    PROCESSING "RESAMPLE=BILINEAR" PROCESSING "SCALE=0,25" PROCESSING "SCALE_BUCKETS=256"
    CLASS STYLE COLORRANGE 50 20 100 250 240 140 DATARANGE 0 25 END END END END"""


def mercator(west: float, south: float, east: float, north: float) -> list[float]:
    return [6378137 * (math.radians(angle) if i % 2 == 0 else math.asinh(math.tan(math.radians(angle))))
            for i, angle in enumerate((west, south, east, north))]


def by_mapserver(tiff: Path, box: list[float], side: int) -> bytes:
    drawing = mapscript.fromstring(STYLE % tiff)
    drawing.setSize(side, side)
    drawing.setExtent(*box)
    return drawing.draw().getBytes()


def beside_zlib(png: bytes) -> float:
    """The size of Kazami's one chunk of pixels over that of the same rows at zlib's fastest level."""
    stream = png[png.index(b"IDAT") + 4:-16]
    return len(stream) / len(zlib.compress(zlib.decompress(stream), 1))


with tempfile.TemporaryDirectory() as scratch, serving(home) as get:
    tiff = Path(scratch, "speed.tif")
    tiff.write_bytes(get(f"{MAP}&LAYERS=msm_speed&{CELLS}"))
    asked = 0
    for place, degrees, side, hours_apart in (
            ("Tohoku", (138, 37, 144, 41.7), 1024, 24), ("Japan", (128, 30, 147, 45), 1024, 24),
            ("Japan", (128, 30, 147, 45), 1024, 1), ("Japan", (128, 30, 147, 45), 3238, 24)):
        box = mercator(*degrees)

        def picture(_: int) -> bytes:
            """Of a time that was not drawn before."""
            global asked
            asked += hours_apart
            time = datetime(2023, 1, 1) + timedelta(hours=asked % 8753)
            return get(f"{MAP}&LAYERS=msm_speed&CRS=EPSG:3857&BBOX={','.join(map(str, box))}&WIDTH={side}"
                       f"&HEIGHT={side}&FORMAT=image/png&TIME={time:%Y-%m-%dT%H:%M}Z")

        ours = median_ms(picture)
        theirs = median_ms(lambda _: by_mapserver(tiff, box, side), runs=9, warm_up=1)
        print(f"GetMap of {place}, {side} px, {hours_apart} h on each time: Kazami {ours:.0f} ms;"
              f" MapServer {theirs:.0f} ms, {theirs / ours:.1f}x; {beside_zlib(picture(0)):.2f} of zlib's size",
              flush=True)

    def mean(first: int, last: int, height: int) -> bytes:
        return get(f"{MAP}&LAYERS=msm_mean_speed&{CELLS}&TIME=2023-{first:02}/2023-{last:02}"
                   f"&ELEVATION={height}&DIM_EXPONENT=0.14")

    median_ms(lambda run: mean(12 - run % 2, 12, 50 + run))
    for months, runs in ((1, 9), (10, 3)):
        # Each run has another period too, so that none finds its sums in memory.
        ours = median_ms(lambda run: mean(1 + run, months + run, 120 + run), runs=runs, warm_up=0)
        days, out = files[:31 if months == 1 else 304], Path(scratch, f"{months}.nc")
        speed = f"-expr,speed=sqrt(u*u+v*v)*{12 ** 0.14}"
        theirs = 1000 * seconds("cdo", "-b", "F32", "timmean", speed, "-cat", *days, out)
        with netCDF4.Dataset(out) as file:
            # The values follow TIFF's eight bytes of header.
            values = np.frombuffer(mean(1, months, 120), "<f4", 481 * 505, 8)
            assert np.abs(values - file["speed"][0].ravel()).max() < 0.005
        print(f"Mean speed of {months} months: Kazami {ours:.0f} ms; CDO {theirs:.0f} ms, {theirs / ours:.0f}x")
