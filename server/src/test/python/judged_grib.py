"""Writes small GRIB files of both editions on every kind of grid, and beside each what ecCodes and PROJ make of it.

Usage: judged_grib.py FOLDER [NAME], where NAME picks one kind of file.

Each JSON file is as in judged_files.py, with U and V toward true east and north. The values
are ecCodes'. So are the positions, except for projections in another scan order, on another earth, or on a
southern cone, some of which its release 2.28 misplaces: there they are PROJ's.
The angle to true north is always PROJ's.
"""
import json
import sys
from datetime import datetime, timezone
from pathlib import Path

import eccodes
import numpy as np
import pyproj

OUT = Path(sys.argv[1])
RANDOM = np.random.default_rng(2)
VALID = int(datetime(2020, 3, 1, 3, tzinfo=timezone.utc).timestamp())
MISSING = 9999
SPHERES = {1: "+R=6367470", 2: "+R=6371229"}


def message(edition, sample, name, keys, size, packing=None, bits=16, masked=False, span=(-20, 20)):
    handle = eccodes.codes_grib_new_from_samples(f"{sample}_grib{edition}")
    first = {"shortName": name, "dataDate": 20200301, "dataTime": 0, "step": 3}
    if edition == 2:
        first["shapeOfTheEarth"] = 6
    for key, value in [*first.items(), *keys.items()]:
        (eccodes.codes_set_array if key == "pl" else eccodes.codes_set)(handle, key, value)
    values = RANDOM.uniform(*span, size)
    if packing:
        values = 15 * np.sin(np.arange(size) / 70) + values / 50
        values[100:400] = 2
    if masked:
        eccodes.codes_set(handle, "bitmapPresent", 1)
        values[RANDOM.random(size) < 0.2] = MISSING
    if "decimalScaleFactor" not in keys:
        eccodes.codes_set(handle, "bitsPerValue", bits)
    eccodes.codes_set_values(handle, values)
    if packing:
        eccodes.codes_set(handle, "packingType", packing)
        eccodes.codes_set_values(handle, values)
    return eccodes.codes_get_message(handle)


def write(name, edition, keys, size=None, sample="regular_ll_sfc", places=None, x_axis=None, polar=False, every=1,
          **packing):
    """places gives the latitudes and longitudes where ecCodes cannot, and x_axis that axis's azimuth at each."""
    if sys.argv[2:] not in ([], [name]):
        return
    size = size or keys["Ni"] * keys["Nj"]
    halves = (("10si", (0, 30)), ("10wdir", (0, 360))) if polar else (("10u", (-20, 20)), ("10v", (-20, 20)))
    messages = [message(edition, sample, half, keys, size, span=span, **packing) for half, span in halves]
    read = [eccodes.codes_new_from_message(each) for each in messages]
    u, v = (np.where(values == MISSING, np.nan, values) for values in map(eccodes.codes_get_values, read))
    if polar:
        u, v = -u * np.sin(np.radians(v)), -u * np.cos(np.radians(v))
    lat, lon = places or (eccodes.codes_get_array(read[0], key) for key in ("latitudes", "longitudes"))
    # WMO's code table 4.2 gives a direction in degrees true, whatever the grid's flag says of components.
    if x_axis and not polar:
        azimuth = np.radians(x_axis(lat, lon))
        u, v = u * np.sin(azimuth) - v * np.cos(azimuth), u * np.cos(azimuth) + v * np.sin(azimuth)
    path = OUT / f"{name}.grib{edition}"
    path.write_bytes(b"".join(messages))
    Path(f"{path}.json").write_text(json.dumps([
        {"variable": variable, "level": "10 m", "valid": VALID, "lead": 180, "points": size,
         "lat": lat[::every].tolist(), "lon": (lon[::every] % 360).tolist(),
         "value": [None if np.isnan(value) else value for value in values[::every]]}
        for variable, values in (("U", u), ("V", v))]))


def corner(which, lat, lon):
    return {f"latitudeOf{which}GridPointInDegrees": lat, f"longitudeOf{which}GridPointInDegrees": lon}


def regular(columns, rows, first, last, **more):
    return {"Ni": columns, "Nj": rows, "iScansNegatively": int(last[1] < first[1]),
            "jScansPositively": int(last[0] > first[0]), **corner("First", *first), **corner("Last", *last),
            "iDirectionIncrementInDegrees": abs(last[1] - first[1]) / (columns - 1),
            "jDirectionIncrementInDegrees": abs(last[0] - first[0]) / (rows - 1), **more}


def azimuth_of_x(projection, nudge):
    def azimuth(lat, lon):
        x, y = projection(lon, lat)
        return projection.crs.get_geod().inv(lon, lat, *projection(x + nudge, y, inverse=True))[0]
    return azimuth


def projected(name, edition, grid_type, proj, first, step, keys, mode=0x40, earth=None, along=True, size=(23, 17),
              **more):
    projection = pyproj.Proj(f"{proj} {earth or SPHERES[edition]}")
    columns, rows = size
    j, i = np.mgrid[:rows, :columns]
    if mode & 0x10:
        i[1::2] = i[1::2, ::-1]
    if mode & 0x20:
        i, j = i.T, j.T
    x, y = projection(first[1], first[0])
    lon, lat = projection(x + step * i.ravel() * (-1 if mode & 0x80 else 1),
                          y + step * j.ravel() * (1 if mode & 0x40 else -1), inverse=True)
    steps = ("DiInMetres", "DjInMetres") if grid_type == "mercator" else ("DxInMetres", "DyInMetres")
    last = corner("Last", lat[-1], lon[-1] % 360) if grid_type == "mercator" else {}
    keys = {"gridType": grid_type, "Ni": columns, "Nj": rows, **corner("First", *first), **last,
            **dict.fromkeys(steps, step), "resolutionAndComponentFlags": 8 * along, "scanningMode": mode, **keys}
    by_eccodes = mode == 0x40 and not earth and keys.get("Latin1InDegrees", 0) >= 0
    write(name, edition, keys, places=None if by_eccodes else (lat, lon),
          x_axis=azimuth_of_x(projection, 1) if along else None, **more)


def lambert(name, edition, parallels, meridian, first, step=90000, keys=None, **more):
    keys = {"LoVInDegrees": meridian, "Latin1InDegrees": parallels[0], "Latin2InDegrees": parallels[1],
            "projectionCentreFlag": 128 * (parallels[0] < 0),
            **({"LaDInDegrees": parallels[1]} if edition == 2 else {}), **(keys or {})}
    projected(name, edition, "lambert", f"+proj=lcc +lat_1={parallels[0]} +lat_2={parallels[1]} +lon_0={meridian}",
              first, step, keys, **more)


def stereographic(name, edition, true_lat, meridian, first, step, keys=None, **more):
    keys = {"orientationOfTheGridInDegrees": meridian, "projectionCentreFlag": 128 * (true_lat < 0),
            **({"LaDInDegrees": true_lat} if edition == 2 else {}), **(keys or {})}
    projected(name, edition, "polar_stereographic",
              f"+proj=stere +lat_0={np.sign(true_lat) * 90} +lat_ts={true_lat} +lon_0={meridian}", first, step, keys,
              **more)


def rotated(name, edition, pole, keys):
    projection = pyproj.Proj(f"+proj=ob_tran +o_proj=eqc +o_lat_p={-pole[0]} +lon_0={pole[1]} +R=6371229")
    write(name, edition, {**keys, "latitudeOfSouthernPoleInDegrees": pole[0], "uvRelativeToGrid": 1,
                          "longitudeOfSouthernPoleInDegrees": pole[1]},
          sample="rotated_ll_sfc", x_axis=azimuth_of_x(projection, 1))


def reduced(name, edition, counts, rows=slice(None), west=0, east=None, **more):
    """counts are those of all the parallels. A part keeps the points between its meridians."""
    lats = np.array(list(eccodes.codes_get_gaussian_latitudes(len(counts) // 2)))[rows]
    east = 360 - 360 / max(counts) if east is None else east
    size = sum(min(n, int(np.floor(east * n / 360 + 1e-9) - np.ceil(west * n / 360 - 1e-9)) + 1) for n in counts[rows])
    keys = {"N": len(counts) // 2, "Nj": len(lats), "pl": counts[rows], **corner("First", lats[0], west),
            **corner("Last", lats[-1], east), **({"numberOfDataPoints": size} if edition == 2 else {})}
    write(name, edition, keys, size, "reduced_gg_pl_32", **more)


JAPAN = regular(41, 31, (50, 120), (20, 160))
OCTAHEDRAL = [20 + 4 * min(row, 47 - row) for row in range(48)]
CLASSIC = eccodes.codes_get_array(eccodes.codes_grib_new_from_samples("reduced_gg_pl_32_grib1"), "pl").tolist()

for width in (1, 7, 12, 16, 24, 31):
    write(f"simple-{width}", 1, JAPAN, bits=width)
write("masked", 1, JAPAN, masked=True)
write("decimal", 1, {**JAPAN, "bitsPerValue": 0, "decimalScaleFactor": 2})
write("northward-westward", 1, regular(41, 31, (-20, 10), (10, -30)))
write("by-column", 1, {**JAPAN, "jPointsAreConsecutive": 1})
write("gaussian", 1, {}, 128 * 64, "regular_gg_sfc", every=128)
# It is over 16 MiB, which the three octets of a length cannot count.
write("large", 1, regular(2400, 1801, (90, 0), (-90, 239.9)), bits=32, every=4999)
for form in ("", "_no_SPD", "_SPD1", "_SPD2", "_SPD3", "_boustrophedonic", "_no_boustrophedonic"):
    write("second-order" + form, 1, JAPAN, packing="grid_second_order" + form)
write("second-order-masked", 1, JAPAN, packing="grid_second_order_no_boustrophedonic", masked=True)
reduced("second-order-reduced", 1, OCTAHEDRAL, packing="grid_second_order")
write("ieee", 2, JAPAN, packing="grid_ieee")

for number in (1, 2):
    lambert("lambert-tangent", number, (38.5, 38.5), 262.5, (21.138, 237.28))
    lambert("lambert-true-north", number, (25, 25), 265, (12.19, 226.541), along=False)
    lambert("lambert-across-greenwich", number, (63, 63), 15, (50.3, 350))
    lambert("lambert-south", number, (-30, -60), 170, (-50, 160), masked=True)
    for order in (0x00, 0x80, 0x60):
        lambert(f"lambert-order-{order:x}", number, (60, 30), 140, (44.137, 102.008), mode=order)
    stereographic("polar-over-the-pole", number, 60, 255, (10, 215), 700000)
    stereographic("polar-alaska", number, 60, 210, (40.53, 181.429), 120000, mode=0)
    stereographic("polar-south", number, -60, 100, (-40, 330), 400000, mode=0x60)
    projected("mercator", number, "mercator", "+proj=merc +lat_ts=20 +lon_0=180", (18.073, 170.5), 80000,
              {"LaDInDegrees": 20})
    projected("mercator-southward", number, "mercator", "+proj=merc +lat_ts=20 +lon_0=180", (48, 130), 80000,
              {"LaDInDegrees": 20}, mode=0)
    rotated("rotated", number, (-40, 10), regular(25, 21, (-20, -18), (20, 18)))
    rotated("rotated-arctic", number, (-5, 200), regular(25, 21, (20, 150), (-20, 198)))
    rotated("rotated-south", number, (-40, 330), regular(25, 21, (-70, 10), (-30, 58)))
    rotated("rotated-world", number, (-25, 30), regular(18, 9, (80, 0), (-80, 340)))
    rotated("rotated-fine-world", number, (-36, 200), regular(72, 35, (85, 0), (-85, 355)))
    reduced("reduced", number, CLASSIC, masked=True)
    reduced("octahedral", number, OCTAHEDRAL)
    reduced("reduced-part", number, CLASSIC, slice(10, 24), 120, 151)
    reduced("octahedral-part-across-greenwich", number, OCTAHEDRAL, slice(3, 20), -31, 45)
    write("reduced-even-rows", number, {"Nj": 5, "pl": [6, 8, 9, 11, 13], **corner("First", 40, 120),
                                        **corner("Last", 20, 180), "jDirectionIncrementInDegrees": 5,
                                        **({"numberOfDataPoints": 47} if number == 2 else {})}, 47, "reduced_ll_sfc")
lambert("lambert-oblate", 1, (30, 60), 140, (20, 115), keys={"earthIsOblate": 1}, earth="+a=6378160 +b=6356775")
lambert("lambert-wgs84", 2, (30, 60), 140, (20, 115), keys={"shapeOfTheEarth": 5}, earth="+ellps=WGS84")
lambert("lambert-own-radius", 2, (30, 60), 140, (20, 115), earth="+R=6371000", keys={
    "shapeOfTheEarth": 1, "scaleFactorOfRadiusOfSphericalEarth": 1, "scaledValueOfRadiusOfSphericalEarth": 63710000})
lambert("lambert-zigzag", 2, (25, 25), 265, (20.192, 238.446), mode=0x50)
lambert("lambert-speed-direction", 2, (25, 25), 265, (20.192, 238.446), polar=True)
stereographic("polar-wgs84", 2, 70, 315, (50, 280), 200000, keys={"shapeOfTheEarth": 5}, earth="+ellps=WGS84")
stereographic("polar-true-at-the-pole", 2, 90, 0, (50, 320), 200000, earth=SPHERES[2])
projected("mercator-wgs84", 2, "mercator", "+proj=merc +lat_ts=20 +lon_0=180", (30, 130), 80000,
          {"LaDInDegrees": 20, "shapeOfTheEarth": 5}, earth="+ellps=WGS84")
